/**
 * Deforestation (Wadler, 1990). Where one loop builds a list only for another to walk it, the two become
 * one loop, and the list is never made. The new loop may be fused again, so whole pipelines collapse.
 *
 *     sum a []       = a                     upTo n = if n > 9 then [] else n : upTo (n + 1)
 *     sum a (x : xs) = sum (a + x) xs
 *
 *     sum 0 (upTo 1)        both 0 1   where both a n = if n > 9 then a else both (a + n) (n + 1)
 *
 * Lazy mode interleaves the two loops anyway. In strict mode that changes the order of evaluation, so they are fused
 * only if one of the two has no effect and cannot fail, and the consumer reads the whole list.
 *
 * A loop of `Eff` may go on from one cell many times, so it is fused only with a list that is cheap to make again.
 */
import { CONS } from '../../resolve/builtins.js';
import { memoise } from '../../support/collections.js';
import { bind, call, enclose, global, isAtom, literal, local, NIL } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren, mapDefinition } from '../traverse.js';
import type { Case, Definition, Expression, Lambda, Let, Mode, Name, Program } from '../tree.js';
import { inline } from './inline.js';
import { liftLambdas } from './lift.js';
import { calleeOf, isCons, Producers, type Consumption, consumptionOf } from './list-loops.js';
import { occurrences, type Occurrences } from './occurrences.js';
import { prune } from './prune.js';
import { partSelectedBy } from './selectors.js';
import { contains, copy, freeVariables, isEffect, mapTails, sizeOf, tailsOf, variableOf } from './terms.js';

const LARGEST_LOOP = 400;
/** How much code fusion may add to a program. */
const BUDGET = 6000;
const MOST_PARAMETERS = 12;

export function fuseLists(program: Program, names: NameSupply): Program {
  const fuser = new Fuser(program, names);
  const definitions = program.definitions.map((definition) => fuser.definition(definition));
  const entry = { ...program.entry, value: fuser.value(program.entry.value) };
  if (fuser.added.length === 0) return program;
  const unchanged = new Set(program.definitions.flatMap(bindingsOf).map(({ value }) => value));
  const simplified = inline(
    prune({ ...program, definitions: [...definitions, ...fuser.added], entry }),
    names,
    unchanged,
  );
  return prune(liftLambdas(prune(simplified), names));
}

class Fuser {
  readonly added: Definition[] = [];
  private readonly mode: Mode;
  private readonly functions = new Map<string, Lambda>();
  private readonly producers = new Producers(this.functions);
  private readonly consumptions = new Map<string, Consumption | undefined>();
  private readonly fusions = new Map<string, string>();

  /** The functions whose code is being rewritten. Fusing one of them again would only unroll its recursion. */
  private readonly enclosing = new Set<string>();
  private budget = BUDGET;

  /** How many calls have been fused so far. */
  private redirected = 0;

  constructor(
    { mode, definitions }: Program,
    private readonly names: NameSupply,
  ) {
    this.mode = mode;
    for (const { name, value } of definitions.flatMap(bindingsOf).filter(isFunction))
      this.functions.set(name, value);
  }

  definition(definition: Definition): Definition {
    const own = bindingsOf(definition).map(({ name }) => name);
    return this.inside(own, () => mapDefinition(definition, (value) => this.value(value)));
  }

  private inside<Result>(ids: readonly string[], rewrite: () => Result): Result {
    for (const id of ids) this.enclosing.add(id);
    const result = rewrite();
    for (const id of ids) this.enclosing.delete(id);
    return result;
  }

  /** Gives `value` itself if there is nothing to fuse in it. */
  value(value: Expression): Expression {
    const before = this.redirected;
    const fused = this.rewrite(this.mode === 'strict' ? this.moveProducers(value) : value);
    return this.redirected === before ? value : fused;
  }

