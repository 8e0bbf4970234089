/**
 * A pretty printer (Wadler, "A Prettier Printer", 2003). A document says where lines may break. A group stays
 * on one line if it fits, and otherwise breaks all the lines that are directly in it.
 *
 *     group('f', indent(line, 'x', line, 'y'))        f x y        or        f
 *                                                                              x
 *                                                                              y
 *
 * It also knows the offside rule, so no choice of breaks can move text into or out of a `block`.
 */

export type Document =
  | string
  | Padding
  | { readonly kind: 'line'; readonly flat?: string }
  | { readonly kind: 'continuation' | 'item' | 'fresh' | 'blank' }
  | { readonly kind: 'suffix'; readonly text: string }
  | { readonly kind: 'choice'; readonly broken: Document; readonly flat: Document }
  | { readonly kind: 'prepared'; readonly prepare: (column: number) => void }
  | {
      readonly kind: 'sequence' | 'indent' | 'align' | 'block' | 'group';
      readonly parts: readonly Document[];
    };

/** Spaces, whose number may be settled as late as a `withColumn` before them. */
export interface Padding {
  readonly kind: 'padding';
  width: number;
}

/** A space, or a new line if its group does not fit. */
export const line: Document = { kind: 'line', flat: ' ' };
/** Nothing, or a new line if its group does not fit. */
export const softLine: Document = { kind: 'line', flat: '' };
/** Always a new line, so no group around it fits. */
export const newline: Document = { kind: 'line' };

// The next four always start a line, unless one has just been started. A group fits if its text up to them does.

/** Goes on at the margin, but right of the innermost block's column. */
export const continuationLine: Document = { kind: 'continuation' };
/** Goes on exactly at the margin, where a block's next item belongs. */
export const itemLine: Document = { kind: 'item' };
/** A `continuationLine` that leaves the indentation of a line just started as it is. */
export const freshLine: Document = { kind: 'fresh' };
/** Leaves an empty line. Another break must follow. */
export const blankLine: Document = { kind: 'blank' };

export function sequence(...parts: Document[]): Document {
  return { kind: 'sequence', parts };
}

/** A `sequence` of more parts than a call can take. */
export function concatenated(parts: readonly Document[]): Document {
  return { kind: 'sequence', parts };
}

export function indent(...parts: Document[]): Document {
  return { kind: 'indent', parts };
}

/** Sets the margin to the column where it starts. */
export function align(...parts: Document[]): Document {
  return { kind: 'align', parts };
}

/** An `align` under the offside rule: only an `itemLine` reaches its column, and the line after it starts left of that. */
export function block(...parts: Document[]): Document {
  return { kind: 'block', parts };
}

export function group(...parts: Document[]): Document {
  return { kind: 'group', parts };
}

/** One or the other, according to the group that it is directly in. */
export function ifBroken(broken: Document, flat: Document): Document {
  return { kind: 'choice', broken, flat };
}

/** Text for the end of the line, which takes no room. Those of adjacent lines start in one column. */
export function lineSuffix(text: string): Document {
  return { kind: 'suffix', text };
}

/** Prints nothing, and tells `prepare` where it stands. */
export function withColumn(prepare: (column: number) => void): Document {
  return { kind: 'prepared', prepare };
}

export function separated(separator: Document, items: readonly Document[]): Document {
  return { kind: 'sequence', parts: items.flatMap((item, at) => (at === 0 ? [item] : [separator, item])) };
}
