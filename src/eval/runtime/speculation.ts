/**
 * Limits the work that speculation may waste (Ennals and Peyton Jones, "Optimistic Evaluation", 2003).
 *
 * In `f (length xs)`, lazy code may call `length` at once instead of building a thunk. That call may run out of
 * steps, or compute what nobody needs. So each such place in the program has a budget. The budget rises when one
 * of the place's thunks turns out to be needed, and falls with each speculation. That keeps all wasted work
 * within a constant factor of the work that lazy evaluation does anyway.
 */
import { speculationFuel } from './state.js';

const MOST_STEPS = 2000;
const CREDIT_PER_NEEDED_THUNK = 256;
/** A speculation that succeeds costs its steps. One that aborts costs this, and more the longer it went on. */
const ABORT_PENALTY = 4096;

export class SpeculationBudget {
  private credit = 0;

  /** Starts a speculation, if the budget allows one. */
  tryStart(): boolean {
    if (this.credit <= 0) return false;
    speculationFuel.steps = MOST_STEPS;
    return true;
  }

  succeeded(): void {
    this.credit -= MOST_STEPS - speculationFuel.steps;
  }

  aborted(): void {
    this.credit -= ABORT_PENALTY + (MOST_STEPS - speculationFuel.steps) ** 2;
  }

  thunkWasNeeded(): void {
    if (this.credit < CREDIT_PER_NEEDED_THUNK * MOST_STEPS) this.credit += CREDIT_PER_NEEDED_THUNK;
  }
}
