/**
 * The coverage checker: which values a match misses, which clauses no value reaches, and which overlap.
 *
 * ## The idea
 *
 * Write the clauses as a matrix, with a row for each clause and a column for each value that is matched. Split
 * the values of the first column into the cases that its patterns tell apart. For each case, keep the rows that
 * accept it, and put the patterns for its fields in place of the first column. This is *specialisation*. The
 * values that no pattern of the column names make one more case, the *default matrix*, which keeps only the
 * rows that have a wildcard there.
 *
 * Repeat until the rows have nothing left to test. Every value that came this way then matches every row that
 * is left. So with no row, those values are missing, and the cases on the way spell out an example of them, a
 * *witness*. Otherwise the first row is reached, and any two rows overlap. A row that is never reached is
 * redundant.
 *
 * ## An example
 *
 *     f (Just True) _     = …     -- row 1
 *     f _           False = …     -- row 2
 *     f Nothing     False = …     -- row 3
 *
 * Each line below is one case, with what is left of the rows that accept it. `other` is the default matrix.
 *
 *     Just _              1: True _     2: _ False
 *       True              1: _          2: False       row 1 takes everything, so it is reached
 *       other (False)     2: False
 *         False           2:                           row 2 is reached
 *         other (True)                                 missing: f (Just False) True
 *     Nothing             2: False      3: False
 *       False             2:            3:             row 2 is reached, and hides row 3
 *       other (True)                                   missing: f Nothing True
 *
 * Row 3 is never first, so it is redundant.
 *
 * ## Guards and the richer patterns
 *
 * The matrix knows only a few kinds of test. `space-reader.ts` reduces every pattern and guard to what it tests,
 * and `normal-form.ts` multiplies out `||` and `&&`. `partition.ts` finds the cases of a column, for ranges and
 * list lengths as well as constructors. A test that the checker cannot see through, such as `n > 0`, makes its
 * row *unsure*: the row can be reached, but it covers nothing, and it hides no later row.
 *
 * The problem is NP-hard, so each match has a `Budget` of steps.
 *
 * ## Papers
 *
 * - Luc Maranget, "Warnings for pattern matching" (2007), for specialisation and the default matrix.
 * - Sebastian Graf, Simon Peyton Jones and Ryan Scott, "Lower Your Guards" (2020), for reducing all patterns
 *   and guards to a few tests first.
 */
import type { Span } from '../../source/span.js';
import type { PatternSpace } from '../pattern-space.js';
import {
  ANYTHING,
  disjunctsWithin,
  Normaliser,
  type Budget,
  type Disjunct,
  type Disjunction,
} from './normal-form.js';
import { partition, type Cell } from './partition.js';
import type { SpaceContext } from './space-reader.js';
import { ANY_VALUE, type Witness } from './witness.js';

export interface ClauseSpace {
  readonly patterns: readonly PatternSpace[];
  /** The qualifiers of each guard. */
  readonly guards: readonly PatternSpace[];
}

/** One witness for each column. */
export type Example = readonly Witness[];

export interface Coverage {
  /** At most `MOST_EXAMPLES`. */
  readonly missing: readonly Example[];
  /** The positions of the clauses, and the sides of `||`, that some value gets to. */
  readonly reached: ReadonlySet<number | Span>;
}

export interface Overlap {
  readonly first: number;
  readonly second: number;
  readonly example: Example;
}

export const MOST_EXAMPLES = 9;

/** Rows share their tails, so that a step costs the same however wide the matrix is. */
type Stack<Item> = { readonly top: Item; readonly rest: Stack<Item> } | undefined;

interface Row {
  readonly clause: number;
  readonly columns: Stack<Disjunction>;
  /** How many of the columns are not wildcards. */
  readonly undecided: number;
  /** False once it has passed a test that may fail for a reason that the checker cannot see. */
  readonly isSure: boolean;
  /** Whether one of its guards always holds. */
  readonly hasSureGuard: boolean;
  /** The sides of `||` that it has gone through. */
  readonly sides: Stack<readonly Span[]>;
  /** False for a wildcard row outside the default matrix: if any value reaches it, one in that matrix does. */
  readonly isRelevant: boolean;
}

/** A specialised matrix, or the default matrix: the rows that accept one case of the first column. */
interface Submatrix {
  readonly rows: readonly Row[];
  readonly arity: number;
  readonly isDefault: boolean;
  readonly witnesses: (parts: readonly Witness[]) => Iterable<Witness>;
}

export class CoverageChecker {
  private readonly normaliser: Normaliser;

