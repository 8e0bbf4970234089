import { expect, test } from 'vitest';
import { textOfEdit } from '../src/diagnostics/diagnostic.js';
import { check } from './support/timber.js';

const TYPES = 'data Colour = Red | Green | Blue\n';

/** Applies the first fix of the first diagnostic, which must leave nothing to report. */
function mended(source: string) {
  const { diagnostics, module } = check(TYPES + source);
  const result = diagnostics[0].fixes[0].edits.reduceRight(
    (text, edit) =>
      text.slice(0, edit.span.start) + textOfEdit(edit, module.file) + text.slice(edit.span.end),
    module.file.text,
  );
  expect(check(result).text).toBe('');
  return result.slice(TYPES.length);
}

test.each([
  [
    'f c = case c of\n  Red -> 1\ng = 2',
    'f c = case c of\n  Red -> 1\n  Green -> undefined\n  Blue -> undefined\ng = 2',
  ],
  [
    'f c = (match c of Red || Blue -> 1)',
    'f c = (match c of Red || Blue -> 1\n                  Green -> undefined)',
  ],
  ['f c = case c of {True -> 1}', 'f c = case c of {True -> 1; False -> undefined}'],
  ['f = \\case\n\tTrue -> 1', 'f = \\case\n\tTrue -> 1\n        False -> undefined'],
  ['f (Just x) = y\n  where y = x', 'f (Just x) = y\n  where y = x\nf Nothing = undefined'],
  ['True <+> b = b', 'True <+> b = b\nFalse <+> _ = undefined'],
  ['f n | n > 0 = 1', 'f n | n > 0 = 1\nf _ = undefined'],
  [
    'f b = do\n  case b of\n    True -> result 1',
    'f b = do\n  case b of\n    True -> result 1\n    False -> result undefined',
  ],
  [
    'ability A where\n  a :: ()\n  b :: Int -> ()\nf m = handle m of\n  {a -> k} -> return 1',
    'ability A where\n  a :: ()\n  b :: Int -> ()\nf m = handle m of\n  {a -> k} -> return 1\n  {b _ -> k} -> undefined\n  {r} -> undefined',
  ],
])('what is missing is added to %j', (source, expected) => {
  expect(mended(source)).toBe(expected);
});

test('a stamp is brought up to date', () => {
  expect(mended('f c = match c of\n  Red -> 1\n  @_ -> 2')).toMatch(/@_ \w{5} -> 2$/);
});

test('a misspelt name is replaced', () => {
  expect(mended('f = lenght "a"')).toBe('f = length "a"');
});
