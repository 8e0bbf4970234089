/** The host of a library that uses no files and no input. It imports nothing from Node, so a browser can run it. */
import { CLOSED_CHANNEL, Refusal, type Channel, type Host } from '../runtime/host.js';
import { setTimer } from './timer.js';

/** The caller's own stream, so that its output and the library's stay in order. A browser has only the console. */
class CallerStream {
  private unfinishedLine = '';

  constructor(
    private readonly stream: 'stdout' | 'stderr',
    private readonly method: 'log' | 'error',
  ) {}

  write(text: string): void {
    const stream = globalThis.process?.[this.stream];
    if (stream) return void stream.write(text);
    const lines = (this.unfinishedLine + text).split('\n');
    this.unfinishedLine = lines.pop()!;
    // eslint-disable-next-line no-restricted-globals -- a browser has nowhere else to print
    for (const line of lines) console[this.method](line);
  }
}

function refuse(): never {
  throw new Refusal('this library was built without access to the system');
}

export class PortableHost implements Host {
  private readonly output = new CallerStream('stdout', 'log');
  private readonly errors = new CallerStream('stderr', 'error');
  readonly argv = globalThis.process?.argv?.slice(1) ?? [];
  readonly environment = globalThis.process?.env ?? {};
  readonly input: Host['input'] = { readLine: refuse, readPiece: refuse };
  readonly readText: Host['readText'] = refuse;
  readonly readBytes: Host['readBytes'] = refuse;
  readonly writeFile: Host['writeFile'] = refuse;
  readonly appendFile: Host['appendFile'] = refuse;
  readonly openFile: Host['openFile'] = () => undefined;
  readonly listen: Host['listen'] = refuse;
  readonly connect: Host['connect'] = refuse;
  readonly standardInput = (): Channel => CLOSED_CHANNEL;
  readonly setAlarm = setTimer;
  readonly hasRoomFor = (): boolean => true;

  write(text: string): boolean {
    this.output.write(text);
    return true;
  }

  writeError(text: string): void {
    this.errors.write(text);
  }

  flush(): void {}

  now(): number {
    return performance.now() * 1000;
  }

  /** Nothing could stop the work, and it might disturb values that later calls need. */
  briefly(): undefined {
    return undefined;
  }
}
