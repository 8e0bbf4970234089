/**
 * A lazy array without thunks. Code that needs an element finds it missing, and has the table compute it there and
 * then. See `core/optimise/tabulate.ts`.
 */
import { apply, Closure, resume, type Step } from './calls.js';
import type { Owner } from './groups.js';
import { work } from './state.js';
import { needsItself, Thunk } from './thunk.js';
import type { Value } from './values.js';

/** A cell is `undefined` until it is needed, and `null` while it is being computed. So `??` finds both. */
export type Cells = (Value | undefined | null)[];

export class MemoTable {
  readonly length: number;
  /** Gives a cell from its row and column. It is dropped after the last, so that what it holds can be collected. */
  private formula: Closure | null;
  private unknownCells: number;
  /** The cells are the work of whoever made the table. */
  private readonly maker = work.owner;
  /** These carry the formula's arguments and its result, which would otherwise take room on the stack. */
  row = 0;
  column = 0;
  latest: Value = false;

  constructor(
    /** Row after row. */
    readonly current: Cells,
    private readonly firstRow: number,
    private readonly firstColumn: number,
    private readonly columns: number,
    formula: Closure,
  ) {
    this.length = this.unknownCells = current.length;
    this.formula = formula.arity === 2 ? formula : new Closure(2, applyFormula, formula, 0, 0);
  }

  /** The element, without evaluating it. */
  at(index: number): Value {
    return this.current[index] ?? new Thunk(readCell, this, index, 0);
  }

  /** Evaluates a cell that has no value yet. Each link in a chain of cells keeps this frame, so it holds little. */
  compute(index: number): Value {
    const outer = work.owner;
    this.latest = this.start(index).code(this.row, this.column) ?? resume();
    return this.finish(index, outer);
  }

  start(index: number): Closure {
    if (work.owner !== this.maker) work.owner = this.maker;
    if (this.current[index] === null) needsItself();
    this.current[index] = null;
    const rowsBefore = (index / this.columns) | 0;
    this.row = this.firstRow + rowsBefore;
    this.column = this.firstColumn + index - rowsBefore * this.columns;
    return this.formula!;
  }

  finish(index: number, outer: Owner | null): Value {
    if (work.owner !== outer) work.owner = outer;
    if (--this.unknownCells === 0) this.formula = null;
    return (this.current[index] = this.latest);
  }
}

function applyFormula(this: Closure, row: Value, column: Value): Step {
  return apply(this.a as Closure, [row, column]);
}

export function readCell(thunk: Thunk): Value {
  const table = thunk.a as MemoTable;
  return table.current[thunk.b as number] ?? table.compute(thunk.b as number);
}
