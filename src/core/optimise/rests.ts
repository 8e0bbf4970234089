/**
 * Makes appends vanish (Wadler, "The concatenate vanishes", 1987). Where a function builds a list only for `++` to copy
 * it, a copy of the function takes what follows as one more parameter, and builds its list in front of that.
 *
 *     text (Add a b) = text a ++ '+' : text b        text' (Add a b) rest = text' a ('+' : text' b rest)
 *
 * The right operand is now evaluated before the left one, so neither may fail or have an effect. This is for strict
 * mode. In lazy mode, the runtime's append avoids the copies.
 */
import { memoise } from '../../support/collections.js';
import { bind, call, cons, global, isAtom, local, named, NIL } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren, mapProgram } from '../traverse.js';
import type { Call, Definition, Expression, Lambda, Name, Program } from '../tree.js';
import { APPEND } from './appends.js';
import { calleeOf, isCons } from './list-loops.js';
import { prune } from './prune.js';
import { copy, mapTails, sizeOf, tailsOf } from './terms.js';
import { Totality } from './totality.js';

const LARGEST_COPY = 400;
/** How much code the copies may add to a program. */
const BUDGET = 3000;

export function passRests(program: Program, names: NameSupply): Program {
  const passer = new RestPasser(program, names);
  const rewritten = mapProgram(program, passer.rewrite);
  if (passer.copies.length === 0) return program;
  return prune({ ...rewritten, definitions: [...rewritten.definitions, ...passer.copies] });
}

class RestPasser {
  readonly copies: Definition[] = [];
  private readonly functions = new Map<string, Lambda>();
  private readonly copyIds = new Map<string, string>();
  private readonly builders = new Map<string, boolean>();
  private totality?: Totality;
  private budget = BUDGET;

  constructor(
    private readonly program: Program,
    private readonly names: NameSupply,
  ) {
    for (const { name, value } of program.definitions.flatMap(bindingsOf).filter(isFunction))
      this.functions.set(name, value);
  }

  readonly rewrite = (node: Expression): Expression => {
    if (!this.isAppend(node)) return mapChildren(node, this.rewrite);
    const [front, back] = node.args;
    return this.append(front, back, this.rewrite(back));
  };

  /** `front ++ back`, where `rewritten` is the code that stands for `back`. */
  private append(front: Expression, back: Expression, rewritten: Expression): Expression {
    if (!this.builds(front) || !this.maySwap(front, back))
      return call(global(APPEND), [this.rewrite(front), rewritten]);
    // The left operand was no tail call. It stays none, so that endless recursion still overflows the stack.
    const result = this.names.fresh('list');
    return named(this.names, 'strict', rewritten, (rest) =>
      bind('strict', result, this.before(front, rest), local(result)),
    );
  }

  /** Code that builds the list `node` in front of the variable `rest`. */
  private before(node: Expression, rest: Name): Expression {
    const marks = new Map<Expression, Expression>();
    const marked = mapTails(node, (tail) => {
      const mark = local(rest);
      marks.set(mark, tail);
      return mark;
    });
    const visit = (part: Expression): Expression => {
      const tail = marks.get(part);
      if (tail) return this.tailBefore(tail, rest);
      return this.isAppend(part) ? this.rewrite(part) : mapChildren(part, visit);
    };
    return visit(marked);
  }

  private tailBefore(tail: Expression, rest: Name): Expression {
    if (tail.kind === 'construct' && tail.id === NIL.id) return local(rest);
    if (isCons(tail)) return cons(this.rewrite(tail.args[0]), this.before(tail.args[1], rest));
    if (this.isAppend(tail)) return this.append(tail.args[0], tail.args[1], this.before(tail.args[1], rest));
    const id = this.builds(tail) ? this.copyOf(calleeOf(this.functions, tail)) : undefined;
    if (id === undefined || tail.kind !== 'call')
      return call(global(APPEND), [this.rewrite(tail), local(rest)]);
    return call(global(id), [...tail.args.map(this.rewrite), local(rest)]);
  }

  private copyOf(name: string | undefined): string | undefined {
    if (name === undefined) return undefined;
    const original = this.functions.get(name)!;
    const size = sizeOf(original);
    if (this.copyIds.has(name) || size > Math.min(LARGEST_COPY, this.budget)) return this.copyIds.get(name);
    this.budget -= size;
    const [id, rest] = [this.names.global(name), this.names.fresh('rest')];
    this.copyIds.set(name, id);
    const body = this.before(original.body, rest);
    const value = copy(this.names, { ...original, parameters: [...original.parameters, rest], body });
    this.copies.push({ kind: 'single', timing: 'lazy', name: id, value });
    return id;
  }

  /** Whether `node` may make new cells, which `++` would copy at once. */
  private builds(node: Expression): boolean {
    return tailsOf(node).some((tail) => {
      if (isCons(tail) || this.isAppend(tail)) return true;
      const id = calleeOf(this.functions, tail);
      if (id === undefined) return false;
      return memoise(this.builders, id, () => {
        // A recursive call finds this.
        this.builders.set(id, false);
        return this.builds(this.functions.get(id)!.body);
      });
    });
  }

  private maySwap(front: Expression, back: Expression): boolean {
    const totality = (this.totality ??= new Totality(this.program, this.functions));
    return totality.isTotal(back) && (isAtom(back) || back.kind === 'string' || totality.isTotal(front));
  }

  private isAppend(node: Expression): node is Call & { readonly args: readonly [Expression, Expression] } {
    return calleeOf(this.functions, node) === APPEND;
  }
}
