import { runInNewContext } from 'node:vm';
import type { Host, Peer } from '../runtime/host.js';
import { openFile, standardInput } from './node-files.js';
import { DescriptorOutput } from './node-output.js';
import { connect, drainSockets, listen } from './node-sockets.js';
import { setTimer } from './timer.js';

const STANDARD_OUTPUT = 1;
const LOOPBACK = '127.0.0.1';
const MOMENT_MS = 1000;

export interface NodeHostOptions {
  readonly argv?: readonly string[];
  /** Where servers listen. By default they can be reached from this machine only. */
  readonly listenAddress?: string;
}

/** The host of a program that runs as a process of its own. */
export class NodeHost implements Host {
  private readonly output = new DescriptorOutput(STANDARD_OUTPUT);

  private readonly listenAddress: string;
  readonly argv: readonly string[];
  readonly standardInput = standardInput;
  readonly openFile = openFile;
  readonly connect = connect;
  /** To be awaited before the process exits. */
  readonly finish = drainSockets;

  constructor({ argv = [], listenAddress = LOOPBACK }: NodeHostOptions = {}) {
    this.argv = argv;
    this.listenAddress = listenAddress;
  }

  listen(port: number, accept: (peer: Peer) => void, failed: () => void): () => void {
    return listen(this.listenAddress, port, accept, failed);
  }

  write(text: string): boolean {
    return this.output.write(text);
  }

  flush(): void {
    this.output.flush();
  }

  now(): number {
    const [seconds, nanoseconds] = process.hrtime();
    return seconds * 1e6 + nanoseconds / 1e3;
  }

  setAlarm(delay: number, ring: () => void): () => void {
    if (delay > 0) return setTimer(delay, ring);
    // This lets input in, without the millisecond that the shortest timer takes.
    const immediate = setImmediate(ring);
    return () => clearImmediate(immediate);
  }

  briefly<Result>(work: () => Result): Result | undefined {
    try {
      return runInNewContext('work()', { work }, { timeout: MOMENT_MS }) as Result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw error;
    }
  }
}
