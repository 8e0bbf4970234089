/**
 * Answers tail-resumptive operations in place (Xie and Leijen, "Generalized Evidence Passing for Effect
 * Handlers", 2021). An alternative that only goes on under the same handler needs no continuation: it gives
 * the answer, and overwrites those of the handler's variables that differ. They are its _state_, which the runtime
 * keeps in the handler's segment of the stack. The other alternatives ask for `k` where they need it.
 *
 *     run = \s m -> handle m (\request k ->        run = \s m -> handleWithState m reply s
 *       case request of                            reply = \segment request -> let s = slot segment 0 in
 *         get   -> run s (k s)                       case request of
 *         put t -> run t (k ())                        get   -> finish s
 *         stop  -> f k)                                put t -> setSlot segment 0 t; finish ()
 *                                                      stop  -> capture segment (\k -> f k)
 *
 * An alternative may also run a computation before it resumes. That is tried in place, under the outer handlers.
 * And the function may have guards before its `handle`, which each resumption then tests.
 */
import {
  andThen,
  bind,
  call,
  conditional,
  global,
  isAtom,
  lambda,
  local,
  named,
  primitive,
} from '../build.js';
import type { NameSupply } from '../names.js';
import { PRIMITIVES } from '../primitives.js';
import { forEachTail, isFunction, mapChildren, walk } from '../traverse.js';
import type { Binding, Expression, Lambda, Let, Mode, Name, Primitive, Program } from '../tree.js';
import { isBindOfLambda, isThen } from './computations.js';
import { HandlerState } from './handler-state.js';
import { occurrences } from './occurrences.js';
import { contains, copy, freeVariables, mapTails, mayFail, sizeOf, tailsOf, variableOf } from './terms.js';

/** The guards are written again for each resumption, and an alternative for each bind before its resumption. */
const LARGEST_COPY = 120;

/** A function that handles one of its parameters. */
interface HandlerFunction {
  readonly id: string;
  readonly lambda: Lambda;
  readonly handle: Primitive;
  /** Which of the parameters is the computation. */
  readonly position: number;
  readonly onResult: Lambda;
  readonly onRequest: Lambda;
}

export function answerInPlace(program: Program, names: NameSupply): Program {
  const rewrite = (binding: Binding): Binding[] => {
    const handler = handlerFunctionOf(binding);
    return (handler && new InPlaceHandler(handler, program.mode, names).bindings()) ?? [binding];
  };
  const definitions = program.definitions.map((definition) =>
    definition.kind === 'group'
      ? { ...definition, bindings: definition.bindings.flatMap(rewrite) }
      : definition,
  );
  return { ...program, definitions };
}

function handlerFunctionOf(binding: Binding): HandlerFunction | undefined {
  if (!isFunction(binding)) return undefined;
  const { parameters, body } = binding.value;
  const handle = tailsOf(body).find((tail) => tail.kind === 'primitive' && tail.name === 'primEffHandle');
  if (handle?.kind !== 'primitive' || sizeOf(body) - sizeOf(handle) > LARGEST_COPY) return undefined;
  const [, computation, onResult, onRequest] = handle.args;
  const position = parameters.findIndex((name) => name === variableOf(computation));
  if (position < 0 || occurrences(binding.value).get(parameters[position])?.count !== 1) return undefined;
  if (onRequest.kind !== 'lambda' || onRequest.parameters.length !== 2) return undefined;
  if (onResult.kind !== 'lambda' || onResult.parameters.length !== 1) return undefined;
  return { id: binding.name, lambda: binding.value, handle, position, onResult, onRequest };
}

class InPlaceHandler {
  private readonly continuation: Name;
  private readonly state: HandlerState;
  /** The function's body, with the variables of the state as the only operands of its `handle`. */
  private readonly guards: Expression;
  private answers = 0;
  private jumpsWithContinuation = false;

