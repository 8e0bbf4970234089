/**
 * A pretty printer (Wadler, "A Prettier Printer", 2003). A document says where lines may break. A group stays
 * on one line if it fits, and otherwise breaks all the lines that are directly in it.
 *
 *     group('f', indent(line, 'x', line, 'y'))        f x y        or        f
 *                                                                              x
 *                                                                              y
 */

export type Document =
  | string
  | { readonly kind: 'line'; readonly flat?: string }
  | { readonly kind: 'sequence' | 'indent' | 'group'; readonly parts: readonly Document[] };

/** A space, or a new line if its group does not fit. */
export const line: Document = { kind: 'line', flat: ' ' };
/** Nothing, or a new line if its group does not fit. */
export const softLine: Document = { kind: 'line', flat: '' };
/** Always a new line, so no group around it fits. */
export const newline: Document = { kind: 'line' };

export function sequence(...parts: Document[]): Document {
  return { kind: 'sequence', parts };
}

export function indent(...parts: Document[]): Document {
  return { kind: 'indent', parts };
}

export function group(...parts: Document[]): Document {
  return { kind: 'group', parts };
}

export function separated(separator: Document, items: readonly Document[]): Document {
  return { kind: 'sequence', parts: items.flatMap((item, at) => (at === 0 ? [item] : [separator, item])) };
}

export function render(root: Document, width: number): string {
  let text = '';
  let column = 0;
  const write = (document: Document, margin: number, isFlat: boolean): void => {
    if (typeof document === 'string') {
      text += document;
      column += document.length;
    } else if (document.kind !== 'line') {
      // The margin stops at half the width, or deep nesting would make the text quadratic in size.
      const inner = document.kind === 'indent' ? Math.min(margin + 2, width / 2) : margin;
      const fits = isFlat || (document.kind === 'group' && roomAfter(document, width - column) >= 0);
      for (const part of document.parts) write(part, inner, fits);
    } else if (isFlat) {
      write(document.flat!, margin, isFlat);
    } else {
      text += `\n${' '.repeat(margin)}`;
      column = margin;
    }
  };
  write(root, 0, false);
  return text;
}

/** What is left of `room` once `document` is written on one line. Negative if it does not fit. */
function roomAfter(document: Document, room: number): number {
  if (typeof document === 'string') return room - document.length;
  if (document.kind === 'line') return document.flat === undefined ? -1 : room - document.flat.length;
  let left = room;
  for (let at = 0; at < document.parts.length && left >= 0; at++) left = roomAfter(document.parts[at], left);
  return left;
}
