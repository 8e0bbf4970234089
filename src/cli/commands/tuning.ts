/** V8's settings suit long runs. Checking or formatting a large input is over in about a second. */
import { setV8Flags, tuneCollector } from '../../platform/v8-flags.js';
import type { SourceFile } from '../../source/source-file.js';

const ENOUGH_TO_BE_OPTIMISED = 50_000;

/** Hundreds of functions queue for the optimising compiler, so each is better optimised soon than well. */
const COMPILER_FLAGS = [
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
  '--no-turbo-loop-variable',
  '--no-turbo-escape',
  '--no-turbo-store-elimination',
  '--no-turbo-move-optimization',
  // An inlined `map` makes another kind of array, and the optimised code of all that read it is then thrown away.
  '--no-turbo-inline-array-builtins',
];

export function tuneFor(files: readonly SourceFile[]): void {
  if (isLarge(files)) setV8Flags(COMPILER_FLAGS);
}

/** A check also keeps its trees to the end, and a small young generation would be collected in vain many times. */
export function tuneForChecking(files: readonly SourceFile[]): void {
  tuneFor(files);
  if (isLarge(files)) tuneCollector({ allocatesAllYoung: true });
}

function isLarge(files: readonly SourceFile[]): boolean {
  return files.reduce((sum, { text }) => sum + text.length, 0) > ENOUGH_TO_BE_OPTIMISED;
}
