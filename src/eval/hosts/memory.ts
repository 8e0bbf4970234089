import { normalPath } from '../../support/paths.js';
import { CLOSED_CHANNEL, type Channel, type Host, type Peer } from '../runtime/host.js';
import { fileChannel, type Access, type Storage } from './file-channel.js';
import { setTimer } from './timer.js';
import { encodeText } from './utf8.js';

export interface MemoryHostOptions {
  readonly argv?: readonly string[];
  /** All of standard input. */
  readonly input?: string | Uint8Array;
  /** The files that exist at the start, by path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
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
    this.files = new Map(
      Object.entries(files).map(([path, content]) => [normalPath(path), new MemoryFile(content)]),
    );
  }

  standardInput(): Channel {
    return fileChannel(this.input.open(), 'read');
  }

  openFile(path: string, access: Access): Channel | undefined {
    if (access === 'write') this.files.set(normalPath(path), new MemoryFile(''));
    const file = this.files.get(normalPath(path));
    return file && fileChannel(file.open(), access);
  }

  listen(port: number, _accept: (peer: Peer) => void, failed: (attempt: Peer) => void): () => void {
    failed({ channel: CLOSED_CHANNEL, address: '127.0.0.1', port, problem: 'Listen failed' });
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

class MemoryFile {
  /** It has room to spare beyond `size`. */
  private bytes: Uint8Array;
  private size: number;

  constructor(content: string | Uint8Array) {
    this.bytes = typeof content === 'string' ? encodeText(content) : new Uint8Array(content);
    this.size = this.bytes.length;
  }

  open(): Storage {
    let position = 0;
    return {
      size: () => this.size,
      moveTo: (target) => (position = target),
      read: (most) => {
        const bytes = this.bytes.subarray(position, Math.min(position + most, this.size));
        position += bytes.length;
        return bytes;
      },
      write: (bytes) => {
        this.growTo(position + bytes.length);
        this.bytes.set(bytes, position);
        position += bytes.length;
      },
      close() {},
    };
  }

  private growTo(size: number): void {
    if (size > this.bytes.length) {
      const larger = new Uint8Array(Math.max(size, 2 * this.bytes.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.size = Math.max(this.size, size);
  }
}
