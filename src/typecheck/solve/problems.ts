import type { Clash, Subsumption } from '../constraint.js';
import type { Type } from '../types.js';
import type { Bound, Side } from './bounds.js';

/** A mistake that the solver found. `infer/messages/` puts it into words. */
export type SolverProblem = Mismatch | ConflictingBounds | AmbiguousBound;

export interface Mismatch {
  readonly kind: 'mismatch';
  readonly subsumption: Subsumption;
  readonly clash: Clash;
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
