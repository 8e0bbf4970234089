/** `lines` and `words`. They cut packed text a run at a time, and any other list a cell at a time. */
import { endlessRecursion } from './failing.js';
import { dropPacked, isPacked, packBefore, PackedText, SHORTEST_RUN } from './packed-text.js';
import { look, Thunk } from './thunk.js';
import { CONS_TAG, MOST_STRICT_CELLS, NIL, type Cell, type List, type Value } from './values.js';

/** A way to cut a text into pieces. */
interface Splitter {
  /** A piece is never empty, so several separators in a row count as one. */
  readonly skipsSeparators: boolean;
  isSeparator(code: number): boolean;
  /** The position of the next separator, or -1. */
  find(text: string, from: number): number;
}

export const LINES: Splitter = {
  skipsSeparators: false,
  isSeparator: (code) => code === 10,
  find: (text, from) => text.indexOf('\n', from),
};

export const WORDS: Splitter = {
  skipsSeparators: true,
  isSeparator: isBlank,
  find(text, from) {
    for (let index = from; index < text.length; index++) if (isBlank(text.charCodeAt(index))) return index;
    return -1;
  },
};

function isBlank(code: number): boolean {
  return code <= 32 && (code === 32 || (code >= 9 && code <= 13));
}

/** For strict mode. */
export function splitNow(splitter: Splitter, text: Value): Value {
  const pieces: Cell = { tag: CONS_TAG, a: NIL, b: NIL };
  let lastPiece = pieces;
  let steps = 0;
  for (let list = startOfPiece(splitter, text); list.tag === CONS_TAG;) {
    const piece = { tag: CONS_TAG, a: NIL as Value, b: NIL as Value };
    // Until the piece is complete, its characters hang from `b`.
    for (let last: Cell = piece; ; list = look(afterPart(list, last)) as List) {
      if (++steps > MOST_STRICT_CELLS) throw endlessRecursion();
      if (endsPiece(splitter, list)) break;
      last = last.b = firstPart(splitter, list);
    }
    piece.a = piece.b;
    piece.b = NIL;
    lastPiece = lastPiece.b = piece;
    if (list.tag === CONS_TAG) list = startOfPiece(splitter, list.b);
  }
  return pieces.b;
}

/**
 * How far a piece has been read. The thunk for the later pieces finishes it from there. If that thunk held the start
 * of the piece, it would keep all of a long line alive. If it only skipped the piece, a word that was kept half read
 * would keep all of the text after it.
 */
interface Cursor {
  /** The part of the piece that is yet to be made, if any. */
  pending: Thunk | null;
  /** The text from the end of the piece, once that is reached. */
  end: List;
}

/** For lazy mode. */
export function splitLazily(splitter: Splitter, text: Value): Value {
  const list = startOfPiece(splitter, text);
  if (list.tag !== CONS_TAG) return NIL;
  if (isPacked(list)) {
    const end = splitter.find(list.text, list.position);
    if (end >= 0) {
      const piece = packBefore(copyUpTo(list, end), NIL);
      const after = dropPacked(end + 1 - list.position, list);
      return { tag: CONS_TAG, a: piece, b: new Thunk(splitRest, splitter, after, 0) };
    }
  }
  const cursor: Cursor = { pending: null, end: NIL };
  cursor.pending = new Thunk(readPiece, splitter, list, cursor);
  return { tag: CONS_TAG, a: cursor.pending, b: new Thunk(splitAfterPiece, splitter, cursor, 0) };
}

function splitRest(thunk: Thunk): Value {
  const text = thunk.b;
  thunk.b = 0;
  return splitLazily(thunk.a as Splitter, text);
}

function readPiece(thunk: Thunk): Value {
  const splitter = thunk.a as Splitter;
  const cursor = thunk.c as Cursor;
  const list = look(thunk.b) as List;
  thunk.b = thunk.c = 0;
  if (endsPiece(splitter, list)) {
    cursor.pending = null;
    cursor.end = list;
    return NIL;
  }
  const part = firstPart(splitter, list);
  part.b = cursor.pending = new Thunk(readPiece, splitter, afterPart(list, part), cursor);
  return part;
}

function splitAfterPiece(thunk: Thunk): Value {
  const cursor = thunk.b as Cursor;
  thunk.b = 0;
  while (cursor.pending) cursor.pending.force();
  return cursor.end.tag === CONS_TAG ? splitLazily(thunk.a as Splitter, cursor.end.b) : NIL;
}

function startOfPiece(splitter: Splitter, text: Value): List {
  let list = look(text) as List;
  if (!splitter.skipsSeparators) return list;
  while (list.tag === CONS_TAG && endsPiece(splitter, list)) list = look(list.b) as List;
  return list;
}

function endsPiece(splitter: Splitter, list: List): boolean {
  return list.tag !== CONS_TAG || splitter.isSeparator(look(list.a) as number);
}

/** A copy of as much of the piece as one cell can hold. */
function firstPart(splitter: Splitter, list: List): Cell {
  if (!isPacked(list)) return { tag: CONS_TAG, a: look(list.a), b: NIL };
  const end = splitter.find(list.text, list.position);
  const text = copyUpTo(list, end < 0 ? list.text.length : end);
  return text.length < SHORTEST_RUN ? { tag: CONS_TAG, a: list.a, b: NIL } : new PackedText(text, 0, NIL);
}

function afterPart(list: List, part: Cell): Value {
  return isPacked(part) ? dropPacked(part.text.length, list as PackedText) : list.b;
}

/** V8 makes a slice of this length or more a view, which keeps the whole string alive. */
const SHORTEST_VIEW = 13;

function copyUpTo({ text, position }: PackedText, end: number): string {
  const slice = text.slice(position, end);
  // Joining copies. So a program that keeps one line in a thousand does not keep all of its input.
  return slice.length < SHORTEST_VIEW ? slice : slice[0] + slice.slice(1);
}
