/**
 * Direct style for `Eff`. What the right side of a bind gives is run at once, so it need not be built first.
 * There a bind runs its left side and calls its right, and a call goes to a copy of the function that does
 * the same. Only a left side that cannot finish in place, because a handler wants its continuation or the
 * stack is deep, leaves a bind for `runEff`: the "bubbling" of Xie and Leijen, 2021.
 *
 *     bind (eval a) (\x -> B)        let !left = advance (eval' a) in
 *                                    case left of [x] -> B; _ -> bind left (\x -> B)
 *
 * A computation that is stored or passed on is still a tree, so it is shared and can be run many times.
 */
import { CONS } from '../../resolve/builtins.js';
import {
  bind,
  call,
  conditional,
  global,
  isAtom,
  lambda,
  literal,
  local,
  primitive,
  unpack,
} from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren } from '../traverse.js';
import type { Call, Definition, Expression, Lambda, Let, Primitive, Program } from '../tree.js';
import { prune } from './prune.js';
import {
  contains,
  copy,
  freeVariables,
  mapTails,
  sizeOf,
  tailsOf,
  usesPrimitive,
  variableOf,
} from './terms.js';

/** The sides of a bind are written more than once, so one that is larger than this becomes a function. */
const LARGEST_COPY = 8;
const MOST_FREE_VARIABLES = 10;
const LARGEST_DEFINITION = 3000;

export function directStyle(program: Program, names: NameSupply): Program {
  if (!usesPrimitive(program, 'runEff')) return program;
  return prune(new DirectStyle(program, names).convert());
}

class DirectStyle {
  private readonly added: Definition[] = [];
  /** The functions that build a tree, by their id. */
  private readonly builders = new Map<string, Lambda>();
  /** The operations that take no arguments, such as `get`, by their id. */
  private readonly requests = new Map<string, Primitive>();
  /** The id of the copy in direct style, for each function that is called where its result is run. */
  private readonly copyIds = new Map<string, string>();
  private runnerId?: string;
  /** The definition that is being rewritten, after which new functions are named. */
  private current = '';
  /** The functions of its recursive group. */
  private loop: ReadonlySet<string> = new Set();

  constructor(
    private readonly program: Program,
    private readonly names: NameSupply,
  ) {}

  convert(): Program {
    const { program } = this;
    for (const { name, value } of program.definitions.flatMap(bindingsOf).filter(isFunction)) {
      if (mayGainFromCopy(value)) this.builders.set(name, value);
    }
    for (const { name, value } of program.definitions.flatMap(bindingsOf)) {
      if (isRequest(value) && value.args.every(isAtom)) this.requests.set(name, value);
    }
    // `trace` would show that work is done again.
    const mayRepeatWork = !usesPrimitive(program, 'primTrace');
    const entry = { ...program.entry, value: this.prepareRoot('main', program.entry.value) };
    const definitions = program.definitions.map((definition): Definition => {
      const isLoop = definition.kind === 'group' && mayRepeatWork;
      this.loop = new Set(isLoop ? definition.bindings.filter(isFunction).map(({ name }) => name) : []);
      if (definition.kind === 'single')
        return { ...definition, value: this.prepareRoot(definition.name, definition.value) };
      const bindings = definition.bindings.map((each) => ({
        ...each,
        value: this.prepareRoot(each.name, each.value),
      }));
      return { ...definition, bindings };
    });
    // A copy may ask for more copies, which this loop then meets.
    for (const [original, id] of this.copyIds) {
      const builder = this.builders.get(original)!;
      this.define(id, { ...builder, body: this.run(builder.body) });
    }
    return { ...program, entry, definitions: [...definitions, ...this.added] };
  }

  private prepareRoot(name: string, value: Expression): Expression {
    if (sizeOf(value) > LARGEST_DEFINITION) return value;
    this.current = name;
    const prepared = this.prepare(value);
    if (prepared.kind === 'lambda' && this.builders.has(name)) this.builders.set(name, prepared);
    return prepared;
  }

  /** Puts the right side of each bind in direct style, and makes both sides small. */
  private prepare(original: Expression): Expression {
    const sides = original.kind === 'let' ? sidesOfThen(original) : undefined;
    if (sides) return this.prepareThen(...sides);
    const node = mapChildren(original, (child) => this.prepare(child));
    if (node.kind !== 'primitive') return node;
    const [first, next] = node.args;
    if (node.name === 'runEff' && this.program.mode === 'lazy' && !isAtom(first)) {
      // The caller's frame would hold a thunk for the root of the tree, and through it all that has been run.
      const finished = call(this.runner(), [lambda([this.names.fresh('_')], first)]);
      const result = this.names.fresh('result');
      return unpack(finished, CONS, [result, this.names.fresh('_')], local(result));
    }
    if (node.name !== 'primEffBind') return node;
    const right = next.kind === 'lambda' ? { ...next, body: this.small(this.run(next.body)) } : next;
    return { ...node, args: [this.smallBuilder(first), right] };
  }

  /** A function that builds a computation and runs it. `splitAtWalks` takes it for a walk, as it may hold one. */
  private runner(): Expression {
    if (this.runnerId === undefined) {
      const build = this.names.fresh('build');
      const body = call(primitive('primEffRunner', [local(build)]), [literal(0)]);
      this.runnerId = this.names.global('runEff');
      this.define(this.runnerId, { kind: 'lambda', parameters: [build], body });
    }
    return global(this.runnerId);
  }

