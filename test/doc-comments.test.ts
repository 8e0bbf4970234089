import { expect, test } from 'vitest';
import { docComment } from '../src/driver/doc-comment.js';
import { Workspace } from '../src/driver/workspace.js';
import { lex } from '../src/lexer/lex.js';
import { SourceFile } from '../src/source/source-file.js';

const NO_FILES = { read: () => undefined, identify: (path: string) => path };

/** The comment of the name at the mark. */
function docAt(marked: string) {
  const workspace = new Workspace({ files: NO_FILES, includes: [] });
  const module = workspace.check(new SourceFile('Main.t', marked.replace('‸', '')));
  return docComment(module, module.names().at(marked.indexOf('‸'))!);
}

test('the lexer records each comment once, and nothing in a string', () => {
  const { comments } = lex(
    new SourceFile('Main.t', '#!/bin/timber\nx {- a {- b -} -- c -} = "-- d" --\n-- e'),
  );
  expect(comments.map(({ kind, text }) => [kind, text])).toEqual([
    ['shebang', '#!/bin/timber'],
    ['block', '{- a {- b -} -- c -}'],
    ['line', '--'],
    ['line', '-- e'],
  ]);
});

test.each([
  ['lines', '-- Not this.\n\n-- One.\n--\n-- Two.\n‸f = 1', 'One.\n\nTwo.'],
  ['a block', '{- One.\n   Two. -}\n‸f = 1', 'One.\nTwo.'],
  ['Haddock marks', '-- | One.\n‸f = 1', 'One.'],
  ['a signature of several lines', '-- One.\nf\n  :: Int\n  -> Int\n‸f x = x', 'One.'],
  ['a shared signature', '-- Both.\nf, g :: Int\nf = 1\n‸g = 2', 'Both.'],
  ['an operator', '-- Adds.\na +++ b = a + b\nmain = 1 ‸+++ 2', 'Adds.'],
  [
    'an operator with a signature',
    '-- Adds.\n(+++) :: Int -> Int -> Int\n(+++) a b = a\nmain = 1 ‸+++ 2',
    'Adds.',
  ],
  ['a type', '-- Shapes.\ndata ‸Shape = Dot', 'Shapes.'],
  ['a constructor', 'data Shape\n  = Dot\n  -- Round.\n  | ‸Circle', 'Round.'],
  ['a field', 'struct P where\n  -- Across.\n  x :: Int\nf p = p.‸x', 'Across.'],
  ['a local', 'f = ‸g\n  where\n    -- Inner.\n    g = 1', 'Inner.'],
  ['the library', 'f = ‸abort', 'Cancels a message that has not started.'],
])('a doc comment is found for %s', (_, source, text) => expect(docAt(source)).toBe(text));

test.each([
  ['a parameter', '-- About f.\nf x = ‸x'],
  ['a comment beside other code', 'g = 1 -- About g.\n‸f = 1'],
  ['dashes in a string', 'g = "a\n-- b"\n‸f = 1'],
  ['a first line for the shell', '#!/usr/bin/env timber\n‸f = 1'],
])('there is no doc comment for %s', (_, source) => expect(docAt(source)).toBeUndefined());