  constructor(
    private readonly handler: HandlerFunction,
    private readonly mode: Mode,
    private readonly names: NameSupply,
  ) {
    this.continuation = handler.onRequest.parameters[1];
    this.state = new HandlerState(this.variablesOfState(), mode, names);
    this.guards = this.withHandle(this.state.variables.map(local));
  }

  /** The function and its two new ones. Gives nothing if no alternative resumes in place, or if `k` crosses a jump. */
  bindings(): Binding[] | undefined {
    const { id, lambda, handle, onResult, onRequest } = this.handler;
    const reply = this.reply(onRequest.body);
    if (this.answers === 0 || this.jumpsWithContinuation) return undefined;
    const functions = [
      this.state.functionOf(onResult.parameters[0], onResult.body),
      this.state.functionOf(onRequest.parameters[0], reply),
    ].map((value) => ({ name: this.names.global(id), value: { ...value, origin: lambda.origin } }));
    const operands = [
      ...handle.args.slice(0, 2),
      ...functions.map(({ name }) => global(name)),
      ...this.state.initial(),
    ];
    return [{ name: id, value: { ...lambda, body: this.withHandle(operands) } }, ...functions];
  }

  private withHandle(operands: readonly Expression[]): Expression {
    const { lambda, handle } = this.handler;
    return mapTails(lambda.body, (tail) =>
      tail === handle ? primitive('primEffHandleWithState', operands) : tail,
    );
  }

  /** The variables that the alternatives use. Last come the parameters to which no resumption gives a new value. */
  private variablesOfState(): Name[] {
    const { lambda, onResult, onRequest } = this.handler;
    const fixed = new Set(lambda.parameters);
    walk(onRequest.body, (node) => {
      this.resumptionArguments(node)?.forEach((argument, at) => {
        if (variableOf(argument) !== lambda.parameters[at]) fixed.delete(lambda.parameters[at]);
      });
    });
    const used = [...new Set([...freeVariables(onRequest), ...freeVariables(onResult)])];
    return [...used.filter((name) => !fixed.has(name)), ...used.filter((name) => fixed.has(name))];
  }

  /** An alternative in direct style. */
  private readonly reply = (node: Expression): Expression => {
    if (node.kind === 'join') return mapChildren(node, this.reply);
    if (node.kind === 'jump' && !this.usesContinuation(node)) return node;
    if (node.kind === 'let' && !this.usesContinuation(node.value))
      return { ...node, body: this.reply(node.body) };
    if (node.kind === 'case' && !this.usesContinuation(node.scrutinee)) {
      const alternatives = node.alternatives.map((each) => ({ ...each, body: this.reply(each.body) }));
      return { ...node, alternatives, fallback: node.fallback && this.reply(node.fallback) };
    }
    const args = this.resumptionArguments(node);
    const inPlace = args ? this.answer(args) : node.kind === 'let' ? this.runThen(node) : this.runFirst(node);
    if (inPlace) return inPlace;
    this.jumpsWithContinuation ||= jumpsOut(node);
    return this.capture(node);
  };

  /** What a resumption does: if its guards lead to the `handle` again, it updates the state and gives the answer. */
  private answer(args: readonly Expression[]): Expression {
    this.answers++;
    const { lambda, position } = this.handler;
    return this.naming(args, (atoms) => {
      const guards = copy(
        this.names,
        this.guards,
        new Map(lambda.parameters.map((name, at) => [name, atoms[at]])),
      );
      return mapTails(guards, (tail) =>
        tail.kind === 'primitive' && tail.name === 'primEffHandleWithState'
          ? this.state.update(tail.args, primitive('primEffFinish', [atoms[position]]))
          : this.capture(tail),
      );
    });
  }

