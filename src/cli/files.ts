/** Reads the files that are named on the command line. */
import { readFileSync } from 'node:fs';
import { decodeSource } from '../source/decode.js';
import { SourceFile } from '../source/source-file.js';

const STANDARD_INPUT = 0;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
};

/** The command cannot be carried out as it was given. The message is for the user. */
export class UsageError extends Error {}

export function readSource(path: string): SourceFile {
  try {
    if (path === '-') return new SourceFile('<stdin>', decodeSource(readFileSync(STANDARD_INPUT)));
    return new SourceFile(path, decodeSource(readFileSync(path)));
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonFor(error)}`);
  }
}

export function reasonFor(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}
