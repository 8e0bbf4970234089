/**
 * The speculative version of a function such as `map` is a loop, as the function is in strict mode (`modulo-cons.ts`).
 * Where its budget ends or its input is not ready, it fills the last hole with a thunk, and so gives a chunk of its list.
 *
 *     go (x : xs) = f x : go xs        cell = f x : hole;  last.b = cell;  last = cell
 *                                      if (there is room and xs is ready) continue;  last.b = new Thunk(go xs)
 */
import { local } from '../../core/build.js';
import { forEachTail } from '../../core/traverse.js';
import type { Call, Construct, Expression, Lambda } from '../../core/tree.js';
import { thunkOf } from './closures.js';
import { deliver } from './expressions.js';
import type { Frame } from './frame.js';
import { appendCell, writeReturn } from './modulo-cons.js';
import type { Unit } from './unit.js';

/** The constructors that a function ends in, whose last arguments are calls of itself that can be speculated. */
export type GrowingCells = ReadonlyMap<Construct, Call>;

export function growingCells({ calls, speculation }: Unit, lambda: Lambda): GrowingCells {
  const cells = new Map<Construct, Call>();
  forEachTail(lambda.body, (node) => {
    if (node.kind !== 'construct' || node.args.length === 0) return;
    let call = tailOf(node);
    while (call.kind === 'let') call = call.body;
    if (call.kind !== 'call' || calls.calleeOf(call) !== lambda) return;
    if (speculation.isPossible(tailOf(node))) cells.set(node, call);
  });
  return cells;
}

export function tailOf({ args }: Construct): Expression {
  return args[args.length - 1];
}

/** The loop's variable for the step at which its chunk ends. */
export function chunkVariable(frame: Frame): string {
  return `$chunkEnd = ${budgetOf(frame)}.chunkEnd()`;
}

/** Writes one turn of the loop. If it aborts after earlier turns have made cells, those are kept. */
export function writeChunkTurn(frame: Frame, cells: GrowingCells, writeBody: () => void): void {
  frame.speculating = { exit: 'break $stuck;', mayAbort: true, mayDelay: true };
  frame.write('$stuck: {');
  writeBody();
  frame.write('} if ($cells === 0) return;');
  const [call] = cells.values();
  endChunk(frame, { ...call, args: frame.self!.lambda.parameters.map(local) });
}

export function growChunk(frame: Frame, cell: Construct): void {
  const outer = frame.speculating;
  const label = frame.unit.identifiers.temporary('speculation');
  appendCell(frame, cell.id, cell.args.slice(0, -1));
  frame.write(`${label}: if (${frame.unit.runtime('speculated')}.steps < $chunkEnd) {`);
  frame.speculating = { exit: `break ${label};`, mayAbort: true, mayDelay: false };
  frame.branch(() => deliver(frame, tailOf(cell), 'return'));
  frame.speculating = outer;
  frame.write('}');
  endChunk(frame, tailOf(cell));
}

function endChunk(frame: Frame, rest: Expression): void {
  const budget = budgetOf(frame);
  frame.write(`${budget}.chunkWasCut();`);
  writeReturn(frame, thunkOf(frame, rest, [`${budget}.thunkWasNeeded();`]).js);
}

function budgetOf({ unit, self }: Frame): string {
  return unit.speculation.budgetOf(self!.lambda);
}
