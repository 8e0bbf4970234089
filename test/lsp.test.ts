import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { startEditor } from './support/editor.js';

const SHAPES = `module Shapes where

struct Point where
  x, y :: Int

struct Box a where
  corner :: Point
  content :: a

data Shape = Dot | Circle Int

-- The area, roughly.
area :: Shape -> Int
area Dot = 0
area (Circle r) = 3 * r * r
`;

const MAIN = `module Main where

import Shapes

x = "a variable"

größe box = ("😀é", box.corner.x + area Dot)

twice f = let again v = f (f v) in again

main = show (größe (Box {corner = {x = 1, y = 2}, content = x}))
`;

async function openMain(text = MAIN) {
  const editor = await startEditor({
    'Shapes.t': SHAPES,
    'Main.t': MAIN,
    'Other.t': 'import Shapes\n\nzero = area Dot\n',
  });
  await editor.open('Main.t', text);
  return editor;
}

const places = (locations) =>
  locations.map(({ uri, range }) => `${uri.split('/').at(-1)}:${range.start.line + 1}`).sort();
const labels = (items) => items.map(({ label }) => label);

describe('diagnostics', () => {
  test('follow edits, with columns in UTF-16 units', async () => {
    const editor = await openMain();
    expect(await editor.diagnostics('Main.t')).toEqual([]);
    await editor.replace('Main.t', 'area Dot', 'aera Dot');
    const [mistake, ...others] = await editor.diagnostics('Main.t');
    expect(others).toEqual([]);
    expect(mistake).toMatchObject({
      code: 'unknown-name',
      severity: 1,
      range: editor.rangeOf('Main.t', 'aera'),
    });
    expect(mistake.message).toContain('Did you mean `area`?');
  });

  test('an unsaved edit reaches the importers and nothing else, until its buffer is closed', async () => {
    const editor = await openMain();
    await editor.open('Alone.t', 'one = 1\r\ntwo = uno\r\n');
    await editor.open('Shapes.t');
    expect((await editor.diagnostics('Alone.t'))[0].range).toEqual(editor.rangeOf('Alone.t', 'uno'));
    await editor.replace('Shapes.t', 'corner ::', 'origin ::');
    let mistakes;
    do mistakes = await editor.diagnostics('Main.t');
    while (mistakes.length === 0);
    expect(mistakes[0].message).toContain('corner');
    await editor.close('Shapes.t');
    expect(await editor.diagnostics('Main.t')).toEqual([]);
    expect(editor.published.map(({ uri }) => uri)).not.toContain(editor.uriOf('Alone.t'));
  });

  test('a mistake in an imported file is shown there, and cleared with its importer', async () => {
    const editor = await startEditor({ 'Bad.t': "module Bad where\nn :: Int\nn = 'c'\n" });
    await editor.open('Main.t', 'import Bad\nmain = show n\n');
    expect(await editor.diagnostics('Main.t')).toEqual([]);
    expect(await editor.diagnostics('Bad.t')).toMatchObject([{ code: 'type-mismatch' }]);
    await editor.close('Main.t');
    expect(await editor.diagnostics('Bad.t')).toEqual([]);
  });
});

test('hover gives the type of any name, even while the file has mistakes', async () => {
  const editor = await openMain(`${MAIN}\nbroken = (1 +\n\nwrong n = n + nope\n`);
  const hover = async (marked) => (await editor.ask('hover', 'Main.t', marked))?.contents.value;
  expect(await hover('(grö‸ße (')).toContain('größe :: Box a -> (String, Int)');
  expect(await hover('é", b‸ox')).toContain('box :: Box a');
  expect(await hover('in ag‸ain')).toContain('again :: a -> a');
  expect(await hover('+ ‸area')).toBe(
    '```timber\narea :: Shape -> Int\n```\n\nThe area, roughly.\n\nFrom `Shapes`.',
  );
  expect(await hover('‸+ area')).toContain('(+) :: a -> a -> a \\\\ Num a');
  expect(await hover('corner.‸x')).toContain('x :: Int\n```\n\nA field of `Point`.');
  expect(await hover('content = ‸x')).toContain('x :: String');
  expect(await hover('area ‸Dot')).toContain('Dot :: Shape');
  expect(await hover('(‸Box')).toContain('struct Box a where\n  corner :: Point');
  expect(await hover('a var‸iable')).toBeUndefined();
});

test('definitions are found locally, in imports and in the library', async () => {
  const editor = await openMain();
  const definition = (marked) => editor.ask('definition', 'Main.t', marked);
  expect((await definition('(f ‸v)')).range.start).toEqual(editor.rangeOf('Main.t', 'v = f').start);
  expect(
    places([await definition('+ ‸area'), await definition('corner.‸x'), await definition('import ‸Shapes')]),
  ).toEqual(['Shapes.t:1', 'Shapes.t:14', 'Shapes.t:4']);
  const library = fileURLToPath((await definition('‸show')).uri);
  expect(library).toMatch(/Prelude\.t$/);
  expect(existsSync(library)).toBe(true);
});

