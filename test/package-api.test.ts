/** The package's main export, as it is built. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, node } from './support/command.js';

const { check, compile, memoryHost, run } = createRequire(import.meta.url)('timber');

const program = (source: string | Uint8Array) => ({ host: memoryHost({ 'Main.t': source }) });

test('check gives diagnostics as data and as text', () => {
  expect(check('Main.t', program('main = lenght "abc"'))).toMatchObject({
    ok: false,
    diagnostics: [
      { code: 'unknown-name', file: 'Main.t', line: 1, column: 8, text: expect.stringContaining('^^^^^^') },
    ],
  });
  expect(check('Main.t', program('first (x : _) = x'))).toMatchObject({
    ok: true,
    diagnostics: [{ severity: 'warning' }],
  });
});

test('files come from the disk unless a host is given', async () => {
  const folder = folderWith({ 'Main.t': 'import Far\nmain = far', 'lib/Far.t': 'module Far where\nfar = 2' });
  expect((await run(join(folder, 'Main.t'), { includes: [join(folder, 'lib')] })).output).toBe('2\n');
  expect(() => check(join(folder, 'Absent.t'))).toThrow('there is no such file');
});

test('bytes are decoded', async () => {
  expect((await run('Main.t', program(Buffer.from('main = "é"', 'latin1')))).output).toBe('é\n');
});

test('compile gives a file that node runs', () => {
  const cwd = folderWith({ 'main.mjs': compile('Main.t', program('main = sum [1 .. 4]')).javascript });
  expect(node(['main.mjs'], { cwd }).stdout).toBe('10\n');
  expect(compile('Main.t', program('main = '))).toMatchObject({ ok: false, javascript: undefined });
});

test('run goes deep, and keeps the output before a failure', async () => {
  const source = 'count 0 = 0\ncount n = 1 + count (n - 1)\nmain = [count 1000000, 1 `div` 0]';
  expect(await run('Main.t', program(source))).toMatchObject({
    status: 3,
    output: '[1000000,',
    diagnostics: [{ code: 'division-by-zero', line: 3 }],
  });
});

test('run gives a reactive program its arguments and input', async () => {
  const source = `import POSIX
root env = class
  result action env.stdin.installR (\\text -> action env.stdout.write (env.argv!1 ++ text))`;
  const result = await run('Main.t', { ...program(source), args: ['> '], input: 'hello' });
  expect(result).toEqual({ status: 0, output: '> hello', diagnostics: [] });
});

test.each(['', './'])(
  'a path finds its file however each is spelled: keys that start with "%s"',
  async (start) => {
    const host = memoryHost({
      [`${start}Main.t`]: 'import Far\nmain = far',
      [`${start}lib/Far.t`]: 'module Far where\nfar = 2',
    });
    for (const [path, folder] of [
      ['./Main.t', './lib'],
      ['Main.t', 'lib/'],
      ['lib/../Main.t', './/lib/.'],
    ]) {
      expect((await run(path, { host, includes: [folder] })).output).toBe('2\n');
    }
  },
);

test('input and files may be bytes', async () => {
  const source = `import POSIX
root env = class
  result action
    Just file <- env.openR "./data"
    env.stdout.write ((<- env.stdin.read) ++ (<- file.read))`;
  const options = { ...program(source), input: Buffer.from('hé'), files: { data: Uint8Array.of(33, 0xe9) } };
  expect((await run('Main.t', options)).output).toBe('hé!\udce9');
});

test('a failure is reported even if the value to show never finishes', async () => {
  const source = 'spin n = spin (n + 1)\nonly [] = 0\nmain = only [spin 0 :: Int]';
  expect(await run('Main.t', program(source))).toMatchObject({ diagnostics: [{ code: 'match-failure' }] });
});

test('a signal stops an endless program', async () => {
  const endless = program('spin n = spin n\nmain = spin 0 :: Int');
  await expect(run('Main.t', { ...endless, signal: AbortSignal.timeout(300) })).rejects.toThrow('timeout');
});

test('a built file holds the parts of the runtime that its code uses, not those that its strings name', () => {
  const built = (source) => compile('Main.t', program(source)).javascript;
  expect(built('main = size (uniarray 3 True)')).toContain('function uniformArray');
  expect(built('main = "uniformArray"')).not.toContain('function uniformArray');
});

test('check warns of style only when asked to', () => {
  const options = program('main = let spare = 1 in "hello"');
  expect(check('Main.t', options).diagnostics).toEqual([]);
  expect(check('Main.t', { ...options, lint: true }).diagnostics).toMatchObject([{ code: 'unused-name' }]);
});
