import type {
  Application,
  Binder,
  Expression,
  MutablePattern,
  Name,
  Pattern,
  Statement,
} from '../resolve/tree.js';
import type { Span } from '../source/span.js';
import type { Scheme, Type } from './types.js';

/** The piece of a program whose type is in question. */
export type Subject = Expression | Pattern | BlockEnd;

/** The end of a block that has no `result`, and so yields `()`. */
export interface BlockEnd {
  readonly kind: 'block-end';
  readonly last: Statement | undefined;
  readonly span: Span;
}

/** Why a type is expected of a subject. */
export type Reason =
  | { readonly kind: 'inferred' }
  | SignatureReason
  | { readonly kind: 'annotation'; readonly span: Span }
  | { readonly kind: 'recursion'; readonly name: string }
  | ArgumentReason
  | { readonly kind: 'condition'; readonly of: 'if' | 'guard' }
  | { readonly kind: 'generator' }
  | SiblingReason
  | PartReason
  | { readonly kind: 'field'; readonly struct: Name; readonly selector: Name }
  | { readonly kind: 'selection'; readonly selector: Name; readonly isUpdate?: true }
  | { readonly kind: 'assumption'; readonly name: string; readonly scheme: Scheme }
  | CommandReason
  | PatternReason
  | { readonly kind: 'struct-pattern'; readonly source: PatternReason }
  | { readonly kind: 'view'; readonly form: 'view' | 'predicate' }
  | { readonly kind: 'pattern-argument'; readonly name: string; readonly index: number }
  | { readonly kind: 'same-variable'; readonly name: string; readonly first: Span };

export interface SignatureReason {
  readonly kind: 'signature';
  readonly name: string;
  readonly span: Span;
}

export interface ArgumentReason {
  readonly kind: 'argument';
  readonly call: Application;
  readonly index: number;
  /** The callee's type as it was declared or inferred, before this call filled in its variables. */
  readonly callee: Scheme;
  readonly parameters: readonly Type[];
  /** A type that would do as well as the expected one. */
  readonly alternative?: Type;
}

/** Nothing outside said what the type should be, so the first of several siblings did. */
export interface SiblingReason {
  readonly kind: 'sibling';
  readonly of: 'if' | 'case' | 'equation' | 'guard' | 'list';
  readonly first: Span;
}

/** The subject is a part of something that must have the type `whole`, for the `outer` reason. */
export interface PartReason {
  readonly kind: 'part';
  readonly part: 'element' | 'component' | 'result' | 'yield';
  readonly whole: Type;
  readonly outer: Reason;
}

/** The subject is a pattern, and the expected type is that of what it matches. */
export interface PatternReason {
  readonly kind: 'pattern';
  /** The value that the outermost pattern is matched against. */
  readonly value?: { readonly span: Span; readonly type: Type };
  /** For a parameter: why the function has its type. */
  readonly outer?: Reason;
}

export type CommandReason =
  | { readonly kind: 'statement'; readonly binds: boolean }
  | { readonly kind: 'keyword'; readonly keyword: 'new' | 'send' | 'after' | 'before' | 'handle' }
  | { readonly kind: 'monadic'; readonly monad: Type; readonly decidedBy?: Span }
  | { readonly kind: 'handler'; readonly resumes: boolean }
  | { readonly kind: 'time'; readonly keyword: 'after' | 'before' }
  | { readonly kind: 'state'; readonly variable: Binder }
  | { readonly kind: 'mut'; readonly variable: MutablePattern }
  | { readonly kind: 'update'; readonly part: 'array' | 'index' | 'element'; readonly array: string };

/** Nothing is expected yet: the type is an unknown that the subject will fill in. */
export const INFERRED: Reason = { kind: 'inferred' };
