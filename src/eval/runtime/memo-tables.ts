/**
 * A lazy array that makes the thunk for a cell only when the cell is first read, and puts the value in its place
 * once it is known. See `core/optimise/tabulate.ts`.
 */
import { apply, Closure, resume, type Step } from './calls.js';
import type { Owner } from './groups.js';
import { work } from './state.js';
import { needsItself, Thunk } from './thunk.js';
import type { Value } from './values.js';

export class MemoTable {
  readonly length: number;
  /** Gives a cell from its row and column. It is dropped after the last, so that what it holds can be collected. */
  formula: Closure | null;
  private unknownCells: number;
  /** The cells are the work of whoever made the table. */
  private readonly maker = work.owner;

  constructor(
    /** Row after row. A cell that was never read is `undefined`. */
    readonly current: (Value | undefined)[],
    private readonly firstRow: number,
    private readonly firstColumn: number,
    private readonly columns: number,
    formula: Closure,
  ) {
    this.length = this.unknownCells = current.length;
    this.formula = formula.arity === 2 ? formula : new Closure(2, applyFormula, formula, 0, 0);
  }

  at(index: number): Value {
    const known = this.current[index];
    if (known !== undefined) return known;
    const row = this.firstRow + ((index / this.columns) | 0);
    const cell = new Cell(notStarted, index, row, this.firstColumn + (index % this.columns));
    cell.table = this;
    cell.owner = this.maker;
    return (this.current[index] = cell);
  }

  record(index: number, value: Value): void {
    this.current[index] = value;
    if (--this.unknownCells === 0) this.formula = null;
  }
}

function applyFormula(this: Closure, row: Value, column: Value): Step {
  return apply(this.a as Closure, [row, column]);
}

export const notStarted = (): undefined => undefined;

/** Its slots hold its index, row and column. The value passes through the second. */
export class Cell extends Thunk {
  table: MemoTable | null = null;
  private outer: Owner | null = null;

  /** It calls the formula itself and has no variables, since each link in a chain of cells keeps this frame. */
  override force(): Value {
    if (this.code !== notStarted) return this.forceAgain();
    this.b = this.start().code(this.b, this.c) ?? resume();
    return this.finish(this.b);
  }

  private forceAgain(): Value {
    return super.force();
  }

  start(): Closure {
    this.outer = work.owner;
    work.owner = this.owner;
    this.code = needsItself;
    return this.table!.formula!;
  }

  finish(value: Value): Value {
    work.owner = this.outer;
    this.table!.record(this.a as number, value);
    this.table = this.outer = this.code = null;
    return (this.a = value);
  }
}
