/**
 * Evaluates core lazily, at compile time, with some values unknown. Where the way on depends on an unknown,
 * it takes no branch, and the result is unknown too. So all that it does, a real run would do, and a failure
 * that it meets is certain. What fails in lazy mode fails in strict mode too.
 */
import { CONS } from '../../resolve/builtins.js';
import { local } from '../build.js';
import { isLocalName } from '../names.js';
import { PRIMITIVES } from '../primitives.js';
import type { Binding, Call, Case, Expression, Global, Lambda, Primitive } from '../tree.js';
import type { Definitions } from './definitions.js';
import { resultOf } from './operations.js';
import type { Problem, ZeroDivision } from './problems.js';
import { data, extend, isSameScope, listOf, NIL, textOf, unknown } from './values.js';
import type { Group, Reference, Scope, Slot, Thunk, Value } from './values.js';
import { World, type Evaluator } from './world.js';

export interface Setting {
  readonly definitions: Definitions;
  readonly zeroDivisionAt: (use: Global) => ZeroDivision | undefined;
  /** The steps left for all the trials of a module. */
  readonly budget: { steps: number };
  /** Tries this group with its ranks in another order. */
  readonly reordered?: { readonly group: readonly Binding[]; readonly ranks: readonly number[] };
}

export type Outcome = Problem | { readonly kind: 'finished' | 'undecided' };

const MOST_STEPS = 20_000;
const MOST_DEPTH = 800;

class Ended {
  constructor(readonly outcome: Outcome) {}
}

const UNDECIDED = new Ended({ kind: 'undecided' });

export class Trial implements Evaluator {
  private readonly globals = new Map<string, Slot>();
  /** The innermost unfinished call of each of the user's functions. */
  private readonly calls = new Map<Lambda, { scope: Scope; changes: number } | undefined>();
  /** Counts effects and groups set up. After either, the same call may go another way, or be meant to repeat. */
  private changes = 0;
  private readonly world = new World(this);
  private owner: Reference | undefined;
  private steps = 0;
  private depth = 0;
  /** How often an unknown has kept work from being done. */
  private skips = 0;

  constructor(private readonly setting: Setting) {}

  run(work: (trial: Trial) => void): Outcome {
    try {
      work(this);
      return { kind: this.skips === 0 ? 'finished' : 'undecided' };
    } catch (error) {
      if (error instanceof Ended) return error.outcome;
      throw error;
    }
  }

  valueOf(id: string): Value {
    return this.look(this.global({ kind: 'global', id }));
  }

  /** Calls a function with arguments of which nothing is known. */
  callWithUnknowns(callee: Value): void {
    if (callee.kind !== 'closure') return;
    const { parameters, overloaded } = callee.lambda;
    const result = this.look(this.apply(callee, parameters.slice(callee.given).map(unknown)));
    if (overloaded) this.callWithUnknowns(result);
  }

  /** Runs a program's first command, and then the messages that follow from it. */
  react(command: Value): void {
    let { skips } = this;
    let result: Value | undefined = this.execute(command, unknown());
    while (result && !this.wasCutShort(result, skips) && !this.world.isIdle) {
      ({ skips } = this);
      result = this.world.deliver();
    }
    if (!result) this.skip();
  }

  execute(command: Slot, object: Slot): Value {
    const result = this.apply(this.look(command), [object]);
    return result.kind === 'reference' ? unknown() : result;
  }

  /** Evaluates all of a string, as writing it would. */
  write(text: Slot): void {
    let rest = this.look(text);
    for (; rest.kind === 'data' && rest.id === CONS; rest = this.look(rest.fields[1])) {
      this.spend(1);
      this.look(rest.fields[0]);
    }
  }

  private spend(steps: number): void {
    if ((this.steps += steps) > MOST_STEPS || (this.setting.budget.steps -= steps) < 0) throw UNDECIDED;
  }

  private skip(): Value {
    this.skips++;
    return unknown();
  }

  /** Whether a statement may have been skipped. It might end the program, so nothing after it is certain. */
  private wasCutShort(result: Slot, skipsBefore: number): boolean {
    return result.kind === 'unknown' && this.skips > skipsBefore;
  }

  private nested<Result>(work: () => Result): Result {
    this.spend(1);
    if (++this.depth > MOST_DEPTH) throw UNDECIDED;
    const result = work();
    this.depth--;
    return result;
  }

  private evaluate(node: Expression, scope: Scope): Value | Reference {
    return this.nested(() => this.step(node, scope));
  }

