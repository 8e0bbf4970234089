/** The channel for everything that Node presents as a socket: connections, pipes and terminals. */
import { readSync } from 'node:fs';
import type * as Net from 'node:net';
import type { Channel } from '../runtime/host.js';
import { attempt, PIECE_SIZE } from './file-channel.js';
import { encodeText, StreamDecoder } from './utf8.js';

/** A write is refused once a peer has let this many bytes pile up. */
const MOST_UNSENT_BYTES = 1 << 24;
/** How long a program that has ended waits for a peer that has stopped reading. */
const PATIENCE_MS = 5000;

/** The sockets that may still have something to send. */
const unfinished = new Set<Net.Socket>();

interface SocketOptions {
  /** Lets a read see what has arrived before Node has had a turn to fetch it. */
  readonly descriptor?: number;
  /** Gives one line for each read, as a terminal does. */
  readonly byLine?: boolean;
}

export class SocketChannel implements Channel {
  private readonly decoder = new StreamDecoder();
  private unread = '';
  private hasEnded = false;
  private reader?: () => void;
  private writer?: () => void;

  constructor(
    private readonly socket: Net.Socket,
    private readonly options: SocketOptions = {},
  ) {
    const end = (): void => {
      this.hasEnded = true;
      this.wakeReader();
    };
    // The scheduler knows whether the program listens to it. It must not pass for work that foreign code has pending.
    socket.unref();
    socket.on('readable', () => this.wakeReader()).on('drain', () => this.wakeWriter());
    socket.on('end', end).on('error', end);
    socket.on('close', () => {
      unfinished.delete(socket);
      end();
      this.wakeWriter();
    });
  }

  read(): string {
    this.fetch();
    const length = (this.options.byLine && this.unread.indexOf('\n') + 1) || this.unread.length;
    const text = this.unread.slice(0, length);
    this.unread = this.unread.slice(length);
    return text;
  }

  readPiece(): string {
    return this.read();
  }

  write(text: string): boolean {
    if (!this.mayWrite() || this.socket.writableLength > MOST_UNSENT_BYTES) return false;
    unfinished.add(this.socket);
    this.socket.write(encodeText(text));
    return true;
  }

  seek(): number {
    return -1;
  }

  close(): void {
    this.socket.destroySoon();
  }

  mayRead(): boolean {
    return !this.hasEnded || this.unread !== '';
  }

  mayWrite(): boolean {
    return this.socket.writable;
  }

  whenReadable(ready: () => void): void {
    if (this.hasEnded || this.unread !== '' || this.socket.readableLength > 0) return ready();
    this.reader = ready;
    // Asking for nothing makes a drained stream go on, and notice its end.
    this.socket.read(0);
  }

  whenWritable(ready: () => void): void {
    if (this.socket.writableNeedDrain) this.writer = ready;
    else ready();
  }

  private fetch(): void {
    const buffered = this.socket.read() as Buffer | null;
    if (buffered) this.unread += this.decoder.decode(buffered);
    this.fetchDirectly();
    // What looks like the start of a character may be the last byte of all.
    if (this.decoder.isHolding) this.fetchDirectly();
    if (this.hasEnded) this.unread += this.decoder.end();
  }

  private fetchDirectly(): void {
    const { descriptor } = this.options;
    if (descriptor === undefined || this.socket.destroyed) return;
    const bytes = Buffer.allocUnsafe(PIECE_SIZE);
    const length = attempt(() => readSync(descriptor, bytes));
    if (length === undefined) return;
    this.unread += length === 0 ? this.decoder.end() : this.decoder.decode(bytes.subarray(0, length));
  }

  private wakeReader(): void {
    const { reader } = this;
    this.reader = undefined;
    reader?.();
  }

  private wakeWriter(): void {
    const { writer } = this;
    this.writer = undefined;
    writer?.();
  }
}

/** Waits until all that has been written to sockets has left this process. */
export async function drainSockets(): Promise<void> {
  const waiting = [...unfinished].filter((socket) => socket.writableLength > 0);
  const drained = (socket: Net.Socket): Promise<unknown> =>
    new Promise((resolve) =>
      socket
        .ref()
        .setTimeout(PATIENCE_MS, () => socket.destroy())
        .once('close', resolve)
        .destroySoon(),
    );
  await Promise.all(waiting.map(drained));
}
