/** `timber build`: the file that it writes behaves as `timber run` does. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, node, shell, timber } from './support/command.js';

function build(source: string, flags: string[] = []) {
  const cwd = folderWith({ 'Main.t': source });
  expect(timber(['build', ...flags, 'Main.t', '-o', 'out/main.mjs'], { cwd })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  return { cwd, text: readFileSync(join(cwd, 'out/main.mjs'), 'utf8') };
}

const ECHO = `import POSIX
root w = class
  env = new posix w
  heard text = action
    env.stdout.write (env.argv!1 ++ text)
    after (sec 3600) send leave
  leave = action env.exit 7
  result action env.stdin.installR heard
`;

describe('a built program', () => {
  test.each([
    ['awkward text', 'main = "</script> `${x}` \\\\ é 😀 */"', [], 0],
    [
      'deep recursion',
      'count 0 = 0\ncount n = 1 + count (n - 1)\nmain = count 1000000 :: Int',
      ['--strict'],
      0,
    ],
    ['a failure in the library', 'skipped = 1\n\nmain = [1, head (drop 3 "é😀" >>= const [])]', [], 3],
    ['a forward reference', 'a = head b : []\nb = 2 : a\nmain = take 1 a', [], 3],
  ])('agrees with `timber run` on %s', (_, source, flags, status) => {
    const { cwd } = build(source, flags);
    const built = node(['out/main.mjs'], { cwd });
    expect(built.status).toBe(status);
    expect(built).toEqual(timber(['run', ...flags, 'Main.t'], { cwd }));
  });

  test('has arguments, input, timers and an exit status', () => {
    const { cwd } = build(ECHO, ['--virtual-time']);
    expect(node(['out/main.mjs', '> '], { cwd, input: 'hello\n' })).toEqual({
      status: 7,
      stdout: '> hello\n',
      stderr: '',
    });
  });

  test('holds only what the program reaches', () => {
    const { text } = build('forgotten = "never used"\nmain = "hello"');
    for (const absent of ['forgotten', 'never used', 'Scheduler', 'SocketChannel', 'foldr'])
      expect(text).not.toContain(absent);
    expect(build(ECHO).text).toContain('Scheduler');
  });
});

describe('the output', () => {
  const FILES = {
    'Main.t': 'import Lib\nmain = one',
    'Lib.t': 'module Lib where\none = 1',
    'Other.t': 'x = 1',
  };

  test.each([
    'timber build Main.t -o Main.t',
    'ln -s Main.t out && timber build Main.t -o out',
    'ln -s Other.t out && timber build Main.t -o out',
    'ln -s New.t out && timber build Main.t -o out',
    'ln Main.t out && timber build Main.t -o out',
    'ln Lib.t out && timber build Main.t -o out',
    'ln Main.t out && timber build - -o out < Main.t',
    'mv Lib.t out && ln -s out Lib.t && timber build Main.t -o out',
  ])('is never a source file: %s', (line) => {
    const cwd = folderWith(FILES);
    expect(shell(line, cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('will not write') });
    for (const [name, text] of Object.entries(FILES))
      expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
  });

  test.each([
    ['spares other hard links', 'ln Other.t out; timber build Main.t -o out; cat Other.t', 'x = 1'],
    [
      'keeps its mode',
      'touch out; chmod 640 out; timber build Main.t -o out; ls -l out | cut -c1-10',
      '-rw-r-----\n',
    ],
    ['is executable when new', 'timber build Main.t -o out; test -x out && node out', '1\n'],
    [
      'follows a link',
      'touch real; ln -s real out; timber build Main.t -o out; test -L out && node real',
      '1\n',
    ],
    ['follows a link to a new file', 'ln -s real out; timber build Main.t -o out; node real', '1\n'],
    ['may be -', 'timber build Main.t -o - > out; test ! -e ./- && node out', '1\n'],
    ['may be a pipe', 'timber build Main.t -o /dev/stdout | cat > out; node out', '1\n'],
    ['may be a named pipe', 'mkfifo p; timber build Main.t -o p & cat p > out; test -p p && node out', '1\n'],
    [
      'may be appended to',
      'echo old > out; timber build Main.t -o /dev/stdout >> out; head -2 out',
      'old\n#!/usr/bin/env node\n',
    ],
  ])('%s', (_, line, stdout) => {
    expect(shell(line, folderWith(FILES))).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('is left whole by a write that fails', () => {
    const cwd = folderWith({ 'Main.t': 'main = 1', out: 'old' });
    expect(shell('ulimit -f 1; timber build Main.t -o out', cwd)).toMatchObject({
      status: 2,
      stderr: 'error: cannot write out: the file has reached the largest size allowed\n',
    });
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('old');
    expect(readdirSync(cwd).sort()).toEqual(['Main.t', 'out']);
  });
});
