/**
 * A recursive array over one or two ranges is a memo table. It gets a function from indices to cells instead of a
 * thunk for every cell, so that a cell costs one word except while it is being computed.
 *
 *     t = array [f i j | i <- [0 .. m], j <- [0 .. n]]        t = tabulate 0 m 0 n (\i j -> f i j)
 */
import { CONS, LIST, preludeId } from '../../resolve/builtins.js';
import { bind, conditional, lambda, literal, local, NIL, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, mapChildren, mapProgram, walk } from '../traverse.js';
import type { Binding, Expression, Name, Program } from '../tree.js';
import { isCons } from './list-loops.js';
import { freeVariables, usesPrimitive, variableOf } from './terms.js';

/** The loop that `lower/comprehensions.ts` makes of `item <- [from .. to]`. */
interface RangeLoop {
  readonly item: Name;
  readonly from: Expression;
  readonly to: Expression;
  readonly step: Expression;
  readonly done: Expression;
  /** Whether an expression goes on to the next item. */
  readonly isNext: (node: Expression) => boolean;
}

export function tabulateArrays(program: Program, names: NameSupply): Program {
  const recursiveValues = new Set<Expression>();
  const note = (bindings: readonly Binding[]): void => {
    for (const { value, ordered } of bindings) if (ordered) recursiveValues.add(value);
  };
  const bindings = program.definitions.flatMap(bindingsOf);
  note(bindings);
  for (const { value } of [...bindings, program.entry]) {
    walk(value, (node) => {
      if (node.kind === 'letrec') note(node.bindings);
    });
  }
  // The inner range is computed once and not for each row, which `trace` could tell.
  if (recursiveValues.size === 0 || usesPrimitive(program, 'primTrace')) return program;

  const search = (node: Expression): Expression =>
    recursiveValues.has(node) ? rewrite(node) : mapChildren(node, search);
  const rewrite = (original: Expression): Expression => {
    const node = mapChildren(original, rewrite);
    return (node.kind === 'primitive' && node.name === 'array' && tableOf(names, node.args[0])) || node;
  };
  return mapProgram(program, search);
}

function tableOf(names: NameSupply, list: Expression): Expression | undefined {
  const rows = rangeLoop(list);
  if (rows?.done.kind !== 'construct' || rows.done.id !== LIST) return undefined;
  const columns = rangeLoop(rows.step);
  if (columns && !isRectangle(rows, columns)) return undefined;
  const { step, isNext } = columns ?? rows;
  if (!isCons(step) || !isNext(step.args[1]) || !isDelayed(step.args[0])) return undefined;

  const [from, to] = [names.fresh('from'), names.fresh('to')];
  const columnRange = columns ? [columns.from, columns.to] : [literal(0), literal(0)];
  const cell = lambda([rows.item, columns?.item ?? names.fresh('_')], step.args[0]);
  const table = conditional(
    primitive('primIntGT', [local(from), local(to)]),
    primitive('array', [NIL]),
    primitive('primTabulate', [local(from), local(to), ...columnRange, cell]),
  );
  return bind('lazy', from, rows.from, bind('lazy', to, rows.to, table));
}

function isRectangle(rows: RangeLoop, { from, to, done }: RangeLoop): boolean {
  return rows.isNext(done) && [from, to].every((bound) => !freeVariables(bound).has(rows.item));
}

/** An element that is a value already has no thunk to save. */
function isDelayed({ kind }: Expression): boolean {
  return kind === 'call' || kind === 'primitive' || kind === 'case' || kind === 'let' || kind === 'join';
}

function rangeLoop(node: Expression): RangeLoop | undefined {
  if (node.kind !== 'letrec' || node.bindings.length !== 1) return undefined;
  const [{ name: go, value: loop }] = node.bindings;
  const [range] = argumentsOf(node.body, go, 1);
  const [instance, from, to] = range ? argumentsOf(range, preludeId('enumFromTo'), 3) : [];
  if (!instance || variableOf(instance) !== preludeId('enumInt')) return undefined;
  if (loop.kind !== 'lambda' || loop.parameters.length !== 1 || loop.body.kind !== 'case') return undefined;

  const [items] = loop.parameters;
  const empty = loop.body.alternatives.find(({ tag }) => tag === LIST);
  const cell = loop.body.alternatives.find(({ tag }) => tag === CONS);
  if (variableOf(loop.body.scrutinee) !== items || !empty || !cell) return undefined;
  const [item, rest] = cell.fields;

  // A loop written by hand may have this form too, but use its own variables for more than to go on.
  const uses = new Map<string | undefined, number>();
  walk(node, (part) => void uses.set(variableOf(part), (uses.get(variableOf(part)) ?? 0) + 1));
  if (uses.get(go) !== 2 || uses.get(items) !== 1 || uses.get(rest) !== 1) return undefined;

  const isNext = (next: Expression): boolean =>
    argumentsOf(next, go, 1).some((list) => variableOf(list) === rest);
  return { item, from, to, step: cell.body, done: empty.body, isNext };
}

/** The arguments, if `node` calls `callee` with so many. */
function argumentsOf(node: Expression, callee: string, count: number): readonly Expression[] {
  return node.kind === 'call' && variableOf(node.callee) === callee && node.args.length === count
    ? node.args
    : [];
}
