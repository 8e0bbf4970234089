/** Draws source lines with spans underlined. */
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { append } from '../support/collections.js';
import { displayed, printable } from './display.js';
import type { Paint, Palette } from './palette.js';

export interface Mark {
  readonly span: Span;
  readonly label: string | undefined;
  readonly symbol: '^' | '-';
  readonly paint: Paint;
}

/** The part of a mark that lies on one line, as offsets in that line. */
interface Underline {
  readonly mark: Mark;
  readonly from: number;
  readonly to: number;
  readonly isLast: boolean;
}

const MOST_LINES_OF_A_MARK = 4;
const LONGEST_LINE = 160;
const CONTEXT_OF_A_LONG_LINE = 40;

/** Shows the marks of one file, headed by the position of the first. */
export function renderExcerpt(file: SourceFile, marks: readonly Mark[], palette: Palette): string[] {
  const underlines = underlinesByLine(file, marks);
  const lines = [...underlines.keys()].sort((a, b) => a - b);
  const margin = String(lines.at(-1)).length;
  const row = (number: number | '', text: string): string =>
    `${palette.gutter(`${String(number).padStart(margin)} |`)} ${text}`.trimEnd();

  const { line, column } = file.positionAt(marks[0].span.start);
  const heading = `${' '.repeat(margin)}${palette.gutter('-->')} ${printable(file.path)}:${line}:${column}`;
  const isWholeFile = marks.every(({ span }) => span.end === 0);
  if (isWholeFile) return [heading];

  const rows = [heading, row('', '')];
  lines.forEach((number, index) => {
    if (index > 0 && number > lines[index - 1] + 1) rows.push(palette.gutter('...'));
    const [text, ...beneath] = drawLine(file.lineText(number), underlines.get(number) ?? []);
    rows.push(row(number, text), ...beneath.map((underline) => row('', underline)));
  });
  return rows;
}

function underlinesByLine(file: SourceFile, marks: readonly Mark[]): Map<number, Underline[]> {
  const byLine = new Map<number, Underline[]>();
  for (const mark of marks) {
    const { start, end } = mark.span;
    const [first, last] = [file.lineAt(start), file.lineAt(Math.max(start, end - 1))];
    for (const line of linesToShow(first, last)) {
      const [text, offset] = [file.lineText(line), file.lineStart(line)];
      const from = line === first ? start - offset : text.search(/\S/);
      if (from < 0) continue;
      const to = line === last ? end - offset : text.trimEnd().length;
      append(byLine, line, { mark, from, to, isLast: line === last });
    }
  }
  return byLine;
}

function linesToShow(first: number, last: number): number[] {
  const total = last - first + 1;
  if (total > MOST_LINES_OF_A_MARK) return [first, first + 1, last];
  return Array.from({ length: total }, (_, index) => first + index);
}

/** The line itself, cut to the part around its first mark if it is very long, then a row for each mark. */
function drawLine(line: string, underlines: readonly Underline[]): string[] {
  const start = line.length > LONGEST_LINE ? Math.max(0, underlines[0].from - CONTEXT_OF_A_LONG_LINE) : 0;
  const end = Math.min(line.length, start + LONGEST_LINE);
  const opening = start > 0 ? '…' : '';
  const cellAt = (offset: number): number =>
    displayed(opening + line.slice(start, Math.min(offset, end))).width;

  const rows = underlines
    .filter(({ from, to }) => to >= start && from <= end)
    .sort((a, b) => a.from - b.from)
    .map(({ mark, from, to, isLast }) => {
      const stroke = mark.symbol.repeat(Math.max(1, cellAt(to) - cellAt(from)));
      const label = isLast && mark.label ? ` ${printable(mark.label)}` : '';
      return ' '.repeat(cellAt(from)) + mark.paint(stroke + label);
    });
  return [displayed(opening + line.slice(start, end) + (end < line.length ? '…' : '')).text, ...rows];
}
