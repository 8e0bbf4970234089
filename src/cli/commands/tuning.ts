import { nodeModule } from '../../eval/hosts/node-module.js';
import type { SourceFile } from '../../source/source-file.js';

const ENOUGH_TO_BE_OPTIMISED = 50_000;

/** Checking or formatting is over before V8's inlining has paid for itself, except that of the smallest functions. */
export function tuneFor(files: readonly SourceFile[]): void {
  const characters = files.reduce((sum, { text }) => sum + text.length, 0);
  if (characters > ENOUGH_TO_BE_OPTIMISED)
    nodeModule('node:v8').setFlagsFromString('--max-inlined-bytecode-size=60');
}
