import { CLOSED_CHANNEL, type Channel } from '../runtime/host.js';

export type Access = 'read' | 'write';

/** The bytes of a file, on a disk or in memory. Any method may throw. */
export interface Storage {
  size(): number;
  readFrom(position: number): Uint8Array;
  writeAt(position: number, bytes: Uint8Array): void;
  close(): void;
}

/** A file is always ready, and a read takes all the rest of it. */
export function fileChannel(storage: Storage, access: Access): Channel {
  let position = 0;
  let isAtEnd = false;
  const common: Channel = {
    ...CLOSED_CHANNEL,
    close: () => attempt(() => storage.close()),
    seek(offset) {
      const target = offset >= 0 ? offset : (attempt(() => storage.size()) ?? -1) + offset + 1;
      return target < 0 ? -1 : (position = target);
    },
  };
  const read = (): string => {
    const bytes = attempt(() => storage.readFrom(position)) ?? new Uint8Array();
    position += bytes.length;
    isAtEnd = bytes.length === 0;
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  };
  const write = (text: string): boolean => {
    const bytes = new TextEncoder().encode(text);
    storage.writeAt(position, bytes);
    position += bytes.length;
    return true;
  };
  if (access === 'read') return { ...common, read, mayRead: () => !isAtEnd };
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
