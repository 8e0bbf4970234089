/** Calls: direct where the callee is known, loops for tail calls to oneself, and the trampoline for the rest. */
import { forEachTail, walk } from '../../core/traverse.js';
import type { Call, Expression, Lambda } from '../../core/tree.js';
import { evaluate, lookInto, pass } from './expressions.js';
import type { Frame, CurrentFunction, Variable } from './frame.js';
import { writeReturn } from './modulo-cons.js';
import type { Operand } from './operand.js';
import { stillBorrowed } from './state.js';

/** A call whose callee and arguments have been computed. */
interface PreparedCall {
  /** The closure. */
  readonly callee: string;
  readonly args: readonly Operand[];
  /** Set if the callee is known, and takes exactly these arguments. */
  readonly lambda?: Lambda;
}

/** After so many elements, a loop over a lazy list restarts itself from the trampoline. */
const MOST_ITERATIONS = 2000;

/** The primitives that make a list as it is needed, as a call may. */
const LIST_PRODUCERS: ReadonlySet<string> = new Set(['primAppend', 'primLines', 'primWords']);

/** Whether an expression, such as `sum (map f xs)`, ends in a loop over a lazy list that its other calls may produce. */
export function consumesLazyList({ unit: { calls, isStrict, variables } }: Frame, node: Expression): boolean {
  if (isStrict) return false;
  let walks = false;
  forEachTail(node, (tail) => {
    const callee = tail.kind === 'call' && calls.calleeOf(tail);
    if (callee && calls.leadsToWalk(callee)) walks = true;
  });
  if (!walks) return false;
  let callCount = 0;
  // Handing an owned array to another frame would share it.
  let borrows = false;
  walk(node, (part) => {
    if (part.kind === 'call' || (part.kind === 'primitive' && LIST_PRODUCERS.has(part.name))) callCount++;
    if (part.kind === 'local' && variables.get(part.name)?.borrow) borrows = true;
  });
  return callCount > 1 && !borrows;
}

export function evaluateCall(frame: Frame, node: Call): Operand {
  return complete(frame, prepare(frame, node));
}

export function speculativeCall(frame: Frame, node: Call): Operand {
  const { calls, speculation, evaluated } = frame.unit;
  const lambda = calls.calleeOf(node)!;
  const args = passArguments(frame, node.args, lambda);
  const result = frame.store(`${speculation.versionOf(lambda)}(${listed(args)})`, evaluated);
  frame.write(`if (${result.js} === undefined) ${frame.abortSpeculation()}`);
  return result;
}

export function returnCall(frame: Frame, node: Call): void {
  const { self } = frame;
  if (frame.speculating && frame.unit.calls.calleeOf(node) !== self?.lambda)
    return writeReturn(frame, speculativeCall(frame, node).js);
  const call = prepare(frame, node);
  if (self && call.lambda === self.lambda) return loop(frame, self, call);
  if (!self?.holes.length) return writeTailCall(frame, node, call);

  const shared = { ...call, args: call.args.map((argument) => frame.atom(argument)) };
  frame.write('if ($cells === 0) {');
  writeTailCall(frame, node, shared);
  frame.write('}');
  writeReturn(frame, complete(frame, shared).js);
}

function writeTailCall(frame: Frame, node: Call, call: PreparedCall): void {
  const { self, unit } = frame;
  frame.makesTailCall = true;
  // A thunk's code has no `self` and uses no fuel: forcing is not a tail call, so no chain of them passes through it.
  const known = unit.calls.calleeOf(node);
  const isPartial = known !== undefined && node.args.length < known.parameters.length;
  const usesFuel = self && (call.lambda ? unit.calls.closesCycle(self.lambda, node) : !isPartial);
  if (!usesFuel) return frame.write(`return ${invocation(frame, call)};`);

  const args = call.args.map((argument) => frame.atom(argument));
  frame.write(
    `if (--${frame.unit.runtime('trampoline')}.fuel < 0) return ${frame.unit.runtime('postpone')}(${call.callee}, [${listed(args)}]);`,
  );
  frame.write(`return ${invocation(frame, { ...call, args })};`);
}

