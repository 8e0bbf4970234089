/**
 * Decides where speculation pays (Ennals and Peyton Jones, "Optimistic Evaluation", 2003).
 *
 * In `x : go xs`, lazy code may call `go` at once instead of building a thunk. That may compute what nobody needs. So
 * each such place in the program has a budget, which falls with each thunk that the place builds, and rises by more
 * when one is needed. It also falls a little with each speculation, so that now and then a thunk tests the need again.
 *
 * The budget also says for how many steps the place may go on reaching itself, as `go` does, before it leaves a thunk.
 * So a list is made in chunks, which grow for as long as their ends are reached.
 */
import { speculated } from './state.js';

/** A speculation aborts after this many steps. It stops entering places some time before, so that it can finish. */
export const MOST_STEPS = 2000;
const LATEST_ENTRY = 1500;
const LONGEST_CHUNK = 500;

/** Credit is counted in speculations. This much of it makes a chunk one step longer. */
const CREDIT_PER_STEP = 256;
const MOST_CREDIT = CREDIT_PER_STEP * LONGEST_CHUNK;
const LEAST_CREDIT = -(2 ** 22);
/** A place pays its way if one thunk in three is needed. */
const COST_OF_THUNK = 512;
const GAIN_IF_NEEDED = 3 * COST_OF_THUNK;
/** An abort costs this, and more the longer it went on. */
const COST_OF_ABORT = 4 * COST_OF_THUNK;

const NOT_ENTERED = 2 * MOST_STEPS;

export class SpeculationBudget {
  private credit = 0;
  /** The step at which the speculation in progress first entered this place. */
  private chunkStart = NOT_ENTERED;

  /** Starts a speculation here, at step 0, if the budget allows one. */
  tryStart(): boolean {
    speculated.steps = 0;
    return this.tryEnter(0);
  }

  tryEnter(step: number): boolean {
    const chunkStart = step < this.chunkStart ? step : this.chunkStart;
    if (--this.credit <= CREDIT_PER_STEP * (step - chunkStart) || step > LATEST_ENTRY) {
      this.pay(COST_OF_THUNK);
      return false;
    }
    this.chunkStart = chunkStart;
    return true;
  }

  leave(enteredAt: number): void {
    if (enteredAt === this.chunkStart) this.chunkStart = NOT_ENTERED;
  }

  abort(enteredAt: number): void {
    const wasted = speculated.steps - enteredAt;
    this.pay(COST_OF_ABORT + wasted * (wasted + CREDIT_PER_STEP));
    this.leave(enteredAt);
  }

  thunkWasNeeded(): void {
    this.credit = Math.min(this.credit + GAIN_IF_NEEDED, MOST_CREDIT);
  }

  private pay(cost: number): void {
    this.credit = Math.max(this.credit - cost, LEAST_CREDIT) | 0;
  }
}
