/** Compilers and programs both recurse deeply, and only a worker thread can be given a stack for that. */
import { runInNewContext } from 'node:vm';
import { resourceLimits, Worker, type ResourceLimits, type WorkerOptions } from 'node:worker_threads';
import { nodeModule } from './node-module.js';

const MEGABYTE = 2 ** 20;
/** Room for a full stack and a large compilation. A process may grow to this, whatever the size of its heap. */
const ALWAYS_ALLOWED = 2048 * MEGABYTE;

/**
 * The stack holds recursion well past 1,000,000 deep. Every minor collection scans it, so the young generation
 * is large to keep those rare. But one collection of a large one can overshoot the heap's limit by more than
 * Node forgives, and V8 then aborts. So it is large only if `whenMemoryRunsOut` comes before that limit.
 */
function threadLimits(isWatched: boolean): ResourceLimits {
  return {
    stackSizeMb: 512,
    maxYoungGenerationSizeMb: isWatched && heapLimit() >= ALWAYS_ALLOWED ? 192 : 48,
  };
}

function heapLimit(): number {
  return nodeModule('node:v8').getHeapStatistics().heap_size_limit;
}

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

const SHARE_OF_HEAP_LIMIT = 0.5;
const CHECK_INTERVAL_MS = 250;

/**
 * V8 collects for minutes before it gives up on a large heap that is nearly full, so this gives up sooner.
 * It measures the whole process, and so is only for one that does nothing else. It gives a way to stop watching.
 */
export function whenMemoryRunsOut(giveUp: () => void): () => void {
  const allowed = Math.max(ALWAYS_ALLOWED, SHARE_OF_HEAP_LIMIT * heapLimit());
  const check = (): void => {
    if (process.memoryUsage.rss() > allowed) giveUp();
  };
  const timer = setInterval(check, CHECK_INTERVAL_MS).unref();
  return () => clearInterval(timer);
}

/** Called on the thread. What is large ends up in the old generation, so only that counts. */
export function hasRoomFor(bytes: number): boolean {
  const v8 = nodeModule('node:v8');
  const fits = (): boolean => {
    const { heap_size_limit: limit, used_heap_size: used } = v8.getHeapStatistics();
    return used + bytes < limit - (resourceLimits.maxYoungGenerationSizeMb ?? 0) * MEGABYTE;
  };
  if (fits()) return true;
  v8.setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
  return fits();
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
