/** What the server offers while a line is being written: completions, signatures and inferred types. */
import { expect, test } from 'vitest';
import { memoryFiles } from '../src/driver/file-host.js';
import { completionsAt } from '../src/lsp/completion.js';
import { Project } from '../src/lsp/project.js';
import { signatureAt } from '../src/lsp/signature-help.js';
import { startEditor } from './support/editor.js';

const FILES = {
  '/app/Shapes.t': 'module Shapes where\ndata Shape = Dot\narea Dot = 0',
  '/app/Geo/Line.t': 'module Geo.Line where\n',
  '/app/notes/Draft.t': '',
};
const HEADER = `module Main where
import Shapes
struct Pen where draw :: Int -> String -> Bool
-- Adds up.
add :: Int -> Float -> Int
add a _ = a
`;

/** Asks about the place that `‸` marks. */
function ask(feature, marked: string) {
  const pathsIn = (folder) => Object.keys(FILES).filter((path) => path.startsWith(folder));
  const project = new Project({ ...memoryFiles(FILES), pathsIn }, []);
  project.edit('/app/Main.t', marked.replace('‸', ''));
  return feature(project.moduleAt('/app/Main.t'), marked.indexOf('‸'), project);
}

const offered = (marked: string) => ask(completionsAt, marked).map(({ label }) => label);

test.each([
  'x = 1 -- ma‸',
  'x = {- ma‸ -} 1',
  '{- one\n   ma‸\n-}\nx = 1',
  '{- {- nested -} ma‸ -}',
  '{- never closed\nma‸',
  'x = "ma‸"',
  'x = "ma‸',
  'x = "one\n  ma‸"',
  "x = 'm‸'",
  'x = "Shapes.‸"',
])('nothing is offered in %j', (marked) => expect(offered(HEADER + marked)).toEqual([]));

test.each([
  'x = {- a -}‸',
  'x = "--" ++ ‸',
  "x = f '\"' ‸",
  'x :: Int\nx = ‸',
  'x :: Int\n‸',
  'x = (1 :: Int) + ‸',
  'x = (1 :: Int, ‸',
  'f (n :: Int) = ‸',
  'x = y\n  where y :: Int\n        y = ‸',
  'x = do\n  y :: Int\n  ma‸',
  'x = let y :: Int; y = ‸',
  'instance Show Pen where\n  show p = ‸',
])('values are offered in %j', (marked) => expect(offered(HEADER + marked)).toContain('map'));

test.each([
  'x :: ‸',
  'x ::‸',
  'x :: Sh‸\nx = Dot',
  'x :: Int ->\n  ‸',
  'x :: (Int, [‸',
  'x :: a \\\\ Eq a, ‸',
  'x = (1 :: ‸)',
  'x = y\n  where y :: Maybe ‸',
  'struct S where\n  a :: Int\n  b :: ‸',
  'type T = ‸',
  'data D = C Int ‸',
  'instance Show ‸',
  'x :: Shapes.‸',
])('only types are offered in %j', (marked) => {
  const labels = offered(HEADER + marked);
  expect(labels).toContain('Shape');
  expect(labels.filter((label) => ['map', 'area', 'Dot', 'case'].includes(label))).toEqual([]);
});

test('after `import`, the modules of the project and of the library are offered', () => {
  const labels = offered('module Main where\nimport ‸\nx = 1');
  expect(labels).toEqual(expect.arrayContaining(['Shapes', 'Geo.Line', 'Data.Map', 'POSIX']));
  expect(labels.filter((label) => /Main|Draft|Prelude/.test(label))).toEqual([]);
  expect(offered('use Geo.‸')).toEqual(['Line']);
  expect(offered('use Geo.Li‸')).toEqual(['Line']);
  expect(offered('module Main where import Geo.‸')).toEqual(['Line']);
  expect(offered('use Shapes as ‸')).toEqual([]);
});

test.each([
  ['x = add ‸', 'add :: «Int» -> Float -> Int'],
  ['x = add 1‸', 'add :: «Int» -> Float -> Int'],
  ['x = add 1 ‸', 'add :: Int -> «Float» -> Int'],
  ['x = add (1 + 2)\n  ‸', 'add :: Int -> «Float» -> Int'],
  ['x = add (1 + ‸', 'add :: «Int» -> Float -> Int'],
  ['x = add (length ‸) 2', 'length :: «[a]» -> Int'],
  ['x = 1 + add 1 ‸2', 'add :: Int -> «Float» -> Int'],
  ['x = map ‸', 'map :: «(a -> b)» -> [a] -> [b]'],
  ['x = (+) 1 ‸', '(+) :: a -> «a» -> a \\\\ Num a'],
  ['x = Just ‸', 'Just :: «a» -> Maybe a'],
  ['x = if Prelude.not ‸', 'not :: «Bool» -> Bool'],
  ['f (p :: Pen) = p.draw 1 "a ‸b"', 'draw :: Int -> «String» -> Bool'],
  ['f (p :: Pen) = add p.draw ‸', 'add :: Int -> «Float» -> Int'],
  ['x = let add c = ord c > 0 in not (add ‸', 'add :: «Char» -> Bool'],
  ['x = do putStr "a"\n       putStrLn ‸', 'putStrLn :: «String» -> Cmd s ()'],
  ['x = add‸', undefined],
  ['x = add 1 2 ‸', undefined],
  ['x = add 1\n‸', undefined],
  ['x = add -- why ‸', undefined],
  ['x = nope ‸', undefined],
  ['x :: Maybe ‸', undefined],
])('the signature at %j is %j', (marked, expected) => {
  const help = ask(signatureAt, HEADER + marked);
  const marking = ({ label, parameters }) => {
    const [start, end] = parameters[help.activeParameter].label;
    return `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`;
  };
  expect(help && marking(help.signatures[0])).toBe(expected);
});

test('the server gives signatures with their comments, and hints that can be accepted', async () => {
  const editor = await startEditor();
  const text =
    "-- Both.\npair c = (ord c, local)\n  where local = c\nsigned :: Char\nsigned = 'a'\nboth = pair signed\nwrong = nope\n";
  await editor.open('A.t', text);
  const help = await editor.ask('signatureHelp', 'A.t', 'pair ‸signed');
  expect(help).toMatchObject({
    signatures: [{ label: 'pair :: Char -> (Int, Char)', documentation: 'Both.' }],
  });

  const hintsFrom = (line) =>
    editor.ask('inlayHint', 'A.t', '‸pair', {
      range: { start: { line, character: 0 }, end: { line: 9, character: 0 } },
    });
  expect(await hintsFrom(0)).toMatchObject([
    { position: { line: 1, character: 23 }, label: 'pair :: Char -> (Int, Char)' },
    { position: { line: 5, character: 4 }, label: ':: (Int, Char)' },
  ]);
  const [{ textEdits }] = await hintsFrom(2);
  expect(await editor.apply('A.t', textEdits)).toContain('both :: (Int, Char)\nboth = pair');
  expect(await hintsFrom(2)).toEqual([]);
});

test('a signature keeps its comment while the call is unfinished', () => {
  expect(ask(signatureAt, `${HEADER}x = (add 1 ‸`).signatures[0].documentation).toBe('Adds up.');
});
