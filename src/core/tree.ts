/**
 * Core: the small untyped language between the type checker and JavaScript.
 *
 * Three words describe what happens to a value.
 * - To *evaluate* is to reach its outermost constructor. A forward reference counts as evaluated.
 * - To *look into* is to evaluate and then use it, which a forward reference forbids. Scrutinees,
 *   callees, selected structs and the operands of primitives are looked into.
 * - To *pass* is to delay in lazy mode, and to evaluate, left to right, in strict mode. Arguments,
 *   fields and elements are passed.
 */
import type { Span } from '../source/span.js';
import type { ForeignExport, ForeignImport } from './foreign/types.js';
import type { PrimitiveName } from './primitives.js';

export type Mode = 'lazy' | 'strict';

/** A local variable or label: a hint, `~`, and a suffix that no other binder in its definition has. */
export type Name = string;

export type Expression =
  | Local
  | Global
  | Literal
  | StringLiteral
  | SiteLiteral
  | Lambda
  | Call
  | Primitive
  | Construct
  | List
  | Struct
  | Select
  | Let
  | LetRec
  | Case
  | Join
  | Jump
  | MatchFailure;

export interface Local {
  readonly kind: 'local';
  readonly name: Name;
  /** Where the source names it, if it is a function, for `--trace`. */
  readonly span?: Span;
}

export interface Global {
  readonly kind: 'global';
  readonly id: string;
  /** Where the source names it, for linking to blame if it fails. */
  readonly span?: Span;
}

/** A number, already rounded to its type, or the code point of a `Char`. An `Integer` is in decimal, to suit JSON. */
export interface Literal {
  readonly kind: 'literal';
  readonly value: number | string;
}

/** A list of characters. */
export interface StringLiteral {
  readonly kind: 'string';
  readonly value: string;
}

/** A place to blame for a failure. It is a value, so that a library function can be handed its caller's. */
export interface SiteLiteral {
  readonly kind: 'site';
  readonly span: Span;
  /** The library function that is called here, if the failure happens inside one. */
  readonly callee?: string;
  /** For a method: the commands that its statements run, among which a deadlock finds the request. */
  readonly commands?: readonly { readonly span: Span; readonly callee?: string }[];
}

export interface Lambda {
  readonly kind: 'lambda';
  /** At least one. */
  readonly parameters: readonly Name[];
  readonly body: Expression;
  /** Set if the parameters are dictionaries. */
  readonly overloaded?: true;
  /** Set if it is an instance with a context. */
  readonly instance?: true;
  /** The parameters that every caller evaluates first. Only the optimiser can promise that. */
  readonly evaluated?: readonly Name[];
  /** Set if it is the rest of a function, to be called with the result of a walk down a list. */
  readonly isContinuation?: true;
  /** The user's function binding that this is, to be named if its recursion never ends. */
  readonly origin?: { readonly label: string; readonly span: Span };
}

