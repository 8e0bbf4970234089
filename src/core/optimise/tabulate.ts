/**
 * A recursive array over one or two ranges is a memo table. It gets a function from indices to cells instead of a
 * thunk for every cell, so that a cell costs one word. It may be written with a comprehension, `map` or `generate`.
 *
 *     t = array [f i j | i <- [0 .. m], j <- [0 .. n]]        t = tabulate 0 m 0 n (\i j -> f i j)
 */
import { CONS, LIST, preludeId } from '../../resolve/builtins.js';
import { bind, call, conditional, lambda, literal, local, NIL, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, mapChildren, mapProgram, walk } from '../traverse.js';
import type { Binding, Expression, Name, Program } from '../tree.js';
import { isCons } from './list-loops.js';
import { contains, freeVariables, usesPrimitive, variableOf } from './terms.js';

type Range = readonly [from: Expression, to: Expression];

const ONE_COLUMN: Range = [literal(0), literal(0)];

/** The loop that a comprehension makes of `item <- [from .. to]`. */
interface RangeLoop {
  readonly item: Name;
  readonly range: Range;
  readonly step: Expression;
  readonly done: Expression;
  /** Whether an expression goes on to the next item. */
  readonly isNext: (node: Expression) => boolean;
}

export function tabulateArrays(program: Program, names: NameSupply): Program {
  const recursiveValues = new Set<Expression>();
  const note = (bindings: readonly Binding[]): void => {
    if (!bindings.some(({ ordered }) => ordered) || bindings.some(({ value }) => contains(value, isUpdate)))
      return;
    for (const { value } of bindings) recursiveValues.add(value);
  };
  const groups = program.definitions.map(bindingsOf);
  groups.forEach(note);
  for (const { value } of [...groups.flat(), program.entry]) {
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
    if (node.kind !== 'primitive' || node.name !== 'array') return generated(names, node) ?? node;
    return mapped(names, node.args[0]) ?? comprehended(names, node.args[0]) ?? node;
  };
  return mapProgram(program, search);
}

/** An update copies a table into thunks after all, and a chain of those would take twice the stack. */
function isUpdate(node: Expression): boolean {
  if (node.kind === 'primitive') return node.name === 'primUpdateArray';
  return node.kind === 'global' && (node.id === 'Data.Array.//' || node.id === 'Data.Array.accum');
}

/** `generate count element`. A count that is not positive is left to `uniarray`, which reports it if need be. */
function generated(names: NameSupply, node: Expression): Expression | undefined {
  const [site, size, element] = argumentsOf(node, 'Data.Array.generate', 3);
  if (!site) return undefined;
  const count = names.fresh('count');
  const last = primitive('primIntMinus', [local(count), literal(1)]);
  const table = conditional(
    primitive('primIntGT', [local(count), literal(0)]),
    tableOfFunction(names, element, [literal(0), last]),
    primitive('uniarray', [local(count), literal(0)], site),
  );
  return bind('lazy', count, size, table);
}

/** `map element [from .. to]` */
function mapped(names: NameSupply, list: Expression): Expression | undefined {
  const [element, items] = argumentsOf(list, preludeId('map'), 2);
  const range = element && rangeOf(items);
  return range && tableOfFunction(names, element, range);
}

function tableOfFunction(names: NameSupply, element: Expression, range: Range): Expression {
  const [name, index] = [names.fresh('element'), names.fresh('index')];
  const cell = lambda([index, names.fresh('_')], call(local(name), [local(index)]));
  return bind('lazy', name, element, tableOf(names, range, ONE_COLUMN, cell));
}

function comprehended(names: NameSupply, list: Expression): Expression | undefined {
  const rows = rangeLoop(list);
  if (rows?.done.kind !== 'construct' || rows.done.id !== LIST) return undefined;
  const columns = rangeLoop(rows.step);
  if (columns && !isRectangle(rows, columns)) return undefined;
  const { step, isNext } = columns ?? rows;
  if (!isCons(step) || !isNext(step.args[1]) || !isDelayed(step.args[0])) return undefined;
  const cell = lambda([rows.item, columns?.item ?? names.fresh('_')], step.args[0]);
  return tableOf(names, rows.range, columns?.range ?? ONE_COLUMN, cell);
}

function tableOf(names: NameSupply, rows: Range, columns: Range, cell: Expression): Expression {
  const [from, to] = [names.fresh('from'), names.fresh('to')];
  const table = conditional(
    primitive('primIntGT', [local(from), local(to)]),
    primitive('array', [NIL]),
    primitive('primTabulate', [local(from), local(to), ...columns, cell]),
  );
  return bind('lazy', from, rows[0], bind('lazy', to, rows[1], table));
}

function isRectangle(rows: RangeLoop, { range, done }: RangeLoop): boolean {
  return rows.isNext(done) && range.every((bound) => !freeVariables(bound).has(rows.item));
}

/** An element that is a value already has no thunk to save. */
function isDelayed({ kind }: Expression): boolean {
  return kind === 'call' || kind === 'primitive' || kind === 'case' || kind === 'let' || kind === 'join';
}

function rangeLoop(node: Expression): RangeLoop | undefined {
  if (node.kind !== 'letrec' || node.bindings.length !== 1) return undefined;
  const [{ name: go, value: loop }] = node.bindings;
  const [range] = argumentsOf(node.body, go, 1).map(rangeOf);
  if (!range) return undefined;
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
  return { item, range, step: cell.body, done: empty.body, isNext };
}

function rangeOf(list: Expression): Range | undefined {
  const [instance, from, to] = argumentsOf(list, preludeId('enumFromTo'), 3);
  return instance && variableOf(instance) === preludeId('enumInt') ? [from, to] : undefined;
}

/** The arguments, if `node` calls `callee` with so many. */
function argumentsOf(node: Expression, callee: string, count: number): readonly Expression[] {
  return node.kind === 'call' && variableOf(node.callee) === callee && node.args.length === count
    ? node.args
    : [];
}