test('references span the folder, and tell a field from a variable', async () => {
  const editor = await openMain();
  const references = async (marked, more?) => places(await editor.ask('references', 'Main.t', marked, more));
  expect(await references('+ ‸area')).toEqual([
    'Main.t:7',
    'Other.t:3',
    'Shapes.t:13',
    'Shapes.t:14',
    'Shapes.t:15',
  ]);
  expect(await references('corner.‸x')).toEqual(['Main.t:11', 'Main.t:7', 'Shapes.t:4']);
  expect(await references('content = ‸x', { context: { includeDeclaration: false } })).toEqual(['Main.t:11']);
  expect(await references('twice ‸f')).toHaveLength(3);
});

test('completion knows the scope, the fields of a type and the names of a module', async () => {
  const editor = await openMain();
  let line = 'main =';
  async function complete(marked) {
    const next = `${marked.replace('‸', '')}\nmain =`;
    await editor.replace('Main.t', line, next);
    line = next;
    return labels(await editor.ask('completion', 'Main.t', marked));
  }
  expect(await complete('f (b :: Box Point) = b.‸')).toEqual(['corner', 'content']);
  expect(await complete('f (b :: Box Point) = show (b.content.‸')).toEqual(['x', 'y']);
  expect(await complete('f (b :: Box Point) = if b.cor‸')).toEqual(['corner', 'content']);
  expect(await complete('f unknown = unknown.‸')).toEqual(expect.arrayContaining(['x', 'corner']));
  expect(await complete('f = Shapes.‸')).toEqual(['area', 'Dot', 'Circle', 'Point', 'Box', 'Shape']);
  const inScope = await complete('f outer = (\\hidden -> 1) (\\inner -> ‸)');
  expect(inScope.slice(0, 2)).toEqual(['inner', 'outer']);
  expect(inScope).toEqual(expect.arrayContaining(['größe', 'area', 'map', 'Just', 'case']));
  expect(inScope).not.toContain('hidden');
  expect(await complete('-- the end.‸')).toEqual([]);
});

test('the outline has types with their members, and classes with theirs', async () => {
  const editor = await startEditor();
  await editor.open(
    'A.t',
    'data Light = On | Off\n\nlamp = class\n  light := Off\n  press = action light := On\n  result press\n',
  );
  const names = (symbols) => symbols.map(({ name, children }) => (children ? [name, names(children)] : name));
  expect(names(await editor.ask('documentSymbol', 'A.t', '‸data'))).toEqual([
    ['Light', ['On', 'Off']],
    ['lamp', ['light', 'press']],
  ]);
});

test.each([
  ['the suggested name', 'n = ("é😀", len‸ght "a")', 'n = ("é😀", length "a")'],
  ['a signature', 'pa‸ir x = (x, x == x)', 'pair :: a -> (a, Bool) \\\\ Eq a\npair x = (x, x == x)'],
  [
    'a local signature',
    "f :: Char\nf = g 'a'\n  where ‸g c = chr (ord c)",
    '  where g :: Char -> Char\n        g c = chr (ord c)',
  ],
  ['a signature between braces', "f :: Char\nf = let {‸c = 'a'} in c", "let {c :: Char; c = 'a'} in c"],
  ['a stamp', 'f :: Bool -> Int\nf b = match b of\n  True -> 1\n  ‸@_ aaaaa -> 0', /@_ (?!aaaaa)\w{5} -> 0/],
  [
    'the missing alternatives',
    'f :: Maybe Int -> Int\nf m = ‸case m of\n  Just n -> n',
    /\n {2}Nothing +-> /,
  ],
])('a quick fix supplies %s', async (_, marked, expected) => {
  const editor = await startEditor();
  await editor.open('A.t', `${marked.replace('‸', '')}\n`);
  const [fix] = await editor.ask(
    'codeAction',
    'A.t',
    marked.split('\n').find((line) => line.includes('‸')),
  );
  expect(await editor.apply('A.t', fix.edit.changes[editor.uriOf('A.t')])).toMatch(expected);
  let mistakes;
  do mistakes = await editor.diagnostics('A.t');
  while (mistakes.length > 0);
});

test('the server ends with 0 after a shutdown, and by itself if the editor goes away', async () => {
  const polite = await startEditor();
  await polite.client.sendRequest('shutdown');
  await polite.client.sendNotification('exit');
  expect((await polite.exited)[0]).toBe(0);
  const abrupt = await startEditor();
  abrupt.server.stdin.end();
  expect((await abrupt.exited)[0]).toBe(1);
});

test('an unused name is faded, and is no warning', async () => {
  const editor = await startEditor({ 'Main.t': 'main = let spare = 1 in "hello"\n' });
  await editor.open('Main.t');
  const [hint, unnecessary] = [4, 1];
  expect(await editor.diagnostics('Main.t')).toMatchObject([
    { code: 'unused-name', range: editor.rangeOf('Main.t', 'spare'), severity: hint, tags: [unnecessary] },
  ]);
});

test('a failure that is certain is a warning', async () => {
  const editor = await startEditor({ 'Main.t': 'main = let bill = bill + 1 in bill\n' });
  await editor.open('Main.t');
  expect(await editor.diagnostics('Main.t')).toMatchObject([
    { code: 'certain-forward-reference', severity: 2 },
  ]);
});
