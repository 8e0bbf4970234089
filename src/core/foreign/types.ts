/** How the values of a Timber type cross to and from JavaScript. All of it is plain JSON data. */
import type { Span } from '../../source/span.js';

export type ScalarKind = 'Int' | 'Float' | 'Double' | 'Integer' | 'Bool' | 'Char' | 'String' | 'unit';

/** `text` is the type as a message shows it. */
export type ForeignType = { readonly text: string } & (
  | { readonly kind: ScalarKind }
  | { readonly kind: 'opaque'; readonly id: string; readonly name: string }
  | { readonly kind: 'list' | 'array' | 'maybe'; readonly element: ForeignType }
  | { readonly kind: 'tuple'; readonly elements: readonly ForeignType[] }
  | { readonly kind: 'named'; readonly index: number }
  | ForeignFunction
);

/** A function, a command, or a function that gives a command. JavaScript sees one function in each case. */
export interface ForeignFunction {
  readonly kind: 'function';
  readonly text: string;
  /** A `command` is a `Request` or a `Cmd`. The result of an `action` is `()`. */
  readonly form: 'pure' | 'command' | 'action';
  readonly parameters: readonly ForeignType[];
  readonly result: ForeignType;
}

/**
 * A data type or struct at particular arguments. `Tree Int` and `Tree Char` have one each,
 * because an argument can change the form: a field `[a]` is an array in one and a string in the other.
 */
export type ForeignDefinition = { readonly id: string; readonly name: string; readonly text: string } & (
  | { readonly kind: 'data'; readonly constructors: readonly ForeignConstructor[] }
  | { readonly kind: 'struct'; readonly fields: readonly ForeignField[] }
);

export interface ForeignConstructor {
  readonly id: string;
  readonly name: string;
  readonly fields: readonly ForeignType[];
}

export interface ForeignField {
  readonly selector: string;
  readonly name: string;
  readonly type: ForeignType;
}

export interface ForeignSignature {
  readonly kind: 'crosses';
  readonly type: ForeignType;
  /** What the `index` of a `named` type refers to. */
  readonly definitions: readonly ForeignDefinition[];
}

export interface Refusal {
  readonly kind: 'refused';
  /** A clause without a full stop, such as "`a` is a type variable". */
  readonly reason: string;
}

export type Crossing = ForeignSignature | Refusal;

/** An `extern` comes `in` from JavaScript, and an export of a library goes `out`. */
export type Direction = 'in' | 'out';

/** An `extern` of the user's. */
export interface ForeignImport {
  readonly module: string;
  readonly name: string;
  readonly crossing: Crossing;
}

/** A public value that a library gives to JavaScript. */
export interface ForeignExport {
  readonly id: string;
  readonly name: string;
  readonly span: Span;
  readonly signature: ForeignSignature;
}

/** The types directly inside one. */
export function partsOf(
  type: ForeignType,
  definitions: readonly ForeignDefinition[],
): readonly ForeignType[] {
  if ('element' in type) return [type.element];
  if (type.kind === 'tuple') return type.elements;
  if (type.kind === 'function') return [...type.parameters, type.result];
  if (type.kind !== 'named') return [];
  const definition = definitions[type.index];
  return definition.kind === 'data'
    ? definition.constructors.flatMap(({ fields }) => fields)
    : definition.fields.map((field) => field.type);
}

/** Every type that a value of the signature can hold, its own included. */
export function typesIn({ type, definitions }: ForeignSignature): Set<ForeignType> {
  const found = new Set([type]);
  for (const each of found) for (const part of partsOf(each, definitions)) found.add(part);
  return found;
}
