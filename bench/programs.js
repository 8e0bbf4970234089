/** Times each program of a folder beside its twins in JavaScript and Haskell. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execute, GHC_VERSION, measureInTurns, NODE, ROOT, SCRATCH, startTable, TIMBER } from './measure.js';

/** The folders, each of which makes a table: tuned kernels, and untuned programs in ordinary style. */
export const SUITES = ['programs', 'everyday'];

export function programsOf(suite) {
  return readdirSync(join(ROOT, 'bench', suite))
    .filter((file) => file.endsWith('.t'))
    .map((file) => basename(file, '.t'));
}

function buildTimber(folder, name, mode) {
  const source = join(folder, `${name}.t`);
  if (mode === 'strict' && readFileSync(source, 'utf8').includes('-- bench: lazy')) return undefined;
  const built = join(SCRATCH, `${name}.${mode}.mjs`);
  execute([...TIMBER, 'build', ...(mode === 'strict' ? ['--strict'] : []), source, '-o', built]);
  return [NODE, built];
}

function buildHaskell(folder, name) {
  const source = join(folder, `${name}.hs`);
  if (!GHC_VERSION || !existsSync(source)) return undefined;
  const built = join(SCRATCH, name);
  execute(['ghc', '-O2', '-outputdir', `${built}.ghc`, source, '-o', built]);
  return [built];
}

function geometricMean(numbers) {
  if (numbers.length === 0) return undefined;
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

export function timePrograms(suite, names, { ghc, ...timing }) {
  const folder = join(ROOT, 'bench', suite);
  const headings = [
    `bench/${suite}`,
    'Twin, s',
    'Strict',
    'Lazy',
    'GHC',
    'Twin, MB',
    'Strict, MB',
    'Lazy, MB',
  ];
  const printRow = startTable(14, headings);
  const ratios = names.map((name) => {
    const expected = readFileSync(join(folder, `${name}.out`), 'utf8');
    const commands = [
      [NODE, join(folder, `${name}.cjs`)],
      buildTimber(folder, name, 'strict'),
      buildTimber(folder, name, 'lazy'),
      ghc ? buildHaskell(folder, name) : undefined,
    ];
    const [twin, strict, lazy, haskell] = measureInTurns(
      commands.map((command) => ({ command, expected })),
      timing,
    );

    const overTwin = [strict, lazy, haskell].map((result) => result && result.seconds / twin.seconds);
    const memory = [twin, strict, lazy].map((result) => result?.megabytes?.toFixed(0));
    printRow([name, twin.seconds.toFixed(2), ...overTwin.map((ratio) => ratio?.toFixed(2)), ...memory]);
    return overTwin;
  });
  const means = [0, 1, 2].map((column) => geometricMean(ratios.flatMap((row) => row[column] ?? [])));
  printRow(['geometric mean', '', ...means.map((mean) => mean?.toFixed(2))]);
}
