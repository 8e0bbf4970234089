/** What each pass does to core, and what it must leave alone. The golden files check that no result changes. */
import { describe, expect, test } from 'vitest';
import { NameSupply } from '../src/core/names.js';
import { raiseArity } from '../src/core/optimise/arity.js';
import { moveConstants } from '../src/core/optimise/constants.js';
import { fuseLists } from '../src/core/optimise/fuse.js';
import { inline } from '../src/core/optimise/inline.js';
import { liftLambdas } from '../src/core/optimise/lift.js';
import { mergeMutualLoops } from '../src/core/optimise/mutual-loops.js';
import { prune } from '../src/core/optimise/prune.js';
import { sinkBindings } from '../src/core/optimise/sink.js';
import { specialise } from '../src/core/optimise/specialise.js';
import { evaluateEarly } from '../src/core/optimise/strictness.js';
import { bindingsOf, walk } from '../src/core/traverse.js';
import { compile } from './support/timber.js';

const SIMPLIFY = [specialise, inline, prune];

/** The top-level values after `passes`, by id. */
function after(passes, source: string, mode: 'lazy' | 'strict' = 'lazy') {
  const names = new NameSupply('t');
  const start = compile(source, { mode, optimised: false }).built.program;
  const { definitions } = passes.reduce((program, pass) => pass(program, names), start);
  return Object.fromEntries(definitions.flatMap(bindingsOf).map(({ name, value }) => [name, value]));
}

/** The values of `name` and of the copies that passes have made of it. */
function versions(values, name: string) {
  return Object.keys(values).flatMap((id) =>
    new RegExp(`^(Main\\.)?${name}\\b`).test(id) ? [values[id]] : [],
  );
}

function nodes(kind: string, ...roots) {
  const found = [];
  for (const root of roots) walk(root, (node) => node.kind === kind && found.push(node));
  return found;
}

const globalsIn = (root) => nodes('global', root).map(({ id }) => id);
const arities = (values) => values.map(({ parameters }) => parameters.length).sort();

describe('specialise', () => {
  test('makes a copy for each instance, which selects no method', () => {
    const source = 'double x = x + x\nmain = (double 2, double 2.5)';
    const copies = versions(after([specialise, prune], source), 'double');
    expect(arities(copies)).toEqual([1, 1]);
    expect(nodes('select', ...copies)).toEqual([]);
  });

  test('ends on polymorphic recursion, and keeps the overloaded function for the rest', () => {
    const source =
      'nest :: Int -> a -> String \\\\ Show a\nnest 0 x = show x\nnest n x = nest (n - 1) [x]\nmain = nest 3 ()';
    expect(versions(after([specialise, prune], source), 'nest').some(({ overloaded }) => overloaded)).toBe(
      true,
    );
  });
});

describe('inline', () => {
  test('sees through a known constructor and folds constants', () => {
    const values = after(
      SIMPLIFY,
      'f :: Int -> Int\nf 0 = maybe 0 (+ 1) (Just 2)\nf n = f (n - 1)\nmain = f 1',
    );
    expect(nodes('construct', values['Main.f'])).toEqual([]);
    expect(nodes('literal', values['Main.f']).map(({ value }) => value)).toContain(3);
  });

  test('does not move work into a function that may be called many times', () => {
    const source = `slow :: Int -> Int
slow n = if n > 0 then slow (n - 1) + 1 else 0
f :: Int -> [Int -> Int]
f n = let y = slow n in (\\x -> x + y) : f (n + 1)
main = head (f 1) 2`;
    const inner = nodes('lambda', after(SIMPLIFY, source)['Main.f'].body);
    expect(inner).toHaveLength(1);
    expect(globalsIn(inner[0])).not.toContain('Main.slow');
  });

  test('turns a function that a loop only passes on into a known one', () => {
    const source =
      'times :: (Int -> Int) -> Int -> Int -> Int\ntimes f n x = if n == 0 then x else times f (n - 1) (f x)\nmain = times (* 3) 4 1';
    const values = after([...SIMPLIFY, liftLambdas, prune], source);
    const loop = Object.values(values).find((value) =>
      nodes('primitive', value).some(({ name }) => name === 'primIntTimes'),
    );
    expect(nodes('call', loop).map(({ callee }) => callee.kind)).toEqual(['global']);
  });
});

test('prune drops what is not needed, except what strict mode must evaluate', () => {
  const source = 'unused = 1 `div` 0\nmain = if True then "yes" else show unused';
  expect(after(SIMPLIFY, source)).not.toHaveProperty(['Main.unused']);
  expect(after(SIMPLIFY, source, 'strict')).toHaveProperty(['Main.unused']);
});

