/** The operations of scripts on files and standard input. Each waits until it is done. */
import { closeSync, fstatSync, ftruncateSync, openSync, readFileSync, readSync } from 'node:fs';
import { Refusal } from '../runtime/host.js';
import { attempt, PIECE_SIZE } from './file-channel.js';
import { codeOf, reasonFor } from './node-errors.js';
import { pause, writeAll } from './node-output.js';
import { replaceFile } from './node-replace-file.js';
import { decodeFile } from './text-input.js';
import { bytesOf } from './utf8.js';

const STANDARD_INPUT = 0;

export function awaitInputBytes(): Uint8Array {
  const bytes = Buffer.allocUnsafe(PIECE_SIZE);
  for (;;) {
    try {
      return bytes.subarray(0, readSync(STANDARD_INPUT, bytes));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === 'EOF') return new Uint8Array();
      if (codeOf(error) !== 'EAGAIN') throw new Refusal(reasonFor(error));
      pause();
    }
  }
}

export function readBytes(path: string): Uint8Array {
  return reading(() => readFileSync(path));
}

export function readText(path: string): string {
  return reading(() => decodeFile(readFileSync(path)));
}

export function writeFile(path: string, content: string | Uint8Array): void {
  writing(() => replaceFile(path, bytesOf(content)));
}

/** If the write fails half way, the file is cut back to what it held. */
export function appendFile(path: string, text: string): void {
  writing(() => {
    const descriptor = openSync(path, 'a');
    const { size } = fstatSync(descriptor);
    try {
      writeAll(descriptor, bytesOf(text));
    } catch (error) {
      attempt(() => ftruncateSync(descriptor, size));
      throw error;
    } finally {
      closeSync(descriptor);
    }
  });
}

function reading<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw new Refusal(reasonFor(error));
  }
}

function writing(operation: () => void): void {
  try {
    operation();
  } catch (error) {
    const lacksFolder = ['ENOENT', 'ENOTDIR'].includes(codeOf(error));
    throw new Refusal(lacksFolder ? 'there is no such folder' : reasonFor(error));
  }
}
