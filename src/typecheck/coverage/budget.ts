/** Whether patterns cover everything is NP-hard to decide, so each match gets only so many steps. */
export class Budget {
  constructor(private stepsLeft: number) {}

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new BudgetSpent();
  }
}

export class BudgetSpent extends Error {}
