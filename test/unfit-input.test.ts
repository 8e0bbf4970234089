/** Input that is no program, or too much of one, gets one clear message. */
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines } from '../bench/large-inputs.js';
import { folderWith, timber } from './support/command.js';
import { check, run } from './support/timber.js';

function messages(content: string | Buffer, env = {}) {
  const cwd = folderWith({ 'Odd.t': content });
  const { status, stdout, stderr } = timber(['check', '--format', 'json', 'Odd.t'], { cwd, env });
  return {
    status,
    stderr,
    messages: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line).message),
  };
}

test.each([
  ['an empty file', '', 'Odd.t is empty.'],
  ['a blank file', '\uFEFF \r\n\t\n', 'Odd.t is empty.'],
  [
    'a binary file',
    Buffer.from(Array.from({ length: 3000 }, (_, i) => (i * 37) % 256)),
    'Odd.t is not a text file.',
  ],
  ['UTF-16 without a byte-order mark', Buffer.from('main = 1\n', 'utf16le'), 'Odd.t is not a text file.'],
  ['a huge file', `main = "${'x'.repeat(16_000_000)}"`, 'Odd.t has more than 16 million characters.'],
])('%s', (_, content, message) => {
  expect(messages(content)).toEqual({ status: 1, stderr: '', messages: [message] });
});

test('a refused module causes no errors in its importer', () => {
  const { diagnostics } = check('import Blank\nmain = fromBlank', { files: { 'Blank.t': '' } });
  expect(diagnostics.map(({ message }) => message)).toEqual(['Blank.t is empty.']);
});

test('a flood of errors is cut short', () => {
  const { diagnostics } = check(Array.from({ length: 250 }, (_, i) => `x${i} = not "${i}"`).join('\n'));
  expect(diagnostics).toHaveLength(101);
  expect(diagnostics[100]).toMatchObject({
    code: 'input-too-large',
    message: 'Only the first 100 of 250 errors are shown.',
  });
});

test('a heap that fills during a check is no failure of the program', () => {
  const source = Array.from({ length: 100_000 }, (_, i) => `f${i} x = [x, x + ${i}]`).join('\n');
  const { status, stderr } = messages(source, { NODE_OPTIONS: '--max-old-space-size=32' });
  expect(status).toBe(1);
  expect(stderr).toContain('error[input-too-large]');
});

test.each([
  ['nesting', `main = ${'('.repeat(100_000)}1${')'.repeat(100_000)}`, 'nested more than 20,000 levels deep'],
  [
    'a type that doubles',
    `f0 x = (x, x)\n${lines(40, (i) => `f${i + 1} x = f${i} (f${i} x)`)}`,
    'more than 100,000 parts',
  ],
  [
    'a synonym that doubles',
    `type T0 = Int\n${lines(60, (i) => `type T${i + 1} = (T${i}, T${i})`)}`,
    'more than 10,000 parts',
  ],
])('%s is refused within a small heap', (_, source, cause) => {
  const { status, stderr, messages: said } = messages(source, { NODE_OPTIONS: '--max-old-space-size=256' });
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect([...new Set(said)]).toEqual([expect.stringContaining(cause)]);
});

test('a very long name gets its one message', () => {
  const name = 'a'.repeat(100_000);
  const { diagnostics } = check(`${name}x = 1\nmain = ${name}y`);
  expect(diagnostics.map(({ code }) => code)).toEqual(['unknown-name']);
});

test('a program may be called Prelude', async () => {
  expect((await run('module Prelude where\nmain = [1 .. 3]')).stdout).toBe('[1,2,3]\n');
});

test('paths may have spaces and accents, and may be links', () => {
  const cwd = folderWith({
    'mes idées/Été.t': 'module Été where\nsoleil = 1',
    'mes idées/à voir.t': 'import Été\nmain = soleil',
  });
  symlinkSync('mes idées', join(cwd, 'lien'));
  expect(timber(['run', 'mes idées/à voir.t'], { cwd }).stdout).toBe('1\n');
  expect(timber(['run', 'lien/à voir.t'], { cwd }).stdout).toBe('1\n');
  expect(timber(['check', '.'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});
