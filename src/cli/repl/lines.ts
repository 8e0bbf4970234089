/** The lines of a session: from a pipe, or from a terminal with editing, history and completion. */
import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createInterface, type CompleterResult, type Interface } from 'node:readline';

const HISTORY_SIZE = 1000;
const OWN_PROCESS_GROUP = 0;

/** What `next` gives when the user presses Ctrl-C, and at the end of the input. */
export const CANCELLED = Symbol('cancelled');
export const ENDED = Symbol('ended');
export type Line = string | typeof CANCELLED | typeof ENDED;

export class Lines {
  readonly isInteractive = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  private readonly reader: Interface;
  private readonly queue: Line[] = [];
  private wake: (() => void) | undefined;

  constructor(complete: (line: string) => Promise<CompleterResult>) {
    this.reader = createInterface({
      input: process.stdin,
      output: this.isInteractive ? process.stdout : undefined,
      terminal: this.isInteractive,
      history: this.isInteractive ? readHistory() : [],
      historySize: HISTORY_SIZE,
      completer: (line: string, done: (error: null, result: CompleterResult) => void) =>
        void complete(line).then((result) => done(null, result)),
    });
    this.reader.on('line', (line) => this.arrive(line));
    this.reader.on('close', () => this.arrive(ENDED));
    this.reader.on('history', writeHistory);
    this.reader.on('SIGTSTP', () => this.suspend());
    this.reader.on('SIGINT', () => {
      this.reader.write(null, { ctrl: true, name: 'e' });
      this.reader.write(null, { ctrl: true, name: 'u' });
      process.stdout.write('^C\n');
      this.arrive(CANCELLED);
    });
  }

  /** The next line if it is here already, as it is in a paste or a pipe. */
  get waiting(): Line | undefined {
    return this.queue[0];
  }

  /** Waits until a line is waiting. */
  async arrival(prompt: string): Promise<void> {
    if (this.queue.length > 0) return;
    this.reader.setPrompt(prompt);
    if (this.isInteractive) this.reader.prompt();
    await new Promise<void>((resolve) => (this.wake = resolve));
  }

  async next(prompt: string): Promise<Line> {
    await this.arrival(prompt);
    return this.queue[0] === ENDED ? ENDED : this.queue.shift()!;
  }

  /** Gives the terminal back for a while, so that Ctrl-C is a signal and a program can read its lines. */
  async lend<Result>(work: () => Promise<Result>): Promise<Result> {
    if (!this.isInteractive || this.queue.includes(ENDED)) return work();
    this.reader.pause();
    process.stdin.setRawMode(false);
    const result = await work();
    process.stdin.setRawMode(true);
    startFreshLine();
    return result;
  }

  /** Does what the terminal would on Ctrl-Z: it stops the whole job, which may include a launcher such as npx. */
  private suspend(): void {
    process.stdin.setRawMode(false);
    process.kill(OWN_PROCESS_GROUP, 'SIGTSTP');
    // The call returns when the job is continued.
    process.stdin.setRawMode(true);
    this.reader.prompt(true);
  }

  private arrive(line: Line): void {
    this.queue.push(line);
    this.wake?.();
  }
}

/**
 * A prompt erases the line that it is on, where a program may have left text. A screen's width of spaces wraps to
 * the next line unless the cursor is at the margin, so this works whoever wrote last.
 */
function startFreshLine(): void {
  if (process.env.TERM !== 'dumb') process.stdout.write(`${' '.repeat(process.stdout.columns)}\r`);
}

function historyPath(): string {
  return process.env.TIMBER_HISTORY ?? join(homedir(), '.timber_history');
}

/** The latest line comes first. A session does without its history if the file cannot be used. */
function readHistory(): string[] {
  try {
    return readFileSync(historyPath(), 'utf8').split('\n').filter(Boolean).reverse();
  } catch {
    return [];
  }
}

function writeHistory(history: string[]): void {
  try {
    writeFileSync(historyPath(), `${history.toReversed().join('\n')}\n`, { mode: 0o600 });
  } catch {
    return;
  }
}
