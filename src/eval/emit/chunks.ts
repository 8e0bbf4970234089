/**
 * The speculative version of a function such as `map` is a loop, as the function is in strict mode (`modulo-cons.ts`).
 * Where its budget ends or its input is not ready, it fills the last hole with a thunk, and so gives a chunk of its list.
 *
 *     go (x : xs) = f x : go xs        cell = f x : hole;  last.b = cell;  last = cell
 *                                      if (there is room and xs is ready) continue;  last.b = new Thunk(go xs)
 */
import { local } from '../../core/build.js';
import { forEachTail } from '../../core/traverse.js';
import type { Call, Expression, Lambda } from '../../core/tree.js';
import { thunkOf } from './closures.js';
import { deliver } from './expressions.js';
import type { Frame } from './frame.js';
import { writeReturn, type Context, type Contexts } from './modulo-cons.js';
import type { Unit } from './unit.js';

/** The constructors that a function ends in, whose last arguments are calls of itself that can be speculated. */
export function chunkContexts({ calls, speculation }: Unit, lambda: Lambda): Contexts {
  const contexts = new Map<Expression, Context>();
  forEachTail(lambda.body, (node) => {
    if (node.kind !== 'construct' || node.args.length === 0) return;
    const rest = node.args[node.args.length - 1];
    const call = finalCall(rest);
    if (call && calls.calleeOf(call) === lambda && speculation.isPossible(rest))
      contexts.set(node, { kind: 'constructor', id: node.id, before: node.args.slice(0, -1), rest });
  });
  return contexts;
}

function finalCall(node: Expression): Call | undefined {
  return node.kind === 'let' ? finalCall(node.body) : node.kind === 'call' ? node : undefined;
}

/** The loop's variable for the step at which its chunk ends. */
export function chunkVariable(frame: Frame): string {
  return `$chunkEnd = ${budgetOf(frame)}.chunkEnd()`;
}

/** Writes one turn of the loop. If it aborts after earlier turns have made cells, those are kept. */
export function writeChunkTurn(frame: Frame, writeBody: () => void): void {
  frame.speculating = { exit: 'break $stuck;', mayAbort: true, mayDelay: true };
  frame.write('$stuck: {');
  writeBody();
  frame.write('} if ($cells === 0) return;');
  const { lambda, contexts } = frame.self!;
  const [{ rest }] = contexts.values();
  endChunk(frame, { ...finalCall(rest)!, args: lambda.parameters.map(local) });
}

/** A cell has just been made, and `rest` is to fill its hole. */
export function continueChunk(frame: Frame, rest: Expression): void {
  const outer = frame.speculating;
  const label = frame.unit.identifiers.temporary('speculation');
  frame.write(`${label}: if (${frame.unit.runtime('speculated')}.steps < $chunkEnd) {`);
  frame.speculating = { exit: `break ${label};`, mayAbort: true, mayDelay: false };
  frame.branch(() => deliver(frame, rest, 'return'));
  frame.speculating = outer;
  frame.write('}');
  endChunk(frame, rest);
}

function endChunk(frame: Frame, rest: Expression): void {
  const budget = budgetOf(frame);
  frame.write(`${budget}.chunkWasCut();`);
  writeReturn(frame, thunkOf(frame, rest, [`${budget}.thunkWasNeeded();`]).js);
}

function budgetOf({ unit, self }: Frame): string {
  return unit.speculation.budgetOf(self!.lambda);
}
