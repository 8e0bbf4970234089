/** The Timber files of the project. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeSource } from '../../src/source/decode.js';
import { ROOT } from './command.js';

/** Paths from the project's root. */
export function filesIn(folders: string[], ending = '.t'): string[] {
  return folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith(ending))
      .map((path) => join(folder, path))
      .sort(),
  );
}

export function readText(path: string): string {
  return decodeSource(readFileSync(join(ROOT, path)));
}
