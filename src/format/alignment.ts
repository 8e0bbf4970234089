/**
 * Lines up adjacent one-line items: their `=`, `:=`, `->` or `::`, and the arguments of one function's equations.
 *
 *     apply '+' a b = Just (a + b)
 *     apply _   _ 0 = Nothing
 */
import type { TokenType } from '../lexer/token.js';
import { flatOffsets, withColumn, type Document, type Padding } from '../support/pretty.js';
import { firstLeaf, isLeaf, type Leaf, type Tree } from './concrete-tree.js';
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
  /** Before its first token, each argument but the first, and its sign. */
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

function markColumns(item: Tree): Omit<Row, 'document'> | undefined {
  if (
    item.kind !== 'phrase' ||
    item.rule === 'qualifier' ||
    item.rule === 'expression' ||
    item.rule === 'openTerm'
  )
    return undefined;
  const { parts, first } = item;
  const at = parts.findIndex((part) => signOf(part) || isGuard(part));
  const sign =
    at < 0 ? undefined : (signOf(parts[at]) ?? (isGuard(parts[at + 1]) ? undefined : signOfGuard(parts[at])));
  if (!sign || at === 0) return undefined;
  const head = parts.slice(0, at);
  const isEquation = sign.type === '=' && item.rule !== 'declaration' && !isLeaf(first, 'instance');
  const isPrefix = isEquation && first.type === 'varid' && head.length === 1 && head[0].kind === 'phrase';
  const operands =
    isPrefix && head[0].kind === 'phrase' && head[0].rule === 'patternOperand' ? head[0].parts : [];
  const patterns =
    isEquation && first.type === 'varid' && head.length > 1 ? aliasedArguments(head) : operands;
  const keyword = item.rule === 'declaration' || first.type === 'instance' ? first.type : '';
  const { gap } = first;
  return {
    form: `${keyword} ${sign.type}`,
    name: patterns.length > 0 ? first.text : undefined,
    isList: sign.type === '::' && head.some((part) => isLeaf(part, ',')),
    followsBlank: gap.endsBlank || gap.ownLines.some(({ followsBlank }) => followsBlank),
    paddings: [first, ...patterns.slice(2).map(firstLeaf), sign].map(
      (leaf) => (leaf.padding ??= { kind: 'padding', width: 0 }),
    ),
  };
}

/** `f x@(a : b) y` is parsed as a chain. This gives the start of `f` and of each argument, or nothing for an infix head. */
function aliasedArguments(head: readonly Tree[]): readonly Tree[] {
  const isAlias = (part: Tree): boolean => isLeaf(part, '@') && firstLeaf(part).gap.isEmpty;
  if (head.some((part) => isOperator(part) && !isAlias(part))) return [];
  return head.flatMap((part, at) => {
    const atoms = part.kind === 'phrase' && part.rule === 'patternOperand' ? part.parts : [part];
    return isAlias(part) ? [] : atoms.slice(at === 0 ? 0 : 1);
  });
}

function signOf(tree: Tree): Leaf | undefined {
  return tree.kind === 'leaf' && SIGNS.has(tree.type) ? tree : undefined;
}

export function isGuard(tree: Tree | undefined): boolean {
  return tree?.kind === 'phrase' && tree.rule.startsWith('guarded');
}

function signOfGuard(guard: Tree): Leaf | undefined {
  return guard.kind === 'phrase' ? guard.parts.map(signOf).find(Boolean) : undefined;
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
