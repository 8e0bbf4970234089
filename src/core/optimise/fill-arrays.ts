/**
 * Destination-passing style for `array`. The loops that would build its list get copies that put each element
 * straight into the array. `array` walks the whole list at once, so nothing is evaluated in another order.
 *
 *     upTo n = if n > 9 then [] else n : upTo (n + 1)
 *
 *     array (upTo 1)        fill 1 (array [])   where fill n a = if n > 9 then a else fill (n + 1) (push a n)
 */
import { LIST } from '../../resolve/builtins.js';
import { bind, call, global, local, NIL, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren, mapDefinition } from '../traverse.js';
import type { Definition, Expression, Name, Program } from '../tree.js';
import { calleeOf, isCons, type Functions } from './list-loops.js';
import { prune } from './prune.js';
import { copy, mapTails, sizeOf, tailsOf } from './terms.js';

/** How much code the copies may add to a program. */
const BUDGET = 4000;

export function fillArrays(program: Program, names: NameSupply): Program {
  const bindings = program.definitions.flatMap(bindingsOf).filter(isFunction);
  const filler = new Filler(new Map(bindings.map(({ name, value }) => [name, value])), names);
  const definitions = program.definitions.map((definition) => mapDefinition(definition, filler.rewrite));
  const entry = { ...program.entry, value: filler.rewrite(program.entry.value) };
  if (filler.added.length === 0) return program;
  return prune({ ...program, definitions: [...definitions, ...filler.added], entry });
}

class Filler {
  readonly added: Definition[] = [];
  /** For each function that builds a list, its copy that fills an array. */
  private readonly copies = new Map<string, string>();
  private budget = BUDGET;

  constructor(
    private readonly functions: Functions,
    private readonly names: NameSupply,
  ) {}

  readonly rewrite = (original: Expression): Expression => {
    const node = mapChildren(original, this.rewrite);
    if (node.kind !== 'primitive' || node.name !== 'array' || !this.isBuilt(node.args[0])) return node;
    const array = this.names.fresh('array');
    return bind('strict', array, primitive('array', [NIL]), this.fill(array, node.args[0]));
  };

  /** Whether known functions make cells for the list. */
  private isBuilt(list: Expression, seen = new Set<string>()): boolean {
    return tailsOf(list).some((tail) => {
      if (isCons(tail)) return seen.size > 0 || this.isBuilt(tail.args[1], seen);
      const id = calleeOf(this.functions, tail);
      return id !== undefined && !seen.has(id) && this.isBuilt(this.functions.get(id)!.body, seen.add(id));
    });
  }

  /** Adds the elements of `list` to `array`, and gives the array. */
  private fill(array: Name, list: Expression): Expression {
    return mapTails(list, (tail) => {
      if (tail.kind === 'construct' && tail.id === LIST) return local(array);
      if (isCons(tail)) {
        const longer = this.names.like(array);
        const pushed = primitive('primPush', [local(array), tail.args[0]]);
        return bind('strict', longer, pushed, this.fill(longer, tail.args[1]));
      }
      const filler = this.isBuilt(tail) ? this.copyOf(calleeOf(this.functions, tail)!) : undefined;
      return filler && tail.kind === 'call'
        ? call(global(filler), [...tail.args, local(array)])
        : primitive('primPushAll', [local(array), tail]);
    });
  }

  private copyOf(id: string): string | undefined {
    if (this.copies.has(id)) return this.copies.get(id);
    const size = sizeOf(this.functions.get(id)!);
    if (size > this.budget) return undefined;
    this.budget -= size;

    const name = this.names.global(id);
    this.copies.set(id, name);
    const builder = copy(this.names, this.functions.get(id)!);
    const array = this.names.fresh('array');
    const body = this.fill(array, this.rewrite(builder.body));
    const value = { ...builder, parameters: [...builder.parameters, array], body };
    this.added.push({ kind: 'single', timing: 'lazy', name, value });
    return name;
  }
}
