import { expect, test } from 'vitest';
import { textOfEdit } from '../src/diagnostics/diagnostic.js';
import { filesIn, placeOf, readText } from './support/corpus.js';
import { check } from './support/timber.js';

const TYPES = 'data Colour = Red | Green | Blue\n';

function applied({ edits }, file): string {
  return edits
    .toSorted((a, b) => a.span.start - b.span.start)
    .reduceRight(
      (text, edit) => text.slice(0, edit.span.start) + textOfEdit(edit, file) + text.slice(edit.span.end),
      file.text,
    );
}

/** Applies the first fix of the first diagnostic, which must leave nothing to report. */
function mended(source: string) {
  const { diagnostics, module } = check(TYPES + source);
  const result = applied(diagnostics[0].fixes[0], module.file);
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

test.each([
  ['f s = lenght s + lenght s', 'f s = length s + length s'],
  ['f Just n = n\nf Nothing = 0', 'f (Just n) = n\nf Nothing = 0'],
  ['data T a = E | L a T a\nx = L 1 E', 'data T a = E | L a (T a)\nx = L 1 E'],
  [
    'twice :: Int -> Int\ntwcie 0 = 0\ntwcie n = n\nx = twice 1',
    'twice :: Int -> Int\ntwice 0 = 0\ntwice n = n\nx = twice 1',
  ],
  ['twcie :: Int -> Int\ntwice n = n\nx = twice 1', 'twice :: Int -> Int\ntwice n = n\nx = twice 1'],
  ['rank Red = 0\nrnak Green = 1\nrank Blue = 2', 'rank Red = 0\nrank Green = 1\nrank Blue = 2'],
])('the declaration %j is mended', (source, expected) => {
  expect(mended(source)).toBe(expected);
});

const WITH_DIAGNOSTICS = filesIn(['test/golden'], '.out')
  .filter((path) => readText(path).startsWith('--- check\n'))
  .map((path) => path.replace(/\.out$/, '.t'));

test('every edit that a golden file offers removes its diagnostic', { timeout: 300_000 }, () => {
  const failures: string[] = [];
  let tried = 0;
  for (const path of WITH_DIAGNOSTICS) {
    const source = readText(path);
    const place = placeOf(path, source);
    const { diagnostics, module } = check(source, place);
    for (const { code, message, span, fixes = [] } of diagnostics) {
      if (span?.file !== module.file.path) continue;
      for (const fix of fixes) {
        tried++;
        const above = { edits: fix.edits.filter((edit) => edit.span.end < span.start) };
        const start = span.start + applied(above, module.file).length - module.file.text.length;
        const isSame = (other) =>
          other.code === code && other.message === message && other.span.start === start;
        if (check(applied(fix, module.file), place).diagnostics.some(isSame))
          failures.push(`${path}:${module.file.lineAt(span.start)}: ${fix.title}`);
      }
    }
  }
  expect(failures).toEqual([]);
  expect(tried).toBeGreaterThan(50);
});
