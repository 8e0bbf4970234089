/** Times small text filters on 10 MB of standard input, beside Node scripts that do the same. */
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execute, measureInTurns, NODE, ROOT, SCRATCH, startTable, TIMBER } from './measure.js';

const FOLDER = join(ROOT, 'bench/scripts');
const INPUT = join(SCRATCH, 'input.txt');
const INPUT_LENGTH = 10_000_000;
const VOCABULARY = 20_000;
const SYLLABLES = 'ta ri mo ken sa lu the ing or an pre con di ve st el'.split(' ');

/** The same on every run. Short words are the commonest, as in real text. */
function generatedText() {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const word = () => {
    let text = '';
    for (let rank = 1 + below(1 + below(VOCABULARY)); rank > 0; rank >>= 4) text += SYLLABLES[rank & 15];
    return text;
  };
  let text = '';
  while (text.length < INPUT_LENGTH) {
    const line = Array.from({ length: 4 + below(10) }, word).join(' ');
    text += `${line[0].toUpperCase()}${line.slice(1)}\n`;
  }
  return text;
}

function reading(script) {
  return ['sh', '-c', 'exec "$0" "$1" < "$2"', NODE, script, INPUT];
}

function build(name, mode) {
  const built = join(SCRATCH, `${name}.${mode}.mjs`);
  execute([
    ...TIMBER,
    'build',
    ...(mode === 'strict' ? ['--strict'] : []),
    join(FOLDER, `${name}.t`),
    '-o',
    built,
  ]);
  return built;
}

export function timeScripts({ runs, clock }) {
  writeFileSync(INPUT, generatedText());
  const printRow = startTable(14, [
    'bench/scripts',
    'Twin, s',
    'Strict',
    'Lazy',
    'Twin, MB',
    'Strict, MB',
    'Lazy, MB',
  ]);
  for (const file of readdirSync(FOLDER).filter((each) => each.endsWith('.t'))) {
    const name = basename(file, '.t');
    const commands = [join(FOLDER, `${name}.cjs`), build(name, 'strict'), build(name, 'lazy')].map(reading);
    const expected = execute(commands[0]);
    const [twin, ...built] = measureInTurns(
      commands.map((command) => ({ command, expected })),
      { runs, clock },
    );
    printRow([
      name,
      twin.seconds.toFixed(2),
      ...built.map(({ seconds }) => (seconds / twin.seconds).toFixed(2)),
      ...[twin, ...built].map(({ megabytes }) => megabytes?.toFixed(0)),
    ]);
  }
}
