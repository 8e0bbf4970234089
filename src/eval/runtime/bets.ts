/**
 * Optimistic evaluation (Ennals and Peyton Jones, 2003). An attempt that calls recursive functions is a bet:
 * it may run out of steps, or compute what nobody needs. So each place that bets has an account. The
 * place earns by thunks that turn out to be needed, and pays for its bets, which keeps all wasted work
 * within a constant factor of the work that lazy evaluation does anyway.
 */

const MOST_STEPS = 2000;
const EARNINGS = 256;
/** A won bet costs its steps. A lost one costs this, and more the longer it went on. */
const FORFEIT = 4096;

/** What is left for the attempt in progress. */
export const stake = { steps: 0 };

export class Account {
  private credit = 0;

  /** Starts a bet, if it can be afforded. */
  open(): boolean {
    if (this.credit <= 0) return false;
    stake.steps = MOST_STEPS;
    return true;
  }

  win(): void {
    this.credit -= MOST_STEPS - stake.steps;
  }

  lose(): void {
    this.credit -= FORFEIT + (MOST_STEPS - stake.steps) ** 2;
  }

  earn(): void {
    if (this.credit < EARNINGS * MOST_STEPS) this.credit += EARNINGS;
  }
}
