/**
 * Answers tail-resumptive operations in place (Xie and Leijen, "Generalized Evidence Passing for Effect
 * Handlers", 2021). An alternative that only goes on under the same handler needs no continuation: it gives
 * the answer, and overwrites those of the handler's parameters that differ. The parameters are its _state_, which
 * the runtime keeps in the handler's segment of the stack. The other alternatives ask for `k` where they need it.
 *
 *     run = \s m -> handle m (\request k ->        run = \s m -> handleWithState m reply s
 *       case request of                            reply = \segment request -> let s = slot segment 0 in
 *         get   -> run s (k s)                       case request of
 *         put t -> run t (k ())                        get   -> finish s
 *         stop  -> f k)                                put t -> setSlot segment 0 t; finish ()
 *                                                      stop  -> capture segment (\k -> f k)
 *
 * An alternative may also run a computation before it resumes. That is tried in place, under the outer handlers.
 */
import { CONS } from '../../resolve/builtins.js';
import {
  andThen,
  bind,
  conditional,
  cons,
  global,
  isAtom,
  lambda,
  literal,
  local,
  named,
  primitive,
  unpack,
} from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachTail, isFunction, mapChildren, walk } from '../traverse.js';
import type { Binding, Expression, Lambda, Mode, Name, Program } from '../tree.js';
import { occurrences } from './occurrences.js';
import { copy, freeVariables, sizeOf, variableOf } from './terms.js';

/** A segment has so many slots. The last holds all the parameters that are left. */
const SLOTS = 4;
/** An alternative that runs a computation before it resumes is written again for each bind. */
const LARGEST_COPY = 120;

/** A function whose body handles one of its parameters. */
interface HandlerFunction {
  readonly id: string;
  readonly parameters: readonly Name[];
  /** Which of them is the computation. */
  readonly position: number;
  readonly continuation: Name;
}

export function answerInPlace(program: Program, names: NameSupply): Program {
  const definitions = program.definitions.map((definition) =>
    definition.kind === 'group'
      ? { ...definition, bindings: definition.bindings.flatMap((each) => rewrite(each, program.mode, names)) }
      : definition,
  );
  return { ...program, definitions };
}

/** The handler with a state and its two functions, or else `binding` as it is. */
function rewrite(binding: Binding, mode: Mode, names: NameSupply): Binding | Binding[] {
  if (!isFunction(binding)) return binding;
  const { parameters, body, origin } = binding.value;
  if (body.kind !== 'primitive' || body.name !== 'primEffHandle') return binding;
  const [abilities, computation, onResult, onRequest] = body.args;
  const position = parameters.findIndex((name) => name === variableOf(computation));
  if (position < 0 || occurrences(binding.value).get(parameters[position])?.count !== 1) return binding;
  if (onRequest.kind !== 'lambda' || onRequest.parameters.length !== 2) return binding;
  if (onResult.kind !== 'lambda' || onResult.parameters.length !== 1) return binding;

  const [request, continuation] = onRequest.parameters;
  const handler = { id: binding.name, parameters, position, continuation };
  const state = new State(handler, changingParameters(onRequest.body, handler), mode, names);
  const reply = withoutContinuation(onRequest.body, handler, state, mode, names);
  if (!reply) return binding;

  const functions = [
    state.functionOf(onResult.parameters[0], onResult.body),
    state.functionOf(request, reply),
  ].map((value) => ({ name: names.global(binding.name), value: { ...value, origin } }));
  const handle = primitive('primEffHandleWithState', [
    abilities,
    computation,
    ...functions.map(({ name }) => global(name)),
    ...state.initial(),
  ]);
  return [{ ...binding, value: { ...binding.value, body: handle } }, ...functions];
}

/** The positions of the parameters to which some resumption gives a new value. */
function changingParameters(alternatives: Expression, handler: HandlerFunction): number[] {
  const resumptions: Expression[][] = [];
  walk(alternatives, (node) => {
    const args = resumptionArguments(node, handler);
    if (args) resumptions.push(args);
  });
  return handler.parameters.flatMap((name, at) =>
    at !== handler.position && resumptions.some((args) => variableOf(args[at]) !== name) ? [at] : [],
  );
}

/** The code that keeps a handler's parameters in its segment. */
class State {
  readonly segment: Name;
  /** For each slot in use, the positions of the parameters that it holds. */
  private readonly slots: number[][];

  constructor(
    private readonly handler: HandlerFunction,
    changing: readonly number[],
    private readonly mode: Mode,
    private readonly names: NameSupply,
  ) {
    this.segment = names.fresh('segment');
    const fixed = [...handler.parameters.keys()].filter(
      (at) => at !== handler.position && !changing.includes(at),
    );
    const all = [...changing, ...fixed];
    this.slots = all.slice(0, SLOTS).map((at, slot) => (slot < SLOTS - 1 ? [at] : all.slice(slot)));
  }

  initial(): Expression[] {
    const values = this.slots.map((held) => packed(held.map((at) => local(this.handler.parameters[at]))));
    return Array.from({ length: SLOTS }, (_, slot) => values.at(slot) ?? literal(0));
  }

