/** What generated code tells the runtime about a type that crosses: its form on both sides. */
import type { Site } from '../fault.js';
import type { Data, Value } from '../values.js';

/** `text` is the Timber type, for messages. The shape of a recursive type contains itself. */
export type Shape = { readonly text: string } & (
  | { readonly kind: 'Int' | 'Float' | 'Double' | 'Integer' | 'Bool' | 'Char' | 'String' | 'unit' | 'opaque' }
  | { readonly kind: 'list' | 'array'; readonly element: Shape }
  | MaybeShape
  | TupleShape
  | DataShape
  | StructShape
  | FunctionShape
);

/** Makes a value of one side from its parts, which have crossed already. */
export type Build = (parts: unknown[]) => unknown;

export interface MaybeShape {
  readonly kind: 'maybe';
  readonly element: Shape;
  readonly nothing: Data;
  readonly build: Build;
}

export interface TupleShape {
  readonly kind: 'tuple';
  readonly parts: readonly Shape[];
  readonly build: Build;
}

export interface DataShape {
  readonly kind: 'data';
  readonly variants: readonly Variant[];
}

export interface Variant {
  readonly name: string;
  readonly tag: number;
  readonly parts: readonly Shape[];
  readonly build: Build;
}

export interface StructShape {
  readonly kind: 'struct';
  /** The properties of the JavaScript object, and those of the Timber struct. */
  readonly names: readonly string[];
  readonly properties: readonly string[];
  readonly parts: readonly Shape[];
  readonly build: Build;
  readonly buildObject: Build;
}

export interface FunctionShape {
  readonly kind: 'function';
  readonly text: string;
  readonly form: 'pure' | 'command' | 'action';
  readonly parameters: readonly Shape[];
  readonly result: Shape;
}

/** A value of a type without constructors. It is wrapped, since it may be `null` or look like a thunk. */
export class Opaque {
  constructor(readonly contents: unknown) {}
}

/** The `extern` or the library's export through which a value crosses. */
export interface Gateway {
  readonly name: string;
  /** Where Timber calls it. */
  readonly site?: Site;
  /** A list or string that goes out is taken to be endless if it is longer than this. */
  readonly longestList?: number;
  /** A value that is still being evaluated at this `Date.now()` is taken to be endless too. */
  readonly deadline?: number;
  /** Runs Timber code that JavaScript has called, and deals with its failure. */
  enter(run: () => unknown): unknown;
  /** Executes a command for JavaScript, and gives its result. */
  perform(command: Value): Value;
  /** Sends an action from JavaScript. */
  send(action: () => Value): void;
}

/** Makes shapes that refer to each other. `define` is given them while they are still empty. */
export function recursiveShapes(count: number, define: (shapes: readonly object[]) => Shape[]): Shape[] {
  const shapes = Array.from({ length: count }, () => ({}));
  return define(shapes).map((shape, index) => Object.assign(shapes[index], shape));
}
