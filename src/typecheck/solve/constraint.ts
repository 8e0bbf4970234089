import type { Reason, Subject } from '../problems/reason.js';
import type { MetaVariable, NamedType, RigidVariable, Type } from '../types.js';
import type { Assumptions } from './assumptions.js';

/** A place in the program where a value of one type is put where another is expected. */
export interface Demand {
  readonly found: Type;
  readonly expected: Type;
  readonly subject: Subject;
  readonly reason: Reason;
  /** What may be assumed at that place, however late the demand is decided. */
  readonly assumptions: Assumptions | undefined;
  /** A demand splits into many constraints, but is reported only once. */
  reported: boolean;
}

/** `sub < sup`, kept for later because one side is still unknown. */
export interface SubtypeConstraint {
  readonly sub: Type;
  readonly sup: Type;
  readonly demand: Demand;
  /** Set once it has been taken up again. Both of its sides list it, and only one may do that. */
  woken: boolean;
  /** If the two sides are the ends of rows, the whole rows: what stands before an end hides abilities in it. */
  readonly rows?: RowInclusion;
}

/** Every ability of the row `found` is allowed by the row `expected`. */
export interface RowInclusion {
  readonly found: Type;
  readonly expected: Type;
  readonly demand: Demand;
}

/** The innermost reason why two types do not fit. */
export type Clash =
  | { readonly kind: 'different'; readonly found: Type; readonly expected: Type }
  | { readonly kind: 'infinite'; readonly unknown: MetaVariable; readonly type: Type }
  | { readonly kind: 'unhandled'; readonly ability: NamedType; readonly row: Type }
  | { readonly kind: 'escape'; readonly variable: RigidVariable };
