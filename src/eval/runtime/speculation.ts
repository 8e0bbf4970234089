/**
 * Decides where speculation pays (Ennals and Peyton Jones, "Optimistic Evaluation", 2003).
 *
 * In `x : go xs`, lazy code may call `go` at once instead of building a thunk. That may compute what nobody needs. So
 * each such place in the program has a budget, which falls with each thunk that the place builds, and rises by more
 * when one is needed. It also falls a little with each long speculation, so that now and then a thunk tests the need again.
 *
 * The budget also says for how many steps the place may go on reaching itself, as `go` does, before it leaves a thunk.
 * So a list is made in chunks, which grow for as long as their ends are reached.
 */
import { speculated } from './state.js';

/** A speculation aborts after this many steps. It stops entering places some time before, so that it can finish. */
export const MOST_STEPS = 2000;
const LATEST_ENTRY = 1500;
const LONGEST_CHUNK = 500;
/** A loop with any credit may take this many steps for nothing, so that a short list is made whole. */
const SHORTEST_CHUNK = 16;

/** Credit is counted in speculations. This much of it makes a chunk one step longer. */
const CREDIT_PER_STEP = 256;
const MOST_CREDIT = CREDIT_PER_STEP * LONGEST_CHUNK;
const LEAST_CREDIT = -(2 ** 22);
/** A place pays its way if one thunk in three is needed. */
const COST_OF_THUNK = 512;
const GAIN_IF_NEEDED = 3 * COST_OF_THUNK;
/** The cost of an abort doubles with each one, and halves with each success. Long aborts cost extra. */
const LEAST_COST_OF_ABORT = 2 * COST_OF_THUNK;
const MOST_COST_OF_ABORT = 128 * LEAST_COST_OF_ABORT;

/** Too little for a long chunk. It lets a place try before any of its thunks has been needed, which may be only at the end. */
const FIRST_CREDIT = CREDIT_PER_STEP - 1;
/** A speculation of so few steps costs nothing. It is hardly more work than a thunk that the collector has to copy. */
const MOST_FREE_STEPS = 100;

const NOT_ENTERED = 2 * MOST_STEPS;

export class SpeculationBudget {
  private credit = FIRST_CREDIT;
  private abortCost = LEAST_COST_OF_ABORT;
  /** The step at which the speculation in progress first entered this place. */
  private chunkStart = NOT_ENTERED;
  /**
   * Steps that a chunk may take beyond what its credit allows. A recursion that needs its own result, as insertion
   * into a balanced tree does, aborts if it is cut short. This grows when that happens, and shrinks at other cuts.
   */
  private extension = 0;
  private wasCut = false;

  /** Starts a speculation here, at step 0, if the budget allows one. */
  tryStart(): boolean {
    speculated.steps = 0;
    return this.tryEnter(0);
  }

  tryEnter(step: number): boolean {
    const chunkStart = step < this.chunkStart ? step : this.chunkStart;
    const credit = --this.credit;
    if (credit <= 0 || credit <= CREDIT_PER_STEP * (step - chunkStart - this.extension))
      return this.refuse(COST_OF_THUNK);
    // That the speculation around it has run long says nothing against this place.
    if (step > LATEST_ENTRY) return this.refuse(this.chunkStart === NOT_ENTERED ? 0 : COST_OF_THUNK);
    this.chunkStart = chunkStart;
    return true;
  }

  succeeded(enteredAt: number): void {
    if (enteredAt !== this.chunkStart) return;
    this.chunkStart = NOT_ENTERED;
    if (this.abortCost > LEAST_COST_OF_ABORT) this.abortCost >>= 1;
    if (this.wasCut) this.extension >>= 1;
    else if (speculated.steps - enteredAt <= MOST_FREE_STEPS) this.credit++;
    this.wasCut = false;
  }

  /** An abort within a chunk only ends it, and mostly at input that has yet to be made. */
  aborted(enteredAt: number): void {
    const wasted = speculated.steps - enteredAt;
    this.pay(COST_OF_THUNK + wasted * (wasted + CREDIT_PER_STEP));
    if (enteredAt !== this.chunkStart) return;
    this.chunkStart = NOT_ENTERED;
    this.pay(this.abortCost);
    this.abortCost = Math.min(2 * this.abortCost, MOST_COST_OF_ABORT);
    if (this.wasCut) this.extension = Math.min(2 * this.extension + 16, LATEST_ENTRY);
    this.wasCut = false;
  }

  /** For a loop, which enters its place once for all its turns: the step from which it may make no more cells. */
  chunkEnd(): number {
    const paidFor = (this.credit / CREDIT_PER_STEP) | 0;
    if (paidFor > SHORTEST_CHUNK) this.credit--;
    const end = speculated.steps + (this.credit > 0 && paidFor < SHORTEST_CHUNK ? SHORTEST_CHUNK : paidFor);
    return end < LATEST_ENTRY ? end : LATEST_ENTRY;
  }

  chunkWasCut(): void {
    this.pay(COST_OF_THUNK);
  }

  thunkWasNeeded(): void {
    this.credit = Math.min(this.credit + GAIN_IF_NEEDED, MOST_CREDIT);
  }

  private refuse(cost: number): false {
    this.wasCut = this.chunkStart !== NOT_ENTERED;
    this.pay(cost);
    return false;
  }

  private pay(cost: number): void {
    this.credit = Math.max(this.credit - cost, LEAST_CREDIT) | 0;
  }
}
