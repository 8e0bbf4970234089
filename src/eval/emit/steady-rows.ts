/**
 * Finds the rows of state arrays that are the same on every turn of a loop, such as `a!i` in
 *
 *     forall j <- [0 .. n] do a!i!j := a!i!j + 1
 *
 * The loop keeps each in a variable once it has read it, and forgets them all when it takes ownership of an array.
 */
import { PRIMITIVES } from '../../core/primitives.js';
import { forEachTail, walk } from '../../core/traverse.js';
import type { Call, Expression, Lambda, Literal, Name, Primitive } from '../../core/tree.js';
import { memoise } from '../../support/collections.js';
import type { Frame } from './frame.js';
import type { Unit } from './unit.js';

export interface SteadyRow {
  /** The JavaScript variable that keeps it. */
  readonly js: string;
  readonly slot: number;
}

/** By the `!` that reads each. */
type SteadyRows = ReadonlyMap<Expression, SteadyRow>;

const NONE: SteadyRows = new Map();
const found = new WeakMap<Frame, SteadyRows>();

export function steadyRows(frame: Frame): SteadyRows {
  if (!frame.self || frame.unit.arraySlots.size === 0) return NONE;
  if (!found.has(frame)) found.set(frame, new Loop(frame.unit, frame.self.lambda).steadyRows());
  return found.get(frame)!;
}

class Loop {
  /** What each `let` binds. */
  private readonly values = new Map<Name, Expression>();
  private readonly tails = new Set<Expression>();
  private readonly turns: Call[] = [];
  private readonly rowReads: Primitive[] = [];
  /** The state variables that it assigns, or in which it assigns a whole row. */
  private readonly replacedSlots = new Set<number>();
  private hasOtherEffects = false;

  constructor(
    private readonly unit: Unit,
    private readonly lambda: Lambda,
  ) {
    forEachTail(lambda.body, (tail) => void this.tails.add(tail));
    walk(lambda.body, (node) => {
      if (node.kind === 'let') this.values.set(node.name, node.value);
      else if (node.kind === 'call') this.noteCall(node);
      else if (node.kind === 'primitive') this.notePrimitive(node);
    });
  }

  steadyRows(): SteadyRows {
    if (this.hasOtherEffects || this.turns.length === 0) return NONE;
    const rows = new Map<Expression, SteadyRow>();
    const variables = new Map<string, string>();
    for (const read of this.rowReads) {
      const state = this.resolve(read.args[0]);
      if (!isPrimitive(state, 'primGetState') || this.replacedSlots.has(slotOf(state))) continue;
      const [object, index] = [state.args[0], read.args[1]].map((each) => this.unchangedParameter(each));
      if (object === undefined || index === undefined) continue;
      const slot = slotOf(state);
      rows.set(read, {
        js: memoise(variables, `${object} ${slot} ${index}`, () => `$row${variables.size}`),
        slot,
      });
    }
    return rows;
  }

  private noteCall(node: Call): void {
    const callee = this.unit.calls.calleeOf(node);
    if (callee === this.lambda) this.turns.push(node);
    if (this.tails.has(node)) return;
    this.hasOtherEffects ||=
      callee?.parameters.length !== node.args.length || this.unit.borrowing.mayUpdate(callee);
  }

  private notePrimitive(node: Primitive): void {
    const [first] = node.args;
    if (node.name === '!') {
      if (isPrimitive(first, '!')) this.rowReads.push(first);
    } else if (node.name === 'primSetState') {
      this.replacedSlots.add(slotOf(node));
    } else if (node.name === 'primOverwrite') {
      const owned = this.resolve(first);
      if (isPrimitive(owned, 'primOwnState')) this.replacedSlots.add(slotOf(owned));
      else this.hasOtherEffects ||= !isPrimitive(owned, 'primOwnRow');
    } else if (!['primGetState', 'primOwnState', 'primOwnRow'].includes(node.name)) {
      this.hasOtherEffects ||= PRIMITIVES[node.name].isEffect;
    }
  }

  private unchangedParameter(node: Expression): Name | undefined {
    const nameOf = (each: Expression | undefined): Name | undefined => {
      const value = each && this.resolve(each);
      return value?.kind === 'local' ? value.name : undefined;
    };
    const name = nameOf(node);
    const position = name === undefined ? -1 : this.lambda.parameters.indexOf(name);
    return position >= 0 && this.turns.every(({ args }) => nameOf(args.at(position)) === name)
      ? name
      : undefined;
  }

  private resolve(node: Expression): Expression {
    const value = node.kind === 'local' ? this.values.get(node.name) : undefined;
    return value ? this.resolve(value) : node;
  }
}

function isPrimitive(node: Expression, name: Primitive['name']): node is Primitive {
  return node.kind === 'primitive' && node.name === name;
}

/** The position of the state variable that a primitive reads, assigns or owns. */
export function slotOf({ args: [, slot] }: Primitive): number {
  return Number((slot as Literal).value);
}
