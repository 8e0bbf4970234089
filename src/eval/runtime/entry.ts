/** The ways in which a program can begin. Each is given the code that computes `main` or `root`. */
import { Closure, resume, type Step } from './calls.js';
import { realClock, virtualClock, type Clock } from './clocks.js';
import type { Host, TextHost } from './host.js';
import { afterRun } from './packed-text.js';
import { Scheduler } from './scheduler.js';
import { firstText, look } from './thunk.js';
import { CONS_TAG, type List } from './values.js';

export interface RunOptions {
  /** The clock jumps to the next baseline in place of waiting for it. */
  readonly virtualTime?: boolean;
}

export type Entry<Needed extends TextHost = Host> = (
  host: Needed,
  options: RunOptions,
) => void | Promise<void>;

/** Thrown to end the program without a failure. */
export class Exit {
  constructor(readonly status: number) {}
}

const LONGEST_PIECE = 128;

/** Hands text to the host in lines or short pieces, and sees that it ends in a newline. */
class Output {
  private piece = '';
  private endsLine = false;

  constructor(private readonly host: TextHost) {}

  write(text: string): void {
    this.piece += text;
    this.endsLine = text.endsWith('\n');
    if (text.includes('\n') || this.piece.length >= LONGEST_PIECE) this.deliver();
  }

  /** Runs `produce`. What it wrote before a failure is not lost. */
  fill(produce: () => void): void {
    try {
      produce();
    } catch (error) {
      this.host.write(this.piece);
      throw error;
    }
    if (!this.endsLine) this.write('\n');
  }

  private deliver(): void {
    const { piece } = this;
    this.piece = '';
    if (!this.host.write(piece)) throw new Exit(0);
  }
}

export function textEntry(main: () => Step): Entry<TextHost> {
  return (host) => {
    const output = new Output(host);
    output.fill(() => {
      for (
        let rest = look(main() ?? resume()) as List;
        rest.tag === CONS_TAG;
        rest = look(afterRun(rest)) as List
      ) {
        output.write(firstText(rest));
      }
    });
  };
}

export function reactiveEntry(
  root: () => Step,
  newScheduler = (host: Host, clock: Clock): Scheduler => new Scheduler(host, clock),
): Entry {
  return (host, { virtualTime }) => {
    // Nothing here holds on to the command, whose free variables may be endless lists.
    const start = new Closure(1, (self) => (look(root() ?? resume()) as Closure).code(self), 0, 0, 0);
    return newScheduler(host, virtualTime ? virtualClock() : realClock(host)).run(start);
  };
}
