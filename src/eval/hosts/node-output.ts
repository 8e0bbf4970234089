import { writeSync } from 'node:fs';
import { Stop, type IoError } from '../runtime/fault.js';
import { attempt } from './file-channel.js';
import { codeOf, isClosedPipe, reasonFor } from './node-errors.js';
import { encodeText } from './utf8.js';

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const BUFFER_LENGTH = 1 << 15;
const LONGEST_DELAY_MS = 20;
/** So many writes go out at once, so that a short output is seen even if the program then works for long. */
const PROMPT_WRITES = 200;

/**
 * It is synchronous, because a worker's `process.stdout` delivers nothing while the worker computes, and
 * because a slow reader must slow the program down. Any failure but a closed pipe throws a `Stop`.
 */
export class StandardOutput {
  private pending = '';
  private writes = 0;
  private lastFlush = 0;
  private open = true;
  /** `tryIO` may catch the failure, and later output must not then be lost in silence. */
  private failure?: Stop;

  write(text: string): boolean {
    if (this.failure) throw this.failure;
    this.pending += text;
    const isDue =
      ++this.writes <= PROMPT_WRITES ||
      this.pending.length >= BUFFER_LENGTH ||
      Date.now() - this.lastFlush >= LONGEST_DELAY_MS;
    if (isDue) this.flush();
    return this.open;
  }

  flush(): void {
    const { pending } = this;
    this.pending = '';
    if (pending === '' || !this.open) return;
    try {
      writeAll(STANDARD_OUTPUT, encodeText(pending));
    } catch (error) {
      this.open = false;
      if (!isClosedPipe(error)) throw (this.failure = new Stop(outputFault(error)));
    }
    this.lastFlush = Date.now();
  }
}

/** If this write fails, there is nowhere left to say so. */
export function writeStandardError(text: string): void {
  attempt(() => writeAll(STANDARD_ERROR, encodeText(text)));
}

export function outputFault(error: unknown): IoError {
  return { kind: 'io-error', action: 'write to standard output', reason: reasonFor(error) };
}

/** Waits until the descriptor has taken every byte, or throws. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset += writeSync(descriptor, bytes, offset);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      pause();
    }
  }
}

/** Gives the other end of a non-blocking pipe a millisecond to catch up. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}
