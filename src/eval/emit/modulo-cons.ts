/**
 * Tail recursion modulo cons (Leijen and Lorenzen, "Tail Recursion Modulo Context"). In strict mode, a function
 * that calls itself in the last argument of a constructor becomes a loop. The constructor is built first, with a
 * hole in place of the call, and the next iteration fills the hole. So does one that calls itself on the right of `++`.
 *
 *     map f (x : xs) = f x : map f xs        cell = f x : hole;  last.b = cell;  last = cell;  continue
 */
import { forEachTail } from '../../core/traverse.js';
import type { Expression, Lambda } from '../../core/tree.js';
import { fieldName, MOST_STRICT_CELLS } from '../runtime/values.js';
import { evaluate, passAll } from './expressions.js';
import type { Frame } from './frame.js';
import { ready, READY } from './operand.js';
import type { Unit } from './unit.js';

/** A value whose start can be built before its last part, `rest`, is known. */
export type Context = { readonly before: readonly Expression[]; readonly rest: Expression } & (
  { readonly kind: 'constructor'; readonly id: string } | { readonly kind: 'run' | 'append' }
);

/** The contexts in which a function calls itself, by their expressions. Most functions have none. */
export type Contexts = ReadonlyMap<Expression, Context>;

export function contextsOf(unit: Unit, lambda: Lambda): Contexts {
  const contexts = new Map<Expression, Context>();
  const leadsToCall = (root: Expression): boolean => {
    let found = false;
    forEachTail(root, (node) => {
      const context = asContext(unit, node);
      if (context && leadsToCall(context.rest)) contexts.set(node, context);
      const isCall =
        node.kind === 'call' &&
        node.args.length === lambda.parameters.length &&
        unit.calls.calleeOf(node) === lambda;
      found ||= isCall || contexts.has(node);
    });
    return found;
  };
  if (unit.isStrict) leadsToCall(lambda.body);
  return contexts;
}

function asContext(unit: Unit, node: Expression): Context | undefined {
  if (node.kind === 'let') return node.timing === 'strict' ? withNamedRest(unit, node) : undefined;
  if ((node.kind !== 'construct' && node.kind !== 'primitive') || node.args.length === 0) return undefined;
  const parts = { before: node.args.slice(0, -1), rest: node.args[node.args.length - 1] };
  if (node.kind === 'construct') return { kind: 'constructor', id: node.id, ...parts };
  if (node.name === 'primRunBefore') return { kind: 'run', ...parts };
  // Copying the left operand early would meet a forward reference in it before the right operand had run.
  return node.name === 'primStrictAppend' && unit.evaluated === READY
    ? { kind: 'append', ...parts }
    : undefined;
}

/** For `let !rest = go xs in x : rest`. */
function withNamedRest(
  unit: Unit,
  { name, value, body }: Extract<Expression, { kind: 'let' }>,
): Context | undefined {
  const context = body.kind === 'let' ? undefined : asContext(unit, body);
  const isRest = (each: Expression): boolean => each.kind === 'local' && each.name === name;
  const isPlain = (each: Expression): boolean =>
    each.kind === 'literal' || (each.kind === 'local' && !isRest(each));
  return context && isRest(context.rest) && context.before.every(isPlain)
    ? { ...context, rest: value }
    : undefined;
}

/** The positions of the arguments that are filled in later. */
export function holesOf(contexts: Contexts): number[] {
  return [...new Set([...contexts.values()].map(({ before }) => before.length))];
}

/** The result so far, its newest cell, the position of that cell's hole, and the number of cells. */
export function moduloConsVariables(unit: Unit): string {
  const nil = unit.runtime('NIL');
  return `$first = ${nil}, $last = ${nil}, $hole = 0, $cells = 0`;
}

/** Builds the start of the value and links it in. The caller then delivers the rest as the function's result. */
export function openContext(frame: Frame, context: Context): void {
  const { unit } = frame;
  if (context.kind === 'append') appendList(frame, context.before[0]);
  else {
    const args = [...passAll(frame, context.before), unit.runtime('NIL')];
    const js =
      context.kind === 'constructor'
        ? unit.data.construct(context.id, args)
        : `${unit.runtime('runBefore')}(${args.join(', ')})`;
    appendCell(frame, js, context.before.length);
  }
  if (frame.speculating) return frame.write('$cells++;');
  frame.write(`if (++$cells > ${MOST_STRICT_CELLS}) throw ${unit.runtime('endlessRecursion')}();`);
}

function appendCell(frame: Frame, js: string, hole: number): void {
  const { holes } = frame.self!;
  const cell = frame.unit.identifiers.temporary('cell');
  frame.write(`const ${cell} = ${js};`);
  frame.write(`if ($cells === 0) $first = ${cell}; else ${fillHole(holes, cell)}`);
  frame.write(`$last = ${cell};${holes.length > 1 ? ` $hole = ${hole};` : ''}`);
}

/** The list may be empty, so the result begins with a cell that `writeReturn` leaves out. */
function appendList(frame: Frame, list: Expression): void {
  const { unit } = frame;
  const { js } = evaluate(frame, list);
  frame.write(`if ($cells === 0) $first = $last = ${unit.runtime('blankCell')}();`);
  frame.write(
    `$last = ${unit.runtime('copyAfter')}($last, ${js}); $cells += ${unit.runtime('copied')}.cells;`,
  );
}

/** Ends the function with `js`, or, if cells have been built, with the first of them after `js` has filled the last hole. */
export function writeReturn(frame: Frame, js: string): void {
  const holes = frame.self?.holes ?? [];
  if (holes.length === 0) return frame.write(`return ${js};`);
  const result = frame.atom(ready(js)).js;
  const first = frame.self!.appends ? `${frame.unit.runtime('withoutBlank')}($first)` : '$first';
  frame.write(`if ($cells === 0) return ${result}; ${fillHole(holes, result)} return ${first};`);
}

function fillHole([hole, ...others]: readonly number[], js: string): string {
  const assignment = `$last.${fieldName(hole)} = ${js};`;
  return others.length === 0
    ? assignment
    : `if ($hole === ${hole}) ${assignment} else ${fillHole(others, js)}`;
}
