/** Compilers and programs both recurse deeply, and only a worker thread can be given a stack for that. */
import { Worker, type ResourceLimits, type WorkerOptions } from 'node:worker_threads';
import { nodeModule } from './node-module.js';

/**
 * The limits of the thread that runs a program. The stack holds recursion well past 1,000,000 deep. Every
 * minor collection scans it, so the young generation is large to keep those rare.
 */
const DEEP_STACK: ResourceLimits = { stackSizeMb: 512, maxYoungGenerationSizeMb: 192 };

/** The two ways in which a thread can end without having said so. */
export interface Mishaps {
  readonly whenFull: () => void;
  readonly whenBroken: (error: Error) => void;
}

export function deepWorker(code: string, options: WorkerOptions, { whenFull, whenBroken }: Mishaps): Worker {
  return new Worker(code, { ...options, resourceLimits: DEEP_STACK }).on(
    'error',
    (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? whenFull() : whenBroken(error),
  );
}

/** Room for a full stack and a large compilation, whatever the size of the heap. */
const ALWAYS_ALLOWED = 2 * 2 ** 30;
const SHARE_OF_HEAP_LIMIT = 0.5;
const CHECK_INTERVAL_MS = 500;

/**
 * V8 collects for minutes before it gives up on a large heap that is nearly full, so this gives up sooner.
 * It measures the whole process, and so is only for one that does nothing else.
 */
export function whenMemoryRunsOut(giveUp: () => void): void {
  const check = (): void => {
    const used = process.memoryUsage.rss();
    if (used < ALWAYS_ALLOWED) return;
    if (used > SHARE_OF_HEAP_LIMIT * nodeModule('node:v8').getHeapStatistics().heap_size_limit) giveUp();
  };
  setInterval(check, CHECK_INTERVAL_MS).unref();
}