  constructor(
    private readonly constructorsOf: SpaceContext['constructorsOf'],
    private readonly budget: Budget,
  ) {
    this.normaliser = new Normaliser(budget, (disjuncts) => this.isCovered([rowOf(0, [disjuncts], true)], 1));
  }

  /** For clauses that are tried from the top. */
  coverage(clauses: readonly ClauseSpace[], width: number): Coverage {
    const reached = new Set<number | Span>();
    const missing = this.findMissing(this.rowsOf(clauses), width, MOST_EXAMPLES, reached);
    return { missing: missing.map(toArray), reached };
  }

  /** For clauses of one column: the outermost forms, among those that they test, of the values that they may miss. */
  formsLeft(clauses: readonly ClauseSpace[]): Witness[] {
    const submatrices = [...this.specialise(this.rowsOf(clauses))].filter(
      ({ rows, arity }) => !this.isCovered(rows, arity),
    );
    return submatrices.flatMap(({ witnesses, arity }) => [
      ...witnesses(new Array<Witness>(arity).fill(ANY_VALUE)),
    ]);
  }

  /** For each clause that could fit the same value as an earlier one, such a value. */
  overlaps(clauses: readonly ClauseSpace[], width: number): Overlap[] {
    const found = new Map<number, Overlap>();
    const search = (
      candidates: readonly Row[],
      columns: number,
      complete: (rest: Stack<Witness>) => Example,
    ): void => {
      const rows = candidates.filter(({ clause }) => !found.has(clause));
      if (rows.length === 0 || rows[0].clause === rows[rows.length - 1].clause) return;
      if (columns === 0) {
        const [first, example] = [rows[0].clause, complete(undefined)];
        for (const { clause: second } of rows)
          if (second !== first) found.set(second, { first, second, example });
        return;
      }
      for (const submatrix of this.specialise(rows)) {
        search(submatrix.rows, columns - 1 + submatrix.arity, (rest) =>
          complete(rebuildWitnesses(submatrix, rest, 1)[0]),
        );
      }
    };
    search(this.rowsOf(clauses), width, toArray);
    return [...found.values()];
  }

  /** Whether a clause can fail for a reason other than the form of the value. */
  mayFail(clause: ClauseSpace): boolean {
    const [{ columns, hasSureGuard }] = this.rowsOf([clause]);
    return (
      !hasSureGuard ||
      toArray(columns)
        .flatMap(disjunctsWithin)
        .some(({ isSure }) => !isSure)
    );
  }

  private rowsOf(clauses: readonly ClauseSpace[]): Row[] {
    return clauses.map(({ patterns, guards }, clause) => {
      const hasSureGuard = guards.some((guard) => this.normaliser.normalise(guard)[0].isSure);
      return rowOf(
        clause,
        patterns.map((pattern) => this.normaliser.normalise(pattern)),
        hasSureGuard,
      );
    });
  }

  private isCovered(rows: readonly Row[], width: number): boolean {
    return (
      this.findMissing(
        rows.map((row) => ({ ...row, isRelevant: false })),
        width,
        1,
        new Set(),
      ).length === 0
    );
  }

  /** Marks what is reached, and returns up to `wanted` of the values that no row is sure to match. */
  private findMissing(
    candidates: readonly Row[],
    width: number,
    wanted: number,
    reached: Set<number | Span>,
  ): Stack<Witness>[] {
    let end = candidates.findIndex(catchesAll) + 1;
    if (end > 0) wanted = 0;
    else end = candidates.length;
    while (wanted === 0 && end > 0 && !candidates[end - 1].isRelevant) end--;
    const rows = candidates.slice(0, end);
    if (rows.every(({ undecided }) => undecided === 0)) {
      markReached(rows, reached);
      return wanted > 0 ? [pushAll(new Array<Witness>(width).fill(ANY_VALUE), undefined)] : [];
    }

    const missing: Stack<Witness>[] = [];
    for (const submatrix of this.specialise(rows)) {
      for (const parts of this.findMissing(
        submatrix.rows,
        width - 1 + submatrix.arity,
        wanted - missing.length,
        reached,
      )) {
        missing.push(...rebuildWitnesses(submatrix, parts, wanted - missing.length));
      }
      // Every other submatrix has the rows of the default matrix and more. So if that misses nothing, neither do they.
      if (submatrix.isDefault && missing.length === 0) wanted = 0;
    }
    return missing;
  }

