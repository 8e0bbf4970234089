/** Runs one message at a time, each to its end, and sleeps when there is none. */
import { Closure, resume } from './calls.js';
import type { Clock } from './clocks.js';
import { Stop, type IoError, type Site } from './fault.js';
import type { Host } from './host.js';
import { Message, Queues, TimberObject } from './queues.js';
import { active, work } from './state.js';
import { look } from './thunk.js';
import { UNIT, type Value } from './values.js';

/**
 * A busy program attends to timers and input after a turn of this many messages, or of this much time.
 * A shorter turn is never interrupted, so the order of messages does not depend on small delays.
 */
const MESSAGES_PER_TURN = 2000;
const LONGEST_TURN = 50_000;
/** Reading the clock takes longer than a small message, so a turn that is going fast does it seldom. */
const MESSAGES_TIMED_SINGLY = 64;

/** Stands for the method of the object that starts the program and handles events. */
const OUTSIDE: Site = { span: { file: '', start: 0, end: 0 } };

/** The scheduler of the program that is running. */
export function scheduler(): Scheduler {
  return active.scheduler!;
}

interface InputProgress {
  /** Whether `getContents` has claimed all the rest. */
  isTaken: boolean;
  /** Whether a listener has got to the end. */
  hasEnded: boolean;
  readonly awaitingEnd: Closure[];
}

export class Scheduler {
  /** The window of the current message. */
  baseline = 0;
  deadline = Infinity;

  readonly standardInput: InputProgress = { isTaken: false, hasEnded: false, awaitingEnd: [] };

  private readonly queues = new Queues();
  private readonly outside = new TimberObject({}, false);
  protected running = this.outside;
  private listeners = 0;
  /** How many messages are running, one inside another. */
  protected deliveries = 0;
  private wake?: () => void;

  constructor(
    readonly host: Host,
    readonly clock: Clock,
  ) {}

  /** Runs `start` as the first message, and then others until nothing more can happen. */
  async run(start: Closure): Promise<void> {
    const { queues, clock } = this;
    const { foreignCode } = this.host;
    queues.release(new Message(this.outside, start, OUTSIDE, 0, Infinity));
    foreignCode?.onFailure((failure) =>
      this.post(() => {
        throw failure;
      }),
    );
    for (;;) {
      if (this.takeTurn()) {
        queues.releaseUntil(clock.now());
        await this.sleep(0);
        continue;
      }
      const baseline = queues.nextBaseline();
      if (baseline === Infinity && this.listeners === 0) {
        if (!foreignCode || (await this.sleepUntil((ring) => foreignCode.whenIdle(ring)))) return;
        continue;
      }
      const delay = baseline === Infinity ? Infinity : clock.advanceTo(baseline);
      if (delay > 0 || this.listeners > 0 || foreignCode) await this.sleep(Math.max(delay, 0));
      // One baseline at a time, so that a late wake-up changes no order.
      if (baseline <= clock.now()) queues.releaseUntil(baseline);
    }
  }

  /** Has `job` run as a message whose baseline is now. The host calls this when something happens. */
  post(job: () => void): void {
    const body = new Closure(1, () => (job(), UNIT), 0, 0, 0);
    const now = this.clock.now();
    this.queues.releaseUntil(now);
    this.queues.release(new Message(this.outside, body, OUTSIDE, now, Infinity));
    this.wake?.();
  }

  /** Keeps the program alive until the function that this gives is called. */
  hold(): () => void {
    let isHeld = true;
    this.listeners++;
    return () => {
      if (isHeld && --this.listeners === 0) this.wake?.();
      isHeld = false;
    };
  }

  /** Executes an action, request, procedure or class in the current message. */
  perform(command: Value): Value {
    return executeCommand(look(command) as Closure, this.running);
  }

  /** The same for foreign code, which may also call between messages. Then its baseline is now. */
  performForHost(command: Value): Value {
    if (this.deliveries > 0) return this.perform(command);
    let result: Value = UNIT;
    const body = new Closure(1, () => (result = this.perform(command)), 0, 0, 0);
    const now = this.clock.now();
    this.queues.releaseUntil(now);
    const message = new Message(this.outside, body, OUTSIDE, now, Infinity);
    this.deliver(message);
    this.wake?.();
    return result;
  }

  /** Like `perform`, but if the command fails with an `io-error`, its requests are abandoned and `recover` gives the result. */
  performCatching(command: Closure, recover: (fault: IoError) => Value): Value {
    const { running, deliveries } = this;
    const { owner } = work;
    try {
      return this.perform(command);
    } catch (error) {
      // A message that a request has had to wait for is no part of the command.
      if (!(error instanceof Stop) || error.fault.kind !== 'io-error' || this.deliveries > deliveries)
        throw error;
      this.abandonMethods(running);
      work.owner = owner;
      return recover(error.fault);
    }
  }