  /** In strict mode, inlining has given each list a name. This puts the producer back where the list is used. */
  private moveProducers(root: Expression): Expression {
    let uses: Occurrences | undefined;
    const moving = new Map<Name, Expression>();
    const isMovable = ({ name, value, body }: Let): boolean => {
      const next = firstStepOf(body);
      const isUsedAtOnce =
        next.kind === 'call' &&
        next.callee.kind === 'global' &&
        next.args.some((each) => variableOf(each) === name) &&
        next.args.every((each) => isAtom(each) && each.kind !== 'global');
      if (!this.producers.produces(value) || !(isUsedAtOnce || this.isUnobservableLoop(value))) return false;
      const use = (uses ??= occurrences(root)).get(name);
      return use?.count === 1 && !use.isInsideLambda;
    };
    const move = (node: Expression): Expression => {
      if (node.kind === 'local') return moving.get(node.name) ?? node;
      if (node.kind !== 'let' || !isMovable(node)) return mapChildren(node, move);
      const staying: Definition[] = [];
      const stay = (value: Expression): Expression => {
        const name = this.names.fresh('pieces');
        staying.push({ kind: 'single', timing: 'strict', name, value });
        return local(name);
      };
      const value = move(node.value);
      moving.set(node.name, this.isUnobservableLoop(value) ? mapSplits(value, stay) : value);
      return enclose(staying, move(node.body));
    };
    return move(root);
  }

  /** Whether nobody could tell when the list is made, once any text that it is made from has been split. */
  private isUnobservableLoop(list: Expression): boolean {
    return this.producers.isUnobservable(mapSplits(list, () => NIL));
  }

  private readonly rewrite = (node: Expression): Expression => {
    const fused = node.kind === 'case' ? this.fuseCase(node) : this.fuseCall(node);
    if (!fused) return mapChildren(node, this.rewrite);
    this.redirected++;
    return this.rewrite(fused);
  };

  /** A `case` that takes the first cell, as an inlined `minimum` does, is outlined to be fused like a call. */
  private fuseCase(node: Case): Expression | undefined {
    const isOnList = node.alternatives.some(({ tag }) => tag === CONS);
    if (!isOnList || !this.producers.produces(node.scrutinee)) return undefined;
    if (sizeOf(node) > LARGEST_LOOP || contains(node, ({ kind }) => kind === 'jump')) return undefined;
    const list = this.names.fresh('list');
    const body = { ...node, scrutinee: local(list) };
    const parameters = [...freeVariables(body)];
    const outlined = this.names.global('first');
    const value = copy(this.names, { kind: 'lambda', parameters, body });
    this.functions.set(outlined, value);
    const args = parameters.map((name) => (name === list ? node.scrutinee : local(name)));
    const fused = this.fuseCall(call(global(outlined), args));
    if (fused) this.added.push({ kind: 'single', timing: 'lazy', name: outlined, value });
    return fused;
  }

  private fuseCall(node: Expression): Expression | undefined {
    const consumer = calleeOf(this.functions, node);
    if (consumer === undefined || node.kind !== 'call') return undefined;
    for (const [position, list] of node.args.entries()) {
      if (list.kind === 'local' || !this.mayFuse(consumer, position, node.args)) continue;
      const [producer, inputs] = this.asCall(list);
      const fused = this.fusion(consumer, position, producer);
      if (fused) return call(global(fused), node.args.toSpliced(position, 1, ...inputs));
    }
    return undefined;
  }

  private mayFuse(consumer: string, position: number, args: readonly Expression[]): boolean {
    const list = args[position];
    const key = `${position} ${consumer}`;
    if (!this.producers.produces(list)) return false;
    const consumption = memoise(this.consumptions, key, () =>
      consumptionOf(this.functions, consumer, position),
    );
    if (consumption === undefined) return false;
    if (consumption.mayRepeat) return this.mayBeRemade(list);
    if (this.mode === 'lazy') return true;
    if (!consumption.isComplete) return false;
    const { producers } = this;
    if (this.isUnobservableLoop(list)) return true;
    // What the consumer does with an empty list comes after all of the producer anyway.
    const consuming = args.with(position, consumption.cell.body);
    return consuming.every((each) => producers.isUnobservable(each)) && producers.mayEnd(list);
  }

  /** Whether the cells of a list may be made any number of times, or never. A call's arguments are still computed once. */
  private mayBeRemade(list: Expression): boolean {
    const cells = list.kind === 'call' ? { ...list, args: list.args.map(() => NIL) } : list;
    return (
      this.producers.isCheapPerCell(cells) && (this.mode === 'lazy' || this.producers.isUnobservable(cells))
    );
  }

