/** What a program tells the runtime about itself. It is read only to report a failure. */
import type { Span } from './fault.js';

/** As much of a type as printing needs. A number is a parameter of the enclosing declaration. */
export type TypeOutline = { readonly type: string; readonly args: readonly TypeOutline[] } | number | null;

export interface ConstructorLayout {
  readonly name: string;
  readonly type: string;
  /** How many stored dictionaries come before the fields. */
  readonly dictionaries: number;
  readonly fields: readonly TypeOutline[];
}

export interface StructLayout {
  readonly id: string;
  readonly name: string;
  readonly fields: readonly {
    readonly property: string;
    readonly name: string;
    readonly shape: TypeOutline;
  }[];
}

/** A function binding that the user wrote. */
export interface Origin {
  readonly label: string;
  readonly span: Span;
}

export interface Layouts {
  /** Indexed by tag. */
  readonly constructors: readonly ConstructorLayout[];
  readonly structs: readonly StructLayout[];
  /** By the name of the JavaScript function. */
  readonly origins: Readonly<Record<string, Origin>>;
}
