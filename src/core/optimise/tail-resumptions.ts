/**
 * Answers tail-resumptive operations in place (Xie and Leijen, "Generalized Evidence Passing for Effect
 * Handlers", 2021). An alternative that only goes on under the same handler needs no continuation: it gives
 * the answer, and the new values of the handler's parameters if they differ. Those are its _state_, which the
 * runtime keeps for it. The other alternatives ask for `k` where they need it.
 *
 *     run = \s m -> handle m (\request k ->        run = \s m -> handleWithState s m (\s request ->
 *       case request of                              case request of
 *         get   -> run s (k s)                         get   -> return s
 *         put t -> run t (k ())                        put t -> answer () t
 *         stop  -> f k)                                stop  -> \k -> f k)
 */
import { CONS } from '../../resolve/builtins.js';
import { cons, isAtom, lambda, literal, local, named, primitive, unpack } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachTail, isFunction, mapChildren, walk } from '../traverse.js';
import type { Binding, Expression, Mode, Name, Program } from '../tree.js';
import { occurrences } from './occurrences.js';
import { copy, freeVariables, variableOf } from './terms.js';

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
      ? { ...definition, bindings: definition.bindings.map((each) => rewrite(each, program.mode, names)) }
      : definition,
  );
  return { ...program, definitions };
}

function rewrite(binding: Binding, mode: Mode, names: NameSupply): Binding {
  if (!isFunction(binding)) return binding;
  const { parameters, body } = binding.value;
  if (body.kind !== 'primitive' || body.name !== 'primEffHandle') return binding;
  const [abilities, computation, onResult, onRequest] = body.args;
  const position = parameters.findIndex((name) => name === variableOf(computation));
  if (position < 0 || occurrences(binding.value).get(parameters[position])?.count !== 1) return binding;
  if (onRequest.kind !== 'lambda' || onRequest.parameters.length !== 2) return binding;

  if (onResult.kind !== 'lambda') return binding;

  const [request, continuation] = onRequest.parameters;
  const handler = { id: binding.name, parameters, position, continuation };
  const changing = changingParameters(onRequest.body, handler);
  const reply = withoutContinuation(onRequest.body, handler, names, (args) =>
    answer(args, handler, changing, mode, names),
  );
  if (!reply) return binding;
  const state = changing.map((at) => parameters[at]);
  const handle = primitive('primEffHandleWithState', [
    abilities,
    computation,
    takingState(state, onResult.parameters, onResult.body, names),
    takingState(state, [request], reply, names),
    packed(state.map(local)),
  ]);
  return { ...binding, value: { ...binding.value, body: handle } };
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

/** One value that holds all the parts of a state. */
function packed(parts: readonly Expression[]): Expression {
  return parts.length === 0 ? literal(0) : parts.reduceRight((rest, part) => cons(part, rest));
}

/** A function of a packed state and of `others`, in which `body` sees the parts of that state. */
function takingState(
  parts: readonly Name[],
  others: readonly Name[],
  body: Expression,
  names: NameSupply,
): Expression {
  let state = parts.at(-1) ?? names.fresh('_');
  let inside = body;
  for (const part of parts.slice(0, -1).reverse()) {
    const whole = names.fresh('state');
    inside = unpack(local(whole), CONS, [part, state], inside);
    state = whole;
  }
  return copy(names, lambda([state, ...others], inside));
}

/** The alternatives as replies to a request. Gives nothing if none resumes in place, or if `k` crosses a jump. */
function withoutContinuation(
  alternatives: Expression,
  handler: HandlerFunction,
  names: NameSupply,
  answerWith: (args: readonly Expression[]) => Expression,
): Expression | undefined {
  const { continuation } = handler;
  const usesContinuation = (node: Expression): boolean => freeVariables(node).has(continuation);
  const found = { answer: false, obstacle: false };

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
      found.answer = true;
      return answerWith(args);
    }
    found.obstacle ||= jumpsOut(node);
    return copy(names, lambda([continuation], node));
  };
  const replies = visit(alternatives);
  return found.answer && !found.obstacle ? replies : undefined;
}

/** For `run t (k x)`, the arguments `t` and `x`. */
function resumptionArguments(node: Expression, handler: HandlerFunction): Expression[] | undefined {
  if (node.kind !== 'call' || variableOf(node.callee) !== handler.id) return undefined;
  if (node.args.length !== handler.parameters.length) return undefined;
  const rest = node.args[handler.position];
  if (rest.kind !== 'call' || variableOf(rest.callee) !== handler.continuation) return undefined;
  return node.args.map((argument) => (argument === rest ? rest.args[0] : argument));
}

function answer(
  args: readonly Expression[],
  { parameters, position }: HandlerFunction,
  changing: readonly number[],
  mode: Mode,
  names: NameSupply,
): Expression {
  if (changing.every((at) => variableOf(args[at]) === parameters[at]))
    return primitive('primEffReturn', [args[position]]);

  // Naming the arguments keeps their order of evaluation.
  const nameFrom = (atoms: readonly Expression[]): Expression => {
    const next = args.at(atoms.length);
    if (next && isAtom(next)) return nameFrom([...atoms, next]);
    if (next) return named(names, mode, next, (name) => nameFrom([...atoms, local(name)]));
    return primitive('primEffAnswer', [atoms[position], packed(changing.map((at) => atoms[at]))]);
  };
  return nameFrom([]);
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
