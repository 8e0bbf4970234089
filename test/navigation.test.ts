import { describe, expect, test } from 'vitest';
import { quickFixesIn } from '../src/lsp/quick-fixes.js';
import { startEditor } from './support/editor.js';
import { applied, places, projectOf } from './support/renaming.js';

const FILES = {
  'Main.t': 'import Shapes\nmain = area (square 2)\n',
  'Shapes.t':
    'module Shapes where\nstruct Shape where\n  side :: Int\nsquare side = Shape {..}\narea s = s.side * s.side\n',
};

test('the server prepares a renaming, makes it in an unopened file, and says why it refuses one', async () => {
  const editor = await startEditor(FILES);
  await editor.open('Main.t');
  expect(await editor.ask('prepareRename', 'Main.t', 'ar‸ea')).toEqual({
    range: editor.rangeOf('Main.t', 'area'),
    placeholder: 'area',
  });
  const { changes } = await editor.ask('rename', 'Main.t', 'ar‸ea', { newName: 'size' });
  expect(Object.keys(changes).sort()).toEqual([editor.uriOf('Main.t'), editor.uriOf('Shapes.t')]);
  expect(await editor.apply('Main.t', changes[editor.uriOf('Main.t')])).toContain('main = size (square 2)');
  await expect(editor.ask('rename', 'Main.t', 'squ‸are', { newName: 'area' })).rejects.toMatchObject({
    code: -32803,
    message: expect.stringMatching(/^`square` cannot become `area`/),
  });
});

test('highlights tell a definition from its uses, and take in stuffing', async () => {
  const editor = await startEditor(FILES);
  await editor.open('Shapes.t');
  const found: { range; kind }[] = await editor.ask('documentHighlight', 'Shapes.t', '‸side ::');
  expect(found.map(({ range: { start }, kind }) => [start.line, start.character, kind])).toEqual([
    [2, 2, 3],
    [3, 21, 2],
    [4, 11, 2],
    [4, 20, 2],
  ]);
});

test('workspace symbols come from unopened files, the best match first', async () => {
  const editor = await startEditor(FILES);
  const find = async (query) =>
    ((await editor.client.sendRequest('workspace/symbol', { query })) as { name; containerName }[]).map(
      ({ name, containerName }) => `${containerName} ${name}`,
    );
  expect(await find('ARE')).toEqual(['Shapes area', 'Shapes square']);
  expect(await find('sd')).toEqual(['Shapes.Shape side']);
});

describe('the quick fix that adds an import', () => {
  function fixed(text, others = {}) {
    const files = { 'Main.t': text, ...others };
    const { project, module } = projectOf(files);
    const whole = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    return quickFixesIn(module, whole, project, places)
      .filter(({ title }) => /^Add `(import|use) /.test(title))
      .map(({ edit }) => applied(files, { changes: edit!.changes })['Main.t']);
  }

  test.each([
    ['-- | Loud.\nc = toUpper', 'import Data.Char\n\n-- | Loud.\nc = toUpper'],
    ['#!/bin/timber\nc = toUpper', '#!/bin/timber\nimport Data.Char\n\nc = toUpper'],
    ['module Main where\n\n  c = toUpper', 'module Main where\n\n  import Data.Char\n\n  c = toUpper'],
    ['module Main where { c = toUpper }', 'module Main where { import Data.Char; c = toUpper }'],
    ['import POSIX -- why\n\nc = toUpper', 'import POSIX -- why\nimport Data.Char\n\nc = toUpper'],
    ['m = Map.singleton 1 2', 'use Data.Map as Map\n\nm = Map.singleton 1 2'],
    ['m = Data.Map.singleton 1 2', 'use Data.Map\n\nm = Data.Map.singleton 1 2'],
  ])('mends %j', (before, after) => expect(fixed(before)).toEqual([after]));

  test('offers a module of the project, unless that would make a cycle', () => {
    const others = {
      'A.t': 'module A where\nanswer = 42',
      'B.t': 'module B where\nimport Main\nanswer = 43',
    };
    expect(fixed('module Main where\nn = answer', others)).toEqual([
      'module Main where\n\nimport A\nn = answer',
    ]);
  });

  test('qualifies the name where opening the module would make another ambiguous', () => {
    const others = { 'A.t': 'module A where\nanswer = 42\nk = 1', 'B.t': 'module B where\nk = 2' };
    expect(fixed('import B\nn = answer + k', others)).toEqual(['import B\nuse A\nn = A.answer + k']);
  });
});
