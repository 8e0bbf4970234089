import type { ResourceLimits } from 'node:worker_threads';
import { nodeModule } from './node-module.js';

/**
 * The limits of the thread that runs a program. The stack holds recursion well past 1,000,000 deep. Every
 * minor collection scans it, so the young generation is large to keep those rare.
 */
export const DEEP_STACK: ResourceLimits = { stackSizeMb: 512, maxYoungGenerationSizeMb: 192 };

/** Whether this error, from a thread, says that its heap is full. */
export function isOutOfMemory(error: NodeJS.ErrnoException): boolean {
  return error.code === 'ERR_WORKER_OUT_OF_MEMORY';
}

/** Room for a full stack and a large compilation, whatever the size of the heap. */
const ALWAYS_ALLOWED = 2 * 2 ** 30;
const SHARE_OF_HEAP_LIMIT = 0.5;
const CHECK_INTERVAL_MS = 500;

/** V8 collects for minutes before it gives up on a large heap that is nearly full, so this gives up sooner. */
export function whenMemoryRunsOut(giveUp: () => void): void {
  const check = (): void => {
    const used = process.memoryUsage.rss();
    if (used < ALWAYS_ALLOWED) return;
    if (used > SHARE_OF_HEAP_LIMIT * nodeModule('node:v8').getHeapStatistics().heap_size_limit) giveUp();
  };
  setInterval(check, CHECK_INTERVAL_MS).unref();
}
