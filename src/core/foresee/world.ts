/** The effects that a trial can follow: output, objects, and messages as long as their order is plain. */
import type { PrimitiveName } from '../primitives.js';
import { NIL, unknown, type Slot, type Value } from './values.js';

export interface Evaluator {
  look(slot: Slot): Value;
  write(text: Slot): void;
  /** Runs a command on an object. */
  execute(command: Slot, object: Slot): Value;
}

/** These give the program something of its surroundings, and change nothing. */
const QUERIES = new Set<PrimitiveName>([
  'primArguments',
  'primStartTime',
  'primStandardInput',
  'primStandardOutput',
]);

export class World {
  private readonly states = new Map<Value, Slot[]>();
  private readonly messages: { object: Slot; method: Slot }[] = [];
  /** The objects that are running a method. */
  private readonly busy = new Set<Value>();

  constructor(private readonly evaluator: Evaluator) {}

  /** Gives nothing for an effect that it cannot follow. */
  perform(name: PrimitiveName, operands: readonly Slot[]): Slot | undefined {
    const { evaluator } = this;
    const [first, second, third] = operands;
    if (QUERIES.has(name)) return unknown();
    if (name === 'primPutPiece' || name === 'primWrite') {
      evaluator.write(name === 'primWrite' ? second : third);
      return name === 'primWrite' ? unknown() : NIL;
    }
    if (name === 'primNewObject') {
      const object = unknown();
      this.states.set(object, []);
      return object;
    }
    if (name === 'primGetState' || name === 'primSetState') {
      const [state, index] = [this.states.get(evaluator.look(first)), evaluator.look(second)];
      if (!state || index.kind !== 'literal') return undefined;
      if (name === 'primGetState') return state[Number(index.value)];
      state[Number(index.value)] = third;
      return NIL;
    }
    if (name === 'primSend') {
      this.messages.push({ object: first, method: second });
      return unknown();
    }
    // A message that is waiting might run before the request.
    return name === 'primRequest' && this.messages.length === 0 ? this.runMethod(first, second) : undefined;
  }

  /** Runs the next message, if only one is waiting. */
  deliver(): Value | undefined {
    if (this.messages.length !== 1) return undefined;
    const { object, method } = this.messages.pop()!;
    return this.runMethod(object, method);
  }

  get isIdle(): boolean {
    return this.messages.length === 0;
  }

  private runMethod(target: Slot, method: Slot): Value | undefined {
    const object = this.evaluator.look(target);
    if (!this.states.has(object) || this.busy.has(object)) return undefined;
    this.busy.add(object);
    const result = this.evaluator.execute(method, object);
    this.busy.delete(object);
    return result;
  }
}
