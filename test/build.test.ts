/** `timber build`: the file that it writes behaves as `timber run` does. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, node, timber } from './support/command.js';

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

test('`timber build` will not overwrite a source file', () => {
  const cwd = folderWith({ 'Main.t': 'main = 1' });
  expect(timber(['build', 'Main.t', '-o', 'Main.t'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'Main.t'), 'utf8')).toBe('main = 1');
});
