/** Cuts one run of packed text into lines or words. `split-text.ts` deals with all else that a list can be. */
import { PackedText } from './packed-text.js';
import { CONS_TAG, NIL, type Cell, type Value } from './values.js';

/** A way to cut a text into pieces. */
export interface Splitter {
  /** If so, any white space separates pieces, and none is empty. Otherwise each newline ends one. */
  readonly skipsSeparators: boolean;
}

export const LINES: Splitter = { skipsSeparators: false };
export const WORDS: Splitter = { skipsSeparators: true };

export function isSeparator({ skipsSeparators }: Splitter, code: number): boolean {
  return skipsSeparators ? isBlank(code) : code === 10;
}

function isBlank(code: number): boolean {
  return code <= 32 && (code === 32 || (code >= 9 && code <= 13));
}

/** The position of the next separator, or else the length of the text. */
export function endOfPiece({ skipsSeparators }: Splitter, text: string, from: number): number {
  let end = skipsSeparators ? from : text.indexOf('\n', from);
  if (skipsSeparators) while (end < text.length && !isBlank(text.charCodeAt(end))) end++;
  return end < 0 ? text.length : end;
}

/** The pieces that are sure to end in the run, followed by what `further` makes of the text after them, if there is any. */
export function cutRun(
  splitter: Splitter,
  { text, position, rest }: PackedText,
  further: (text: Value) => Value,
): Value {
  const pieces: Cell = { tag: CONS_TAG, a: NIL, b: NIL };
  let last = pieces;
  let start = position;
  while (start < text.length) {
    const end = endOfPiece(splitter, text, start);
    if (end === text.length && rest !== NIL) break;
    if (end > start) last = last.b = { tag: CONS_TAG, a: pieceOf(text, start, end), b: NIL };
    else if (!splitter.skipsSeparators) last = last.b = { tag: CONS_TAG, a: NIL, b: NIL };
    start = end + 1;
  }
  if (rest !== NIL) last.b = further(start < text.length ? new PackedText(text, start, rest) : rest);
  return pieces.b;
}

/** V8 makes a slice of this length or more a view, which keeps the whole string alive and is slow to compare. */
const SHORTEST_VIEW = 13;

/** The piece must not be empty. */
export function pieceOf(text: string, start: number, end: number): PackedText {
  const slice = text.slice(start, end);
  // Joining copies. So a program that keeps one line in a thousand does not keep all of its input.
  const isCopied = slice.length >= SHORTEST_VIEW && slice.length < text.length;
  return new PackedText(isCopied ? slice[0] + slice.slice(1) : slice, 0, NIL);
}

/** The first characters of the run, of which there must be some. */
export function takePacked(count: number, { text, position }: PackedText): PackedText {
  return pieceOf(text, position, position + count);
}
