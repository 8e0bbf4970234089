import type { Application, FunctionExpression, Hole, Name, Pattern } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { ConstructorInfo } from '../interface.js';
import type { Bound, Side } from '../solve/bounds.js';
import type { Clash, Demand } from '../solve/constraint.js';
import type { BrokenCondition } from '../solve/row-conditions.js';
import type { Scheme, Type } from '../types.js';
import type { Reason } from './reason.js';

/** A mistake that inference found. `explain.ts` puts it into words. */
export type Problem =
  | Mismatch
  | TooManyArguments
  | TooManyParameters
  | ConflictingBounds
  | AmbiguousBound
  | FoundHole
  | NoSuchPayload
  | NeedsObject
  | BrokenCondition
  | { readonly kind: 'negative-argument'; readonly call: Application }
  | { readonly kind: 'undetermined'; readonly binder: Name; readonly type: Type }
  | { readonly kind: 'overloaded-pattern'; readonly binder: Name }
  | { readonly kind: 'overloaded-match'; readonly pattern: Pattern; readonly scheme: Scheme };

export interface Mismatch {
  readonly kind: 'mismatch';
  readonly demand: Demand;
  readonly clash: Clash;
}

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

/** No declared type lies above all of `lower` and below all of `upper`. */
export interface ConflictingBounds {
  readonly kind: 'conflicting-bounds';
  readonly lower: readonly Bound[];
  readonly upper: readonly Bound[];
}

/** Several types are equally near to `bounds`. */
export interface AmbiguousBound {
  readonly kind: 'ambiguous-bound';
  readonly side: Side;
  readonly bounds: readonly Bound[];
  readonly candidates: readonly Type[];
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
