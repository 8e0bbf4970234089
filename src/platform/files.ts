/** Source files on disk: those named on the command line, and those that they import. */
import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { FileHost } from '../driver/file-host.js';
import { MOST_CHARACTERS } from '../driver/limits.js';
import { Workspace } from '../driver/workspace.js';
import { reasonFor } from '../eval/hosts/node-errors.js';
import { pause } from '../eval/hosts/node-output.js';
import { decodeSource } from '../source/decode.js';
import { SourceFile } from '../source/source-file.js';
import { UsageError } from './exit-status.js';

const STANDARD_INPUT = 0;
const PIECE_SIZE = 1 << 16;
/** No encoding spends more than four bytes on a character, a line end included. */
const MOST_BYTES = 4 * (MOST_CHARACTERS + 1);

export function readSource(path: string): SourceFile {
  return sourceFrom(path, readBytes(path));
}

export function sourceFrom(path: string, bytes: Uint8Array): SourceFile {
  return new SourceFile(path === '-' ? '<stdin>' : path, decodeSource(bytes));
}

export function readBytes(path: string): Buffer {
  try {
    if (path === '-') return readEnough(STANDARD_INPUT);
    const descriptor = openSync(path, 'r');
    try {
      return readEnough(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonFor(error)}`);
  }
}

/** Stops once the text is sure to be refused for its size, since a device or a pipe may never end. */
function readEnough(descriptor: number): Buffer {
  const pieces: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(PIECE_SIZE);
  for (let total = 0; total <= MOST_BYTES;) {
    try {
      const size = readSync(descriptor, buffer);
      if (size === 0) break;
      pieces.push(Buffer.from(buffer.subarray(0, size)));
      total += size;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      pause();
    }
  }
  return Buffer.concat(pieces);
}

/** The path itself, or every `.t` file beneath it if it is a folder. The folders that it reads are added to `searched`. */
export function sourcePaths(path: string, searched = new Set<string>()): string[] {
  if (!statusOf(path)?.isDirectory()) return [path];
  const paths = pathsBeneath(path, searched);
  if (paths.length === 0) throw new UsageError(`there are no .t files in ${path}`);
  return paths;
}

function pathsBeneath(folder: string, seen: Set<string>): string[] {
  // A symbolic link may lead back to a folder that is being read.
  if (seen.has(DISK.identify(folder))) return [];
  seen.add(DISK.identify(folder));
  return entriesOf(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => join(folder, name))
    .flatMap((path) =>
      statusOf(path)?.isDirectory() ? pathsBeneath(path, seen) : path.endsWith('.t') ? [path] : [],
    );
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw new UsageError(`cannot read ${folder}: ${reasonFor(error)}`);
  }
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const DISK: FileHost = {
  read: (path) => (statusOf(path)?.isFile() ? readSource(path) : undefined),
  identify(path) {
    try {
      return realpathSync.native(path || '.');
    } catch {
      return path;
    }
  },
};

export function diskWorkspace(includes: readonly string[], warnings = false, files = DISK): Workspace {
  const stray = includes.find((folder) => !statusOf(folder)?.isDirectory());
  if (stray !== undefined) throw new UsageError(`cannot search ${stray}: there is no such folder`);
  return new Workspace({ files, includes, warnings });
}
