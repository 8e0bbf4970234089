/**
 * Lines up adjacent one-line items: their `=`, `:=`, `->` or `::`, and the arguments of one function's equations.
 *
 *     apply '+' a b = Just (a + b)
 *     apply _   _ 0 = Nothing
 */
import type { TokenType } from '../lexer/token.js';
import { withColumn, type Document, type Padding } from '../support/pretty.js';
import { flatOffsets } from '../support/render.js';
import { firstLeaf, isGuard, isLeaf, isPhrase, partsOf, type Leaf, type Tree } from './concrete-tree.js';
import { isOperator } from './spacing.js';

export const WIDTH = 100;

const SIGNS = new Set<TokenType>(['=', ':=', '->', '::']);
/** Further than this the eye cannot follow a line, so the items are not lined up. */
const MOST_PADDING = 40;
/** The same for a signature beside one that lists several names. */
const MOST_PADDING_BESIDE_LIST = 12;

/** An item that has a sign. */
interface Row {
  /** Only rows of one form are lined up. */
  readonly form: string;
  /** The function that an equation defines. */
  readonly name: string | undefined;
  readonly isList: boolean;
  readonly followsBlank: boolean;
  /** Before its first token, each argument but the first or else its operator, and its sign. */
  readonly paddings: readonly Padding[];
  readonly document: Document;
}

interface MeasuredRow extends Row {
  /** Of each padding, and last of the end of the row. */
  readonly offsets: readonly number[];
}

export interface Table {
  /** Settles the padding. It goes first, in the column where the items start. */
  readonly start: Document;
  readonly rows: readonly Document[];
}

/** Prints items that each start a line. */
export function tabulate(items: readonly Tree[], print: (item: Tree) => Document, separatorWidth = 0): Table {
  if (items.length < 2) return { start: '', rows: items.map(print) };
  const documents: Document[] = [];
  const rows = items.map((item) => {
    const row = markColumns(item);
    const document = print(item);
    documents.push(document);
    return row && { ...row, document };
  });
  return { start: withColumn((column) => padRows(rows, WIDTH - column - separatorWidth)), rows: documents };
}

/** Gives an item its paddings, if it is a definition, a signature, an assignment, an alternative or a guard. */
function markColumns(item: Tree): Omit<Row, 'document'> | undefined {
  if (item.kind !== 'phrase' || isPhrase(item, 'expression', 'openTerm')) return undefined;
  const { parts, first } = item;
  const at = parts.findIndex((part) => isSign(part) || isGuard(part));
  // Several guards have a line each.
  if (at < 0 || isGuard(parts[at + 1])) return undefined;
  const sign = partsOf(parts[at]).find(isSign)!;
  const head = parts.slice(0, at);
  const keyword = item.rule === 'declaration' || first.type === 'instance' ? first.type : '';
  const equation = sign.type === '=' && keyword === '' && !isGuard(item) ? readEquation(head) : undefined;
  return {
    form: `${keyword} ${sign.type}`,
    name: equation?.name,
    isList: sign.type === '::' && head.some((part) => isLeaf(part, ',')),
    followsBlank: first.gap.endsBlank || first.gap.ownLines.some(({ followsBlank }) => followsBlank),
    paddings: [first, ...(equation?.columns ?? []), sign].map(
      (leaf) => (leaf.padding ??= { kind: 'padding', width: 0 }),
    ),
  };
}

function isSign(tree: Tree): tree is Leaf {
  return tree.kind === 'leaf' && SIGNS.has(tree.type);
}

/** The function that a left side defines, and the leaves that start its columns. */
function readEquation(head: readonly Tree[]): { name: string; columns: Leaf[] } | undefined {
  // `f x@(a : b) y` is parsed as the chain `f x`, `@`, `(a : b) y`.
  const isAlias = (part: Tree): boolean => isLeaf(part, '@') && firstLeaf(part).gap.isEmpty;
  const operator = head.find((part) => isOperator(part) && !isAlias(part));
  if (operator) {
    const name = partsOf(operator)
      .map((part) => firstLeaf(part).text)
      .join('');
    return { name, columns: [firstLeaf(operator)] };
  }
  const [name, , ...others] = head.flatMap((part, at) => {
    const atoms = isPhrase(part, 'patternOperand') ? partsOf(part) : [part];
    return atoms.slice(at === 0 ? 0 : 1).map(firstLeaf);
  });
  const hasArguments = isPhrase(head[0], 'patternOperand') && name.type === 'varid';
  return hasArguments ? { name: name.text, columns: others } : undefined;
}

