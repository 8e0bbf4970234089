import type { Application, FunctionExpression, Hole, Name, Pattern } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { ConstructorInfo } from '../interface.js';
import type { Reason } from '../reason.js';
import type { SolverProblem } from '../solve/problems.js';
import type { BrokenCondition } from '../solve/row-conditions.js';
import type { Scheme, Type } from '../types.js';

/** A mistake that inference found. `messages/explain.ts` puts it into words. */
export type Problem =
  | SolverProblem
  | TooManyArguments
  | TooManyParameters
  | FoundHole
  | NoSuchPayload
  | NeedsObject
  | NonLinear
  | BrokenCondition
  | { readonly kind: 'negative-argument'; readonly call: Application }
  | { readonly kind: 'undetermined'; readonly binder: Name; readonly type: Type }
  | { readonly kind: 'overloaded-pattern'; readonly binder: Name }
  | { readonly kind: 'overloaded-match'; readonly pattern: Pattern; readonly scheme: Scheme };

export interface TooManyArguments {
  readonly kind: 'too-many-arguments';
  readonly call: Application;
  readonly callee: Scheme;
  readonly takes: number;
}

export interface TooManyParameters {
  readonly kind: 'too-many-parameters';
  readonly definition: FunctionExpression;
  readonly expected: Type;
  readonly takes: number;
  readonly reason: Reason;
}

export interface FoundHole {
  readonly kind: 'hole';
  readonly hole: Hole;
  readonly type: Type;
  /** Variables in scope that could stand there, the best first. */
  readonly fits: readonly { readonly name: string; readonly scheme: Scheme }[];
}

export interface NoSuchPayload {
  readonly kind: 'no-such-payload';
  readonly pattern: Pattern;
  readonly type: Type;
  readonly payload: Type;
  readonly carriers: readonly Carrier[];
}

/** A constructor with exactly one field, and the type of that field. */
export interface Carrier {
  readonly constructor: ConstructorInfo;
  readonly field: Type;
}

/** A statement of Timber's objects stands in a `do` block of another monad. */
export interface NeedsObject {
  readonly kind: 'needs-object';
  readonly span: Span;
  readonly monad: Type;
  readonly decidedBy: Span | undefined;
}

/** A variable is bound twice by patterns that are matched together. */
export interface NonLinear {
  readonly kind: 'non-linear';
  readonly first: Occurrence;
  readonly second: Occurrence;
}

export interface Occurrence {
  readonly variable: Name;
  /** Bound by the `..` of a struct pattern, so the name is not in the text. */
  readonly isStuffed: boolean;
}
