import type { Channel, Host, Peer } from '../runtime/host.js';
import { microseconds } from './node-clock.js';
import { openFile, standardInput } from './node-files.js';
import { drainSockets } from './node-sockets.js';
import { connect, listen, lookUp } from './node-tcp.js';
import { NodeTextHost } from './node-text.js';
import { appendFile, awaitInputBytes, readBytes, readText, writeFile } from './node-whole-files.js';
import { continuing, TextInput } from './text-input.js';
import { setTimer } from './timer.js';

const LOOPBACK = '127.0.0.1';

export interface NodeHostOptions {
  readonly argv?: readonly string[];
  /** Where servers listen. By default they can be reached from this machine only. */
  readonly listenAddress?: string;
}

/** The host of a program that runs as a process of its own. */
export class NodeHost extends NodeTextHost implements Host {
  private readonly listenAddress: string;
  readonly argv: readonly string[];
  readonly environment = process.env;
  readonly input = new TextInput(() => {
    this.flush();
    return awaitInputBytes();
  });
  readonly readText = readText;
  readonly readBytes = readBytes;
  readonly writeFile = writeFile;
  readonly appendFile = appendFile;
  readonly openFile = openFile;
  readonly connect = connect;
  readonly now = microseconds;
  /** To be awaited before the process exits. */
  readonly finish = drainSockets;

  constructor({ argv = [], listenAddress = LOOPBACK }: NodeHostOptions = {}) {
    super();
    this.argv = argv;
    this.listenAddress = listenAddress;
  }

  /** Looks up a name to listen on beforehand, since a running program cannot wait for the answer. */
  static async prepare({ argv, listenAddress }: NodeHostOptions): Promise<NodeHost> {
    return new NodeHost({ argv, listenAddress: listenAddress && (await lookUp(listenAddress)) });
  }

  standardInput(): Channel {
    return continuing(this.input, standardInput());
  }

  listen(port: number, accept: (peer: Peer) => void, failed: (attempt: Peer) => void): () => void {
    return listen(this.listenAddress, port, accept, failed);
  }

  setAlarm(delay: number, ring: () => void): () => void {
    if (delay > 0) return setTimer(delay, ring);
    // This lets input in, without the millisecond that the shortest timer takes.
    const immediate = setImmediate(ring);
    return () => clearImmediate(immediate);
  }
}