test('moveConstants moves a value into its only user, but not one that is shared', () => {
  const values = after(
    [moveConstants],
    'once = [1 .. 9]\ntwice = [1 .. 8]\nmain = show (sum once + sum twice + length twice)',
  );
  expect(values).not.toHaveProperty(['Main.once']);
  expect(values).toHaveProperty(['Main.twice']);
});

test('liftLambdas gives a local loop its free variables as parameters', () => {
  const source = 'f :: Int -> Int\nf n = go 0 where go i = if i >= n then i else go (i + 1)\nmain = f 3';
  const values = after([specialise, liftLambdas, prune], source);
  expect(nodes('letrec', values['Main.f'])).toEqual([]);
  expect(arities(versions(values, 'go'))).toEqual([2]);
});

describe('raiseArity', () => {
  const passes = [...SIMPLIFY, raiseArity];

  test('makes a monadic loop a plain one', () => {
    const source = `data State a = State (Int -> (a, Int))
run (State f) = f
instance Monad State where
  return a = State (\\s -> (a, s))
  m >>= k  = State (\\s -> case run m s of (a, t) -> run (k a) t)
count :: Int -> State ()
count 0 = return ()
count n = (if even n then State (\\s -> ((), s + n)) else return ()) >> count (n - 1)
main = snd (run (count 9) 0)`;
    const loops = versions(after(passes, source), 'count');
    expect(arities(loops)).toEqual([2]);
    expect(nodes('lambda', loops[0].body)).toEqual([]);
  });

  test('keeps the original where its result is shared', () => {
    const source = `adder :: Int -> Int -> Int
adder 0 = \\x -> x
adder n = adder (n - 1)
main = (adder 2 3, let add = adder 5 in (add 1, add 2))`;
    expect(arities(versions(after(passes, source), 'adder'))).toEqual([1, 2]);
  });
});

describe('fuseLists', () => {
  const FUSE = [...SIMPLIFY, liftLambdas, prune, fuseLists];
  const buildsCells = (values) => nodes('construct', ...Object.values(values)).some(({ id }) => id === ':');

  test.each(['lazy', 'strict'] as const)('leaves no list in a pipeline in %s mode', (mode) => {
    const source = 'main = show (sum (map (* 2) (filter even [1 .. 100])))';
    expect(buildsCells(after(FUSE.slice(0, -1), source, mode))).toBe(true);
    expect(buildsCells(after(FUSE, source, mode))).toBe(false);
  });

  test('keeps, in strict mode only, a list whose making can fail', () => {
    const source = 'main = show (sum [10 `div` n | n <- [1 .. 100]])';
    expect(buildsCells(after(FUSE, source, 'strict'))).toBe(true);
    expect(buildsCells(after(FUSE, source, 'lazy'))).toBe(false);
  });
});

test('the code for a chain over many variables grows in step with it', () => {
  const sizeFor = (fields: number) => {
    const source = `data W = W ${'Int '.repeat(fields)}\nderiving instance s :: Show W\nmain = [W${' 1'.repeat(fields)}]`;
    return compile(source).built.javascript.length;
  };
  expect(sizeFor(200) / sizeFor(100)).toBeLessThan(2.3);
});

test('sinkBindings moves a delayed binding into the branch that uses it', () => {
  const source = 'f :: Int -> Int\nf n = let y = f (n - 1) in if n > 0 then y + y else 0\nmain = f 3';
  expect(after(SIMPLIFY, source)['Main.f'].body.kind).toBe('let');
  expect(after([...SIMPLIFY, sinkBindings], source)['Main.f'].body.kind).toBe('case');
});

test('evaluateEarly evaluates a parameter that is always needed, and no other', () => {
  const source = `f :: Int -> Int -> Int -> Int
f n total spare = if n == 0 then total else if n < 0 then total + spare else f (n - 1) (total + n) spare
main = f 3 0 undefined`;
  const { parameters, evaluated } = after([...SIMPLIFY, evaluateEarly], source)['Main.f'];
  expect(evaluated).toEqual(parameters.slice(0, 2));
});

test('mergeMutualLoops leaves one function that calls only itself', () => {
  const source = `ping, pong :: Int -> Bool
ping n = if n == 0 then True else pong (n - 1)
pong n = if n == 0 then False else ping (n - 1)
main = ping 9`;
  const isSelfRecursive = ([id, value]) => /ping|pong|loop/.test(id) && globalsIn(value).includes(id);
  expect(Object.entries(after(SIMPLIFY, source)).filter(isSelfRecursive)).toHaveLength(0);
  expect(Object.entries(after([...SIMPLIFY, mergeMutualLoops], source)).filter(isSelfRecursive)).toHaveLength(
    1,
  );
});
