/** The primitives behind `action`, `request`, `after`, `before`, `abort` and timers. */
import { Closure } from './calls.js';
import type { Site } from './fault.js';
import type { Message, TimberObject } from './queues.js';
import { executeCommand, scheduler } from './scheduler.js';
import { envelope } from './state.js';
import { look } from './thunk.js';
import { UNIT, type Value } from './values.js';

/** Only a recorded run has a use for names: see `recording.ts`. */
export function nameObjects(_creation: Site, template: Closure): Closure {
  return template;
}

export function send(site: Site, owner: TimberObject, body: Closure): Message {
  const { offset, limit } = envelope;
  envelope.offset = null;
  envelope.limit = Infinity;
  return scheduler().send(owner, body, site, offset, limit);
}

export function request(site: Site, owner: TimberObject, body: Closure): Value {
  return scheduler().request(owner, body, site);
}

export function after(offset: number, action: Value): Closure {
  return new Closure(1, sendAfter, offset, action, 0);
}

export function before(limit: number, action: Value): Closure {
  return new Closure(1, sendBefore, limit, action, 0);
}

function sendAfter(this: Closure, self: Value): Value {
  const inner = look(this.b) as Closure;
  envelope.offset = (envelope.offset ?? 0) + (this.a as number);
  return executeCommand(inner, self);
}

function sendBefore(this: Closure, self: Value): Value {
  const inner = look(this.b) as Closure;
  envelope.limit = Math.min(envelope.limit, this.a as number);
  return executeCommand(inner, self);
}

export function abort(message: Message): Value {
  message.withdraw();
  return UNIT;
}

export function primBaseline(): number {
  return scheduler().baseline;
}

export { primBaseline as primCreationBaseline };
