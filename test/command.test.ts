/** The real executable: its arguments, streams and exit statuses. */
import { execSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { folderWith, timber, TIMBER } from './support/command.js';
import { readText } from './support/corpus.js';

describe('timber run', () => {
  test('runs a file, with or without the word `run`', () => {
    const cwd = folderWith({ 'Hello.t': 'main = "hello"\n' });
    const expected = { status: 0, stdout: 'hello\n', stderr: '' };
    expect(timber(['run', 'Hello.t'], { cwd })).toEqual(expected);
    expect(timber(['Hello.t'], { cwd })).toEqual(expected);
  });

  test('is lazy unless --strict is given', () => {
    const input = 'main = const 1 (1 `div` 0)';
    expect(timber(['run', '-'], { input })).toMatchObject({ status: 0, stdout: '1\n' });
    const strict = timber(['run', '--strict', '-'], { input });
    expect(strict.status).toBe(3);
    expect(strict.stderr).toContain('error[division-by-zero]');
  });

  test('exits with 1 on a compile error, without colour in a pipe', () => {
    const { status, stdout, stderr } = timber(['run', '-'], { input: 'main = lenght "abc"' });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain('<stdin>:1:8');
    expect(stderr).not.toContain('\x1b');
  });

  test('ends quietly when the reader of an endless list has had enough', () => {
    const cwd = folderWith({ 'Count.t': 'main = [1 ..]\n' });
    const command = `("${process.execPath}" "${TIMBER}" Count.t 2>&1; echo $? >status) | head -c 8; cat status`;
    expect(execSync(command, { cwd, encoding: 'utf8' })).toBe('[1,2,3,40\n');
  });
});

describe('timber check', () => {
  test('is silent on a sound program, and runs nothing', () => {
    expect(timber(['check', '-'], { input: 'main = putStrLn "ran"' })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('prints warnings, which `run` does not, and fails on them only if asked', () => {
    const input = 'first (x : _) = x\nmain = first "ab"';
    const warned = { stderr: expect.stringContaining('warning[incomplete-patterns]') };
    expect(timber(['check', '-'], { input })).toMatchObject({ status: 0, ...warned });
    expect(timber(['check', '--deny-warnings', '-'], { input })).toMatchObject({ status: 1, ...warned });
    expect(timber(['run', '-'], { input })).toEqual({ status: 0, stdout: 'a\n', stderr: '' });
  });

  test('finds nothing to warn of in the libraries and the examples', () => {
    expect(timber(['check', '--deny-warnings', 'lib', 'examples'])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('writes one JSON object a line', () => {
    const cwd = folderWith({ 'Zip.t': 'same x x = True\nother = nowhere\n' });
    const { status, stdout, stderr } = timber(['check', '--format', 'json', 'Zip.t'], { cwd });
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { severity: 'error', code: 'non-linear-pattern', file: 'Zip.t', line: 1, column: 8, endColumn: 9 },
      { severity: 'error', code: 'unknown-name', file: 'Zip.t', line: 2, column: 9, endColumn: 16 },
    ]);
  });
});

describe('timber eval', () => {
  test('prints an expression', () => {
    expect(timber(['eval', '-1 + sum [1 .. 10]'])).toEqual({ status: 0, stdout: '54\n', stderr: '' });
  });

  test('reads symbols beyond ASCII', () => {
    expect(timber(['eval', '(reverse ° tail) "aé😀"']).stdout).toBe('😀é\n');
  });

  test('sees the names of a file, even one called `it`', () => {
    const cwd = folderWith({ 'Names.t': 'it = 20\ndouble n = 2 * n\n' });
    expect(timber(['eval', 'double it + 2', 'Names.t'], { cwd }).stdout).toBe('42\n');
  });

  test('points into the expression', () => {
    const { status, stderr } = timber(['eval', 'not 1.5']);
    expect(status).toBe(1);
    expect(stderr).toContain('<expression>:1:5');
  });
});

describe('usage', () => {
  test('--version and --help', () => {
    expect(timber(['--version']).stdout).toBe(`${JSON.parse(readText('package.json')).version}\n`);
    expect(timber(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('check') });
  });

  test.each([
    [[], 'Usage'],
    [['chekc', 'A.t'], 'check'],
    [['run'], 'missing required argument'],
    [['run', '--lazy', 'A.t'], 'unknown option'],
    [['check', '--format', 'xml', 'A.t'], 'text, json'],
    [['run', 'Absent.t'], 'cannot read Absent.t: there is no such file'],
    [['run', 'src'], 'it is a folder'],
  ])('%j exits with 2', (args, complaint) => {
    expect(timber(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(complaint) });
  });
});
