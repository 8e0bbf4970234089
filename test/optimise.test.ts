/**
 * What each optimiser pass does to core, and what it must leave alone. `passes/PASS/Name.t` is a program, and
 * `Name.core` beside it shows the program just before and just after PASS first runs. See docs/core.md.
 */
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PASSES } from '../src/core/optimise/optimise.js';
import { printDefinitions } from '../src/core/print.js';
import { bindingsOf } from '../src/core/traverse.js';
import type { Program } from '../src/core/tree.js';
import { moduleOf } from '../src/resolve/symbols.js';
import { ROOT } from './support/command.js';
import { filesIn, readText } from './support/corpus.js';
import { compile, run } from './support/timber.js';

const programs = filesIn(['test/passes']);
const passOf = (path: string) => basename(dirname(path));
const goldenOf = (path: string) => path.replace(/\.t$/, '.core');

/** Leaves out the library's definitions, so that a golden is short. */
function print({ definitions, entry }: Program): string {
  const own = definitions.filter((definition) =>
    bindingsOf(definition).some(({ name }) => (moduleOf(name) ?? 'Main') === 'Main'),
  );
  return printDefinitions([...own, { kind: 'single', timing: 'lazy', name: 'entry', value: entry.value }]);
}

async function beforeAndAfter(path: string) {
  const source = readText(path);
  const mode = source.includes('-- test: strict') ? 'strict' : 'lazy';
  const steps = [];
  const result = await run(source, { mode, observeCore: (step, program) => steps.push({ step, program }) });
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect(await run(source, { mode, optimised: false })).toEqual(result);
  const at = steps.findIndex(({ step }) => step === passOf(path));
  expect(at, `${passOf(path)} is a pass of ${mode} mode`).toBeGreaterThan(0);
  return [print(steps[at - 1].program), print(steps[at].program)];
}

describe('before and after', () => {
  for (const path of programs) {
    test(path, async () => {
      const [before, after] = await beforeAndAfter(path);
      expect(before === after, 'the pass changes nothing').toBe(basename(path).startsWith('Keeps'));
      const text =
        before === after ? `--- unchanged\n${before}` : `--- before\n${before}\n--- after\n${after}`;
      await expect(text).toMatchFileSnapshot(join(ROOT, goldenOf(path)));
    });
  }

  test('every pass has a golden in which it changes something', () => {
    const shown = programs.filter((path) => !basename(path).startsWith('Keeps')).map(passOf);
    expect(Object.keys(PASSES).filter((pass) => !shown.includes(pass))).toEqual([]);
  });

  test('every golden has its program', () => {
    expect(programs.map(goldenOf)).toEqual(expect.arrayContaining(filesIn(['test/passes'], '.core')));
  });
});

test('the code for a chain over many variables grows in step with it', () => {
  const sizeFor = (fields: number) => {
    const source = `data W = W ${'Int '.repeat(fields)}\nderiving instance s :: Show W\nmain = [W${' 1'.repeat(fields)}]`;
    return compile(source).built.javascript.length;
  };
  expect(sizeFor(200) / sizeFor(100)).toBeLessThan(2.3);
});

// This process has a small stack, which holds only some thousands of links.
test.each([
  ['an append', `map (\\c -> if n < 0 then '!' else c) xs ++ [c | c <- "!", n < 0]`, 'ab  cd'],
  ['a span', "let (front, rest) = span (/= '.') xs in front ++ rest", 'ab  cd'],
  ['words', "fst (span (/= '.') (unwords (words xs)))", 'ab cd'],
])('a long chain of thunks through %s takes no stack', async (_, step, stdout) => {
  const source = `go :: Int -> String -> String\ngo 0 xs = xs\ngo n xs = go (n - 1) (${step})\nmain = go 50000 "ab  cd"`;
  expect(await run(source)).toMatchObject({ status: 0, stdout: `${stdout}\n` });
});

test('a total that a loop may not need, in a field of a struct, takes no stack', async () => {
  const source = `struct Tally where
  total :: Int
  seen  :: Int
go :: Int -> Tally -> Maybe Tally
go n t
  | t.seen < 0 = Nothing
  | n == 0     = Just t
  | otherwise  = go (n - 1) (Tally {total = t.total + weight n, seen = t.seen + 1})
weight :: Int -> Int
weight n = length (words (show n))
main = case go 50000 (Tally {total = weight 0, seen = 0}) of
  Just t  -> t.total
  Nothing -> 0`;
  expect(await run(source)).toMatchObject({ status: 0, stdout: '50001\n' });
});
