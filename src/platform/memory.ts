/** How much memory the deep thread is given, and how it is watched. Sizes are in megabytes. */
import { readFileSync } from 'node:fs';
import type { ResourceLimits } from 'node:worker_threads';
import { attempt } from '../eval/hosts/file-channel.js';
import { nodeModule } from '../eval/hosts/node-module.js';

const MEGABYTE = 2 ** 20;
/** This holds recursion well past 1,000,000 deep. */
const FULL_STACK = 640;
/** Room for a full stack and a large compilation. A process may grow to this, whatever the size of its heap. */
const ALWAYS_ALLOWED = 2048;
/** A young generation larger than these makes few programs faster, and nearly doubles the memory of many. */
const USUAL_YOUNG_GENERATION = 48;
const LARGE_YOUNG_GENERATION = 96;
/** Enough for a small program. It is worth trying even where there seems to be less. */
const LEAST_ROOM = 60;

/** What `ulimit -v` and `ulimit -d` cap, and how much of each a thread takes beside its stack and old generation. */
const CAPS = [
  { limit: 'Max address space', usage: 'VmSize:', overhead: 600 },
  { limit: 'Max data size', usage: 'VmData:', overhead: 250 },
];

/**
 * Every minor collection scans the stack, so the young generation is large to keep those rare. But one
 * collection of a large one can overshoot the heap's limit by more than Node forgives, and V8 then aborts.
 * So it is large only if `whenMemoryRunsOut` comes before that limit.
 */
export function threadLimits(watchesMemory: boolean): ResourceLimits {
  const [room, heap] = [roomUnderCaps(), heapLimit()];
  if (room < FULL_STACK + heap) return limitsWithin(room);
  return {
    stackSizeMb: FULL_STACK,
    maxYoungGenerationSizeMb:
      watchesMemory && heap >= ALWAYS_ALLOWED ? LARGE_YOUNG_GENERATION : USUAL_YOUNG_GENERATION,
  };
}

/** V8 knows nothing of a cap, and aborts when it gets there. So its own limits must come first. */
function limitsWithin(room: number): ResourceLimits {
  const share = (fraction: number): number => Math.floor(fraction * Math.max(room, LEAST_ROOM));
  return {
    stackSizeMb: Math.min(FULL_STACK, share(1 / 3)),
    maxOldGenerationSizeMb: Math.max(share(1) - FULL_STACK, share(2 / 3)),
    maxYoungGenerationSizeMb: Math.min(USUAL_YOUNG_GENERATION, share(1 / 8)),
    codeRangeSizeMb: Math.min(64, share(1 / 4)),
  };
}

let isMemoryUsual: boolean | undefined;

/** False if the user has set a limit, which even a moment's work on the main thread might reach. */
export function hasUsualMemory(): boolean {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  return (isMemoryUsual ??= !/(space|heap|stack)[-_]size/.test(flags) && roomUnderCaps() === Infinity);
}

function roomUnderCaps(): number {
  const limits = processFile('limits');
  const rooms = CAPS.map(({ limit, usage, overhead }) => {
    const bytes = figureAfter(limit, limits);
    if (bytes === undefined) return Infinity;
    return bytes / MEGABYTE - (figureAfter(usage, processFile('status')) ?? 0) / 1024 - overhead;
  });
  return Math.min(...rooms);
}

/** Only Linux has these files. */
function processFile(name: string): string {
  return attempt(() => readFileSync(`/proc/self/${name}`, 'latin1')) ?? '';
}

function figureAfter(label: string, text: string): number | undefined {
  const found = new RegExp(`${label}\\s+(\\d+)`).exec(text);
  return found ? Number(found[1]) : undefined;
}

function heapLimit(): number {
  return nodeModule('node:v8').getHeapStatistics().heap_size_limit / MEGABYTE;
}

/** Shares of the heap's limit. */
const FOR_A_PROGRAM = 0.5;
const FOR_THE_PROCESS = 0.85;
const CHECK_INTERVAL_MS = 250;

/**
 * V8 collects for minutes before it gives up on a large heap that is nearly full, so this gives up sooner.
 * It measures the whole process, and so is only for one that does nothing else. It gives a way to stop watching.
 * `takenByCompiler` is memory that does not count as the program's.
 */
export function whenMemoryRunsOut(giveUp: () => void, takenByCompiler: () => number = () => 0): () => void {
  const heap = heapLimit();
  const exceeds = (used: number, share: number): boolean => used > Math.max(ALWAYS_ALLOWED, share * heap);
  const check = (): void => {
    const used = memoryInUse();
    if (exceeds(used, FOR_THE_PROCESS) || exceeds(used - takenByCompiler(), FOR_A_PROGRAM)) giveUp();
  };
  const timer = setInterval(check, CHECK_INTERVAL_MS).unref();
  return () => clearInterval(timer);
}

export function memoryInUse(): number {
  return process.memoryUsage.rss() / MEGABYTE;
}
