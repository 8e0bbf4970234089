/** Large programs give the right result. How time grows with size is for `npm run bench -- sizes` to show. */
import { describe, expect, test } from 'vitest';
import { joined, LARGE_INPUTS, lines } from '../bench/large-inputs.js';
import { folderWith, timber } from './support/command.js';

const OPAQUE = 'same :: Int -> Int\nsame x = if x < 0 then same (x + 1) else x';

const LONG_TEXT = 'a😀'.repeat(10_000);

const COUNT_CLASS = `
typeclass Count a where count :: a -> Int
instance Count Int where count n = n
instance Count () where count _ = 0
instance Count (a, b) \\\\ Count a, Count b where count (a, b) = count a + count b
instance Count (Either a b) \\\\ Count a, Count b where count = either count ((+ 1) @ count)`;

/** Written out directly, the JavaScript of each would nest too deeply, or have too many variables. */
const STRAINS = [
  [
    'blocks nested in the first branch',
    `f x = ${joined(5000, ' ', (i) => `if x > ${i} then`)} 0 ${joined(5000, ' ', (i) => `else ${i}`)}\nmain = f 3`,
    '4996',
  ],
  [
    'conditions nested in operands',
    `f x = ${joined(3000, ' ', (i) => `1 + (if x == ${i} then 0 else`)} 0 ${')'.repeat(3000)}\nmain = f 2999`,
    '3000',
  ],
  [
    'a long `do` block whose last line uses every result',
    `f :: Int -> Maybe Int\nf y = do\n${lines(2000, (i) => `  x${i} <- Just (y + ${i})`)}\n` +
      `  result ${joined(2000, ' + ', (i) => `x${i}`)}\nmain = (f 0, f 1)`,
    '(Just (1999000),Just (2001000))',
  ],
  [
    'a function of many equations that calls itself deeply',
    `f :: Int -> Int\nf 0 = 0\n${lines(5000, (i) => `f ${i + 1} = 1 + f ${i}`)}\nmain = f 5000`,
    '5000',
  ],
  [
    'many local bindings, all alive at once',
    `${OPAQUE}\nf y = ${joined(5000, ' + ', (i) => `x${i} * x${i}`)} where\n` +
      `${lines(5000, (i) => `  x${i} = same y`)}\nmain = f 1 + f 2`,
    '25000',
  ],
  [
    'strings of 20,000 characters as patterns',
    `f "${LONG_TEXT}" = "all"\nf ("${LONG_TEXT}" ++ rest) = rest\nf (front ++ "${LONG_TEXT}") = front\nf _ = "none"\n` +
      `text = take 20000 (cycle "a😀")\nmain = unwords (map f [text, text ++ "after", "before" ++ text, init text, ""])`,
    'all after before none none',
  ],
  [
    'generic deriving for many constructors',
    `${COUNT_CLASS}\ndata T = ${joined(1000, ' | ', (i) => `C${i} Int`)}\n` +
      'deriving instance countT :: Count T\nmain = map count [C0 5, C500 5, C999 5]',
    '[5,505,1004]',
  ],
];

test.each([
  ['wide characters', `main = null "${'é😀'.repeat(5_000_000)}"`],
  ['escapes', `main = null "${'\\n'.repeat(6_000_000)}"`],
  ['characters of comment', `main = False -- ${'語'.repeat(10_000_000)}`],
  ['blank lines', `main = False -- 語\n${' \n'.repeat(6_000_000)}`],
])('millions of %s are no strain on the lexer', (_, source) => {
  const cwd = folderWith({ 'Main.t': source });
  expect(timber(['check', 'Main.t'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});

describe.each([
  ['lazy', []],
  ['strict', ['--strict']],
])('%s', (_, flags) => {
  const run = (files) => timber(['run', ...flags, 'Main.t'], { cwd: folderWith(files) });

  test.each(LARGE_INPUTS)('$usual $title', ({ usual, make }) => {
    const { files, output } = make(usual);
    expect(run(files)).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
  });

  test.each(STRAINS)('%s', (_, source, output) => {
    expect(run({ 'Main.t': source })).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
  });
});
