/** Lets a function give up its frame while it waits for a postponed call: see `core/optimise/continuations.ts`. */
import { apply, Closure, postpone, resume, type Step } from './calls.js';
import { postponed } from './state.js';
import type { Value } from './values.js';

/** Replaces the postponed call by one that makes it, and then calls `continuation` with its result and `others`. */
export function postponeContinuation(continuation: Closure, others: Value[]): undefined {
  const waiting = new Closure(1, resumeAndContinue, postponed.callee!, postponed.args!, continuation);
  return postpone(waiting, [others]);
}

function resumeAndContinue(this: Closure, others: Value): Step {
  restoreCall(this);
  return apply(this.c as Closure, [resume(), ...(others as Value[])]);
}

/** It has a frame of its own, so that nothing is left holding the arguments. */
function restoreCall(waiting: Closure): void {
  postponed.callee = waiting.a as Closure;
  postponed.args = waiting.b as Value[];
  waiting.a = waiting.b = 0;
}