  /** Specialises the matrix for each case of its first column. The default matrix comes first, if there is one. */
  private *specialise(rows: readonly Row[]): Iterable<Submatrix> {
    const choices = rows.flatMap((row) => row.columns!.top.map((disjunct) => ({ row, disjunct })));
    const tests = choices.flatMap(({ disjunct }) => disjunct.test ?? []);
    const { cells, cellsPassing, leftOver } = partition(tests, this.constructorsOf, this.normaliser);
    this.budget.spend(choices.length + cells.length);

    const untested: number[] = [];
    const passing = cells.map((): number[] => []);
    for (const [position, { disjunct }] of choices.entries()) {
      if (disjunct.test === undefined) untested.push(position);
      for (const cell of disjunct.test ? cellsPassing(disjunct.test) : []) {
        this.budget.spend(1);
        passing[cell].push(position);
      }
    }

    const hasLeftOver = take(leftOver(), 1).length > 0;
    const rowsAt = (positions: readonly number[], cell?: Cell): Row[] => {
      this.budget.spend(positions.length * (1 + (cell?.arity ?? 0)));
      return positions.map((position) =>
        specialiseRow(choices[position].row, choices[position].disjunct, cell, hasLeftOver),
      );
    };
    if (hasLeftOver) yield { rows: rowsAt(untested), arity: 0, isDefault: true, witnesses: leftOver };
    for (const [i, cell] of cells.entries()) {
      const positions = passing[i].concat(untested).sort((a, b) => a - b);
      yield {
        rows: rowsAt(positions, cell),
        arity: cell.arity,
        isDefault: false,
        witnesses: (parts) => [cell.witness(parts)],
      };
    }
  }
}

function rowOf(clause: number, columns: readonly Disjunction[], hasSureGuard: boolean): Row {
  const undecided = countUndecided(columns);
  return {
    clause,
    columns: pushAll(columns, undefined),
    undecided,
    isSure: true,
    hasSureGuard,
    sides: undefined,
    isRelevant: true,
  };
}

/** What is left of a row when `disjunct`, from its first column, accepts `cell`. The default matrix has no cell. */
function specialiseRow(
  row: Row,
  { test, isSure, sides }: Disjunct,
  cell: Cell | undefined,
  hasLeftOver: boolean,
): Row {
  const { top, rest } = row.columns!;
  const parts = cell && test ? cell.partsOf(test) : new Array<Disjunction>(cell?.arity ?? 0).fill(ANYTHING);
  return {
    clause: row.clause,
    columns: pushAll(parts, rest),
    undecided: row.undecided - (top === ANYTHING ? 0 : 1) + countUndecided(parts),
    isSure: row.isSure && isSure,
    hasSureGuard: row.hasSureGuard,
    sides: sides.length > 0 ? { top: sides, rest: row.sides } : row.sides,
    isRelevant: row.isRelevant && !(cell && !test && hasLeftOver),
  };
}

function countUndecided(columns: readonly Disjunction[]): number {
  return columns.reduce((amount, disjuncts) => amount + (disjuncts === ANYTHING ? 0 : 1), 0);
}

function catchesAll({ undecided, isSure, hasSureGuard }: Row): boolean {
  return undecided === 0 && isSure && hasSureGuard;
}

/** The first side of an `||` that matches is final, even if a guard then fails. */
function markReached(rows: readonly Row[], reached: Set<number | Span>): void {
  let settled = -1;
  for (const { clause, isSure, sides } of rows) {
    if (clause === settled) continue;
    if (isSure) settled = clause;
    reached.add(clause);
    for (const side of toArray(sides).flat()) reached.add(side);
  }
}

/** Undoes a specialisation: the witnesses for the fields become up to `limit` witnesses for the whole value. */
function rebuildWitnesses(
  { arity, witnesses }: Submatrix,
  columns: Stack<Witness>,
  limit: number,
): Stack<Witness>[] {
  const parts: Witness[] = [];
  for (; parts.length < arity; columns = columns!.rest) parts.push(columns!.top);
  return take(witnesses(parts), limit).map((top) => ({ top, rest: columns }));
}

function take<Item>(items: Iterable<Item>, limit: number): Item[] {
  const taken: Item[] = [];
  if (limit > 0) for (const item of items) if (taken.push(item) === limit) break;
  return taken;
}

function pushAll<Item>(items: readonly Item[], stack: Stack<Item>): Stack<Item> {
  return items.reduceRight<Stack<Item>>((rest, top) => ({ top, rest }), stack);
}

function toArray<Item>(stack: Stack<Item>): Item[] {
  const items: Item[] = [];
  for (; stack; stack = stack.rest) items.push(stack.top);
  return items;
}
