/**
 * Direct style for `Eff`. What the right side of a bind gives is run at once, so it need not be built first.
 * There a bind runs its left side and goes on with its right, `return x` is just `x`, and a call goes to a _runner_: a
 * copy of the function that does the same. Only a left side that cannot finish in place, because a handler wants its
 * continuation or the stack is deep, leaves a bind for `runEff`: the "bubbling" of Xie and Leijen, 2021.
 *
 *     bind (eval a) (\x -> B)        let !outcome = eval' a in
 *                                    if isSuspended outcome then suspendBefore (\x -> B) else let x = result outcome in B
 *
 * An outcome may be a thunk, so only `isSuspended` and `result` may be given one. A computation that is stored or
 * passed on is still a tree, so it is shared and can be run many times.
 */
import { CONS } from '../../resolve/builtins.js';
import { memoise } from '../../support/collections.js';
import {
  andThen,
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
import { bindingsOf, isFunction, mapChildren, mapDefinition } from '../traverse.js';
import type { Construct, Definition, Expression, Lambda, Name, Primitive, Program } from '../tree.js';
import {
  exposeComputations,
  isBindOfLambda,
  isComputationNode,
  isRequest,
  isRunEff,
  isWorkFree,
  LARGEST_DEFINITION,
  recursesThroughRunEff,
} from './computations.js';
import { isHandle, replyTo, soleHandlers } from './known-handlers.js';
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

/** The right side of a bind is needed in several places, so one that is larger than this becomes a function. */
const LARGEST_COPY = 8;
const MOST_FREE_VARIABLES = 16;

export function directStyle(program: Program, names: NameSupply): Program {
  if (!usesPrimitive(program, 'runEff')) return program;
  return prune(new DirectStyle(exposeComputations(prune(program), names), names).convert());
}

/** Where a computation is run. */
interface Place {
  /** Whether more code follows it in the same function. */
  readonly isWaitedFor: boolean;
  /** Whether this code only runs after a suspension. It then stops at the next bind that may suspend, to stay small. */
  readonly isResumed: boolean;
}

const WHOLE_BODY: Place = { isWaitedFor: false, isResumed: false };
const RESUMED_BODY: Place = { isWaitedFor: false, isResumed: true };

class DirectStyle {
  private readonly added: Definition[] = [];
  /** The functions that may build a computation, and the constants that are one and cost nothing to build. */
  private readonly builders = new Map<string, Expression>();
  private readonly recursive = new Set<string>();
  /** The definitions that may lead to a loop over a list. */
  private readonly listWalkers = new Set<string>();
  private readonly soleHandlers: ReadonlyMap<string, Lambda>;
  /** The id of the runner, for each builder that is used where its result is run. */
  private readonly runnerIds = new Map<string, string>();
  /** The id of the function for each operation of a sole handler. */
  private readonly operationIds = new Map<string, string>();
  /** Those of them that always give an answer. */
  private readonly neverSuspending = new Set<string>();
  /** The small form of the right side of each bind, and of each `>>`. */
  private readonly resumedBodies = new Map<Expression, Expression>();
  private readonly trees = new Map<Expression, Expression>();
  /** The small form of each bind that is in direct style as a whole. */
  private readonly directTrees = new Map<Expression, Expression>();
  private runEffId?: string;
  /** The definition that is being rewritten, after which new functions are named. */
  private current = 'main';

  constructor(
    private readonly program: Program,
    private readonly names: NameSupply,
  ) {
    this.soleHandlers = soleHandlers(program);
    for (const definition of program.definitions) {
      const bindings = bindingsOf(definition);
      // A group whose values do no work cannot look into a forward reference.
      const isInert = bindings.every(({ value }) => isWorkFree(value));
      const isGroup = definition.kind === 'group';
      const walks = bindings.some(
        ({ value }) => this.mayWalkList(value) || (isGroup && contains(value, matchesCell)),
      );
      for (const binding of bindings) {
        const { name, value } = binding;
        if (isGroup) this.recursive.add(name);
        if (walks) this.listWalkers.add(name);
        const isBuilder = isFunction(binding) || (isInert && isComputationNode(value));
        if (isBuilder && sizeOf(value) <= LARGEST_DEFINITION) this.builders.set(name, value);
      }
    }
  }

  convert(): Program {
    const { program } = this;
    const buildRoot = (root: Expression): Expression =>
      sizeOf(root) <= LARGEST_DEFINITION ? this.build(root) : root;
    const entry = { ...program.entry, value: buildRoot(program.entry.value) };
    const definitions = program.definitions.map((definition) => {
      this.current = bindingsOf(definition)[0].name;
      return mapDefinition(
        definition,
        recursesThroughRunEff(definition, program.mode) ? this.keepTrees : buildRoot,
      );
    });
    // A runner may ask for more runners, which this loop then meets.
    for (const [original, id] of this.runnerIds) this.defineRunner(original, id);
    return { ...program, entry, definitions: [...definitions, ...this.added] };
  }

  /** Code that computes the same as `original`, with the right side of each bind in direct style. */
  private build(original: Expression): Expression {
    if (isBindOfLambda(original)) return this.buildBind(original, original.args[0], original.args[1]);
    if (original.kind === 'primitive' && original.name === 'primEffThen')
      return { ...original, args: [this.build(original.args[0]), this.treeOf(original.args[1])] };
    if (original.kind === 'primitive' && original.name === 'primEffRun')
      return this.run(original.args[0], { isWaitedFor: true, isResumed: false });
    if (!isRunEff(original) || isAtom(original.args[0]))
      return mapChildren(original, (child) => this.build(child));
    // The root's frame would hold a list while that is walked.
    const [computation] = original.args;
    return this.program.mode === 'lazy' && this.mayWalkList(computation)
      ? this.runEffFrom(primitive('primEffSuspend', [this.build(computation)]))
      : this.runEffFrom(this.run(computation, WHOLE_BODY));
  }

  /** Puts nothing in direct style. In lazy mode it only sees to it that no frame holds a thunk for a whole tree. */
  private readonly keepTrees = (original: Expression): Expression => {
    const node = mapChildren(original, this.keepTrees);
    const isDelayed = isRunEff(node) && this.program.mode === 'lazy' && !isAtom(node.args[0]);
    return isDelayed ? this.runEffFrom(primitive('primEffSuspend', node.args)) : node;
  };

  /** A `runEff` that starts with `root`, which is in direct style. */
  private runEffFrom(root: Expression): Expression {
    const finished = call(this.runEff(), [lambda([this.names.fresh('_')], root)]);
    const result = this.names.fresh('result');
    return unpack(finished, CONS, [result, this.names.fresh('_')], local(result));
  }

  /** If the left side costs nothing to build, no run has anything to share. Then all of the bind is in direct style. */
  private buildBind(node: Expression, first: Expression, next: Lambda): Expression {
    if (!isWorkFree(first) || first.kind === 'local')
      return primitive('primEffDirectBind', [this.build(first), this.continuationOf(next)]);
    const tree = memoise(this.directTrees, node, () => {
      const whole = lambda([this.names.fresh('_')], this.run(node, RESUMED_BODY));
      return this.small(primitive('primEffDirectBind', [primitive('primEffReturn', [literal(0)]), whole]));
    });
    return copy(this.names, tree);
  }

  private mayWalkList(node: Expression): boolean {
    return contains(node, (part) => part.kind === 'global' && this.listWalkers.has(part.id));
  }

  /** A function that runs a computation from its root. `splitAtWalks` takes it for a walk, as it may hold one. */
  private runEff(): Expression {
    if (this.runEffId === undefined) {
      const root = this.names.fresh('root');
      const body = call(primitive('primEffRunner', [local(root)]), [literal(0)]);
      this.runEffId = this.define(this.names.global('runEff'), { kind: 'lambda', parameters: [root], body });
    }
    return global(this.runEffId);
  }

  /** Code that runs the computation `node`, and gives its outcome. */
  private run(node: Expression, place: Place): Expression {
    const rest = (part: Expression): Expression => this.run(part, place);
    if (node.kind === 'join') return mapChildren(node, rest);
    if (node.kind === 'let' || node.kind === 'letrec')
      return { ...(this.build({ ...node, body: literal(0) }) as typeof node), body: rest(node.body) };
    if (node.kind === 'case') {
      const alternatives = node.alternatives.map((each) => ({ ...each, body: rest(each.body) }));
      const fallback = node.fallback && rest(node.fallback);
      return { kind: 'case', scrutinee: this.build(node.scrutinee), alternatives, fallback };
    }
    return (
      this.runDirectly(node, place) ?? mapTails(this.build(node), (tree) => primitive('primEffRun', [tree]))
    );
  }

  /** Gives nothing if `node` has to be built first. */
  private runDirectly(node: Expression, place: Place): Expression | undefined {
    if (node.kind === 'global' || node.kind === 'call') return this.runCall(node);
    if (node.kind !== 'primitive') return undefined;
    if (node.name === 'primEffReturn') return primitive('primEffFinish', [this.build(node.args[0])]);
    if (node.name === 'primEffThen') return this.runThen(node, place);
    if (isRequest(node)) return this.runRequest(node, place);
    if (isHandle(node)) return this.runHandle(node, place);
    if (isBindOfLambda(node)) return this.runBind(node.args[0], node.args[1], place);
    // Strict mode computes the right side before the left is run.
    if (node.name !== 'primEffBind' || !isAtom(node.args[1])) return undefined;
    const result = this.names.fresh('result');
    const body = call(node.args[1], [local(result)]);
    return this.runBind(node.args[0], { kind: 'lambda', parameters: [result], body }, place);
  }

  private runCall(node: Expression): Expression | undefined {
    const [callee, args] = node.kind === 'call' ? [node.callee, node.args] : [node, []];
    if (callee.kind !== 'global') return undefined;
    const builder = this.builders.get(callee.id);
    if (!builder || (builder.kind === 'lambda' ? builder.parameters.length : 0) !== args.length)
      return undefined;
    return this.calling(
      memoise(this.runnerIds, callee.id, () => this.names.global(callee.id)),
      args,
    );
  }

  /** A recursive runner spends fuel. With none left, it builds its computation and leaves that to the machine. */
  private defineRunner(original: string, id: string): void {
    this.current = original;
    const builder = this.builders.get(original)!;
    const runner: Lambda =
      builder.kind === 'lambda'
        ? builder
        : { kind: 'lambda', parameters: [this.names.fresh('_')], body: builder };
    let body = this.run(runner.body, WHOLE_BODY);
    if (this.recursive.has(original)) {
      const tree = call(global(original), builder.kind === 'lambda' ? builder.parameters.map(local) : []);
      body = conditional(primitive('primEffHasFuel', []), body, primitive('primEffSuspend', [tree]));
    }
    this.define(id, { ...runner, body });
  }

  private runRequest({ args: [marker, operation] }: Primitive, place: Place): Expression {
    const reply = marker.kind === 'construct' && this.soleHandlers.get(marker.id);
    if (reply && operation.kind === 'construct')
      return this.calling(this.operationId(reply, marker, operation), operation.args);
    const args = [marker, this.build(operation)];
    // A handler may evaluate a delayed argument, and a frame that is done should not keep its list meanwhile.
    return this.program.mode === 'lazy' && !place.isWaitedFor && this.mayWalkList(operation)
      ? primitive('primEffSuspend', [primitive('primEffRequest', args)])
      : primitive('primEffPerform', args);
  }

  private operationId(reply: Lambda, marker: Expression, operation: Construct): string {
    let id = this.operationIds.get(operation.id);
    if (id !== undefined) return id;
    // The handler may itself use the operation, so the id comes first.
    this.operationIds.set(operation.id, (id = this.names.global(operation.id)));
    const value = this.build(replyTo(this.names, reply, marker, operation)) as Lambda;
    if (!this.maySuspend(value.body)) this.neverSuspending.add(id);
    return this.define(id, value);
  }

  private runHandle(node: Primitive, place: Place): Expression {
    const withoutBody = this.build({ ...node, args: node.args.with(1, literal(0)) });
    const [segment, outcome, result] = ['segment', 'outcome', 'result'].map((hint) => this.names.fresh(hint));
    const [, body, onResult] = node.args;
    const args = node.name === 'primEffHandle' ? [local(result)] : [local(segment), local(result)];
    const finishing =
      onResult.kind === 'lambda' && onResult.parameters.length === 1
        ? copy(this.names, onResult.body, new Map([[onResult.parameters[0], local(result)]]))
        : call(onResult, args);
    const afterwards = conditional(
      primitive('primEffIsSuspended', [local(outcome)]),
      primitive('primEffSuspendUnder', [local(segment)]),
      bind(
        this.program.mode,
        result,
        primitive('primEffResult', [local(outcome)]),
        this.run(finishing, place),
      ),
    );
    const leaving = andThen(this.names, primitive('primEffStepOutside', [local(segment)]), afterwards);
    const running = bind('strict', outcome, this.run(body, { ...place, isWaitedFor: true }), leaving);
    return bind('strict', segment, primitive('primEffEnter', [withoutBody]), running);
  }

  private runBind(first: Expression, next: Lambda, place: Place): Expression {
    const left = this.run(first, { ...place, isWaitedFor: true });
    const [result] = next.parameters;
    if (!this.maySuspend(left)) return this.sequence(left, result, this.run(next.body, place));

    const continuation = this.continuationOf(next);
    if (sizeOf(continuation) > LARGEST_COPY + 1)
      return primitive('primEffRun', [primitive('primEffDirectBind', [this.build(first), continuation])]);
    if (!place.isResumed) return this.sequence(left, result, this.run(next.body, place), continuation);
    const { parameters, body } = copy(this.names, continuation as Lambda);
    return this.sequence(left, parameters[0], body, continuation);
  }

  /** After a suspension `second` is a tree, which all the resumptions share. */
  private runThen({ args: [first, second] }: Primitive, place: Place): Expression {
    const { names } = this;
    const left = this.run(first, { ...place, isWaitedFor: true });
    const right = this.run(second, place);
    if (!this.maySuspend(left)) return this.sequence(left, names.fresh('_'), right);
    const tree = names.fresh('second');
    const resumed = lambda([names.fresh('_')], primitive('primEffRun', [local(tree)]));
    return this.sequence(left, names.fresh('_'), right, bind('lazy', tree, this.treeOf(second), resumed));
  }

  /** Runs `left` and then `right`. If `left` may suspend, `continuation` must do the same as `right`. */
  private sequence(left: Expression, result: Name, right: Expression, continuation?: Expression): Expression {
    const outcome = this.names.fresh('outcome');
    const isUsed = contains(right, (node) => variableOf(node) === result);
    const finished = isUsed
      ? bind(this.program.mode, result, primitive('primEffResult', [local(outcome)]), right)
      : right;
    if (!continuation) return bind('strict', outcome, left, finished);
    const isSuspended = primitive('primEffIsSuspended', [local(outcome)]);
    return bind(
      'strict',
      outcome,
      left,
      conditional(isSuspended, primitive('primEffSuspendBefore', [continuation]), finished),
    );
  }

  private maySuspend(node: Expression): boolean {
    return tailsOf(node).some((tail) =>
      tail.kind === 'call'
        ? !this.neverSuspending.has(variableOf(tail.callee) ?? '')
        : tail.kind !== 'primitive' || tail.name !== 'primEffFinish',
    );
  }

  private continuationOf(next: Lambda): Expression {
    const body = memoise(this.resumedBodies, next.body, () => this.small(this.run(next.body, RESUMED_BODY)));
    // One that could not be made small is used only once in a definition, and to copy it would take quadratic time.
    return sizeOf(body) <= LARGEST_COPY ? copy(this.names, { ...next, body }) : { ...next, body };
  }

  private treeOf(second: Expression): Expression {
    return copy(
      this.names,
      memoise(this.trees, second, () => this.small(this.build(second))),
    );
  }

  /** `node`, or a call of a new function that computes it. */
  private small(node: Expression): Expression {
    if (sizeOf(node) <= LARGEST_COPY) return node;
    const free = [...freeVariables(node)];
    if (free.length > MOST_FREE_VARIABLES) return node;
    const parameters = free.length > 0 ? free : [this.names.fresh('_')];
    const id = this.define(this.names.global(this.current), { kind: 'lambda', parameters, body: node });
    return this.calling(id, free.map(local));
  }

  private calling(id: string, args: readonly Expression[]): Expression {
    return call(global(id), args.length > 0 ? args.map((each) => this.build(each)) : [literal(0)]);
  }

  private define(name: string, value: Lambda): string {
    this.added.push({ kind: 'single', timing: 'lazy', name, value: copy(this.names, value) });
    return name;
  }
}

function matchesCell(node: Expression): boolean {
  return node.kind === 'case' && node.alternatives.some(({ tag }) => tag === CONS);
}
