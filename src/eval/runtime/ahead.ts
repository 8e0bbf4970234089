/**
 * Evaluates a thunk ahead of its turn, and puts off any failure until that turn comes (Ennals and Peyton Jones,
 * "Optimistic Evaluation", 2003). See `core/optimise/accumulators.ts`.
 *
 * A failure leaves each thunk that it interrupts with the code that was put there while it ran. During an attempt, that
 * code is the attempt's own, and afterwards it throws the same failure again.
 */
import { Stop } from './fault.js';
import { ahead, work } from './state.js';
import { needsItself, type Thunk } from './thunk.js';
import type { Value } from './values.js';

export class Attempt {
  failure?: Stop;

  readonly whenReentered = (): never => {
    if (this.failure) throw this.failure;
    return needsItself();
  };
}

/** A recursion through a loop nests attempts. Beyond this many, their frames would take from the depth that it may reach. */
const MOST_NESTED = 1000;

/** Gives the value, or else the thunk. */
export function forceAhead(thunk: Thunk): Value {
  if (ahead.hasFailed || ahead.nesting === MOST_NESTED) return thunk;
  ahead.nesting++;
  const { owner, whenReentered } = work;
  const attempt = ahead.spare ?? new Attempt();
  ahead.spare = undefined;
  work.whenReentered = attempt.whenReentered;
  try {
    const value = thunk.force();
    ahead.spare = attempt;
    return value;
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    attempt.failure = error;
    // Every later turn would only fail again, and throwing is slow.
    ahead.hasFailed = true;
    work.owner = owner;
    return thunk;
  } finally {
    ahead.nesting--;
    work.whenReentered = whenReentered;
  }
}