  private step(node: Expression, scope: Scope): Value | Reference {
    switch (node.kind) {
      case 'local':
      case 'global':
        return this.force(this.pass(node, scope));
      case 'literal':
        return node;
      case 'string':
        this.spend(node.value.length);
        return textOf(node.value);
      case 'site':
        return unknown();
      case 'lambda':
        return { kind: 'closure', lambda: node, scope, given: 0 };
      case 'call':
        return this.call(node, scope);
      case 'primitive':
        return this.primitive(node, scope);
      case 'construct':
        return data(node.id, this.passAll(node.args, scope));
      case 'list':
        return listOf(this.passAll(node.elements, scope));
      case 'struct': {
        const fields = node.fields.map(({ selector, value }) => [selector, this.pass(value, scope)] as const);
        return { kind: 'struct', fields: new Map(fields) };
      }
      case 'select': {
        const struct = this.lookAt(node.struct, scope);
        const field = struct.kind === 'struct' && struct.fields.get(node.selector);
        return field ? this.force(field) : this.skip();
      }
      case 'let': {
        const { skips } = this;
        const slot =
          node.timing === 'strict' ? this.evaluate(node.value, scope) : this.pass(node.value, scope);
        if (this.wasCutShort(slot, skips)) return unknown();
        return this.evaluate(node.body, { name: node.name, slot, outer: scope });
      }
      case 'letrec':
        if (node.bindings.some(({ ordered }) => ordered?.isCreation)) return this.skip();
        return this.evaluate(node.body, this.defineGroup(node.bindings, scope, this.owner));
      case 'case':
        return this.choose(node, scope);
      case 'join': {
        const slot = this.step({ kind: 'lambda', parameters: node.parameters, body: node.target }, scope);
        return this.evaluate(node.body, { name: node.label, slot, outer: scope });
      }
      case 'jump':
        return this.apply(this.lookAt(local(node.label), scope), this.passAll(node.args, scope));
      case 'fail':
        throw UNDECIDED;
    }
  }

  private choose({ scrutinee, alternatives, fallback }: Case, scope: Scope): Value | Reference {
    const value = this.lookAt(scrutinee, scope);
    if (value.kind === 'unknown' && alternatives.length > 0) return this.skip();
    const tag = value.kind === 'data' ? value.id : value.kind === 'literal' ? value.value : undefined;
    const chosen = alternatives.find((each) => each.tag === tag);
    if (!chosen) return fallback ? this.evaluate(fallback, scope) : this.skip();
    const fields = value.kind === 'data' ? value.fields.slice(0, chosen.fields.length) : [];
    return this.evaluate(chosen.body, extend(scope, chosen.fields, fields));
  }

  private call({ callee, args }: Call, scope: Scope): Value | Reference {
    const division = callee.kind === 'global' && this.setting.zeroDivisionAt(callee);
    if (division) throw new Ended({ kind: 'zero-divisor', division });
    return this.apply(this.lookAt(callee, scope), this.passAll(args, scope));
  }

  private apply(callee: Value, args: readonly Slot[]): Value | Reference {
    if (callee.kind !== 'closure') return this.skip();
    const { lambda, given } = callee;
    const parameters = lambda.parameters.slice(given);
    const scope = extend(callee.scope, parameters, args.slice(0, parameters.length));
    if (args.length < parameters.length) return { ...callee, scope, given: given + args.length };
    const result = this.enter(lambda, scope);
    return args.length > parameters.length
      ? this.apply(this.look(result), args.slice(parameters.length))
      : result;
  }

  private enter(lambda: Lambda, scope: Scope): Value | Reference {
    const { origin, body } = lambda;
    if (!origin || lambda.overloaded) return this.evaluate(body, scope);
    const unfinished = this.calls.get(lambda);
    const { changes } = this;
    if (unfinished?.changes === changes && isSameScope(unfinished.scope, scope))
      throw new Ended({ kind: 'same-call', origin });
    this.calls.set(lambda, { scope, changes });
    const result = this.evaluate(body, scope);
    this.calls.set(lambda, unfinished);
    return result;
  }

  private primitive(node: Primitive, scope: Scope): Value | Reference {
    const { alwaysFails, isEffect, passed } = PRIMITIVES[node.name];
    if (alwaysFails) throw UNDECIDED;
    if (isEffect) {
      this.changes++;
      return this.force(this.world.perform(node.name, this.passAll(node.args, scope)) ?? this.skip());
    }
    const operands = node.args
      .filter((_, at) => !passed.includes(at))
      .map((each) => this.lookAt(each, scope));
    return resultOf(node, operands) ?? this.skip();
  }

  // Delayed work

