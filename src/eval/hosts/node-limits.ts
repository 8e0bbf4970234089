import type { ResourceLimits } from 'node:worker_threads';

/**
 * The limits of the thread that runs a program. The stack holds recursion well past 1,000,000 deep. Every
 * minor collection scans it, so the young generation is large to keep those rare.
 */
export const DEEP_STACK: ResourceLimits = { stackSizeMb: 512, maxYoungGenerationSizeMb: 192 };
