/** Times calls of a library's exports from JavaScript, beside the same functions written by hand. */
import { join } from 'node:path';
import { execute, NODE, ROOT, SCRATCH, startTable, TIMBER } from './measure.js';

const CALLS = { mix: 100_000_000, divisor: 10_000_000, square: 5_000_000, greet: 2_000_000 };

const inFolder = (name) => join(ROOT, 'bench/library', name);

function fastest(module, name, runs) {
  const command = [NODE, inFolder('caller.js'), module, name, String(CALLS[name])];
  const results = Array.from({ length: runs }, () => JSON.parse(execute(command)));
  return results.reduce((a, b) => (a.nanoseconds <= b.nanoseconds ? a : b));
}

export function timeLibrary({ runs }) {
  const built = join(SCRATCH, 'small.mjs');
  execute([...TIMBER, 'build', '--library', inFolder('Small.t'), '-o', built]);
  const printRow = startTable(10, ['export', 'Timber ns', 'JavaScript ns', 'ratio']);
  for (const name of Object.keys(CALLS)) {
    const [ours, twin] = [built, inFolder('twin.js')].map((module) => fastest(module, name, runs));
    if (ours.sum !== twin.sum) throw new Error(`${name} gave ${ours.sum} instead of ${twin.sum}`);
    const figures = [ours.nanoseconds, twin.nanoseconds, ours.nanoseconds / twin.nanoseconds];
    printRow([name, ...figures.map((figure) => figure.toFixed(1))]);
  }
}
