/**
 * Recursion under a constructor as a loop, in strict mode (Leijen and Lorenzen, "Tail Recursion Modulo
 * Context"). The constructor is built first with a hole for the recursive call, and the next turn fills it.
 *
 *     map f (x : xs) = f x : map f xs        cell = f x : hole;  last.b = cell;  last = cell;  continue
 */
import { forEachTail } from '../../core/traverse.js';
import type { Call, Expression, Lambda } from '../../core/tree.js';
import { fieldName } from '../runtime/values.js';
import { passAll } from './expressions.js';
import type { Frame } from './frame.js';
import { ready } from './operand.js';
import type { Unit } from './unit.js';

/** A constructor whose last argument is a call of the function that builds it. */
export interface Growth {
  readonly id: string;
  readonly before: readonly Expression[];
  readonly call: Call;
}

/** A list that passes this length is taken to be endless, and reported as the runaway recursion that it is. */
const MOST_CELLS = 25_000_000;

export const GROWING_VARIABLES = 'first = NIL, last = NIL, cells = 0';

export function growthAt(unit: Unit, lambda: Lambda, node: Expression): Growth | undefined {
  const built = node.kind === 'let' && node.timing === 'strict' ? node.body : node;
  if (built.kind !== 'construct' || built.args.length === 0) return undefined;
  const before = built.args.slice(0, -1);
  let call = built.args[before.length];
  if (node.kind === 'let') {
    const isResult = (each: Expression): boolean => each.kind === 'local' && each.name === node.name;
    const isPlain = (each: Expression): boolean =>
      each.kind === 'literal' || (each.kind === 'local' && !isResult(each));
    if (!isResult(call) || !before.every(isPlain)) return undefined;
    call = node.value;
  }
  if (call.kind !== 'call' || unit.calls.calleeOf(call) !== lambda) return undefined;
  return call.args.length === lambda.parameters.length ? { id: built.id, before, call } : undefined;
}

/** The position of the hole, if the function grows its result. Growth at another position is plain recursion. */
export function holeOf(unit: Unit, lambda: Lambda): number | undefined {
  let hole: number | undefined;
  if (unit.isStrict)
    forEachTail(lambda.body, (node) => (hole ??= growthAt(unit, lambda, node)?.before.length));
  return hole;
}

/** Builds the constructor and links it in. The caller then makes the call as a tail call. */
export function grow(frame: Frame, { id, before }: Growth): void {
  const cell = frame.unit.identifiers.fresh('cell');
  frame.write(`const ${cell} = ${frame.unit.data.construct(id, [...passAll(frame, before), 'NIL'])};`);
  frame.write(`if (cells === 0) first = ${cell}; else last.${fieldName(before.length)} = ${cell};`);
  frame.write(`last = ${cell};`);
  frame.write(`if (++cells > ${MOST_CELLS}) throw endlessRecursion();`);
}

/** Ends the function with `js`, or with what has been grown and has `js` in its last hole. */
export function writeReturn(frame: Frame, js: string): void {
  const hole = frame.self?.hole;
  if (hole === undefined) return frame.write(`return ${js};`);
  const result = frame.atom(ready(js)).js;
  frame.write(`if (cells === 0) return ${result}; last.${fieldName(hole)} = ${result}; return first;`);
}
