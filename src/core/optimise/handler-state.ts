/** Part of `answerInPlace`: the code that keeps a handler's variables in the slots of its segment. */
import { CONS } from '../../resolve/builtins.js';
import { andThen, bind, cons, literal, local, primitive, unpack } from '../build.js';
import type { NameSupply } from '../names.js';
import type { Expression, Lambda, Mode, Name } from '../tree.js';
import { copy, freeVariables, variableOf } from './terms.js';

/** A segment has so many slots. The last holds all the variables that are left. */
const SLOTS = 4;

export class HandlerState {
  readonly segment: Name;
  /** For each slot in use, the variables that it holds. */
  private readonly slots: (readonly Name[])[];

  /** The variables that change should come first, to get a slot each. */
  constructor(
    readonly variables: readonly Name[],
    private readonly mode: Mode,
    private readonly names: NameSupply,
  ) {
    this.segment = names.fresh('segment');
    this.slots = variables
      .slice(0, SLOTS)
      .map((name, slot) => (slot < SLOTS - 1 ? [name] : variables.slice(slot)));
  }

  initial(): Expression[] {
    const values = this.slots.map((held) => packed(held.map(local)));
    return Array.from({ length: SLOTS }, (_, slot) => values.at(slot) ?? literal(0));
  }

  /** A function of the segment and of `other`, in which `body` sees the variables. */
  functionOf(other: Name, body: Expression): Lambda {
    const { names, segment } = this;
    const used = freeVariables(body);
    const reading = this.slots.reduceRight((inside, held, slot) => {
      if (!held.some((name) => used.has(name))) return inside;
      const content = names.fresh('content');
      const read = primitive('primEffSlot', [local(segment), literal(slot)]);
      return bind(
        'strict',
        content,
        read,
        this.unpacking(primitive('primEffResult', [local(content)]), held, inside),
      );
    }, body);
    return copy(names, { kind: 'lambda', parameters: [segment, other], body: reading });
  }

  /** Gives each of the variables the value of an atom, and goes on with `next`. */
  update(atoms: readonly Expression[], next: Expression): Expression {
    const valueOf = (name: Name): Expression => atoms[this.variables.indexOf(name)];
    return this.slots.reduceRight((rest, held, slot) => {
      if (held.every((name) => variableOf(valueOf(name)) === name)) return rest;
      const operands = [local(this.segment), literal(slot), packed(held.map(valueOf))];
      return andThen(this.names, primitive('primEffSetSlot', operands), rest);
    }, next);
  }

  private unpacking(whole: Expression, [first, ...others]: readonly Name[], body: Expression): Expression {
    if (others.length === 0) return bind(this.mode, first, whole, body);
    const rest = this.names.fresh('rest');
    return unpack(whole, CONS, [first, rest], this.unpacking(local(rest), others, body));
  }
}

function packed(parts: readonly Expression[]): Expression {
  return parts.reduceRight((rest, part) => cons(part, rest));
}
