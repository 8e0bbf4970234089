/** Installs the package outside the checkout, from a tarball and from a git URL, and uses it there. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

function output(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function pack(folder) {
  const [{ filename, files }] = JSON.parse(
    output(ROOT, 'npm', 'pack', '--json', '--silent', '--pack-destination', folder),
  );
  const needless = files.filter(
    ({ path }) => !/^(dist\/|editors\/|lib\/|package\.json$|README\.md$|LICENSE$)/.test(path),
  );
  assert.deepEqual(needless, []);
  return join(folder, filename);
}

function use(folder) {
  const timber = join(folder, 'node_modules/.bin/timber');
  writeFileSync(join(folder, 'Shout.t'), 'import Data.Char\n\nmain = map toUpper "hello"\n');
  assert.equal(output(folder, timber, 'run', 'Shout.t'), 'HELLO\n');
  output(folder, timber, 'build', 'Shout.t', '-o', 'shout.mjs');
  assert.equal(output(folder, 'node', 'shout.mjs'), 'HELLO\n');
  assert.match(output(folder, timber, 'explain', 'unknown-name'), /unknown-name/);

  // The manual's example of the API, whose comments say what it prints.
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/api.md'), 'utf8'));
  writeFileSync(join(folder, 'example.mjs'), example);
  const printed = [...example.matchAll(/\/\/ (.*\n)/g)].map(([, line]) => line).join('');
  assert.equal(output(folder, 'node', 'example.mjs'), printed);
  const flags = ['--noEmit', '--strict', '--allowJs', '--checkJs', '--module', 'nodenext'];
  output(folder, join(ROOT, 'node_modules/.bin/tsc'), ...flags, 'example.mjs');
}

const SOURCES = { tarball: pack, git: () => `git+${pathToFileURL(ROOT)}` };

for (const source of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
  const folder = mkdtempSync(join(tmpdir(), 'timber-'));
  try {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    output(folder, 'npm', 'install', '--no-audit', '--no-fund', SOURCES[source](folder));
    use(folder);
    console.log(
      `The package works when it is installed from ${source === 'git' ? 'a git URL' : 'a tarball'}.`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
