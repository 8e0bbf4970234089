/** Objects, messages, and the queues in which messages wait. Times are in microseconds. */
import type { Closure } from './calls.js';
import type { Site } from './fault.js';
import { Heap } from './heap.js';
import type { Value } from './values.js';

export class TimberObject {
  /** Where the method that it is running is written. An object runs one at a time. */
  method: Site | null = null;
  /** The object that waits for that method to end. */
  caller: TimberObject | null = null;
  /** The ordered messages that it has sent and that have not started, linked in the order sent. */
  firstOrdered: Message | null = null;
  lastOrdered: Message | null = null;
  /** How many ordered messages to it have not started. */
  orderedInbox = 0;

  constructor(
    /** A field for each state variable. Unlike an element, a field needs no check of its bounds. */
    readonly state: Record<string, Value>,
    /** Whether another object could ever have to wait for this one. */
    readonly takesRequests: boolean,
  ) {}
}

export class Message {
  /** When it entered the queue that it is in. It settles ties. */
  arrival = 0;
  /** The sender and its neighbours in the sender's list, if it is ordered. */
  sender: TimberObject | null = null;
  earlier: Message | null = null;
  later: Message | null = null;
  /** The next in the queue of released messages without a deadline. */
  next: Message | null = null;

  constructor(
    readonly receiver: TimberObject,
    /** Gone once the message has started or been aborted. */
    public body: Closure | null,
    readonly site: Site,
    readonly baseline: number,
    readonly deadline: number,
  ) {}

  /** Makes it start after the ordered messages that `sender` has sent before. */
  order(sender: TimberObject): void {
    this.sender = sender;
    this.earlier = sender.lastOrdered;
    if (this.earlier) this.earlier.later = this;
    else sender.firstOrdered = this;
    sender.lastOrdered = this;
    this.receiver.orderedInbox++;
  }

  /** Marks it as no longer pending. The queues drop it when they come to it. */
  withdraw(): void {
    this.body = null;
    const { sender, earlier, later } = this;
    if (!sender) return;
    if (earlier) earlier.later = later;
    else sender.firstOrdered = later;
    if (later) later.earlier = earlier;
    else sender.lastOrdered = earlier;
    this.sender = this.earlier = this.later = null;
    this.receiver.orderedInbox--;
  }
}

const FEWEST_TO_SWEEP = 1024;

export class Queues {
  private readonly waiting = new Heap<Message>(
    (a, b) => a.baseline < b.baseline || (a.baseline === b.baseline && a.arrival < b.arrival),
  );
  private readonly urgent = new Heap<Message>(
    (a, b) => a.deadline < b.deadline || (a.deadline === b.deadline && a.arrival < b.arrival),
  );
  // Most messages have no deadline, and need no more than a linked list.
  private first: Message | null = null;
  private last: Message | null = null;
  private arrivals = 0;
  private sweepAt = FEWEST_TO_SWEEP;

  /** Keeps a message until its baseline. */
  hold(message: Message): void {
    message.arrival = this.arrivals++;
    this.waiting.push(message);
    // A timeout that is aborted and set again and again must not fill the heap.
    if (this.waiting.size < this.sweepAt) return;
    this.waiting.keepOnly(({ body }) => body !== null);
    this.sweepAt = Math.max(FEWEST_TO_SWEEP, 2 * this.waiting.size);
  }

  release(message: Message): void {
    if (message.deadline < Infinity) {
      message.arrival = this.arrivals++;
      return this.urgent.push(message);
    }
    if (this.last) this.last.next = message;
    else this.first = message;
    this.last = message;
  }

  releaseUntil(time: number): void {
    while (this.nextBaseline() <= time) this.release(this.waiting.pop());
  }

  /** `Infinity` if no message will ever be released. */
  nextBaseline(): number {
    while (this.waiting.peek()?.body === null) this.waiting.pop();
    return this.waiting.peek()?.baseline ?? Infinity;
  }

  /** The released message to run next. It stays in its queue until it is withdrawn. */
  next(): Message | null {
    while (this.urgent.peek()?.body === null) this.urgent.pop();
    while (this.first?.body === null) {
      const done = this.first;
      this.first = done.next;
      done.next = null;
      if (!this.first) this.last = null;
    }
    const message = this.urgent.peek() ?? this.first;
    return message?.sender?.firstOrdered ?? message;
  }
}
