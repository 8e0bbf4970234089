/** Times the `timber` command itself: start-up, checking, and programs that must run in flat memory. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { largeModule } from './large-module.js';
import { execute, GHC_VERSION, measureInTurns, NODE, ROOT, SCRATCH, startTable, TIMBER } from './measure.js';

const STREAMED_BYTES = 100_000_000;

function fileWith(name, text) {
  writeFileSync(join(SCRATCH, name), text);
  return join(SCRATCH, name);
}

function run(path, ...flags) {
  return [...TIMBER, 'run', ...flags, path];
}

function built(path, ...flags) {
  const output = `${path}${flags.join('')}.mjs`;
  execute([...TIMBER, 'build', ...flags, path, '-o', output]);
  return [NODE, output];
}

function check(lines) {
  return [...TIMBER, 'check', fileWith(`Large${lines}.t`, largeModule(lines))];
}

function fmtCheck(lines) {
  const path = fileWith(`Tidy${lines}.t`, largeModule(lines));
  execute([...TIMBER, 'fmt', path]);
  return [...TIMBER, 'fmt', '--check', path];
}

/** Half of the paragraphs change, and so are parsed again by the safety check. */
function fmtUntidy(lines) {
  return ['sh', '-c', '"$@" < "$0"', fileWith(`Untidy${lines}.t`, largeModule(lines)), ...TIMBER, 'fmt', '-'];
}

function checkWithGhc(lines) {
  return ['ghc', '-fno-code', fileWith('Large.hs', largeModule(lines, { haskell: true }))];
}

function intoPipe(command) {
  return ['sh', '-c', `"$@" | head -c ${STREAMED_BYTES} | wc -c | tr -d ' '`, 'sh', ...command];
}

export function timeCommands({ ghc, ...timing }) {
  const hello = fileWith('Hello.t', 'main = "hello"');
  const sum = fileWith('Sum.t', 'main = sum (map (* 2) (filter even [1 .. 50000000]))');
  const endless = fileWith('Endless.t', 'main = unlines (map show [1 ..])');
  const starts = [
    ['`node -e 0`', [NODE, '-e', '0'], ''],
    ['built `main = "hello"`', built(hello), 'hello\n'],
    ['the same, built with `--strict`', built(hello, '--strict'), 'hello\n'],
    ['`run` of `main = "hello"`', run(hello), 'hello\n'],
  ];
  const others = [
    ['`check` of 10,000 lines', check(10_000), ''],
    ...(ghc && GHC_VERSION ? [['`ghc -fno-code` of their twin', checkWithGhc(10_000)]] : []),
    ['`fmt --check` of the 10,000 lines', fmtCheck(10_000), ''],
    ['`fmt` of them, when half must change', fmtUntidy(10_000)],
    ['`check` of 100,000 lines', check(100_000), ''],
    [
      'a lazy sum over 50,000,000 numbers',
      run(sum),
      `${Number(BigInt.asIntN(32, 1_250_000_050_000_000n))}\n`,
    ],
    ['100 MB of an endless list into a pipe', intoPipe(run(endless)), `${STREAMED_BYTES}\n`],
    ['1,000,000 messages', run(join(ROOT, 'bench/objects/Messages.t')), '500000\n'],
    [
      '100,000 objects with timers',
      run(join(ROOT, 'bench/objects/Timers.t'), '--virtual-time'),
      'all awake\n',
    ],
  ];

  const printRow = startTable(38, ['Command', 'Seconds', 'Over `node -e 0`', 'MB']);
  const measureAll = (cases, runs) =>
    measureInTurns(
      cases.map(([, command, expected]) => ({ command, expected })),
      { ...timing, runs },
    );
  const results = [...measureAll(starts, 5 * timing.runs), ...measureAll(others, timing.runs)];
  [...starts, ...others].forEach(([title], index) => {
    const { seconds, megabytes } = results[index];
    printRow([title, seconds.toFixed(3), (seconds / results[0].seconds).toFixed(1), megabytes?.toFixed(0)]);
  });
}
