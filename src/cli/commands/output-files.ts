/** Writes what `timber build` makes, and never over a source. */
import { fstatSync, mkdirSync, statSync, type BigIntStats } from 'node:fs';
import { dirname } from 'node:path';
import type { FileHost } from '../../driver/file-host.js';
import { attempt } from '../../eval/hosts/file-channel.js';
import { isClosedPipe, reasonFor } from '../../eval/hosts/node-errors.js';
import { followLinks, replaceFile } from '../../eval/hosts/node-replace-file.js';
import { UsageError } from '../../platform/exit-status.js';
import { DISK } from '../../platform/files.js';

const STANDARD_INPUT = 0;

/** The disk, but it is an error if `root`, or any module that is read, is among the outputs. */
export function sourcesApartFrom(root: string, outputs: readonly string[]): FileHost {
  const protect = (source: string): void => outputs.forEach((output) => protectSource(source, output));
  protect(root);
  return {
    ...DISK,
    read(path) {
      protect(path);
      return DISK.read(path);
    },
  };
}

/** Refuses an output that leads to any `.t` file, or is `source` under another name. */
export function protectSource(source: string, output: string): void {
  if (output === '-') return;
  const names = [output, attempt(() => followLinks(output))];
  if (names.some((name) => name?.endsWith('.extern.mjs')))
    throw new UsageError(`will not write over ${output}: that is the name of a foreign file`);
  if (names.some((name) => name?.endsWith('.t')) || isSameFile(statusOf(source), statusOf(output))) {
    const cause = output.endsWith('.t') ? 'choose a name that ends in .mjs' : 'it leads to a source file';
    throw new UsageError(`will not write JavaScript over ${output}: ${cause}`);
  }
}

function statusOf(path: string): BigIntStats | undefined {
  return attempt(() =>
    path === '-' ? fstatSync(STANDARD_INPUT, { bigint: true }) : statSync(path, { bigint: true }),
  );
}

function isSameFile(one: BigIntStats | undefined, other: BigIntStats | undefined): boolean {
  return one !== undefined && one.isFile() && one.dev === other?.dev && one.ino === other.ino;
}

export function writeFile(path: string, text: string, mode: number): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, Buffer.from(text), mode);
  } catch (error) {
    if (!isClosedPipe(error)) throw new UsageError(`cannot write ${path}: ${reasonFor(error)}`);
  }
}
