/**
 * Answers tail-resumptive operations in place (Xie and Leijen, "Generalized Evidence Passing for Effect
 * Handlers", 2021). An alternative that only goes on under the same handler needs no continuation: it gives
 * the answer, and the handler for later requests if that differs. The others ask for `k` where they need it.
 *
 *     run = \s m -> handle m (\request k ->        run = \s m -> handle m (\request ->
 *       case request of                              case request of
 *         get   -> run s (k s)                         get   -> return s
 *         put t -> run t (k ())                        put t -> answer () (run t 0)
 *         stop  -> f k)                                stop  -> \k -> f k)
 */
import { call, global, isAtom, lambda, literal, local, named, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachTail, isFunction, mapChildren } from '../traverse.js';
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

  const [request, continuation] = onRequest.parameters;
  const handler = { id: binding.name, parameters, position, continuation };
  const reply = withoutContinuation(onRequest.body, handler, mode, names);
  if (!reply) return binding;
  const args = [abilities, computation, onResult, lambda([request], reply)];
  return { ...binding, value: { ...binding.value, body: { ...body, args } } };
}

/** The alternatives as replies to a request. Gives nothing if none resumes in place, or if `k` crosses a jump. */
function withoutContinuation(
  alternatives: Expression,
  handler: HandlerFunction,
  mode: Mode,
  names: NameSupply,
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
      return answer(args, handler, mode, names);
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
  handler: HandlerFunction,
  mode: Mode,
  names: NameSupply,
): Expression {
  const { id, parameters, position } = handler;
  if (args.every((argument, index) => index === position || variableOf(argument) === parameters[index]))
    return primitive('primEffReturn', [args[position]]);

  // Naming the arguments keeps their order of evaluation.
  const nameFrom = (atoms: readonly Expression[]): Expression => {
    const next = args.at(atoms.length);
    if (next && isAtom(next)) return nameFrom([...atoms, next]);
    if (next) return named(names, mode, next, (name) => nameFrom([...atoms, local(name)]));
    const successor = call(
      global(id),
      atoms.map((atom, index) => (index === position ? literal(0) : atom)),
    );
    return primitive('primEffAnswer', [atoms[position], successor]);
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