  /**
   * `a >> b` shares `b` between its runs. But a loop that did so would keep a node for each turn, for as long as
   * anything held its start. So there `b` is built anew, as it is in a `do` block.
   */
  private prepareThen(first: Expression, second: Expression): Expression {
    if (contains(second, (node) => node.kind === 'global' && this.loop.has(node.id)))
      return this.prepare(primitive('primEffBind', [first, lambda([this.names.fresh('_')], second)]));
    return primitive(
      'primEffThen',
      [first, second].map((side) => this.smallBuilder(this.prepare(side))),
    );
  }

  /** Code that runs the prepared computation `node` as far as it can, and gives what is left. */
  private run(node: Expression, isLeftSide = false): Expression {
    return mapTails(node, (tail) => {
      if (tail.kind === 'call') return this.runCall(tail);
      const request = tail.kind === 'global' ? this.requests.get(tail.id) : tail;
      if (request && isRequest(request)) {
        // A handler may evaluate a delayed argument, and a frame that is done should not keep its list meanwhile.
        const mayWait = isLeftSide || this.program.mode === 'strict' || isAtom(request.args[1]);
        return mayWait ? primitive('primEffPerform', request.args) : tail;
      }
      return isSequencing(tail) && canBeCopied(tail) ? this.runBind(tail) : tail;
    });
  }

  private runCall(node: Call): Expression {
    const original = node.callee.kind === 'global' ? node.callee.id : undefined;
    if (original === undefined || this.builders.get(original)?.parameters.length !== node.args.length)
      return node;
    if (!this.copyIds.has(original)) this.copyIds.set(original, this.names.global(original));
    return call(global(this.copyIds.get(original)!), node.args);
  }

  private runBind(node: Primitive): Expression {
    const { names } = this;
    const [first, next] = node.args;
    const left = names.fresh('left');
    const { result, body } = this.afterResult(node);
    const direct = bind('strict', left, primitive('primEffAdvance', [this.run(first, true)]), {
      kind: 'case',
      scrutinee: local(left),
      alternatives: [{ tag: CONS, fields: [result, names.fresh('_')], body }],
      fallback: { ...node, args: [local(left), copy(names, next)] },
    });
    // In strict mode, building the left side goes just as deep as this does before it first spends fuel.
    const mayRecurse = this.program.mode === 'lazy' && tailsOf(first).some((tail) => tail.kind === 'call');
    return mayRecurse ? conditional(primitive('primEffHasFuel', []), direct, copy(names, node)) : direct;
  }

  /** The code that runs the right side of a bind, and its name for the result of the left. */
  private afterResult({ name, args: [, next] }: Primitive): { result: string; body: Expression } {
    if (name === 'primEffThen') return { result: this.names.fresh('_'), body: this.run(next) };
    if (next.kind === 'lambda') return { result: next.parameters[0], body: next.body };
    const result = this.names.fresh('result');
    return { result, body: this.run(call(next, [local(result)])) };
  }

  /** `node`, or a call of a new function that computes it. */
  private small(node: Expression, onDefined?: (id: string, value: Lambda) => void): Expression {
    if (sizeOf(node) <= LARGEST_COPY) return node;
    const free = [...freeVariables(node)];
    if (free.length > MOST_FREE_VARIABLES) return node;
    const id = this.names.global(this.current);
    const parameters = free.length > 0 ? free : [this.names.fresh('_')];
    const value = this.define(id, { kind: 'lambda', parameters, body: node });
    onDefined?.(id, value);
    return call(global(id), free.length > 0 ? free.map(local) : [literal(0)]);
  }

  private smallBuilder(node: Expression): Expression {
    return this.small(node, (id, value) => this.builders.set(id, value));
  }

  private define(name: string, original: Lambda): Lambda {
    const value = copy(this.names, original);
    this.added.push({ kind: 'single', timing: 'lazy', name, value });
    return value;
  }
}

function isRequest(node: Expression): node is Primitive {
  return node.kind === 'primitive' && node.name === 'primEffRequest';
}

function isSequencing(node: Expression): node is Primitive {
  return node.kind === 'primitive' && (node.name === 'primEffBind' || node.name === 'primEffThen');
}

function mayGainFromCopy({ body }: Lambda): boolean {
  return (
    sizeOf(body) <= LARGEST_DEFINITION &&
    tailsOf(body).some((tail) => tail.kind === 'call' || isSequencing(tail))
  );
}

/** A right side that has to be computed is left alone, since strict mode does that before the left side is run. */
function canBeCopied({ name, args: [first, next] }: Primitive): boolean {
  const isReady = name === 'primEffThen' || next.kind === 'lambda' || isAtom(next);
  return isReady && sizeOf(first) <= LARGEST_COPY && sizeOf(next) <= LARGEST_COPY + 1;
}

/** The sides of `a >> b`, which inlining leaves as `let second = b in bind a (\_ -> second)`. */
function sidesOfThen({ timing, name, value, body }: Let): [Expression, Expression] | undefined {
  if (timing !== 'lazy' || body.kind !== 'primitive' || body.name !== 'primEffBind') return undefined;
  const [first, next] = body.args;
  const isThen = next.kind === 'lambda' && variableOf(next.body) === name && !freeVariables(first).has(name);
  return isThen ? [first, value] : undefined;
}