  /** The producer as a function and its arguments. One that is not a call is first outlined into a new function. */
  private asCall(list: Expression): [string, readonly Expression[]] {
    const id = calleeOf(this.functions, list);
    if (id !== undefined && list.kind === 'call') return [id, list.args];
    // Handing on the whole of a pattern binding would keep all of its parts alive: see `selectors.ts`.
    const free = freeVariables(list);
    const selections = new Map<Name, Expression>();
    const nameParts = (node: Expression): Expression => {
      const part = this.mode === 'lazy' ? partSelectedBy(node) : undefined;
      if (!part || !free.has(part.whole)) return mapChildren(node, nameParts);
      const name = this.names.fresh('part');
      selections.set(name, node);
      return local(name);
    };
    const body = nameParts(list);
    const parameters = [...freeVariables(body)];
    const outlined = this.names.global('list');
    this.functions.set(outlined, {
      kind: 'lambda',
      parameters: [...parameters, this.names.fresh('_')],
      body,
    });
    return [outlined, [...parameters.map((name) => selections.get(name) ?? local(name)), literal(0)]];
  }

  private fusion(consumer: string, position: number, producer: string): string | undefined {
    const key = `${position} ${consumer} ${producer}`;
    if (this.fusions.has(key)) return this.fusions.get(key);
    const [walker, builder] = [consumer, producer].map((id) => this.functions.get(id)!);
    const size = sizeOf(builder) + sizeOf(walker) * Math.max(1, tailsOf(builder.body).filter(isCons).length);

    const isTooLarge =
      size > Math.min(LARGEST_LOOP, this.budget) ||
      walker.parameters.length + builder.parameters.length > MOST_PARAMETERS;
    if (isTooLarge || this.enclosing.has(producer)) return undefined;
    // A library runs a thunk again after a failure, and a fused one may have made several cells by then.
    if (contains(builder.body, isEffect)) return undefined;

    this.budget -= size;
    const name = this.names.global(consumer);
    this.fusions.set(key, name);

    // What follows a first step is another consumer of the same producer.
    const unrolled = this.consumptions.get(`${position} ${consumer}`)!.isLoop ? [producer] : [];
    const value = this.inside(unrolled, () => this.value(this.combine(consumer, position, builder)));

    if (value.kind === 'lambda') this.functions.set(name, value);
    this.added.push({ kind: 'single', timing: 'lazy', name, value });
    return name;
  }

  /** The consumer with the producer's body in place of its list. Its recursive calls have yet to be fused. */
  private combine(consumer: string, position: number, producer: Lambda): Expression {
    const { names } = this;
    const walker = this.functions.get(consumer)!;
    const { test, cell } = this.consumptions.get(`${position} ${consumer}`)!;
    const builder = copy(names, producer);

    const consume = (list: Expression): Expression => {
      if (isCons(list)) {
        const [head, rest] = [names.like(cell.fields[0]), names.like(cell.fields[1])];
        const body = copy(
          names,
          cell.body,
          new Map([head, rest].map((name, at) => [cell.fields[at], local(name)])),
        );
        return bind(
          this.mode,
          head,
          list.args[0],
          substitute(body, rest, () => copy(names, list.args[1])),
        );
      }
      if (list.kind === 'construct')
        return copy(names, test.alternatives.find(({ tag }) => tag === list.id)?.body ?? test.fallback!);
      return call(global(consumer), walker.parameters.map<Expression>(local).with(position, list));
    };
    const replace = (node: Expression): Expression =>
      node === test ? mapTails(builder.body, consume) : mapChildren(node, replace);
    const parameters = walker.parameters.toSpliced(position, 1, ...builder.parameters);
    return copy(names, {
      kind: 'lambda',
      parameters,
      body: replace(walker.body),
      origin: walker.origin ?? producer.origin,
    });
  }
}

/** The part of `node` that is evaluated before any other. */
function firstStepOf(node: Expression): Expression {
  if (node.kind === 'let' && node.timing === 'strict') return firstStepOf(node.value);
  return node.kind === 'case' ? firstStepOf(node.scrutinee) : node;
}

function substitute(node: Expression, name: Name, value: () => Expression): Expression {
  if (node.kind === 'local' && node.name === name) return value();
  return mapChildren(node, (child) => substitute(child, name, value));
}

/** Replaces each `lines` or `words` that feeds a pipeline of calls. In strict mode, their lists are sure to end. */
function mapSplits(list: Expression, replace: (split: Expression) => Expression): Expression {
  if (list.kind === 'primitive' && (list.name === 'primLines' || list.name === 'primWords'))
    return replace(list);
  return list.kind === 'call' ? { ...list, args: list.args.map((each) => mapSplits(each, replace)) } : list;
}
