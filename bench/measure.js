/** Runs commands as whole processes, and reports their time and memory. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const NODE = process.execPath;
export const TIMBER = [NODE, join(ROOT, 'dist/timber.cjs')];

/** For what the benchmarks build. */
export const SCRATCH = join(ROOT, 'bench/build');
mkdirSync(SCRATCH, { recursive: true });

const USAGE_FILE = join(SCRATCH, 'usage');

// Reading extra certificates slows every start of Node, which would flatter the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** The output of a command that must succeed. */
export function execute([program, ...args]) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed:\n${error ?? stderr}`);
  return stdout;
}

function versionOf(program) {
  return spawnSync(program, ['--version'], { encoding: 'utf8' }).stdout ?? '';
}

export const GHC_VERSION = /[\d.]+/.exec(versionOf('ghc'))?.[0];
const HAS_GNU_TIME = versionOf('time').includes('GNU');

function measureOnce(command, expected) {
  const start = performance.now();
  const output = execute(HAS_GNU_TIME ? ['time', '-f', '%M %U %S', '-o', USAGE_FILE, ...command] : command);
  const wall = (performance.now() - start) / 1000;
  if (expected !== undefined && output !== expected) {
    throw new Error(`${command.join(' ')} printed\n${output}instead of\n${expected}`);
  }
  if (!HAS_GNU_TIME) return { wall };
  const [kilobytes, user, system] = readFileSync(USAGE_FILE, 'utf8').split(' ').map(Number);
  return { wall, cpu: user + system, megabytes: kilobytes / 1024 };
}

/** The fastest of several runs, in seconds. Processor time and peak memory are known only with GNU time. */
export function measure(command, { expected, ...timing }) {
  return measureInTurns([{ command, expected }], timing)[0];
}

/** The same for commands that are to be compared. They take turns, so that a slow spell of the machine meets them all. */
export function measureInTurns(cases, { runs, clock }) {
  if (clock === 'cpu' && !HAS_GNU_TIME) throw new Error('Measuring processor time needs GNU time.');
  const rounds = Array.from({ length: runs }, () =>
    cases.map(({ command, expected }) => command && measureOnce(command, expected)),
  );
  return cases.map(({ command }, index) => {
    if (!command) return undefined;
    const fastest = rounds.map((round) => round[index]).reduce((a, b) => (a[clock] <= b[clock] ? a : b));
    return { seconds: fastest[clock], megabytes: fastest.megabytes };
  });
}

export function describeMachine() {
  const ghc = GHC_VERSION ? `, GHC ${GHC_VERSION}` : '';
  return `${cpus().length} cores of ${cpus()[0].model}, ${process.platform}, Node ${process.version}${ghc}`;
}

/** Prints the head of a Markdown table, and gives a function that prints a row. Numbers are set to the right. */
export function startTable(firstWidth, headings) {
  const widths = headings.map((heading, index) => (index === 0 ? firstWidth : Math.max(heading.length, 6)));
  const printRow = (cells) => {
    const padded = widths.map((width, index) =>
      (cells[index] ?? '')[index === 0 ? 'padEnd' : 'padStart'](width),
    );
    console.log(`| ${padded.join(' | ')} |`);
  };
  console.log();
  printRow(headings);
  printRow(widths.map((width, index) => (index === 0 ? '' : ':').padStart(width, '-')));
  return printRow;
}
