/**
 * Starting the deep thread takes longer than all that a small program does. So such a program is first tried on the
 * main thread, for a moment, with a host that holds back its output and lets it do nothing else. A trial that
 * does not end well has left no trace, and the program starts again on the deep thread.
 */
import { writeSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { attempt } from '../eval/hosts/file-channel.js';
import { isClosedPipe } from '../eval/hosts/node-errors.js';
import { outputFault, writeAll } from '../eval/hosts/node-output.js';
import { microseconds } from '../eval/hosts/node-clock.js';
import { encodeText } from '../eval/hosts/utf8.js';
import { Exit, type RunOptions } from '../eval/runtime/entry.js';
import { begin, type Executable } from '../eval/runtime/execute.js';
import { Stop } from '../eval/runtime/fault.js';
import { CLOSED_CHANNEL, type Channel, type Host } from '../eval/runtime/host.js';
import { ExitStatus } from './exit-status.js';
import { hasUsualMemory } from './memory.js';
import { reportError } from './terminal.js';

/** A longer program loses this much. It is far too short to fill the heap, which would abort the main thread. */
const TRIAL_MS = 8;
const LARGEST_ALLOCATION = 1 << 20;
const LONGEST_JAVASCRIPT = 20_000;
const STANDARD_OUTPUT = 1;

/** A program with more code than this would spend its trial on loading. */
export function deservesTrial(javascript: string): boolean {
  return javascript.length <= LONGEST_JAVASCRIPT;
}

/** Gives the exit status, or nothing if the program must be run on the deep thread. */
export async function trialRun(
  program: Executable,
  argv: readonly string[],
  options: RunOptions,
): Promise<number | undefined> {
  const output: string[] = [];
  const statusOfRun = async (): Promise<number | undefined> => {
    try {
      await begin(program, trialHost(argv, output), options);
      return ExitStatus.success;
    } catch (error) {
      return error instanceof Exit ? error.status : undefined;
    }
  };
  // The host sets no alarms, so the program cannot go on after the time limit has been lifted.
  const status = await tryOnMainThread(TRIAL_MS, statusOfRun);
  return status === undefined ? undefined : deliver(output.join(''), status);
}

/** Gives nothing if `work` throws or runs out of time. It may be cut off anywhere, so it must be safe to redo. */
export function tryOnMainThread<Result>(milliseconds: number, work: () => Result): Result | undefined {
  if (!hasUsualMemory()) return undefined;
  // A script is the only thing that Node can put a time limit on, and a new context for it would be slow to make.
  Object.assign(globalThis, { timberTrial: work });
  try {
    return runInThisContext('timberTrial()', { timeout: milliseconds }) as Result;
  } catch {
    // The work may have been cut off between rejecting a promise and awaiting it.
    process.on('unhandledRejection', () => {});
    return undefined;
  }
}

function giveUp(): never {
  throw new Error('This needs the real host.');
}

function trialHost(argv: readonly string[], output: string[]): Host {
  // Every reactive program is handed standard input, whether or not it uses it.
  const untouchable = new Proxy<Channel>(CLOSED_CHANNEL, { get: () => giveUp });
  return {
    argv,
    environment: process.env,
    now: microseconds,
    write: (text) => output.push(text) > 0,
    flush() {},
    hasRoomFor: (bytes) => bytes <= LARGEST_ALLOCATION || giveUp(),
    standardInput: () => untouchable,
    input: { readLine: giveUp, readPiece: giveUp },
    writeError: giveUp,
    readText: giveUp,
    readBytes: giveUp,
    writeFile: giveUp,
    appendFile: giveUp,
    openFile: giveUp,
    setAlarm: giveUp,
    listen: giveUp,
    connect: giveUp,
    briefly: giveUp,
  };
}

/** If nothing can be written, the trial does not count, since the program might have handled that failure. */
function deliver(output: string, status: number): number | undefined {
  if (output === '') return status;
  const bytes = encodeText(output);
  const written = attempt(() => writeSync(STANDARD_OUTPUT, bytes));
  if (written === undefined) return undefined;
  try {
    writeAll(STANDARD_OUTPUT, bytes.subarray(written));
    return status;
  } catch (error) {
    return isClosedPipe(error) ? ExitStatus.success : reportError(new Stop(outputFault(error)));
  }
}
