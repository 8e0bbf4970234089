import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CERTAIN_CODES } from '../src/diagnostics/codes.js';
import { purePrograms, reactivePrograms } from './support/programs/index.js';
import { propertySettings } from './support/properties.js';
import { check, MODES, run } from './support/timber.js';

const [FORWARD, ENDLESS, ZERO] = CERTAIN_CODES;

function troubleIn(source: string, files = {}) {
  const { diagnostics, text } = check(source, { files });
  expect(
    diagnostics.filter(({ severity }) => severity === 'error'),
    text,
  ).toEqual([]);
  return diagnostics.filter(({ code }) => CERTAIN_CODES.includes(code));
}

const reactive = (rest: string) => `import POSIX\nroot env = class\n  n := 0\n  ${rest}`;

test.each([
  [FORWARD, 'a = head b : []\nb = 2 : a\nmain = take 1 a'],
  [FORWARD, "a = head b : []\nb = 'x' : a\nmain = 1"],
  [FORWARD, "wrap l = head l : []\na = wrap b\nb = 'x' : a\nmain = a"],
  [FORWARD, 'tip :: Int -> Int\ntip bill = let bill = bill + 1 in bill'],
  [FORWARD, 'tip bill = let bill = bill + 1 in bill\nmain = putStrLn (show (tip 3))'],
  [FORWARD, 'main = n + m where (n, m) = (m, n + 1)'],
  [FORWARD, 'main = do\n  putStrLn "sum"\n  print total\n where total = total + 1'],
  [FORWARD, reactive('result action\n    n := n + 1\n    env.stdout.write (show (let m = m + n in m))')],
  [ENDLESS, 'fact n = if n == 0 then 1 else n * fact n\nmain = fact 5'],
  [ENDLESS, 'len [] = 0\nlen (x : xs) = 1 + len (x : xs)\nmain = print (len "ab")'],
  [ENDLESS, 'main = go 3 where go n = go n + 1'],
  [ENDLESS, 'spin x = spin x'],
  [ZERO, 'main = (1, 7 `mod` 0)'],
  [ZERO, 'main = map (`div` 0) [1, 2]'],
  [ZERO, 'half n = div n 0'],
])('%s: %j', (code, source) => {
  expect(troubleIn(source).map((each) => each.code)).toEqual([code]);
});

test.each([
  'a = 1 : b\nb = head a : []\nmain = a',
  'fibs = 0 : 1 : zipWith (+) fibs (tail fibs)\nmain = take 500 fibs',
  "wrap l = head l : []\na = wrap b\nb = 'x' : a\nmain = length a",
  'main = fst (1, n) where n = n + 1',
  'f :: Int -> Int\nf x = if x > 0 then (let y = y + 1 in y) else 0',
  'spin x = spin x\nmain = const 1 (spin 2)',
  'copies x = x : copies x\nmain = take 3 (copies 1)',
  'again n = do\n  print n\n  again n\nmain = again 1',
  'f :: () -> Int\nf u = if False then f u else head a\na = 1 : b\nb = f () : a\nmain = f ()',
  'main = const 1 (1 `div` 0)',
  'main = 1.0 / 0',
  'div a b = a\nmain = 1 `div` 0',
  'main = do\n  exitWith 0\n  print (1 `div` 0)',
  reactive('result action\n    env.exit 0\n    env.stdout.write (show (n `div` 0))'),
  reactive('stop = action env.exit 0\n  go = action n := 1 `div` 0\n  result action\n    stop\n    go'),
  'count n = count (n + 1)\nxs = count 0 : xs\nmain = head xs + 1',
])('no warning: %j', (source) => {
  expect(troubleIn(source)).toEqual([]);
});

test("a trial goes through the program's other modules", () => {
  const files = { 'Lists.t': 'module Lists where\nfirst (x : _) = x' };
  const [warning] = troubleIn("import Lists\na = first b : []\nb = 'x' : a", files);
  expect(warning.hint).toBe('Declare `b` before `a`. In that order, the bindings work.');
});

const members = ['a', 'b', 'c'];
const member = fc.constantFrom(...members);
const element = fc.oneof(
  fc.constantFrom('1', '2', '(3 `div` 0)'),
  fc.tuple(fc.constantFrom('head', 'second', 'const 1'), member).map(([f, x]) => `${f} ${x}`),
);
const rightSide = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(element, member).map(([head, tail]) => `${head} : ${tail}`) },
  fc
    .tuple(fc.constantFrom('id', 'wrap', '1 : tail', '1 : map (+ 1)'), member)
    .map((parts) => parts.join(' ')),
);

/** Three lists that are made of each other, at top level or in a `where`. */
const tangles = fc
  .tuple(fc.array(rightSide, { minLength: 3, maxLength: 3 }), member, fc.nat(3), fc.boolean())
  .map(([sides, used, count, isLocal]) => {
    const bindings = ['a, b, c :: [Int]', ...sides.map((side, at) => `${members[at]} = ${side}`)];
    const main = `main = take ${count} ${used}`;
    const lines = isLocal ? [`${main} where {${bindings.join('; ')}}`] : [...bindings, main];
    return { source: ['second l = head (tail l)', 'wrap l = head l : l', ...lines].join('\n'), files: {} };
  });

test('a generated program that is warned of fails in both modes', async () => {
  let warned = 0;
  const programs = fc.oneof({ weight: 4, arbitrary: tangles }, purePrograms, reactivePrograms);
  const property = fc.asyncProperty(programs, async ({ source, files }) => {
    // The imported module has no entry point, so its warnings say nothing of this program's run.
    if (!troubleIn(source, files).some(({ span }) => span?.file === 'Main.t')) return;
    warned++;
    for (const mode of MODES) expect((await run(source, { files, mode })).status, source).toBe(3);
  });
  await fc.assert(property, propertySettings(60));
  expect(warned).toBeGreaterThan(0);
});
