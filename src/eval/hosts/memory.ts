import { normalPath } from '../../support/paths.js';
import { CLOSED_CHANNEL, Refusal, type Channel, type Host, type Peer } from '../runtime/host.js';
import { fileChannel, PIECE_SIZE, type Access, type Storage } from './file-channel.js';
import { continuing, decodeFile, TextInput } from './text-input.js';
import { setTimer } from './timer.js';
import { encodeText } from './utf8.js';

export interface MemoryHostOptions {
  readonly argv?: readonly string[];
  /** All of standard input. */
  readonly input?: string | Uint8Array;
  /** The files that exist at the start, by path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** A host that keeps its output and its files in memory, for tests and for embedding. It has no network. */
export class MemoryHost implements Host {
  output = '';
  errorOutput = '';
  readonly environment: Host['environment'];
  readonly input = new TextInput(() => this.inputBytes.read(PIECE_SIZE));
  readonly argv: readonly string[];
  /** Plain JavaScript cannot tell. */
  readonly hasRoomFor: Host['hasRoomFor'] = () => true;
  private readonly inputBytes: Storage;
  private readonly files: Map<string, MemoryFile>;
  private readonly changed = new Set<string>();

  constructor({ argv = [], input = '', files = {}, env = {} }: MemoryHostOptions = {}) {
    this.argv = argv;
    this.environment = env;
    this.inputBytes = new MemoryFile(input).open();
    this.files = new Map(
      Object.entries(files).map(([path, content]) => [normalPath(path), new MemoryFile(content)]),
    );
  }

  standardInput(): Channel {
    return continuing(this.input, fileChannel(this.inputBytes, 'read'));
  }

  openFile(path: string, access: Access): Channel | undefined {
    if (access === 'write') this.writeFile(path, '');
    const file = this.files.get(normalPath(path));
    return file && fileChannel(file.open(), access);
  }

  readText(path: string): string {
    return decodeFile(this.readBytes(path));
  }

  readBytes(path: string): Uint8Array {
    const file = this.files.get(normalPath(path));
    if (!file) throw new Refusal('there is no such file');
    return file.open().read(Infinity);
  }

  writeFile(path: string, content: string | Uint8Array): void {
    this.files.set(normalPath(path), new MemoryFile(content));
    this.changed.add(normalPath(path));
  }

  appendFile(path: string, text: string): void {
    const storage = this.files.get(normalPath(path))?.open();
    if (!storage) return this.writeFile(path, text);
    storage.moveTo(storage.size());
    storage.write(encodeText(text));
    this.changed.add(normalPath(path));
  }

  /** What the files that the program has written hold now, by path. */
  writtenFiles(): Record<string, Uint8Array> {
    return Object.fromEntries([...this.changed].map((path) => [path, this.readBytes(path).slice()]));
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

  writeError(text: string): void {
    this.errorOutput += text;
  }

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
