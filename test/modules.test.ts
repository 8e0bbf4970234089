/** Finding modules, and checking each once. */
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { memoryFiles } from '../src/driver/file-host.js';
import { PRELUDES } from '../src/resolve/preludes.js';
import { Workspace } from '../src/driver/workspace.js';
import { SourceFile } from '../src/source/source-file.js';
import { folderWith, timber } from './support/command.js';
import { check, run } from './support/timber.js';

describe('finding a module', () => {
  test.each([
    ['A.B.C.t', 'A.B.C'],
    ['A.B.C.t', 'C'],
    ['A/B/C.t', 'A.B.C'],
    ['A/B/C.t', 'C'],
  ])('in %s with the header %s', async (path, header) => {
    const files = { [path]: `module ${header} where\nx = 7` };
    expect((await run('use A.B.C\nmain = A.B.C.x', { files })).stdout).toBe('7\n');
  });

  test("the program's own comes before the library's", async () => {
    const files = { 'BitOps.t': 'module BitOps where\nband = 3' };
    expect((await run('import BitOps\nmain = band', { files })).stdout).toBe('3\n');
  });

  test('-I adds folders, in order, and a linked program finds its neighbours', () => {
    const cwd = folderWith({
      'app/Main.t': 'import Near\nimport Far\nmain = (near, far)',
      'app/Near.t': 'module Near where\nnear = 1',
      'first/Far.t': 'module Far where\nfar = 2',
      'second/Far.t': 'module Far where\nfar = 3',
    });
    symlinkSync('app/Main.t', join(cwd, 'Link.t'));
    expect(timber(['run', '-I', 'first', '-I', 'second', 'Link.t'], { cwd }).stdout).toBe('(1,2)\n');
  });

  test('a cycle is shown whole', () => {
    const files = { 'B.t': 'module B where\nimport C\nb = 1', 'C.t': 'module C where\nimport A\nc = 1' };
    const { codes, text } = check('module A where\nimport B\na = 1', { path: 'A.t', files });
    expect(codes).toEqual(['import-cycle']);
    expect(text).toContain('A → B → C → A');
  });
});

describe('checking each module once', () => {
  test('a mistake in a shared module is reported once, in its own file', () => {
    const cwd = folderWith({
      'src/One.t': 'import Util.Text\nmain = greeting',
      'src/Two.t': 'import Util.Text\nmain = greeting ++ "!"',
      'src/Util/Text.t': 'module Text where\ngreeting = "hello" ++ 1.5',
    });
    const { status, stdout } = timber(['check', '--format', 'json', 'src', './src/Util/Text.t'], { cwd });
    expect(status).toBe(1);
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([{ code: 'type-mismatch', file: 'src/Util/Text.t', line: 2 }]);
  });

  test('an edit checks again only what depends on it', () => {
    const texts = { 'Left.t': 'module Left where\nl = 1', 'Right.t': 'module Right where\nr = 1' };
    const workspace = new Workspace({ files: memoryFiles(texts) });
    const root = new SourceFile('Main.t', 'import Left\nimport Right\nmain = l + r');
    const before = workspace.check(root);
    expect(workspace.check(root)).toBe(before);

    texts['Right.t'] = 'module Right where\nr = 2';
    const after = workspace.check(root);
    const kept = after.imports.filter((module) => before.imports.includes(module)).map(({ name }) => name);
    expect(kept).toEqual([...PRELUDES, 'Left']);
  });
});