  send(receiver: TimberObject, body: Closure, site: Site, offset: number | null, limit: number): Message {
    const baseline = this.baseline + (offset ?? 0);
    const inherited = baseline < this.deadline ? this.deadline : Infinity;
    const message = new Message(
      receiver,
      body,
      site,
      baseline,
      limit < Infinity ? baseline + limit : inherited,
    );
    if (offset === null) message.order(this.running);
    if (baseline > this.baseline) this.queues.hold(message);
    else this.queues.release(message);
    return message;
  }

  request(receiver: TimberObject, body: Closure, site: Site): Value {
    return this.enter(receiver, this.admitRequest(receiver, body, site), site);
  }

  /** Does what must come before a request, and gives the command that answers it. */
  admitRequest(receiver: TimberObject, body: Closure, site: Site): Closure {
    if (receiver.method !== null) throw new Stop({ kind: 'deadlock', chain: this.chainFrom(receiver), site });
    if (receiver.orderedInbox > 0) this.runOrderedMessagesTo(receiver);
    return body;
  }

  /** Gives the object that was running. */
  beginMethod(object: TimberObject, site: Site): TimberObject {
    const caller = this.running;
    object.method = site;
    object.caller = caller === object ? null : caller;
    this.running = object;
    return caller;
  }

  endMethod(object: TimberObject, caller: TimberObject): void {
    this.running = caller;
    object.method = object.caller = null;
  }

  /** After a failure, leaves the methods that have been entered since `outer` was running. */
  protected abandonMethods(outer: TimberObject): void {
    while (this.running !== outer) {
      const object = this.running;
      this.running = object.caller!;
      object.method = object.caller = null;
    }
  }

  /** Runs released messages, and tells whether it used up its turn. */
  protected takeTurn(): boolean {
    active.scheduler = this;
    active.host = this.host;
    work.owner = null;
    const start = this.clock.now();
    for (let count = 1; count <= MESSAGES_PER_TURN; count++) {
      const message = this.queues.next();
      if (!message) return false;
      this.deliver(message);
      const isTimed = count < MESSAGES_TIMED_SINGLY || count % MESSAGES_TIMED_SINGLY === 0;
      if (isTimed && this.clock.now() - start > LONGEST_TURN) return true;
    }
    this.clock.spend(MESSAGES_PER_TURN);
    return true;
  }

  private sleep(duration: number): Promise<boolean> {
    return this.sleepUntil((ring) => this.host.setAlarm(duration, ring));
  }

  /** Tells whether the alarm rang, with nothing else to wake the program. */
  private async sleepUntil(setAlarm: (ring: () => void) => () => void): Promise<boolean> {
    this.host.flush();
    let isWoken = false;
    await new Promise<void>((resolve) => {
      const cancel = setAlarm(resolve);
      this.wake = () => {
        isWoken = true;
        cancel();
        resolve();
      };
    });
    this.wake = undefined;
    return !isWoken;
  }

  private deliver(message: Message): void {
    const { baseline, deadline } = this;
    const body = message.body!;
    message.withdraw();
    this.baseline = message.baseline;
    this.deadline = message.deadline;
    this.deliveries++;
    this.enter(message.receiver, body, message.site);
    this.deliveries--;
    this.baseline = baseline;
    this.deadline = deadline;
  }

  private enter(object: TimberObject, body: Closure, site: Site): Value {
    const caller = this.beginMethod(object, site);
    const result = executeCommand(body, object);
    this.endMethod(object, caller);
    return result;
  }

  /**
   * A request comes after the ordered messages that its sender has sent to the same object. Those come
   * after the sender's earlier ones to other objects, which are run too unless they might have to wait.
   */
  private runOrderedMessagesTo(receiver: TimberObject): void {
    let last = this.running.lastOrdered;
    while (last && last.receiver !== receiver) last = last.earlier;
    const due: Message[] = [];
    for (let message = last; message; message = message.earlier) due.push(message);

    let mightWait = false;
    for (let object: TimberObject | null = this.running; object && !mightWait; object = object.caller) {
      mightWait = object.takesRequests;
    }
    for (const message of due.reverse()) {
      const canStart = message.receiver === receiver || (!mightWait && message.receiver.method === null);
      if (canStart && message.body) this.deliver(message);
    }
  }

  /** The methods that are waiting, from that of `first` to the one that is running. */
  private chainFrom(first: TimberObject): Site[] {
    const chain: Site[] = [];
    for (let object = this.running; object !== first; object = object.caller!) chain.push(object.method!);
    return [...chain, first.method!].reverse().filter((site) => site !== OUTSIDE);
  }
}

/** A command is a function of the object that executes it. */
export function executeCommand(command: Closure, self: Value): Value {
  return command.code(self) ?? resume();
}
