/** The conversions between Timber and JavaScript, and their failures. Whole programs are in golden/foreign. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { propertySettings } from './support/properties.js';
import { MODES, run } from './support/timber.js';

const DECLARATIONS = `
data Tree a = Leaf | Fork (Tree a) a (Tree a) deriving (Eq)
data Chain = End | Link Chain
data Nest a = Nest a (Nest [a])
data Handle
data Box a
data Port > Handle = Closed
struct Pair a b where
  first       :: a
  constructor :: b
  deriving (Eq)
`;

/** A Timber type, and the JavaScript values that belong to it. */
type Sample = { type: string; values: fc.Arbitrary<unknown> };

const SCALARS: Sample[] = [
  { type: 'Int', values: fc.integer() },
  { type: 'Float', values: fc.float({ noNaN: true }) },
  { type: 'Double', values: fc.double({ noNaN: true }) },
  { type: 'Integer', values: fc.bigInt() },
  { type: 'Bool', values: fc.boolean() },
  { type: 'Char', values: fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }) },
  { type: 'String', values: fc.string({ unit: 'binary' }) },
  { type: '()', values: fc.constant(undefined) },
];

const variant = (tag: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...args).map((args) => ({ tag, args }));

function compounds(a: Sample, b: Sample): Sample[] {
  const tree = (depth: number) =>
    depth === 0
      ? variant('Leaf')
      : fc.oneof(tree(0), variant('Fork', tree(depth - 1), a.values, tree(depth - 1)));
  const pairs = fc.tuple(a.values, b.values);
  const samples: Sample[] = [
    { type: `(${a.type}, ${b.type})`, values: pairs },
    {
      type: `(Either ${a.type} ${b.type})`,
      values: fc.oneof(variant('Left', a.values), variant('Right', b.values)),
    },
    { type: `(Tree ${a.type})`, values: tree(2) },
    {
      type: `(Pair ${a.type} ${b.type})`,
      values: pairs.map(([first, constructor]) => ({ first, constructor })),
    },
  ];
  if (a.type !== 'Char') samples.push({ type: `[${a.type}]`, values: fc.array(a.values, { maxLength: 4 }) });
  if (!/^\((\)|Maybe)/.test(a.type)) samples.push({ type: `(Maybe ${a.type})`, values: fc.option(a.values) });
  return samples;
}

function samples(depth: number): fc.Arbitrary<Sample> {
  if (depth === 0) return fc.constantFrom(...SCALARS);
  const parts = fc.tuple(samples(depth - 1), samples(depth - 1));
  return fc.oneof(samples(0), {
    weight: 4,
    arbitrary: parts.chain(([a, b]) => fc.constantFrom(...compounds(a, b))),
  });
}

test('a value of any type comes back as it went, in Timber and in JavaScript', async () => {
  const cases = samples(3).chain(({ type, values }) =>
    fc.tuple(fc.constant(type), fc.array(values, { minLength: 1, maxLength: 5 })),
  );
  await fc.assert(
    fc.asyncProperty(
      cases,
      fc.constantFrom(...MODES),
      fc.boolean(),
      async ([type, values], mode, optimised) => {
        const received: unknown[] = [];
        const source = `${DECLARATIONS}
extern given :: Array ${type}
extern echo  :: ${type} -> Request ${type}
main = do
  forall i <- [0 .. size given - 1] do
    back <- echo (given!i)
    print (back == given!i)`;
        const foreign = { given: values, echo: (value) => (received.push(value), value) };
        const { stdout, stderr } = await run(source, { mode, optimised, foreign });
        expect(stderr).toBe('');
        expect(stdout).toBe('True\n'.repeat(values.length));
        expect(received).toEqual(values);
      },
    ),
    propertySettings(60),
  );
});