  private passAll(nodes: readonly Expression[], scope: Scope): Slot[] {
    this.spend(nodes.length);
    return nodes.map((node) => this.pass(node, scope));
  }

  private pass(node: Expression, scope: Scope): Slot {
    if (node.kind === 'global') return this.global(node);
    if (node.kind === 'literal' || node.kind === 'construct') return this.evaluate(node, scope);
    if (node.kind !== 'local') return { kind: 'thunk', code: node, scope, owner: this.owner };
    while (scope && scope.name !== node.name) scope = scope.outer;
    return scope?.slot ?? this.skip();
  }

  private global(use: Global): Slot {
    const definition = this.globals.has(use.id) ? undefined : this.setting.definitions.find(use);
    if (definition?.kind === 'group') this.defineGroup(definition.bindings, undefined, undefined);
    else if (definition)
      this.globals.set(use.id, { kind: 'thunk', code: definition.value, scope: undefined, owner: undefined });
    return this.globals.get(use.id) ?? this.skip();
  }

  private force(slot: Slot): Value | Reference {
    if (slot.kind === 'reference') this.setUp(slot.group);
    return slot.kind === 'thunk' ? (slot.value ??= this.compute(slot)) : slot;
  }

  private compute(thunk: Thunk): Value | Reference {
    if (thunk.isRunning) {
      const member = thunk.owner?.ordered;
      throw member ? new Ended({ kind: 'needs-itself', member, isPart: true }) : UNDECIDED;
    }
    thunk.isRunning = true;
    return this.onBehalfOf(thunk.owner, () => this.evaluate(thunk.code, thunk.scope));
  }

  private onBehalfOf<Result>(owner: Reference | undefined, work: () => Result): Result {
    const outer = this.owner;
    this.owner = owner;
    const result = work();
    this.owner = outer;
    return result;
  }

  private lookAt(node: Expression, scope: Scope): Value {
    return this.look(this.evaluate(node, scope));
  }

  // Recursive groups, by the rules of `eval/runtime/groups.ts`

  look(slot: Slot): Value {
    const value = this.force(slot);
    if (value.kind !== 'reference') return value;
    const { group, rank, ordered } = value;
    let worker = this.owner;
    while (worker && worker.group !== group) worker = worker.group.outer;
    for (const looker of [worker, value.value ? undefined : group.settingUp]) {
      if (!looker || looker.rank >= rank) continue;
      throw new Ended({
        kind: 'forward-reference',
        looker: looker.ordered,
        target: ordered,
        group: group.bindings,
      });
    }
    if (value.isRunning) throw new Ended({ kind: 'needs-itself', member: ordered, isPart: false });
    const stored = this.evaluateMember(value);
    // A pattern's variable may hold a reference that leads back here.
    value.isRunning = true;
    const result = this.nested(() => this.look(stored));
    value.isRunning = false;
    return result;
  }

  private defineGroup(bindings: readonly Binding[], scope: Scope, outer: Reference | undefined): Scope {
    this.spend(bindings.length);
    const { reordered } = this.setting;
    const group: Group = { bindings, members: [], outer, scope };
    const entries = bindings.map(
      ({ name }): NonNullable<Scope> => (group.scope = { name, slot: NIL, outer: group.scope }),
    );
    bindings.forEach(({ name, value: code, ordered }, at) => {
      if (ordered) {
        const rank = reordered?.group === bindings ? reordered.ranks.indexOf(ordered.rank) : ordered.rank;
        group.members.push((entries[at].slot = { kind: 'reference', code, ordered, rank, group }));
      } else entries[at].slot = { kind: 'thunk', code, scope: group.scope, owner: undefined };
      if (!isLocalName(name)) this.globals.set(name, entries[at].slot);
    });
    group.members.sort((a, b) => a.rank - b.rank);
    return group.scope;
  }

  private setUp(group: Group): void {
    if (group.isStarted) return;
    group.isStarted = true;
    this.changes++;
    for (const member of group.members) {
      group.settingUp = member;
      if (!member.ordered.isProjection) this.evaluateMember(member);
    }
    group.settingUp = undefined;
  }

  private evaluateMember(member: Reference): Value | Reference {
    if (member.value) return member.value;
    const { code, ordered, group } = member;
    member.isRunning = true;
    return this.onBehalfOf(member, () => {
      member.value = ordered.isProjection ? this.evaluate(code, group.scope) : this.lookAt(code, group.scope);
      member.isRunning = false;
      if (ordered.setUp) this.evaluate(ordered.setUp, group.scope);
      return member.value;
    });
  }
}