function padRows(rows: readonly (Row | undefined)[], room: number): void {
  for (const run of runsOf(rows, room)) {
    for (const part of splitByFunction(run)) {
      if (!padArguments(part, room)) padSigns(part, room);
    }
  }
}

/** The stretches of adjacent one-line rows of one form. */
function runsOf(rows: readonly (Row | undefined)[], room: number): MeasuredRow[][] {
  const runs: MeasuredRow[][] = [];
  let previous: MeasuredRow | undefined;
  rows.forEach((row, at) => {
    const joins = (a?: Row, b?: Row): boolean => a !== undefined && a.form === b?.form && !b.followsBlank;
    const offsets =
      row && (joins(rows[at - 1], row) || joins(row, rows[at + 1]))
        ? flatOffsets(row.document, row.paddings, room)
        : undefined;
    const measured = row && offsets && { ...row, offsets };
    if (measured && joins(previous, measured)) runs[runs.length - 1].push(measured);
    else if (measured) runs.push([measured]);
    previous = measured;
  });
  return runs;
}

/** A function of several equations is lined up on its own. */
function splitByFunction(run: readonly MeasuredRow[]): MeasuredRow[][] {
  const continues = (at: number): boolean =>
    run[at]?.name !== undefined && run[at].name === run[at - 1]?.name;
  const parts: MeasuredRow[][] = [];
  run.forEach((row, at) => {
    if (at === 0 || (!continues(at) && (continues(at - 1) || continues(at + 1)))) parts.push([]);
    parts[parts.length - 1].push(row);
  });
  return parts;
}

/** Lines up every column of one function's equations, if they then fit. */
function padArguments(rows: readonly MeasuredRow[], room: number): boolean {
  const [{ name, paddings }] = rows;
  if (name === undefined || rows.some((row) => row.name !== name || row.paddings.length !== paddings.length))
    return false;
  const cell = ({ offsets }: MeasuredRow, column: number): number => offsets[column + 1] - offsets[column];
  const widths = paddings.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, cell(row, column)), 0),
  );
  const needed = (row: MeasuredRow): number[] =>
    widths.slice(0, -1).map((width, column) => width - cell(row, column));
  const fits = (row: MeasuredRow): boolean => {
    const added = needed(row).reduce((sum, width) => sum + width, 0);
    return added <= MOST_PADDING && row.offsets.at(-1)! + added <= room;
  };
  if (!rows.every(fits)) return false;
  for (const row of rows) needed(row).forEach((width, column) => (row.paddings[column + 1].width = width));
  return true;
}

/** Lines up the signs of as many rows at a time as then fit. */
function padSigns(rows: readonly MeasuredRow[], room: number): void {
  const head = ({ offsets }: MeasuredRow): number => offsets.at(-2)!;
  for (let start = 0, end = 0; start < rows.length; start = end) {
    let [widest, narrowest, longestRest, limit] = [0, Infinity, 0, MOST_PADDING];
    for (; end < rows.length; end++) {
      const row = rows[end];
      const wider = Math.max(widest, head(row));
      narrowest = Math.min(narrowest, head(row));
      longestRest = Math.max(longestRest, row.offsets.at(-1)! - head(row));
      if (wider > widest) limit = row.isList ? MOST_PADDING_BESIDE_LIST : MOST_PADDING;
      if (wider + longestRest > room || wider - narrowest > limit) break;
      widest = wider;
    }
    for (const row of rows.slice(start, end)) row.paddings.at(-1)!.width = widest - head(row);
  }
}
