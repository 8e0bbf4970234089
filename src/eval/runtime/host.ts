/** All that a running program knows of the world outside it. */
export interface Host {
  /** The program's path, and then its arguments. */
  readonly argv: readonly string[];
  /** Writes to standard output. False means that nobody reads it any more. Any other failure throws a `Stop`. */
  write(text: string): boolean;
  /** Delivers whatever `write` has held back, and fails as it does. */
  flush(): void;
  /** Writes to standard error, after all that has been written to standard output. */
  writeError(text: string): void;
  readonly environment: Readonly<Record<string, string | undefined>>;
  readonly input: Input;
  /** These four wait until they are done, or throw a `Refusal`. A failed write leaves the file as it was. */
  readText(path: string): string;
  readBytes(path: string): Uint8Array;
  writeFile(path: string, content: string | Uint8Array): void;
  appendFile(path: string, text: string): void;
  /** In microseconds since any fixed moment. It never goes back. */
  now(): number;
  /** Calls `ring` after `delay` microseconds, which may be 0 or `Infinity`. It gives a way to cancel that. */
  setAlarm(delay: number, ring: () => void): () => void;
  standardInput(): Channel;
  /** Opening for writing creates or empties the file. Gives nothing on any failure. */
  openFile(path: string, access: 'read' | 'write'): Channel | undefined;
  /** Accepts TCP connections from this moment on, or calls `failed` if it cannot. It gives a way to stop. */
  listen(port: number, accept: (peer: Peer) => void, failed: (attempt: Peer) => void): () => void;
  connect(address: string, port: number, done: (peer: Peer) => void): void;
  /** Runs `work`, but gives up and yields nothing if it takes more than a moment. */
  briefly<Result>(work: () => Result): Result | undefined;
  /** Whether the heap can take so many more bytes in one piece. */
  readonly hasRoomFor: (bytes: number) => boolean;
  /** Absent unless foreign files have been loaded. */
  readonly foreignCode?: ForeignCode;
}

/** An `.extern.mjs` file: its path, for messages, and its namespace object. */
export interface ForeignFile {
  readonly path: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

/** By the name of the Timber module. */
export type ForeignFiles = ReadonlyMap<string, ForeignFile>;

/** The JavaScript that runs beside a program, and may have timers and promises of its own. */
export interface ForeignCode {
  readonly files: ForeignFiles;
  /** Says where to send what that code throws outside any call from Timber. It replaces the last handler. */
  onFailure(handler: (failure: unknown) => void): void;
  /** Calls `done` once that code has no work pending. It gives a way to cancel that. */
  whenIdle(done: () => void): () => void;
  /** The line of a foreign file that an exception comes from, if the host can tell. */
  placeOf?(thrown: unknown): { readonly path: string; readonly line: number } | undefined;
}

/** Enough for a program that only prints its `main`. */
export type TextHost = Pick<
  Host,
  'write' | 'flush' | 'writeError' | 'briefly' | 'hasRoomFor' | 'foreignCode'
>;

/** Standard input as decoded text. A read may wait, once the output has been flushed, or throw a `Refusal`. */
export interface Input {
  /** The next line without its newline, or nothing at the end. */
  readLine(): string | undefined;
  /** As much as has come. It is empty only at the end. */
  readPiece(): string;
}

/** Why the host could not read or write, in words that can follow a colon. */
export class Refusal {
  constructor(readonly reason: string) {}
}

/** A file, a pipe, a terminal or a socket. No method blocks or throws. */
export interface Channel {
  /** What has arrived, in whole characters. It is empty if nothing has. */
  read(): string;
  /** The same, but no more than it is wise to hold in memory. */
  readPiece(): string;
  /** False if the text was not taken. */
  write(text: string): boolean;
  /** Goes to a byte offset, counted from the end if it is negative. Gives the new offset, or -1. */
  seek(offset: number): number;
  close(): void;
  /** False once the input has ended and all of it has been read. */
  mayRead(): boolean;
  /** False once no write can succeed any more. */
  mayWrite(): boolean;
  /** Each calls `ready` once, perhaps at once, when there is something to do or never will be. */
  whenReadable(ready: () => void): void;
  whenWritable(ready: () => void): void;
}

/** The other end of a connection, or of an attempt at one. */
export interface Peer {
  readonly channel: Channel;
  readonly address: string;
  readonly port: number;
  readonly problem?: 'Name lookup error' | 'Connect failed' | 'Connection failed' | 'Listen failed';
}

/** It can do nothing. Channels that can do little start from a copy of it. */
export const CLOSED_CHANNEL: Channel = {
  read: () => '',
  readPiece: () => '',
  write: () => false,
  seek: () => -1,
  close() {},
  mayRead: () => false,
  mayWrite: () => false,
  whenReadable: (ready) => ready(),
  whenWritable: (ready) => ready(),
};
