import type { Subsumption } from '../../constraint.js';
import { TrialUnifier } from '../../matching.js';
import type { ResolvedType, Type } from '../../types.js';
import type { Presenter } from './presenter.js';

/** A mismatch as a rule sees it, with each unknown replaced by what it would most likely become. */
export interface Situation {
  readonly subsumption: Subsumption;
  readonly found: ResolvedType;
  readonly expected: ResolvedType;
  /** The innermost parts that differ. */
  readonly inner: { readonly found: ResolvedType; readonly expected: ResolvedType };
  /** The id of the function that the subject is an argument of. */
  readonly callee: string | undefined;
  readonly show: Presenter;
}

/** Gives a hint if it recognises the mistake. */
export type HintRule = (situation: Situation) => string | undefined;

/** The argument of `type`, if it is `id` applied to one. */
export function inside(type: ResolvedType, id: string): Type | undefined {
  return type.kind === 'named' && type.id === id ? type.args[0] : undefined;
}

export function fits(first: Type | undefined, second: Type | undefined): boolean {
  return first !== undefined && second !== undefined && new TrialUnifier().unify(first, second);
}
