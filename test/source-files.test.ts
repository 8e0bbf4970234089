import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MOST_NESTING } from '../src/parser/nesting.js';
import { decodeSource } from '../src/source/decode.js';
import { folderWith, timber } from './support/command.js';
import { check, run } from './support/timber.js';

const CLEAN = `module Main where
-- café
größe n = été + n
  where
        été = 1
        unused = "two
lines"
main = show (größe 41) ++ " é"
`;

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

const VARIANTS: Record<string, (text: string) => Buffer> = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16, little-endian': utf16,
  'UTF-16, big-endian': (text) => utf16(text).swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a tab on one line': (text) => Buffer.from(text.replace('        été', '\tété')),
  'no-break spaces': (text) => Buffer.from(text.replace('        été = 1', '\u00A0       été\u00A0= 1')),
  'a decomposed accent': (text) => Buffer.from(text.replace('été = 1', 'été = 1'.normalize('NFD'))),
  'a #! line': (text) => Buffer.from(text.replace('module Main where', '#!/usr/bin/env timber')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

describe.each(Object.entries(VARIANTS))('a file with %s', (_, save) => {
  test('runs like the clean one', async () => {
    expect(await run(decodeSource(save(CLEAN)))).toMatchObject({ stdout: '42 é\n', stderr: '' });
  });

  test('has its mistakes in the same place', () => {
    expect(check(decodeSource(save(CLEAN.replace('= 1', '= 1 )')))).text).toContain('Main.t:5:17');
  });
});

test('an astral character is one column, for layout as for messages', () => {
  const source = 'x = let {- 😀 -} a = 1\n                b = nope in a';
  expect(check(source).codes).toEqual(['unknown-name']);
  expect(check('x = ("😀", nope)').text).toContain('Main.t:1:11');
});

test('names may be in any script', async () => {
  const source = 'data Цвет = Красный\n長さ Красный = 1\nλ = 2\nmain = 長さ Красный + λ';
  expect(await run(source)).toMatchObject({ stdout: '3\n' });
});

test('a path may have spaces and accents, and be a symbolic link', () => {
  const folder = folderWith({
    'mes exposés/Main.t': 'import Été\nmain = answer',
    'mes exposés/Été.t': 'module Été where\nanswer = 42',
  });
  symlinkSync(join(folder, 'mes exposés/Main.t'), join(folder, 'Link.t'));
  for (const path of ['mes exposés/Main.t', 'Link.t']) {
    expect(timber(['run', path], { cwd: folder })).toMatchObject({ stdout: '42\n', status: 0 });
  }
});

test.each([
  ['parentheses', '(', ')'],
  ['`else if`', 'if False then 0 else ', ''],
])('too many levels of %s are refused once', (_, open, close) => {
  const levels = MOST_NESTING + 1;
  expect(check(`x = ${open.repeat(levels)}1${close.repeat(levels)}\ny = x`).codes).toEqual([
    'input-too-large',
  ]);
});