/** The callee may take fewer or more arguments than it is given. */
export interface Call {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/** An operation of the runtime with all its operands. `primitives.ts` says which it only passes on. */
export interface Primitive {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
  readonly args: readonly Expression[];
  /** Present if the operation can fail: a site, or a variable that holds one. */
  readonly site?: Expression;
}

/** A constructor with all its arguments. */
export interface Construct {
  readonly kind: 'construct';
  readonly id: string;
  readonly args: readonly Expression[];
}

/** A written list of at least one element, kept flat however long it is. */
export interface List {
  readonly kind: 'list';
  readonly elements: readonly Expression[];
}

export interface Struct {
  readonly kind: 'struct';
  readonly id: string;
  /** In written order. */
  readonly fields: readonly Field[];
  /** Set for an instance: its fields are delayed in strict mode too. */
  readonly lazy?: true;
}

export interface Field {
  readonly selector: string;
  readonly value: Expression;
}

export interface Select {
  readonly kind: 'select';
  readonly struct: Expression;
  readonly selector: string;
  /** Where the source selects it, for `--trace`. */
  readonly span?: Span;
}

/** When a binding is evaluated. Linking settles `by-mode` as one of the other two. */
export type Timing = 'lazy' | 'strict' | 'by-mode';

/** Not recursive. A strict one evaluates its value without looking into it. */
export interface Let {
  readonly kind: 'let';
  readonly timing: Timing;
  readonly name: Name;
  readonly value: Expression;
  readonly body: Expression;
}

export interface LetRec {
  readonly kind: 'letrec';
  /** In declared order. */
  readonly bindings: readonly Binding[];
  readonly body: Expression;
}

/**
 * A member of a recursive group. One that is `ordered` is a value binding, and obeys the rules for
 * forward references. Any other is always ready: a lambda, or else a dictionary or a lambda with `where`,
 * which is evaluated when first needed in both modes and on nobody's behalf.
 */
export interface Binding {
  /** A local name, or at top level a global id. */
  readonly name: string;
  readonly value: Expression;
  readonly ordered?: Ordered;
}

export interface Ordered {
  /** The name that the user knows it by. */
  readonly label: string;
  readonly span: Span;
  /** A member of higher rank is a forward reference. The parts of one pattern binding share a rank. */
  readonly rank: number;
  /** Set for `x = new c`. That is an effect, so the group is set up at once in both modes. */
  readonly isCreation?: true;
  /**
   * Set for the match of a pattern binding and for its variables. They only take parts of the right side,
   * so their value may be a forward reference, and in lazy mode they wait until they are needed.
   */
  readonly isProjection?: true;
  /**
   * In lazy mode, evaluated on the binding's behalf as soon as the binding has its outermost
   * constructor. It evaluates the fields that are written in the right side.
   */
  readonly setUp?: Expression;
}

/** Tests one level of a value. Without a fallback, one of the alternatives is sure to fit. */
export interface Case {
  readonly kind: 'case';
  readonly scrutinee: Expression;
  readonly alternatives: readonly Alternative[];
  readonly fallback?: Expression;
}

export interface Alternative {
  /** The id of a constructor, or the value of a literal. */
  readonly tag: string | number;
  readonly fields: readonly Name[];
  readonly body: Expression;
}

/** Evaluates `body`, whose tail positions may jump to `target`. No jump leaves a lambda or delayed work. */
export interface Join {
  readonly kind: 'join';
  readonly label: Name;
  readonly parameters: readonly Name[];
  readonly target: Expression;
  readonly body: Expression;
  /** As for a lambda. */
  readonly evaluated?: readonly Name[];
}

export interface Jump {
  readonly kind: 'jump';
  readonly label: Name;
  readonly args: readonly Expression[];
}

/** Stops the program because nothing matched. */
export interface MatchFailure {
  readonly kind: 'fail';
  /** A site, or a variable that holds one. */
  readonly site: Expression;
  readonly subject: MatchSubject;
  /** What was matched, to be shown as far as it has been evaluated. */
  readonly values: readonly Expression[];
  readonly shapes: readonly TypeOutline[];
}

export interface MatchSubject {
  readonly form: 'function' | 'lambda' | 'case' | 'binding' | 'statement' | 'mut';
  /** The function itself, the named binding that the match stands in, or the state variable behind a `mut`. */
  readonly owner: string;
}

/**
 * As much of a type as printing a value needs. A number stands for that parameter of the enclosing
 * declaration, and `null` for a type that is not known.
 */
export type TypeOutline = { readonly type: string; readonly args: readonly TypeOutline[] } | number | null;

export interface ConstructorLayout {
  readonly id: string;
  readonly name: string;
  /** The id of the data type that declares it. It keeps its identity in every supertype. */
  readonly type: string;
  /** Stored dictionaries come first among the arguments, before the fields. */
  readonly dictionaries: number;
  readonly fields: readonly TypeOutline[];
}

export interface StructLayout {
  readonly id: string;
  readonly name: string;
  /** Inherited ones too. */
  readonly fields: readonly {
    readonly selector: string;
    readonly name: string;
    readonly shape: TypeOutline;
  }[];
}

/** A top-level `let` or `letrec`. A recursive group is set up when the program starts. */
export type Definition =
  | { readonly kind: 'single'; readonly timing: Timing; readonly name: string; readonly value: Expression }
  | { readonly kind: 'group'; readonly bindings: readonly Binding[] };

/** A string to write, a command to execute as the first message, or a list of the values that a library exports. */
export type Entry =
  | { readonly kind: 'text' | 'reactive'; readonly value: Expression }
  | { readonly kind: 'library'; readonly value: Expression; readonly exports: readonly ForeignExport[] };

/** A whole program, holding only what it can reach. */
export interface Program {
  readonly mode: Mode;
  /** In dependency order: each refers only to itself and to earlier ones. */
  readonly definitions: readonly Definition[];
  /** Those that the program builds or tests, built-in ones too; those of one type are adjacent. */
  readonly constructors: readonly ConstructorLayout[];
  /** Those that the program builds. */
  readonly structs: readonly StructLayout[];
  /** The user's externs that it uses. */
  readonly foreign: readonly ForeignImport[];
  readonly entry: Entry;
}
