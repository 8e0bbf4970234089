/** Drives the built command as a user would. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const TIMBER = join(ROOT, 'dist/timber.cjs');

export function node(args: string[], options: { cwd?: string; input?: string | Buffer; env?: object } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 50_000,
    maxBuffer: 1 << 28,
    ...options,
    env: { ...process.env, ...options.env },
  });
  return { status, stdout, stderr };
}

export function timber(args: string[], options?: Parameters<typeof node>[1]) {
  return node([TIMBER, ...args], options);
}

/** Runs a line of `sh`, in which `timber` and `node` are the ones under test. */
export function shell(line: string, cwd: string, env = {}) {
  const script = `node() { "$NODE" "$@"; }; timber() { node "$TIMBER" "$@"; }; ${line}`;
  const { status, stdout, stderr } = spawnSync('sh', ['-c', script], {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
    env: { ...process.env, NODE: process.execPath, TIMBER, ...env },
  });
  return { status, stdout, stderr };
}

/** Runs a program whose standard output is a file that can take only 512 bytes. */
export function runOnFullDisk(source: string, flags: string[] = []) {
  const cwd = folderWith({ 'Main.t': source });
  const result = shell(`ulimit -f 1; timber run ${flags.join(' ')} Main.t > output`, cwd);
  return { ...result, stdout: readFileSync(join(cwd, 'output'), 'utf8') };
}

/** A folder with these files in it, removed when the test ends. */
export function folderWith(files: Record<string, string | Buffer>): string {
  const folder = mkdtempSync(join(tmpdir(), 'timber-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
