/** Compilers and programs both recurse deeply, and only a worker thread can be given a stack for that. */
import { runInNewContext } from 'node:vm';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { threadLimits } from './node-memory.js';

export interface Supervision {
  /** Whether the caller uses `whenMemoryRunsOut`. */
  readonly isWatched: boolean;
  readonly whenFull: () => void;
  readonly whenBroken: (error: Error) => void;
}

export function deepWorker(
  code: string,
  options: WorkerOptions,
  { isWatched, whenFull, whenBroken }: Supervision,
): Worker {
  return new Worker(code, { ...options, resourceLimits: threadLimits(isWatched) }).on(
    'error',
    (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? whenFull() : whenBroken(error),
  );
}

const MOMENT_MS = 1000;

/** Called on the thread. Gives nothing if the work takes longer. */
export function withinAMoment<Result>(work: () => Result): Result | undefined {
  try {
    return runInNewContext('work()', { work }, { timeout: MOMENT_MS }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
