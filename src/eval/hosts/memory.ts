import { CLOSED_CHANNEL, type Channel, type Host, type Peer } from '../runtime/host.js';
import { fileChannel, type Access, type Storage } from './file-channel.js';
import { setTimer } from './timer.js';

export interface MemoryHostOptions {
  readonly argv?: readonly string[];
  /** All of standard input. */
  readonly input?: string;
  /** The text of the files that exist at the start, by path. */
  readonly files?: Readonly<Record<string, string>>;
}

/** A host that keeps its output and its files in memory, for tests and for embedding. It has no network. */
export class MemoryHost implements Host {
  output = '';
  readonly argv: readonly string[];
  /** Plain JavaScript cannot tell. */
  readonly hasRoomFor: Host['hasRoomFor'] = () => true;
  private readonly input: MemoryFile;
  private readonly files: Map<string, MemoryFile>;

  constructor({ argv = [], input = '', files = {} }: MemoryHostOptions = {}) {
    this.argv = argv;
    this.input = new MemoryFile(input);
    this.files = new Map(Object.entries(files).map(([path, text]) => [path, new MemoryFile(text)]));
  }

  standardInput(): Channel {
    return fileChannel(this.input, 'read');
  }

  openFile(path: string, access: Access): Channel | undefined {
    if (access === 'write') this.files.set(path, new MemoryFile(''));
    const file = this.files.get(path);
    return file && fileChannel(file, access);
  }

  listen(_port: number, _accept: (peer: Peer) => void, failed: () => void): () => void {
    failed();
    return () => {};
  }

  connect(address: string, port: number, done: (peer: Peer) => void): void {
    done({ channel: CLOSED_CHANNEL, address, port, problem: 'Connect failed' });
  }

  write(text: string): boolean {
    this.output += text;
    return true;
  }

  flush(): void {}

  now(): number {
    return performance.now() * 1000;
  }

  setAlarm(delay: number, ring: () => void): () => void {
    return setTimer(delay, ring);
  }

  /** Plain JavaScript cannot interrupt itself, so here the work always runs to its end. */
  briefly<Result>(work: () => Result): Result | undefined {
    return work();
  }
}

class MemoryFile implements Storage {
  private readonly bytes: number[];

  constructor(text: string) {
    this.bytes = Array.from(new TextEncoder().encode(text));
  }

  size(): number {
    return this.bytes.length;
  }

  readFrom(position: number): Uint8Array {
    return Uint8Array.from(this.bytes.slice(position));
  }

  writeAt(position: number, bytes: Uint8Array): void {
    bytes.forEach((byte, i) => (this.bytes[position + i] = byte));
  }

  close(): void {}
}
