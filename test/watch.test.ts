import { spawn } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, timber, TIMBER } from './support/command.js';

const MAIN = 'import Parts.Wheel\nmain = spokes + 1';
const WHEEL = 'module Wheel where\nspokes :: Int\nspokes = 32';

function watching(target: string, files) {
  const cwd = folderWith(files);
  const child = spawn(process.execPath, [TIMBER, 'check', '--watch', target], { cwd });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  return {
    at: (path: string) => join(cwd, path),
    /** Waits for a round that says this, and forgets it. */
    async says(pattern: RegExp) {
      await vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 20_000 });
      output = '';
    },
  };
}

function saveByRenaming(path: string, text: string) {
  writeFileSync(`${path}.tmp`, text);
  renameSync(`${path}.tmp`, path);
}

test('it follows an imported module through saves that rename', async () => {
  const { at, says } = watching('Main.t', { 'Main.t': MAIN, 'Parts/Wheel.t': WHEEL });
  await says(/No errors/);
  for (const [text, verdict] of [
    [`${WHEEL}.5`, /Wheel\.t:3[^]*1 error\./],
    [WHEEL, /No errors/],
  ] as const) {
    saveByRenaming(at('Parts/Wheel.t'), text);
    await says(verdict);
  }
});

test('it notices a module that was missing, in a folder that was missing too', async () => {
  const { at, says } = watching('Main.t', { 'Main.t': MAIN });
  await says(/1 error\./);
  mkdirSync(at('Parts'));
  writeFileSync(at('Parts/Wheel.t'), WHEEL);
  await says(/No errors/);
});

test('it outlives the removal of its file', async () => {
  const { at, says } = watching('Main.t', { 'Main.t': 'main = 1' });
  await says(/No errors/);
  rmSync(at('Main.t'));
  await says(/cannot read Main\.t/);
  writeFileSync(at('Main.t'), 'f True = 1');
  await says(/1 warning\./);
});

test('it finds a new file deep in a folder', async () => {
  const { at, says } = watching('.', { 'Main.t': 'main = 1' });
  await says(/No errors/);
  mkdirSync(at('a/b'), { recursive: true });
  writeFileSync(at('a/b/New.t'), 'x = y');
  await says(/New\.t:1[^]*1 error\./);
});

test('it refuses what it cannot watch', () => {
  expect(timber(['check', '--watch', '-'], { input: '' }).status).toBe(2);
  expect(timber(['check', '--watch', 'Nowhere.t']).status).toBe(2);
});
