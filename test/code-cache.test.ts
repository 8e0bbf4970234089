/** Bytecode is used only whole, and only by the Node that wrote it. */
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, node, ROOT } from './support/command.js';

/** Tells whether V8 is given bytecode and takes it. With RELEASE set, it poses as another Node. */
const SPY = `
if (process.env.RELEASE) Object.defineProperty(process.versions, 'node', { value: process.env.RELEASE });
const vm = require('node:vm');
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    if (options.cachedData) require('node:fs').writeSync(2, this.cachedDataRejected ? 'rejected' : 'cached');
  }
};`;

function install() {
  const cwd = folderWith({ 'spy.cjs': SPY });
  cpSync(join(ROOT, 'dist'), join(cwd, 'dist'), { recursive: true });
  const caches = join(cwd, 'home/timber');
  const start = (RELEASE = '') => {
    const env = { RELEASE, XDG_CACHE_HOME: join(cwd, 'home') };
    const { status, stdout, stderr } = node(['-r', './spy.cjs', 'dist/timber.cjs', 'eval', '6 * 7'], {
      cwd,
      env,
    });
    expect([status, stdout]).toEqual([0, '42\n']);
    return stderr;
  };
  return { cwd, caches, start };
}

function damage(path: string) {
  const bytes = readFileSync(path);
  bytes[bytes.length >> 1] ^= 1;
  writeFileSync(path, bytes);
}

test('the Node that built the package uses its cache, and another makes its own', () => {
  const { caches, start } = install();
  expect([start(), start('20.0.1'), start('20.0.1'), start('20.0.2')]).toEqual(['cached', '', 'cached', '']);
  expect(statSync(caches).mode & 0o077).toBe(0);
});

test('a damaged cache is not used, and is made again', () => {
  const { cwd, caches, start } = install();
  damage(join(cwd, 'dist/commands.cache'));
  expect(start()).toBe('');
  damage(join(caches, readdirSync(caches)[0]));
  expect([start(), start()]).toEqual(['', 'cached']);
});

test('a folder that others can write to is not trusted', () => {
  const { caches, start } = install();
  start('20.0.1');
  chmodSync(caches, 0o777);
  expect(start('20.0.1')).toBe('');
});

test('nothing is said when there can be no cache folder', () => {
  const { cwd, start } = install();
  writeFileSync(join(cwd, 'home'), '');
  expect([start('20.0.1'), start('20.0.1')]).toEqual(['', '']);
});

test('old caches are removed', () => {
  const { caches, start } = install();
  mkdirSync(caches, { recursive: true, mode: 0o700 });
  writeFileSync(join(caches, 'old.cache'), '');
  utimesSync(join(caches, 'old.cache'), 0, 0);
  start('20.0.1');
  expect(readdirSync(caches)).toEqual([expect.stringContaining(process.version)]);
});
