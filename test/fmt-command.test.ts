import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, ROOT, shell, timber } from './support/command.js';

const UNTIDY = '-- Café €\nmain  =  1+2\n';
const TIDY = '-- Café €\nmain = 1 + 2\n';
const BROKEN = 'main  = (1 +\n';
const QUIET = { status: 0, stdout: '', stderr: '' };

const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

test('files and folders are formatted in place, but for hidden folders and other files', () => {
  const others = { 'src/.git/C.t': UNTIDY, 'src/node_modules/D.t': UNTIDY, 'src/notes.txt': UNTIDY };
  const cwd = folderWith({ script: UNTIDY, 'src/A.t': UNTIDY, 'src/deep/B.t': UNTIDY, ...others });
  expect(timber(['fmt', 'script', 'src'], { cwd })).toEqual(QUIET);
  for (const name of ['script', 'src/A.t', 'src/deep/B.t']) expect(read(cwd, name)).toBe(TIDY);
  for (const name of Object.keys(others)) expect(read(cwd, name)).toBe(UNTIDY);
});

test('--check names the files that would change, and writes nothing', () => {
  const cwd = folderWith({ 'A.t': UNTIDY, 'B.t': TIDY, 'C.t': UNTIDY });
  expect(timber(['fmt', '--check', '.'], { cwd })).toEqual({ status: 1, stdout: 'A.t\nC.t\n', stderr: '' });
  expect(read(cwd, 'A.t')).toBe(UNTIDY);
  expect(timber(['fmt', '--check', 'B.t'], { cwd })).toEqual(QUIET);
});

test('--check reports a syntax error that follows an untidy declaration', () => {
  const { status, stdout, stderr } = timber(['fmt', '--check', '-'], { input: `a  = 1\n\n${BROKEN}` });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('<stdin>:3:');
});

test('- formats standard input to standard output', () => {
  expect(timber(['fmt', '-'], { input: UNTIDY })).toEqual({ ...QUIET, stdout: TIDY });
  expect(timber(['fmt', '-'], { input: TIDY })).toEqual({ ...QUIET, stdout: TIDY });
  expect(timber(['fmt', '-'], { input: '' })).toEqual(QUIET);
  expect(timber(['fmt', '-'], { input: BROKEN })).toMatchObject({ status: 1, stdout: '' });
  expect(timber(['fmt', '--check', '-'], { input: UNTIDY })).toMatchObject({
    status: 1,
    stdout: '<stdin>\n',
  });
});

test('a file with a syntax error is reported and left alone, and the others are formatted', () => {
  const cwd = folderWith({ 'A.t': BROKEN, 'B.t': UNTIDY });
  const { status, stderr } = timber(['fmt', '.'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/syntax-error[^]*A\.t:1:/);
  expect([read(cwd, 'A.t'), read(cwd, 'B.t')]).toEqual([BROKEN, TIDY]);
});

test('a file that cannot be read is status 2, and the others are formatted', () => {
  const cwd = folderWith({ 'B.t': UNTIDY });
  const { status, stderr } = timber(['fmt', 'A.t', 'B.t'], { cwd });
  expect([status, read(cwd, 'B.t')]).toEqual([2, TIDY]);
  expect(stderr).toContain('cannot read A.t');
});

test('a pipe is not rewritten', () => {
  const { status, stderr } = shell('mkfifo A.t; timber fmt A.t', folderWith({}));
  expect(status).toBe(2);
  expect(stderr).toContain('not a plain file');
});

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const SAVED_AS: Record<string, (text: string) => Buffer> = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': utf16,
  'UTF-16BE with CRLF': (text) => utf16(text.replaceAll('\n', '\r\n')).swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a script': (text) => Buffer.from(`#!/usr/bin/env timber\n${text}`),
};

test.each(Object.entries(SAVED_AS))('a file saved as %s stays so', (_, save) => {
  const cwd = folderWith({ 'A.t': save(UNTIDY) });
  expect(shell('timber fmt - < A.t > piped && timber fmt A.t && timber fmt --check A.t', cwd)).toEqual(QUIET);
  for (const name of ['A.t', 'piped']) expect(readFileSync(join(cwd, name))).toEqual(save(TIDY));
});

test('mixed line ends become the commonest', () => {
  expect(timber(['fmt', '-'], { input: 'a = 1\nb = 2\r\nc = 3\r\n' }).stdout).toBe(
    'a = 1\r\nb = 2\r\nc = 3\r\n',
  );
});

test.each([
  ['damaged UTF-16', utf16('main  = 1 -- \uD800\n')],
  ['Latin-1 that would become valid UTF-8', Buffer.from('main\xA0= "\xC3\xA9"\n', 'latin1')],
])('%s is left alone', (_, bytes) => {
  const cwd = folderWith({ 'A.t': bytes });
  const { status, stderr } = timber(['fmt', 'A.t'], { cwd });
  expect([status, readFileSync(join(cwd, 'A.t'))]).toEqual([2, bytes]);
  expect(stderr).toContain('would lose a character');
});

test('a file keeps its mode and its links, and one that is tidy is not touched', () => {
  const cwd = folderWith({ 'real/A.t': UNTIDY, 'B.t': UNTIDY, 'C.t': TIDY });
  chmodSync(join(cwd, 'real/A.t'), 0o751);
  symlinkSync('real/A.t', join(cwd, 'Soft.t'));
  linkSync(join(cwd, 'B.t'), join(cwd, 'Hard.t'));
  const tidy = statSync(join(cwd, 'C.t'));
  expect(timber(['fmt', 'Soft.t', 'B.t', 'C.t'], { cwd })).toEqual(QUIET);
  expect([read(cwd, 'real/A.t'), read(cwd, 'Hard.t')]).toEqual([TIDY, TIDY]);
  expect(lstatSync(join(cwd, 'Soft.t')).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, 'real/A.t')).mode & 0o777).toBe(0o751);
  expect(statSync(join(cwd, 'C.t'))).toMatchObject({ ino: tidy.ino, mtimeMs: tidy.mtimeMs });
});

test('a write that fails leaves the old file, and nothing beside it', () => {
  const source = Array.from({ length: 200 }, (_, i) => `v${i}  = ${i}\n\n`).join('');
  const cwd = folderWith({ 'A.t': source });
  const { status, stderr } = shell('ulimit -f 1; timber fmt A.t', cwd);
  expect([status, read(cwd, 'A.t'), readdirSync(cwd)]).toEqual([2, source, ['A.t']]);
  expect(stderr).toContain('cannot write A.t');
});

test('imports, types and foreign files are not looked at', () => {
  const cwd = folderWith({
    'A.t': 'module A where\n\nimport Missing\n\nextern f  :: Int -> Int\n\nmain = f True\n',
    'A.extern.mjs':
      'import { writeFileSync } from "node:fs";\nwriteFileSync("loaded", "");\nexport const f = (n) => n;\n',
  });
  expect(timber(['fmt', '.'], { cwd })).toEqual(QUIET);
  expect(read(cwd, 'A.t')).toContain('extern f :: Int');
  expect(readdirSync(cwd).sort()).toEqual(['A.extern.mjs', 'A.t']);
});

test('only `fmt` and the language server hold the formatter', () => {
  const holders = readdirSync(join(ROOT, 'dist')).filter(
    (name) => name.endsWith('.cjs') && read(ROOT, `dist/${name}`).includes('function formatSource('),
  );
  expect(holders.sort()).toEqual(['fmt.cjs', 'language-server.cjs']);
});
