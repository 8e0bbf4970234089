import { expect, test } from 'vitest';
import { readingOf } from '../src/format/reading.js';
import { describeAlteration, findAlteration } from '../src/format/verify.js';
import { fileOf } from './support/untidy.js';

const alteration = (before: string, after: string) =>
  findAlteration(readingOf(fileOf(before)), readingOf(fileOf(after)));

test.each([
  ['spacing', 'f x=x+1 -- c  ', 'f x =\n  x + 1 -- c\n'],
  ['braces', 'f = let { a = 1; b = 2 } in a', 'f =\n  let a = 1\n      b = 2\n  in a'],
  ['where a block comment stands', 'f = 1 {- a\n         b -}', 'f = 1\n{- a\n   b -}'],
])('the safety check allows a change of %s', (_, before, after) => {
  expect(alteration(before, after)).toBeUndefined();
});

test.each([
  ['syntax', 'f = g\n  1', 'f = g\n1'],
  ['meaning', 'f = A.b', 'f = A .b'],
  ['meaning', 'f = do\n  g\n  h', 'f = do\n  g\n   h'],
  ['meaning', 'f = (a + b) + c', 'f = a + b + c'],
  ['meaning', 'f = 1\nprivate\ng = 2', 'f = 1\ng = 2'],
  ['spelling', 'f = "\\65"', 'f = "A"'],
  ['spelling', 'f = ((a))', 'f = (a)'],
  ['comments', 'f = 1 -- a', 'f = 1'],
  ['comments', 'f = 1', 'f = 1 -- a'],
  ['comments', '-- a\n-- b\nf = 1', '-- b\n-- a\nf = 1'],
  ['comments', '-- a\n-- b\nf = 1', '-- a -- b\nf = 1'],
])('the safety check finds a change of %s: %j', (kind, before, after) => {
  expect(alteration(before, after)?.of).toBe(kind);
});

test('its message names the place', () => {
  const source = 'f = 1\ng = h a.b';
  const message = describeAlteration(fileOf(source), alteration(source, 'f = 1\ng = h a.c')!);
  expect(message).toContain('Main.t:2:9');
});

test('nested operator chains are compared in linear time', () => {
  const source = `f = ${'(a + b + '.repeat(60)}c${')'.repeat(60)}`;
  expect(alteration(source, `${source}\n`)).toBeUndefined();
});
