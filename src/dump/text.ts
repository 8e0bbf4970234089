/** Lays out the lines of a dump. */
import { displayed } from '../diagnostics/display.js';

/** Indentation stops growing here, or a chain of operators would need room in the square of its length. */
const MOST_LEVELS = 60;
/** A wider cell sticks out, instead of pushing its whole column apart. */
const WIDEST_CELL = 32;

export function indented(line: string, depth: number): string {
  return '  '.repeat(Math.min(depth, MOST_LEVELS)) + line;
}

/** Pads the cells so that they stand in columns. */
export function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      const { width } = displayed(cell);
      if (width <= WIDEST_CELL) widths[column] = Math.max(widths[column] ?? 0, width);
    });
  }
  const padded = (cell: string, column: number): string =>
    cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - displayed(cell).width));
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}