describe.each(MODES)('in %s mode', (mode) => {
  /** Runs `main` with `extern f :: type`. */
  const runWith = (type: string, f: unknown, main: string) =>
    run(`${DECLARATIONS}\nextern f :: ${type}\n${main}`, { mode, foreign: { f } });

  test('a list of a million crosses both ways', async () => {
    const main = 'main = foldl (+) 0 (f (f [1 .. 1000000]))';
    const halve = (numbers) => numbers.map((n) => n >> 9);
    expect((await runWith('[Int] -> [Int]', halve, main)).stdout).toBe(
      `${halve(halve(Array.from({ length: 1e6 }, (_, i) => i + 1))).reduce((a, b) => a + b)}\n`,
    );
  });

  test('so does data that is nested deeply', async () => {
    const main = `
depth n End = n
depth n (Link rest) = seq n (depth (n + 1) rest)
main = depth 0 (f (f End))`;
    const lengthen = (chain) => {
      for (let count = 0; count < 100_000; count++) chain = { tag: 'Link', args: [chain] };
      return chain;
    };
    expect((await runWith('Chain -> Chain', lengthen, main)).stdout).toBe('200000\n');
  });

  const ring = { tag: 'Link', args: [] as unknown[] };
  ring.args.push({ tag: 'Link', args: [ring] });
  const trap = {
    get first() {
      throw new Error('no peeking');
    },
  };

  test.each([
    ['Int', 1.5, 'it is the number `1.5`'],
    ['Int', 2 ** 31, 'the number `2147483648`'],
    ['Int', 1n, 'the bigint `1n`'],
    ['Int', Promise.resolve(1), 'it is a promise'],
    ['Integer', 1, 'the number `1`'],
    ['Double', '1', 'the string `"1"`'],
    ['Bool', 0, 'the number `0`'],
    ['Char', 'ab', 'the string `"ab"`'],
    ['Char', '', 'the string `""`'],
    ['String', null, 'it is `null`'],
    ['()', 0, 'the number `0`'],
    ['[Int]', new Set([1]), 'the class `Set`'],
    ['[Int]', new Array(2), '`[0]` is `undefined`'],
    ['(Int, Int)', [1, 2, 3], 'the array `[1, 2, 3]`'],
    ['Maybe [Int]', [Symbol('s')], '`[0]` is the symbol'],
    ['Chain', { tag: 'toString', args: [] }, '`{tag: "End", args: []}`'],
    ['Chain', { tag: 'Link', args: [] }, 'the object `{tag: "Link", args: []}`'],
    ['Chain', ring, 'The part at `.args[0].args[0]` is'],
    ['Pair Int Int', { first: 1 }, '`.constructor` is `undefined`'],
    ['Pair Int Int', trap, 'threw `Error`: no peeking'],
    ['[Int -> Int]', [1], '`Int -> Int` is a function'],
  ])('a wrong %s is refused (%#)', async (type, value, words) => {
    const { code, stderr } = await runWith(`Int -> ${type}`, () => value, 'main = seq (f 0) "accepted"');
    expect(code).toBe('foreign-error');
    expect(stderr).toContain(words);
  });

  test.each([
    ['[a]', '`a` is a type variable'],
    ['Box a', '`a` is a type variable'],
    ['Maybe (Maybe Int)', 'two values'],
    ['Tree (Maybe ())', 'two values'],
    ['Port', 'extends `Handle`'],
    ['Time', 'no form in JavaScript'],
    ['Eff {} Int', 'no form in JavaScript'],
    ['Nest Int', 'too large'],
    ['Action', 'an `Action` can be given to JavaScript'],
  ])('%s cannot cross', async (type, words) => {
    const { code, stderr } = await runWith(`Int -> ${type}`, () => null, 'main = seq (f 0) "accepted"');
    expect(code).toBe('foreign-error');
    expect(stderr).toContain(words);
  });

  test('an export that should be a function is checked', async () => {
    const { stderr } = await runWith('Int -> Int', 3, 'main = f 1');
    expect(stderr).toContain('The export `f` should be of type `Int -> Int`, but it is the number `3`.');
  });

  test("a callback's arguments are checked", async () => {
    const { stderr } = await runWith('(Int -> Int -> Int) -> Int', (add) => add(1), 'main = f (+)');
    expect(stderr).toContain('Argument 2 of a function that JavaScript got through `f`');
  });

  test("a callback's failure is its own, even if JavaScript catches it", async () => {
    const swallow = (divide) => {
      try {
        return divide(0);
      } catch {
        return 0;
      }
    };
    expect((await runWith('(Int -> Int) -> Int', swallow, 'main = f (div 1)')).code).toBe('division-by-zero');
  });

  test.skipIf(mode === 'strict')(
    'explaining a failure calls no function that JavaScript has given',
    async () => {
      const calls: number[] = [];
      const main = 'only [] = 0\nmain = case f of [g] -> only [g 1]';
      const { code } = await runWith('[Int -> Int]', [(n) => calls.push(n)], main);
      expect([code, calls]).toEqual(['match-failure', []]);
    },
  );

  test('running out of stack is blamed on the side that used it', async () => {
    const endless = () => 1 + endless();
    expect((await runWith('Int -> Int', endless, 'main = f 1')).code).toBe('foreign-error');
    const main = 'down n = if f n < 0 then 0 else max n (down (n + 1))\nmain = down 0';
    const nested = (n, depth = 20) => (depth === 0 ? n : 0 + nested(n, depth - 1));
    expect((await runWith('Int -> Int', nested, main)).code).toBe('stack-overflow');
  });
});

test.each([
  ['[Int]', 'x = 1 : 2 : 3 : x'],
  ['Chain', 'x = Link (Link x)'],
])('a circular %s cannot be handed to JavaScript', async (type, definition) => {
  const source = `${DECLARATIONS}\nextern f :: ${type} -> Int\n${definition}\nmain = f x`;
  expect((await run(source, { foreign: { f: () => 0 } })).stderr).toContain('that has no end');
});