  /** For `first >>= next`, if `next` may resume in place. */
  private runFirst(node: Expression): Expression | undefined {
    if (!isBindOfLambda(node) || sizeOf(node) > LARGEST_COPY || this.usesContinuation(node.args[0]))
      return undefined;
    const { names, answers } = this;
    const [first, next] = node.args;
    const rest = this.reply(next.body);
    if (this.answers === answers) return undefined;

    const [inner, outcome, leftover] = ['inner', 'outcome', 'leftover'].map((hint) => names.fresh(hint));
    const captureRest = this.capture(primitive('primEffBind', [local(leftover), next]));
    const afterwards = conditional(
      primitive('primEffIsSuspended', [local(outcome)]),
      bind('strict', leftover, primitive('primEffTakeLeftover', []), captureRest),
      bind(this.mode, next.parameters[0], primitive('primEffResult', [local(outcome)]), rest),
    );
    const steppingBack = andThen(names, primitive('primEffSetHandlers', [local(inner)]), afterwards);
    const running = bind('strict', outcome, primitive('primEffRun', [first]), steppingBack);
    const inPlace = bind(
      'strict',
      inner,
      primitive('primEffStepOutside', [local(this.state.segment)]),
      running,
    );
    // The outer handler may do the same, and so on through any number of them.
    return conditional(primitive('primEffHasFuel', []), inPlace, this.capture(node));
  }

  /** For `first >> run t (k x)`. The arguments are computed where they were, and only the guards are put off. */
  private runThen(node: Let): Expression | undefined {
    const args = this.resumptionArguments(node.value);
    if (!args || node.timing !== this.mode || !isThen(node) || contains(this.guards, mayBeNoticed))
      return undefined;
    const { id, position } = this.handler;
    const [first] = (node.body as Primitive).args;
    if (freeVariables(first).has(node.name)) return undefined;
    return this.naming(args, (atoms) => {
      const resumption = call(
        global(id),
        atoms.with(position, call(local(this.continuation), [atoms[position]])),
      );
      return this.reply(primitive('primEffBind', [first, lambda([this.names.fresh('_')], resumption)]));
    });
  }

  private capture(alternative: Expression): Expression {
    const waiting = copy(this.names, lambda([this.continuation], alternative));
    return primitive('primEffCapture', [local(this.state.segment), waiting]);
  }

  /** Naming the arguments of a call keeps their order of evaluation. */
  private naming(
    args: readonly Expression[],
    use: (atoms: readonly Expression[]) => Expression,
    atoms: readonly Expression[] = [],
  ): Expression {
    const next = args.at(atoms.length);
    if (!next) return use(atoms);
    if (isAtom(next)) return this.naming(args, use, [...atoms, next]);
    return named(this.names, this.mode, next, (name) => this.naming(args, use, [...atoms, local(name)]));
  }

  /** For `run t (k x)`, the arguments `t` and `x`, if `k` is in none of them. */
  private resumptionArguments(node: Expression): Expression[] | undefined {
    const { id, lambda, position } = this.handler;
    if (node.kind !== 'call' || variableOf(node.callee) !== id) return undefined;
    if (node.args.length !== lambda.parameters.length) return undefined;
    const rest = node.args[position];
    if (rest.kind !== 'call' || variableOf(rest.callee) !== this.continuation) return undefined;
    const args = node.args.with(position, rest.args[0]);
    return args.some((each) => this.usesContinuation(each)) ? undefined : args;
  }

  private usesContinuation(node: Expression): boolean {
    return freeVariables(node).has(this.continuation);
  }
}

/** Whether it could show when `node` is evaluated, or how often. */
function mayBeNoticed(node: Expression): boolean {
  if (node.kind === 'primitive') return !PRIMITIVES[node.name].cheap;
  return mayFail(node) || ['call', 'global', 'select', 'letrec'].includes(node.kind);
}

function jumpsOut(root: Expression): boolean {
  const labels = new Set<Name>();
  let escapes = false;
  forEachTail(root, (node) => {
    if (node.kind === 'join') labels.add(node.label);
    if (node.kind === 'jump' && !labels.has(node.label)) escapes = true;
  });
  return escapes;
}
