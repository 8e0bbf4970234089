/** Times each program of `programs/` beside its twins in JavaScript and Haskell. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execute, GHC_VERSION, measure, NODE, ROOT, SCRATCH, startTable, TIMBER } from './measure.js';

const FOLDER = join(ROOT, 'bench/programs');

export const PROGRAMS = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.t'))
  .map((file) => basename(file, '.t'));

function buildTimber(name, mode) {
  const source = join(FOLDER, `${name}.t`);
  if (mode === 'strict' && readFileSync(source, 'utf8').includes('-- bench: lazy')) return undefined;
  const built = join(SCRATCH, `${name}.${mode}.mjs`);
  execute([...TIMBER, 'build', ...(mode === 'strict' ? ['--strict'] : []), source, '-o', built]);
  return [NODE, built];
}

function buildHaskell(name) {
  const source = join(FOLDER, `${name}.hs`);
  if (!GHC_VERSION || !existsSync(source)) return undefined;
  const built = join(SCRATCH, name);
  execute(['ghc', '-O2', '-outputdir', `${built}.ghc`, source, '-o', built]);
  return [built];
}

function geometricMean(numbers) {
  if (numbers.length === 0) return undefined;
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

export function timePrograms(names, { ghc, ...timing }) {
  const headings = ['Program', 'Twin, s', 'Strict', 'Lazy', 'GHC', 'Twin, MB', 'Strict, MB', 'Lazy, MB'];
  const printRow = startTable(14, headings);
  const ratios = names.map((name) => {
    const expected = readFileSync(join(FOLDER, `${name}.out`), 'utf8');
    const [twin, strict, lazy, haskell] = [
      [NODE, join(FOLDER, `${name}.cjs`)],
      buildTimber(name, 'strict'),
      buildTimber(name, 'lazy'),
      ghc ? buildHaskell(name) : undefined,
    ].map((command) => command && measure(command, { ...timing, expected }));

    const overTwin = [strict, lazy, haskell].map((result) => result && result.seconds / twin.seconds);
    const memory = [twin, strict, lazy].map((result) => result?.megabytes?.toFixed(0));
    printRow([name, twin.seconds.toFixed(2), ...overTwin.map((ratio) => ratio?.toFixed(2)), ...memory]);
    return overTwin;
  });
  const means = [0, 1, 2].map((column) => geometricMean(ratios.flatMap((row) => row[column] ?? [])));
  printRow(['geometric mean', '', ...means.map((mean) => mean?.toFixed(2))]);
}
