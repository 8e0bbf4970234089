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
import { bind, call, global, literal, local, NIL } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren, mapDefinition, walkProgram } from '../traverse.js';
import type { Case, Definition, Expression, Lambda, Mode, Name, Program } from '../tree.js';
import { appendFunction, appendLoop } from './appends.js';
import { inline } from './inline.js';
import { liftLambdas } from './lift.js';
import { calleeOf, handsToLoop, isCons, Producers, type Consumption, consumptionOf } from './list-loops.js';
import { moveProducers } from './move-producers.js';
import { prune } from './prune.js';
import { partSelectedBy } from './selectors.js';
import {
  contains,
  copy,
  delayedSelectors,
  freeVariables,
  isEffect,
  mapTails,
  sizeOf,
  tailsOf,
} from './terms.js';

const LARGEST_LOOP = 400;
const LARGEST_WRAPPER = 90;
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
  private readonly producers: Producers;
  private readonly consumptions = new Map<string, Consumption | undefined>();
  private readonly fusions = new Map<string, string>();

  /** The functions whose code is being rewritten. Fusing one of them again would only unroll its recursion. */
  private readonly enclosing = new Set<string>();
  private budget = BUDGET;
  private appendLoop?: string;

  /** How many calls have been fused so far. */
  private redirected = 0;

  constructor(
    program: Program,
    private readonly names: NameSupply,
  ) {
    this.mode = program.mode;
    const instanceSelectors = new Set<string>();
    walkProgram(program, (node) => delayedSelectors(node).forEach((each) => instanceSelectors.add(each)));
    this.producers = new Producers(this.functions, instanceSelectors);
    for (const { name, value } of program.definitions.flatMap(bindingsOf).filter(isFunction))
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
    const fused = this.rewrite(this.mode === 'strict' ? moveProducers(this.producers, value) : value);
    return this.redirected === before ? value : fused;
  }

  private readonly rewrite = (node: Expression): Expression => {
    const fused = node.kind === 'case' ? this.fuseCase(node) : this.fuseCall(this.withAppendAsLoop(node));
    if (!fused) return mapChildren(node, this.rewrite);
    this.redirected++;
    return this.rewrite(fused);
  };

  /** In lazy mode, an append is a consumer like any other. What is left of it unfused goes back to the runtime. */
  private withAppendAsLoop(node: Expression): Expression {
    if (node.kind !== 'primitive' || node.name !== 'primAppend') return node;
    if (!this.producers.produces(node.args[0])) return node;
    if (this.appendLoop === undefined) {
      const name = (this.appendLoop = this.names.global('append'));
      this.functions.set(name, appendLoop(this.names, name));
      this.added.push({ kind: 'single', timing: 'lazy', name, value: appendFunction(this.names, node.name) });
    }
    return call(global(this.appendLoop), node.args);
  }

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
    return this.mode === 'strict' ? this.unwrap(consumer, node.args) : undefined;
  }

  /** Inlines a small function that hands a list straight to a loop, if the list then comes from one. */
  private unwrap(id: string, args: readonly Expression[]): Expression | undefined {
    const handsOn = (list: Expression, at: number): boolean =>
      this.producers.produces(list) && handsToLoop(this.functions, id, at);
    if (this.enclosing.has(id) || !args.some(handsOn)) return undefined;
    const wrapper = this.functions.get(id)!;
    const size = sizeOf(wrapper);
    if (size > Math.min(LARGEST_WRAPPER, this.budget)) return undefined;
    this.budget -= size;
    const { parameters, body } = copy(this.names, wrapper);
    return moveProducers(
      this.producers,
      parameters.reduceRight((rest, name, at) => bind('strict', name, args[at], rest), body),
    );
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
    // In lazy mode, an element that walks a long list would then be a part of the loop, which would keep that list.
    if (this.mode === 'lazy') return !consumption.waitsForLoop;
    if (!consumption.isComplete) return false;
    const { producers } = this;
    if (producers.isUnobservable(list)) return true;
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

function substitute(node: Expression, name: Name, value: () => Expression): Expression {
  if (node.kind === 'local' && node.name === name) return value();
  return mapChildren(node, (child) => substitute(child, name, value));
}
