import { CLOSED_CHANNEL, type Channel } from '../runtime/host.js';
import { encodeText, StreamDecoder } from './utf8.js';

export type Access = 'read' | 'write';

/** The most bytes that a listener gets at a time. */
export const PIECE_SIZE = 1 << 16;

/** The bytes of a file, on a disk or in memory, and a position among them. Any method may throw. */
export interface Storage {
  size(): number;
  moveTo(position: number): void;
  read(most: number): Uint8Array;
  write(bytes: Uint8Array): void;
  close(): void;
}

/** A file is always ready, and a read takes all the rest of it. */
export function fileChannel(storage: Storage, access: Access): Channel {
  let decoder = new StreamDecoder();
  let isAtEnd = false;
  const common: Channel = {
    ...CLOSED_CHANNEL,
    close: () => attempt(() => storage.close()),
    seek(offset) {
      const target = offset >= 0 ? offset : (attempt(() => storage.size()) ?? -1) + offset + 1;
      if (target < 0) return -1;
      storage.moveTo(target);
      decoder = new StreamDecoder();
      return target;
    },
  };
  const readUpTo = (most: number): string => {
    const bytes = attempt(() => storage.read(most)) ?? new Uint8Array();
    isAtEnd = bytes.length === 0;
    return isAtEnd ? decoder.end() : decoder.decode(bytes);
  };
  const read = (): string => readUpTo(Infinity) + decoder.end();
  const write = (text: string): boolean => {
    storage.write(encodeText(text));
    return true;
  };
  if (access === 'read')
    return { ...common, read, readPiece: () => readUpTo(PIECE_SIZE), mayRead: () => !isAtEnd };
  return { ...common, write: (text) => attempt(() => write(text)) ?? false, mayWrite: () => true };
}

/** The result of an operation on the outside world, or nothing if that failed. */
export function attempt<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch {
    return undefined;
  }
}
