/**
 * Records the timeline of a run. It stands in for a few names of the runtime when a program is loaded, so a program
 * that is not recorded pays nothing for it.
 */
import { Closure, type Step } from './calls.js';
import type { Clock } from './clocks.js';
import { reactiveEntry } from './entry.js';
import type { Site } from './fault.js';
import { executeThen } from './heap-stack/objects.js';
import type { Host } from './host.js';
import type * as runtime from './index.js';
import { abort } from './objects.js';
import { TimberObject, type Message } from './queues.js';
import { scheduler, Scheduler } from './scheduler.js';
import type { TimelineChange, TimelineMessage, TimelineObject } from './timeline.js';
import type { Value } from './values.js';

export const MOST_MESSAGES = 1000;

/** The entry point, and whatever passes input on to the objects. */
const PROGRAM: TimelineObject = { name: 'program' };
/** The only class that a program has no `new` for. */
const ROOT: TimelineObject = { name: 'root' };
/** The objects that the library makes for itself, such as the one that opens files. */
const ENVIRONMENT: TimelineObject = { name: 'environment' };

type Listener = (change: TimelineChange) => void;

/** What `load` needs in order to record. Objects have their names if the program was compiled with `namesObjects`. */
export function recordingRuntime(programPath: string, listener: Listener): Partial<typeof runtime> {
  const creations = new WeakMap<TimberObject, Site>();
  let creation: Site | undefined;

  const describe = (object: TimberObject, method: Site): TimelineObject => {
    const site = creations.get(object);
    if (site) return { name: site.callee!, span: site.span };
    return method.span.file === programPath ? ROOT : ENVIRONMENT;
  };

  return {
    reactiveEntry: (root) =>
      reactiveEntry(root, (host, clock) => new RecordingScheduler(host, clock, describe, listener)),
    TimberObject: class extends TimberObject {
      constructor(state: Record<string, Value>, takesRequests: boolean) {
        super(state, takesRequests);
        if (creation) creations.set(this, creation);
      }
    },
    nameObjects: (site, template) =>
      command((creator) => {
        const outer = creation;
        creation = site;
        return executeThen(template, creator, () => (creation = outer));
      }),
    abort(message) {
      (scheduler() as RecordingScheduler).noteAbort(message);
      return abort(message);
    },
  };
}

class RecordingScheduler extends Scheduler {
  private readonly objects: TimelineObject[] = [];
  private readonly messages: TimelineMessage[] = [];
  private readonly objectIndices = new Map<TimberObject, number>();
  private readonly messageIndices = new WeakMap<Message, number>();
  /** The index of the message that is running, if it is a recorded one. */
  private current: number | undefined;
  private turns = 0;
  private isCutShort = false;

  constructor(
    host: Host,
    clock: Clock,
    private readonly describe: (object: TimberObject, method: Site) => TimelineObject,
    private readonly listener: Listener,
  ) {
    super(host, clock);
    this.objectIndices.set(this.running, this.addObject(PROGRAM));
  }

  override send(
    receiver: TimberObject,
    body: Closure,
    site: Site,
    offset: number | null,
    limit: number,
  ): Message {
    if (!this.hasRoom()) return super.send(receiver, body, site, offset, limit);
    const index = this.messages.length;
    const message = super.send(receiver, this.watched(index, body), site, offset, limit);
    this.messageIndices.set(message, index);
    this.addMessage('action', receiver, site, message);
    return message;
  }

  override admitRequest(receiver: TimberObject, body: Closure, site: Site): Closure {
    if (!this.hasRoom()) return super.admitRequest(receiver, body, site);
    const index = this.messages.length;
    this.addMessage('request', receiver, site, this);
    return super.admitRequest(receiver, this.watched(index, body), site);
  }

  noteAbort(message: Message): void {
    const index = this.messageIndices.get(message);
    if (index !== undefined && message.body) this.amend(index, { aborted: this.clock.now() });
  }

  private hasRoom(): boolean {
    if (this.messages.length < MOST_MESSAGES) return true;
    if (!this.isCutShort) this.listener({ kind: 'cut-short' });
    this.isCutShort = true;
    return false;
  }

  private watched(index: number, body: Closure): Closure {
    return command((self) => {
      const outer = this.current;
      this.current = index;
      this.amend(index, { started: this.clock.now(), turn: this.turns++ });
      return executeThen(body, self, () => (this.current = outer));
    });
  }

  private addMessage(
    kind: TimelineMessage['kind'],
    receiver: TimberObject,
    site: Site,
    { baseline, deadline }: Pick<Message, 'baseline' | 'deadline'>,
  ): void {
    const message: TimelineMessage = {
      kind,
      // It is running, so it has had a message and has its index.
      sender: this.objectIndices.get(this.running)!,
      receiver: this.indexOf(receiver, site),
      cause: this.current,
      method: site.callee || undefined,
      span: site.span,
      sent: this.clock.now(),
      baseline,
      deadline: deadline < Infinity ? deadline : undefined,
    };
    this.listener({ kind: 'message', index: this.messages.push(message) - 1, message });
  }

  private amend(index: number, news: Partial<TimelineMessage>): void {
    const message = (this.messages[index] = { ...this.messages[index], ...news });
    this.listener({ kind: 'message', index, message });
  }

  private indexOf(object: TimberObject, method: Site): number {
    const index = this.objectIndices.get(object) ?? this.addObject(this.describe(object, method));
    this.objectIndices.set(object, index);
    return index;
  }

  private addObject(object: TimelineObject): number {
    this.listener({ kind: 'object', object });
    return this.objects.push(object) - 1;
  }
}

function command(run: (self: Value) => Step): Closure {
  return new Closure(1, run, 0, 0, 0);
}
