import type { Emitted } from './emit/program.js';
import type { RunOptions } from './runtime/entry.js';
import { execute, type Executable, type Outcome } from './runtime/execute.js';
import type { Host } from './runtime/host.js';
import * as runtime from './runtime/index.js';

export type { Outcome, RunOptions };

/** Runs what `emit` made of a program. */
export function run(emitted: Emitted, host: Host, options: RunOptions = {}): Promise<Outcome> {
  return execute(load(emitted), host, options);
}

/** The code uses `replacements` in place of those parts of the runtime. */
export function load(
  { javascript, runtimeNames }: Emitted,
  replacements?: Partial<typeof runtime>,
): Executable {
  const names = runtimeNames.join(', ');
  const link = new Function('runtime', `'use strict'; const { ${names} } = runtime; return ${javascript};`);
  return link({ ...runtime, ...replacements }) as Executable;
}