  /** A function of the segment and of `other`, in which `body` sees the handler's parameters. */
  functionOf(other: Name, body: Expression): Lambda {
    const { names, segment } = this;
    const used = freeVariables(body);
    const reading = this.slots.reduceRight((inside, held, slot) => {
      const parts = held.map((at) => this.handler.parameters[at]);
      if (!parts.some((name) => used.has(name))) return inside;
      const content = names.fresh('content');
      const read = primitive('primEffSlot', [local(segment), literal(slot)]);
      return bind(
        'strict',
        content,
        read,
        this.unpacking(primitive('primEffResult', [local(content)]), parts, inside),
      );
    }, body);
    return copy(names, { kind: 'lambda', parameters: [segment, other], body: reading });
  }

  /** What a resumption with these arguments does: it updates the state, and gives the answer. */
  answer(args: readonly Expression[]): Expression {
    const { names, mode } = this;
    const { parameters, position } = this.handler;
    const nameFrom = (atoms: readonly Expression[]): Expression => {
      // Naming the arguments keeps their order of evaluation.
      const next = args.at(atoms.length);
      if (next && isAtom(next)) return nameFrom([...atoms, next]);
      if (next) return named(names, mode, next, (name) => nameFrom([...atoms, local(name)]));
      return this.slots.reduceRight(
        (rest, held, slot) => {
          if (held.every((at) => variableOf(atoms[at]) === parameters[at])) return rest;
          const operands = [local(this.segment), literal(slot), packed(held.map((at) => atoms[at]))];
          return andThen(names, primitive('primEffSetSlot', operands), rest);
        },
        primitive('primEffFinish', [atoms[position]]),
      );
    };
    return nameFrom([]);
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

/** The alternatives in direct style. Gives nothing if none resumes in place, or if `k` crosses a jump. */
function withoutContinuation(
  alternatives: Expression,
  handler: HandlerFunction,
  state: State,
  mode: Mode,
  names: NameSupply,
): Expression | undefined {
  const { continuation } = handler;
  const segment = local(state.segment);
  const usesContinuation = (node: Expression): boolean => freeVariables(node).has(continuation);
  const found = { answers: 0, obstacle: false };

  const capture = (alternative: Expression): Expression =>
    primitive('primEffCapture', [segment, copy(names, lambda([continuation], alternative))]);

  /** `first >>= next`, if `next` may resume in place. */
  const runFirst = (first: Expression, next: Lambda): Expression | undefined => {
    const { answers } = found;
    const rest = visit(next.body);
    if (found.answers === answers) return undefined;
    const [inner, outcome, leftover] = ['inner', 'outcome', 'leftover'].map((hint) => names.fresh(hint));
    const captureAfter = (computation: Expression): Expression =>
      capture(primitive('primEffBind', [computation, next]));
    const afterwards = conditional(
      primitive('primEffIsSuspended', [local(outcome)]),
      bind('strict', leftover, primitive('primEffTakeLeftover', []), captureAfter(local(leftover))),
      bind(mode, next.parameters[0], primitive('primEffResult', [local(outcome)]), rest),
    );
    const running = bind(
      'strict',
      outcome,
      primitive('primEffRun', [first]),
      andThen(names, primitive('primEffSetHandlers', [local(inner)]), afterwards),
    );
    const inPlace = bind('strict', inner, primitive('primEffStepOutside', [segment]), running);
    // The outer handler may do the same, and so on through any number of them.
    return conditional(primitive('primEffHasFuel', []), inPlace, captureAfter(first));
  };

  const visit = (node: Expression): Expression => {
    if (node.kind === 'join') return mapChildren(node, visit);
    if (node.kind === 'jump' && !usesContinuation(node)) return node;
    if (node.kind === 'let' && !usesContinuation(node.value)) return { ...node, body: visit(node.body) };
    if (node.kind === 'case' && !usesContinuation(node.scrutinee)) {
      const branches = node.alternatives.map((each) => ({ ...each, body: visit(each.body) }));
      return { ...node, alternatives: branches, fallback: node.fallback && visit(node.fallback) };
    }
    const args = resumptionArguments(node, handler);
    if (args && !args.some(usesContinuation)) {
      found.answers++;
      return state.answer(args);
    }
    if (node.kind === 'primitive' && node.name === 'primEffBind' && sizeOf(node) <= LARGEST_COPY) {
      const [first, next] = node.args;
      const inPlace =
        next.kind === 'lambda' &&
        next.parameters.length === 1 &&
        !usesContinuation(first) &&
        runFirst(first, next);
      if (inPlace) return inPlace;
    }
    found.obstacle ||= jumpsOut(node);
    return capture(node);
  };
  const replies = visit(alternatives);
  return found.answers > 0 && !found.obstacle ? replies : undefined;
}

/** For `run t (k x)`, the arguments `t` and `x`. */
function resumptionArguments(node: Expression, handler: HandlerFunction): Expression[] | undefined {
  if (node.kind !== 'call' || variableOf(node.callee) !== handler.id) return undefined;
  if (node.args.length !== handler.parameters.length) return undefined;
  const rest = node.args[handler.position];
  if (rest.kind !== 'call' || variableOf(rest.callee) !== handler.continuation) return undefined;
  return node.args.map((argument) => (argument === rest ? rest.args[0] : argument));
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
