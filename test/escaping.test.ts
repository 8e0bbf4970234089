/** Any string literal and any legal name comes through code generation unchanged. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as runtime from '../src/eval/runtime/index.js';
import { propertySettings } from './support/properties.js';
import { MODES, run } from './support/timber.js';

const SETTINGS = propertySettings(40);

const HOSTILE_TEXT = [
  '"',
  "'",
  '\\',
  '`',
  '${',
  '*/',
  '//',
  '</script>',
  '\n',
  '\r',
  '\0',
  '\u2028',
  '$&',
  '-}',
  '🌲',
];
const text = fc
  .array(fc.oneof(fc.constantFrom(...HOSTILE_TEXT), fc.string({ unit: 'binary', maxLength: 4 })))
  .map((pieces) => pieces.join(''));

/** Each character is an element of its own, so that no escape runs into a digit after it. */
function spelt(string: string): string {
  return `[${[...string].map((character) => `'\\${character.codePointAt(0)}'`).join(', ')}]`;
}

function literal(string: string): string {
  const escapes = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  return `"${string.replace(/["\\\n\r\t]/g, (character) => escapes[character])}"`;
}

const JAVASCRIPT_WORDS =
  `arguments eval function this constructor prototype toString hasOwnProperty valueOf var const
  super yield await async typeof void with delete for break continue switch throw true false tag a b code arity thunk
  first last cells iterations hole t done text site export static package enum null`.split(/\s+/);
const KEYWORDS = ['after', 'before', 'request', 'send'];
const RUNTIME_WORDS = Object.keys(runtime).filter((name) => /^[a-z]/.test(name) && !KEYWORDS.includes(name));
const name = fc.oneof(
  fc.constantFrom(...JAVASCRIPT_WORDS, ...RUNTIME_WORDS),
  fc.stringMatching(/^[aéλж][aZ0_'éλ名]{0,4}$/u),
);

test('text is printed as it was written', async () => {
  const property = fc.asyncProperty(text, fc.constantFrom(...MODES), async (string, mode) => {
    const printable = string.replace(/[^\n\r\t\P{Cc}]/gu, '');
    const source = `main = ${spelt(string)} ++ ${literal(printable)} ++ "."`;
    expect(await run(source, { mode })).toMatchObject({ status: 0, stdout: `${string}${printable}.\n` });
  });
  await fc.assert(property, SETTINGS);
});

test('a name works as a function, parameter, field and constructor, and a failure quotes it', async () => {
  const names = fc.uniqueArray(name, { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(names, fc.constantFrom(...MODES), async ([f, x, left, right], mode) => {
    const program = (start: number) => `
struct Pair where
  ${left}, ${right} :: Int
data Box = C${x} Pair | Empty
${f} :: Int -> Box -> Int
${f} 0 (C${x} ${x}) = 10 * ${x}.${left} + ${x}.${right}
${f} ${x} box | ${x} > 0 = 100 + ${f} (${x} - 1) box
main = show (${f} (${start}) (C${x} (Pair {${left} = 1, ${right} = 2})))`;
    expect(await run(program(2), { mode })).toMatchObject({ stderr: '', stdout: '212\n' });
    expect((await run(program(-1), { mode })).stderr).toContain(`\`${f} (-1) (C${x} (Pair {`);
  });
  await fc.assert(property, SETTINGS);
});
