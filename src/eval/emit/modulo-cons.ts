/**
 * Tail recursion modulo cons (Leijen and Lorenzen, "Tail Recursion Modulo Context"). In strict mode, a function
 * that calls itself in the last argument of a constructor becomes a loop. The constructor is built first, with a
 * hole in place of the call, and the next iteration fills the hole.
 *
 *     map f (x : xs) = f x : map f xs        cell = f x : hole;  last.b = cell;  last = cell;  continue
 */
import { forEachTail } from '../../core/traverse.js';
import type { Call, Expression, Lambda } from '../../core/tree.js';
import { fieldName, MOST_STRICT_CELLS } from '../runtime/values.js';
import { passAll } from './expressions.js';
import type { Frame } from './frame.js';
import { ready } from './operand.js';
import type { Unit } from './unit.js';

/** A constructor whose last argument is a call of the function that builds it. */
export interface CallUnderConstructor {
  /** A run of packed text, which stands for many cells, has none. */
  readonly id?: string;
  readonly before: readonly Expression[];
  readonly call: Call;
}

/** The result so far, its newest cell, the position of that cell's hole, and the number of cells. */
export function moduloConsVariables(unit: Unit): string {
  const nil = unit.runtime('NIL');
  return `$first = ${nil}, $last = ${nil}, $hole = 0, $cells = 0`;
}

export function callUnderConstructor(
  unit: Unit,
  lambda: Lambda,
  node: Expression,
): CallUnderConstructor | undefined {
  const built = node.kind === 'let' && node.timing === 'strict' ? node.body : node;
  const isRun = built.kind === 'primitive' && built.name === 'primRunBefore';
  if ((built.kind !== 'construct' && !isRun) || built.args.length === 0) return undefined;
  const id = built.kind === 'construct' ? built.id : undefined;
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
  return call.args.length === lambda.parameters.length ? { id, before, call } : undefined;
}

/** The positions of the constructor arguments in which a function calls itself. Most functions have none. */
export function holesOf(unit: Unit, lambda: Lambda): number[] {
  if (!unit.isStrict) return [];
  const holes = new Set<number>();
  forEachTail(lambda.body, (node) => {
    const recursion = callUnderConstructor(unit, lambda, node);
    if (recursion) holes.add(recursion.before.length);
  });
  return [...holes];
}

/** Builds the constructor and links it in. The caller then makes the call as a tail call. */
export function appendCell(frame: Frame, id: string | undefined, before: readonly Expression[]): void {
  const { holes } = frame.self!;
  const cell = frame.unit.identifiers.temporary('cell');
  const args = [...passAll(frame, before), frame.unit.runtime('NIL')];
  const js =
    id === undefined
      ? `${frame.unit.runtime('runBefore')}(${args.join(', ')})`
      : frame.unit.data.construct(id, args);
  frame.write(`const ${cell} = ${js};`);
  frame.write(`if ($cells === 0) $first = ${cell}; else ${fillHole(holes, cell)}`);
  frame.write(`$last = ${cell};${holes.length > 1 ? ` $hole = ${before.length};` : ''}`);
  if (frame.speculating) return frame.write('$cells++;');
  frame.write(`if (++$cells > ${MOST_STRICT_CELLS}) throw ${frame.unit.runtime('endlessRecursion')}();`);
}

/** Ends the function with `js`, or, if cells have been built, with the first of them after `js` has filled the last hole. */
export function writeReturn(frame: Frame, js: string): void {
  const holes = frame.self?.holes ?? [];
  if (holes.length === 0) return frame.write(`return ${js};`);
  const result = frame.atom(ready(js)).js;
  frame.write(`if ($cells === 0) return ${result}; ${fillHole(holes, result)} return $first;`);
}

function fillHole([hole, ...others]: readonly number[], js: string): string {
  const assignment = `$last.${fieldName(hole)} = ${js};`;
  return others.length === 0
    ? assignment
    : `if ($hole === ${hole}) ${assignment} else ${fillHole(others, js)}`;
}
