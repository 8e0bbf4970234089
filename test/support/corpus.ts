/** The Timber files of the project. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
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

/** A program sees the files beside and beneath it, by paths from its own folder. */
export function placeOf(path: string, source: string) {
  const neighbours = /^\s*(import|use) /m.test(source) ? filesIn([dirname(path)]) : [];
  const files = Object.fromEntries(
    neighbours.map((other) => [relative(dirname(path), other), readText(other)]),
  );
  return { path: basename(path), files };
}

export function readText(path: string): string {
  return decodeSource(readFileSync(join(ROOT, path)));
}
