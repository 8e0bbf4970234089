import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatReading, formatSource } from '../src/format/format.js';
import { usableReadingOf } from '../src/format/reading.js';
import { parseModule } from '../src/parser/parse.js';
import { filesIn, readText } from './support/corpus.js';
import { propertySettings } from './support/properties.js';
import { shapeOf } from './support/shape.js';
import { fileOf, insertions, paragraphsOf, parses, withBraces, withInsertions } from './support/untidy.js';

const PATHS = filesIn(['examples', 'lib', 'test/golden']);
const paragraph = fc.constantFrom(...paragraphsOf(PATHS)).filter(parses);

function format(source: string): string {
  const result = formatSource(fileOf(source));
  if (!('text' in result)) throw new Error(`${JSON.stringify(result)} in\n${source}`);
  return result.text;
}

/** Found apart from the formatter's own safety check, so that each watches the other. */
function contentOf(source: string) {
  const { module, comments, diagnostics, hasLegacyReading } = parseModule(fileOf(source));
  const wording = comments.map(({ text }) => text.replace(/\s+/g, ' ').trim());
  return { tree: shapeOf(module), wording, errors: diagnostics.length, hasLegacyReading };
}

function expectFaithful(source: string): void {
  const formatted = format(source);
  expect(contentOf(formatted), source).toEqual(contentOf(source));
  expect(format(formatted), source).toBe(formatted);
}

test('every file of the project keeps its tree and comments, and a second run changes nothing', () => {
  const sources = PATHS.map(readText).filter(parses);
  expect(sources.length).toBeGreaterThan(100);
  sources.forEach(expectFaithful);
});

test('a paragraph at a time, a file is formatted or rejected just as it is whole', () => {
  const outline = fc.constantFrom(
    ...[
      'module M where',
      'module M where {}',
      'module M where\n  a = 1',
      'import A',
      'a = 1; import A',
      '{ a = 1 }',
    ],
    ...[
      'private',
      'private\n  a = 1',
      'private { a = 1 }',
      '  a = 1',
      '-- note',
      '  -- note',
      '{- a',
      'b -}',
      'a = "',
      'b"',
    ],
    ...[
      'a = do',
      'a = case b of',
      'where b = 1',
      'struct S where',
      'b :: Int',
      'instance C T where',
      'a = (! 1)',
      'a = 1;',
    ],
  );
  const parts = fc.array(fc.oneof({ arbitrary: outline, weight: 2 }, paragraph), {
    minLength: 1,
    maxLength: 4,
  });
  const isSame = (paragraphs: string[]) => {
    const file = fileOf(paragraphs.join('\n\n'));
    expect(formatSource(file)).toEqual(formatReading(usableReadingOf(file)));
  };
  fc.assert(fc.property(parts, isSame), propertySettings(1000));
});

test('so does a declaration with comments and line breaks between any two tokens', () => {
  const untidy = fc.tuple(paragraph, insertions).map(([source, wanted]) => withInsertions(source, wanted));
  fc.assert(fc.property(untidy, expectFaithful), propertySettings(500));
});

test('so does a declaration in braces, with comments, and with names that overflow its lines', () => {
  const braced = fc
    .tuple(paragraph, fc.nat(30))
    .map(([source, length]) => withBraces(source, 'x'.repeat(length)))
    .filter(parses);
  const untidy = fc
    .tuple(braced, fc.option(insertions, { freq: 2 }))
    .map(([source, wanted]) => withInsertions(source, wanted ?? []));
  fc.assert(fc.property(untidy, expectFaithful), propertySettings(500));
});

test.each([
  'struct S where; x :: Int',
  'struct S where; x, y :: Int\nz :: Int',
  'a = do\n  b; >> c',
  'a = do b; `op` c',
  'a = (do b; :: T)',
])('a semicolon that layout cannot replace is kept: %j', expectFaithful);
