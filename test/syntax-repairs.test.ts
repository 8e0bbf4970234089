import { expect, test } from 'vitest';
import { readInput } from '../src/repl/input.js';
import { SourceFile } from '../src/source/source-file.js';
import { parseModule } from '../src/parser/parse.js';
import { check } from './support/timber.js';

/** Applies the first fix of every diagnostic. */
function mended(source) {
  return check(source)
    .diagnostics.flatMap(({ fixes }) => fixes?.[0]?.edits ?? [])
    .reduceRight(
      (text, edit) => text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end),
      source,
    );
}

test.each([
  ['f x = y\n  y = x', 'f x = y where\n  y = x'],
  ['f = do\nprint 1\nprint 2\nmain = 1', 'f = do\n  print 1\n  print 2\nmain = 1'],
  ['f x =\n  y = x + 1\n  z = y\n  z', 'f x =\n  let y = x + 1\n      z = y\n  in z'],
  ['f 0 = 0\n f n = f (n - 1)', 'f 0 = 0\nf n = f (n - 1)'],
  ['f x =\nx', 'f x =\n  x'],
  ['f x = 2 * (x + 1\ng = 1', 'f x = 2 * (x + 1)\ng = 1'],
  ["f n = n 'mod' 2", 'f n = n `mod` 2'],
  ['f = reverse \'a "b"\'', 'f = reverse "a \\"b\\""'],
  ['f n = "Dear ++ n ++ "!"', 'f n = "Dear" ++ n ++ "!"'],
  ['f = reverse ("ab)', 'f = reverse ("ab")'],
  ['module Main (f) where\nf = 1', 'module Main where\nf = 1'],
  ['import Data.List (sortBy)\nf = 1', 'import Data.List\nf = 1'],
  ['data T = A\ninstance Show T where\nshow A = "a"', 'data T = A\ninstance Show T where\n show A = "a"'],
  ['data T = A\ninstance Show T\nshow A = "a"', 'data T = A\ninstance Show T where\n show A = "a"'],
])('%j has one error, which its fix cures', (source, expected) => {
  expect(check(source).diagnostics).toHaveLength(1);
  expect(mended(source)).toBe(expected);
  expect(check(expected).diagnostics).toEqual([]);
});

test('a signature that has a definition may follow an empty struct', () => {
  expect(check('struct Empty where\nsize :: Int\nsize = 1').diagnostics).toEqual([]);
});

test('a header with an export list still names its module', () => {
  expect(parseModule(new SourceFile('A.t', 'module A (x) where\nx = 1')).module.name.text).toBe('A');
});

test('a binding with an arrow at the prompt is told to use `=`', () => {
  const { diagnostics } = readInput(new SourceFile('<input>', 'x <- 3'), () => false);
  expect(diagnostics.map(({ hint }) => hint)).toEqual(['Write `=` here.']);
});
