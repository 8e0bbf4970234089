import { writeSync } from 'node:fs';

const BUFFER_LENGTH = 1 << 15;
const LONGEST_DELAY_MS = 20;
/** So many writes go out at once, so that a short output is seen even if the program then works for long. */
const PROMPT_WRITES = 200;

/**
 * Output to a file descriptor. It is synchronous, because a worker's `process.stdout` delivers nothing
 * while the worker computes, and because a slow reader must slow the program down.
 */
export class DescriptorOutput {
  private pending = '';
  private writes = 0;
  private lastFlush = 0;
  private open = true;

  constructor(private readonly descriptor: number) {}

  write(text: string): boolean {
    this.pending += text;
    const isDue =
      ++this.writes <= PROMPT_WRITES ||
      this.pending.length >= BUFFER_LENGTH ||
      Date.now() - this.lastFlush >= LONGEST_DELAY_MS;
    if (isDue) this.flush();
    return this.open;
  }

  flush(): void {
    if (this.pending === '') return;
    const bytes = Buffer.from(this.pending);
    this.pending = '';
    for (let offset = 0; this.open && offset < bytes.length;) {
      try {
        offset += writeSync(this.descriptor, bytes, offset);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EAGAIN') pause();
        else this.open = false;
      }
    }
    this.lastFlush = Date.now();
  }
}

/** Gives the other end of a non-blocking pipe a millisecond to catch up. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}
