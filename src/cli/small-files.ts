/** Which source files are worth compiling on the main thread. Sizes are in bytes. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../eval/hosts/file-channel.js';

/** A small file is compiled on the main thread, and a tiny one may well need no other. */
export const SMALL_FILE = 4096;
export const TINY_FILE = 512;
/** No program runs after a check, so the main thread can take on much more. */
export const MOST_TO_CHECK = 512 * 1024;

const IMPORT = /^ *(?:import|use) +([A-Z][^\s;]*)/gm;

/** What is not a plain file counts as endless, since it cannot be read a second time. */
export function sizeOf(path: string): number {
  const status = path === '-' || path.startsWith('/dev/') ? undefined : attempt(() => statSync(path));
  return status?.isFile() ? status.size : Infinity;
}

/** Modules of the user's own might make the work any size, and the main thread would find that out too late. */
export function seemsToImportOnlyTheLibrary(path: string): boolean {
  const text = attempt(() => readFileSync(path, 'latin1')) ?? '';
  for (const [, name] of text.matchAll(IMPORT))
    if (!existsSync(join(__dirname, 'library', name))) return false;
  return true;
}
