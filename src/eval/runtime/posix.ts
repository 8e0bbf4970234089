/** The primitives behind `lib/POSIX.t`. They turn what happens on the host's channels into messages. */
import { call, Closure } from './calls.js';
import { Exit } from './entry.js';
import { CLOSED_CHANNEL, type Channel, type Peer } from './host.js';
import { listOfText } from './packed-text.js';
import { scheduler, type Scheduler } from './scheduler.js';
import { textOf } from './thunk.js';
import { listOf, UNIT, type Value } from './values.js';

/** A listener keeps the program alive until it is removed. */
interface Listener {
  handler: Closure;
  readonly release: () => void;
}

class Stream {
  atEnd?: Closure;
  private reader?: Listener;
  private writer?: Listener;

  constructor(
    public channel: Channel,
    private readonly scheduler: Scheduler,
    private readonly onEnd?: () => void,
  ) {}

  installReader(handler: Closure): void {
    if (this.reader) this.reader.handler = handler;
    else this.awaitInput((this.reader = { handler, release: this.scheduler.hold() }));
  }

  installWriter(handler: Closure): void {
    if (this.writer) this.writer.handler = handler;
    else this.awaitRoom((this.writer = { handler, release: this.scheduler.hold() }));
  }

  close(): void {
    this.channel.close();
    this.channel = CLOSED_CHANNEL;
    this.reader?.release();
    this.writer?.release();
    this.reader = this.writer = undefined;
  }

  /** Input is read only when its message is due, so a fast source cannot run ahead of a slow program. */
  private awaitInput(reader: Listener): void {
    const deliver = (): void => {
      if (this.reader !== reader) return;
      const text = this.channel.readPiece();
      if (text === '' && !this.channel.mayRead()) return this.endInput(reader);
      if (text !== '') this.scheduler.perform(call(reader.handler, listOfText(text)));
      this.awaitInput(reader);
    };
    this.channel.whenReadable(() => this.scheduler.post(deliver));
  }

  private endInput({ release }: Listener): void {
    this.reader = undefined;
    release();
    this.onEnd?.();
    if (this.atEnd === undefined || this.channel === CLOSED_CHANNEL) return;
    this.scheduler.perform(this.atEnd);
    this.close();
  }

  private awaitRoom(writer: Listener): void {
    const deliver = (): void => {
      if (this.writer !== writer) return;
      if (this.channel.mayWrite()) {
        this.scheduler.perform(writer.handler);
        this.awaitRoom(writer);
      } else {
        this.writer = undefined;
        writer.release();
      }
    };
    this.channel.whenWritable(() => this.scheduler.post(deliver));
  }
}

export function primArguments(): Value {
  return listOf(scheduler().host.argv.map(listOfText));
}

export function primStartTime(): number {
  return scheduler().clock.startTime;
}

export function primExit(status: number): never {
  throw new Exit(status & 0xff);
}

export function primStandardInput(): Stream {
  const running = scheduler();
  const { host, standardInput } = running;
  return new Stream(host.standardInput(), running, () => {
    standardInput.hasEnded = true;
    for (const action of standardInput.awaitingEnd.splice(0)) running.perform(action);
  });
}

export function primAtEndOfInput(action: Closure): Value {
  const { hasEnded, awaitingEnd } = scheduler().standardInput;
  if (hasEnded) scheduler().perform(action);
  else awaitingEnd.push(action);
  return UNIT;
}

export function primStandardOutput(): Stream {
  const { host } = scheduler();
  const write = (text: string): boolean => {
    // Like any command in a pipeline, the program ends when nobody reads it any more.
    if (!host.write(text)) throw new Exit(0);
    return true;
  };
  return new Stream({ ...CLOSED_CHANNEL, write, mayWrite: () => true }, scheduler());
}

export function primOpenToRead(path: Value): Value {
  return opened(scheduler().host.openFile(textOf(path), 'read'));
}

export function primOpenToWrite(path: Value): Value {
  return opened(scheduler().host.openFile(textOf(path), 'write'));
}

export function primRead(stream: Stream): Value {
  return listOfText(stream.channel.read());
}

export function primWrite(stream: Stream, characters: Value): number {
  const text = textOf(characters);
  return stream.channel.write(text) ? characterCount(text) : 0;
}

export function primSeek(stream: Stream, offset: number): number {
  return stream.channel.seek(offset);
}

export function primClose(stream: Stream): Value {
  stream.close();
  return UNIT;
}

export function primInstallR(stream: Stream, handler: Closure): Value {
  stream.installReader(handler);
  return UNIT;
}

export function primInstallW(stream: Stream, action: Closure): Value {
  stream.installWriter(action);
  return UNIT;
}

export function primAtEnd(stream: Stream, request: Closure): Value {
  stream.atEnd = request;
  return UNIT;
}

export function primListen(port: number, serve: Closure): Closure {
  const running = scheduler();
  const release = running.hold();
  const accept = (peer: Peer): void => announce(running, serve, peer);
  const stopListening = running.host.listen(port, accept, (attempt) => {
    announce(running, serve, attempt);
    release();
  });
  const stop = (): Value => {
    stopListening();
    release();
    return UNIT;
  };
  return new Closure(1, stop, 0, 0, 0);
}

export function primConnect(address: Value, port: number, serve: Closure): Value {
  const running = scheduler();
  const release = running.hold();
  running.host.connect(textOf(address), port, (peer) => {
    announce(running, serve, peer);
    release();
  });
  return UNIT;
}

function announce(running: Scheduler, serve: Closure, { channel, address, port, problem }: Peer): void {
  const args = [new Stream(channel, running), listOfText(address), port, listOfText(problem ?? '')];
  running.post(() => running.perform(call(serve, ...args)));
}

function opened(channel: Channel | undefined): Value {
  return listOf(channel ? [new Stream(channel, scheduler())] : []);
}

/** A character beyond U+FFFF takes two places in a JavaScript string. */
function characterCount(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff]/g)?.length ?? 0);
}
