import { MemoryHost, type MemoryHostOptions } from '../../eval/hosts/memory.js';
import { MOST_CHARACTERS, type Piece } from './output-tail.js';

/** A write takes at least this long on average, and so does each `CHARACTERS_PER_WRITE` of its text. */
const WRITE_MS = 0.03;
const CHARACTERS_PER_WRITE = 200;
/** To receive costs more than to send, so on a slow machine a write takes so many times as long as its sending. */
const SENDING_MULTIPLE = 5;
/** How far a program may get ahead of that pace. */
const BURST_MS = 100;

/**
 * Input and files are in memory, and output goes to `send` as it is written. `briefly` runs its work to the end, so
 * whoever started the worker must set the time limit: see `onUnexplained`.
 */
export class BrowserHost extends MemoryHost {
  private busyUntil = 0;

  constructor(
    options: MemoryHostOptions,
    private readonly send: (piece: Piece) => void,
  ) {
    super(options);
  }

  override write(text: string): boolean {
    this.sendAtPace('stdout', text);
    return true;
  }

  override writeError(text: string): void {
    this.sendAtPace('stderr', text);
  }

  /**
   * A queue of messages has no limit, so the writer slows down as it would for a terminal. It has to spin: to sleep
   * needs shared memory, which a browser allows only if the server sends special headers.
   */
  private sendAtPace(stream: Piece['stream'], whole: string): void {
    // One more than is shown, so that the page knows of the cut.
    const text = whole.slice(-MOST_CHARACTERS - 1);
    if (text === '') return;
    const start = performance.now();
    this.send({ stream, text });
    const measured = Math.min(SENDING_MULTIPLE * (performance.now() - start), BURST_MS);
    const least = WRITE_MS * (1 + text.length / CHARACTERS_PER_WRITE);
    this.busyUntil = Math.max(this.busyUntil, start) + Math.max(measured, least);
    while (this.busyUntil - performance.now() > BURST_MS);
  }
}
