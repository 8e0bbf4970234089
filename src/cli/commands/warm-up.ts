import { join } from 'node:path';
import { compileFile } from './compile.js';

/** Examples that the build puts beside the bundle. Between them they use most of the compiler. */
const SAMPLES = [
  ['Calculator.t', 'lazy'],
  ['Bank.t', 'strict'],
] as const;

/** V8 makes a function's bytecode when it first runs, so this comes before a cache is saved. It prints nothing. */
export function warmUp(): void {
  for (const [name, mode] of SAMPLES)
    compileFile({ file: join(__dirname, 'samples', name), mode, includes: [] });
}