function prepare(frame: Frame, node: Call): PreparedCall {
  const lambda = frame.unit.calls.calleeOf(node);
  const arity = lambda?.parameters.length ?? Infinity;
  const callee = frame.atom(lookInto(frame, node.callee, 'object')).js;
  const args = passArguments(frame, node.args, lambda);
  if (args.length <= arity) return { callee, args, lambda: args.length === arity ? lambda : undefined };

  const result = complete(frame, { callee, args: args.slice(0, arity), lambda });
  return { callee: frame.lookedInto(result, 'object').js, args: args.slice(arity) };
}

function passArguments(frame: Frame, args: readonly Expression[], lambda: Lambda | undefined): Operand[] {
  const evaluated = lambda && args.length >= lambda.parameters.length ? lambda.evaluated : undefined;
  const isEvaluated = (position: number): boolean =>
    evaluated?.includes(lambda!.parameters[position]) ?? false;
  const give = (position: number): Operand =>
    (isEvaluated(position) ? evaluate : pass)(frame, args[position]);
  const lent = (position: number): Variable | undefined =>
    lambda?.parameters.length === args.length && frame.unit.borrowing.borrows(lambda, position)
      ? stillBorrowed(frame, args[position])
      : undefined;

  // Arrays are lent last, because an effect in another argument would end their loan.
  const others = args.map((_, position) => (lent(position) ? undefined : give(position)));
  return others.map((operand, position) => {
    const array = operand ? undefined : lent(position);
    if (!array) return operand ?? give(position);
    return isEvaluated(position) ? frame.evaluated(array) : array;
  });
}

function complete(frame: Frame, call: PreparedCall): Operand {
  const js = invocation(frame, call);
  if (!call.lambda || frame.unit.borrowing.mayUpdate(call.lambda)) frame.effects++;
  const mayPostpone = !call.lambda || frame.unit.hasSmallStack || frame.unit.calls.mayPostpone(call.lambda);
  return frame.store(mayPostpone ? `(${js}) ?? ${frame.unit.runtime('resume')}()` : js, frame.unit.evaluated);
}

function invocation(frame: Frame, { callee, args, lambda }: PreparedCall): string {
  if (lambda) return `${frame.unit.codes.get(lambda) ?? `${callee}.code`}(${listed(args)})`;
  const atoms = listed(args.map((argument) => frame.atom(argument)));
  return `${callee}.arity === ${args.length} ? ${callee}.code(${atoms}) : ${frame.unit.runtime('apply')}(${callee}, [${atoms}])`;
}

/** Closures hold copies of variables, so overwriting the parameters cannot change one made earlier. */
function loop(frame: Frame, self: CurrentFunction, { callee, args }: PreparedCall): void {
  self.loops = true;
  const changes = self.parameters
    .map((parameter, position) => ({ parameter, argument: args[position] }))
    .filter(({ parameter, argument }) => argument !== parameter);
  if (frame.unit.calls.walksList(self.lambda))
    for (const { argument } of changes) frame.skipFinishedThunk(argument);
  const values = changes.map(({ argument }) =>
    changes.length === 1 ? argument : frame.store(argument.js, argument.readiness),
  );
  changes.forEach(({ parameter }, index) => frame.write(`${parameter.js} = ${values[index].js};`));
  if (!frame.speculating && frame.unit.calls.walksList(self.lambda)) {
    frame.write(
      `if (++$iterations > ${MOST_ITERATIONS}) return ${frame.unit.runtime('postpone')}(${callee}, [${listed(self.parameters)}]);`,
    );
  }
  frame.write('continue;');
}

function listed(operands: readonly Operand[]): string {
  return operands.map(({ js }) => js).join(', ');
}
