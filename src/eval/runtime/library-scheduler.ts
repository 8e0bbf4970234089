/** The scheduler of a library. It runs only while there are messages, and goes on after one has failed. */
import { Closure } from './calls.js';
import { realClock } from './clocks.js';
import type { Host } from './host.js';
import type { Message } from './queues.js';
import { Scheduler } from './scheduler.js';
import { UNIT, type Value } from './values.js';

export class LibraryScheduler extends Scheduler {
  private isRunning = false;
  private mayHaveMessages = false;

  constructor(
    host: Host,
    /** Is given the failure of a message that no call from JavaScript was waiting for. */
    private readonly onFailure: (failure: unknown) => void,
  ) {
    super(host, realClock(host));
  }

  override send(...args: Parameters<Scheduler['send']>): Message {
    this.runSoon();
    return super.send(...args);
  }

  override post(job: () => void): void {
    this.runSoon();
    super.post(job);
  }

  override performForHost(command: Value): Value {
    return this.unwindingOnFailure(() => super.performForHost(command));
  }

  protected override takeTurn(): boolean {
    return this.unwindingOnFailure(() => super.takeTurn());
  }

  /** Otherwise the objects whose methods were cut short would stay busy for ever. */
  private unwindingOnFailure<Result>(work: () => Result): Result {
    const { running, deliveries, baseline, deadline } = this;
    try {
      return work();
    } catch (error) {
      this.abandonMethods(running);
      this.deliveries = deliveries;
      this.baseline = baseline;
      this.deadline = deadline;
      throw error;
    }
  }

  private runSoon(): void {
    this.mayHaveMessages = true;
    if (this.isRunning) return;
    void Promise.resolve().then(() => this.runAll());
    this.isRunning = true;
  }

  private async runAll(): Promise<void> {
    const doNothing = new Closure(1, () => UNIT, 0, 0, 0);
    while (this.mayHaveMessages) {
      this.mayHaveMessages = false;
      try {
        await this.run(doNothing);
      } catch (error) {
        this.mayHaveMessages = true;
        this.onFailure(error);
      }
    }
    this.isRunning = false;
  }
}
