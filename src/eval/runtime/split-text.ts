/** `lines` and `words`. They cut packed text a run at a time, and pack the characters of any other list. */
import { asLink } from './chains.js';
import { textOfCodes } from './code-buffer.js';
import { endlessRecursion } from './failing.js';
import {
  afterRun,
  dropPacked,
  isPackable,
  isPacked,
  isWholeRun,
  LONGEST_JOINED,
  LONGEST_RUN,
  PackedText,
  runLength,
} from './packed-text.js';
import { finished, finishedTail, packReady } from './finished.js';
import { LaterCell } from './later-cell.js';
import { cutRun, endOfPiece, isSeparator, pieceOf, type Splitter } from './split-run.js';
import { codes, work } from './state.js';
import { look, Thunk } from './thunk.js';
import {
  CONS_TAG,
  DELAYED,
  MOST_STRICT_CELLS,
  NIL,
  NIL_TAG,
  type Cell,
  type List,
  type Value,
} from './values.js';

/** Strict mode makes this many pieces at once. A longer list would cost more to keep than to make. */
const PIECES_AT_ONCE = 4096;

/** For strict mode. */
export function splitNow(splitter: Splitter, text: Value): Value {
  if (isWholeRun(text)) return cutRun(splitter, text, () => NIL);
  const pieces: Cell = { tag: CONS_TAG, a: NIL, b: NIL };
  let last = pieces;
  let list = startOfPiece(splitter, text);
  for (let count = 0, steps = 0; list.tag === CONS_TAG; count++) {
    if (steps > MOST_STRICT_CELLS) throw endlessRecursion();
    if (count === PIECES_AT_ONCE && isComplete(list)) {
      last.b = laterPieces(splitter, list, false);
      break;
    }
    last = last.b = { tag: CONS_TAG, a: wholePiece(splitter, list), b: NIL };
    steps += 2 + (isPacked(list) ? 0 : runLength(last.a));
    list = startOfNextPiece(splitter, takeUnread() as List);
  }
  return pieces.b;
}

/** The pieces of a complete text, made a run at a time. */
function laterPieces(splitter: Splitter, text: Value, keepsTail: boolean): Value {
  const list = startOfPiece(splitter, text);
  if (list.tag !== CONS_TAG) return NIL;
  const piece = wholePiece(splitter, list);
  const end = takeUnread() as List;
  const rest = end.tag === CONS_TAG ? end.b : NIL;
  return new LaterCell(piece, keepsTail, (keeps) => {
    const further = (more: Value): Value => laterPieces(splitter, more, keeps);
    return isPacked(rest) ? cutRun(splitter, rest, further) : further(rest);
  });
}

/** Whether the text ends and holds no forward reference, so that nobody can tell when it is cut. */
function isComplete(text: List): boolean {
  let list = text;
  for (let steps = 0; list.tag === CONS_TAG; list = afterRun(list) as List)
    if (typeof list.a !== 'number' || ++steps > MOST_STRICT_CELLS) return false;
  return list.tag === NIL_TAG;
}

/** It leaves the text from the end of the piece `unread`. */
function wholePiece(splitter: Splitter, text: List): Value {
  const start: Cell = { tag: CONS_TAG, a: NIL, b: NIL };
  let last = start;
  let list = text;
  for (let length = 0; !endsPiece(splitter, list); list = look(unread) as List) {
    last.b = firstPart(splitter, list);
    for (; (afterRun(last) as List).tag === CONS_TAG; length++) last = afterRun(last) as Cell;
    if (!isPacked(list)) length += runLength(last);
    if (length > MOST_STRICT_CELLS) throw endlessRecursion();
  }
  unread = list;
  return start.b;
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
  /** An ordinary cell that was passed lately, or the empty list. The text after it is yet to be packed. */
  anchor: List;
  partsSinceAnchor: number;
  /** How many runs have been cut, up to `RUNS_AT_ONCE`. */
  runs: number;
  readonly keepsTails: boolean;
}

/** Lazy mode keeps the pieces of this many runs in any case. */
const RUNS_AT_ONCE = 16;

function newCursor(runs: number, keepsTails: boolean): Cursor {
  return { pending: null, end: NIL, anchor: NIL, partsSinceAnchor: 0, runs, keepsTails };
}

/** For lazy mode. */
export function splitLazily(splitter: Splitter, text: Value): Value {
  return splitReady(splitter, text) ?? splitWith(splitter, text, newCursor(0, false));
}

/** All the pieces, if the text is one short run. A long one is left, since only its first piece may be needed. */
export function splitReady(splitter: Splitter, text: Value): Value | undefined {
  return isWholeRun(text) && runLength(text) < LONGEST_JOINED ? cutRun(splitter, text, () => NIL) : undefined;
}

/** The pieces after the first. Those that end in the current run are made at once. */
function splitFurther(splitter: Splitter, text: Value, cursor: Cursor): Value {
  // As in `resumePiece`, this spares two frames for each level of a recursion.
  const list = look(text instanceof Thunk ? text.force() : text);
  if (!isPacked(list)) return splitWith(splitter, list, cursor);
  cursor.anchor = NIL;
  if (cursor.runs < RUNS_AT_ONCE) cursor.runs++;
  else if (runLength(list) >= LONGEST_JOINED) return lazyLaterPieces(splitter, list, cursor);
  return piecesOfRun(splitter, list, cursor);
}

function piecesOfRun(splitter: Splitter, run: PackedText, cursor: Cursor): Value {
  const pieces = cutRun(splitter, run, (rest) => new Thunk(splitAfterRun, splitter, rest, cursor));
  return pieces instanceof Thunk ? splitWith(splitter, pieces.b, cursor) : pieces;
}

function lazyLaterPieces(splitter: Splitter, run: PackedText, cursor: Cursor): Value {
  const { text, position } = run;
  const end = endOfPiece(splitter, text, position);
  if (end === position || end + 1 >= text.length) return piecesOfRun(splitter, run, cursor);
  const rest = dropPacked(end + 1 - position, run);
  const { owner } = work;
  return new LaterCell(pieceOf(text, position, end), cursor.keepsTails, (keeps) => {
    const tail = new Thunk(splitLaterRun, splitter, rest, newCursor(RUNS_AT_ONCE, keeps));
    tail.owner = owner;
    return tail;
  });
}

function splitLaterRun(thunk: Thunk): Value {
  const { a: splitter, b: run, c: cursor } = thunk;
  thunk.b = 0;
  return piecesOfRun(splitter as Splitter, run as PackedText, cursor as Cursor);
}

function splitAfterRun(thunk: Thunk): Value {
  const { a: splitter, b: text, c: cursor } = thunk;
  thunk.b = 0;
  return splitFurther(splitter as Splitter, text, cursor as Cursor);
}

function splitWith(splitter: Splitter, text: Value, cursor: Cursor): Value {
  const list = startOfPiece(splitter, text);
  if (list.tag !== CONS_TAG) return NIL;
  const piece = isReady(list) ? readPart(splitter, list, cursor) : pendingPart(splitter, list, cursor);
  return { tag: CONS_TAG, a: piece, b: new Thunk(splitAfterPiece, splitter, cursor, 0) };
}

function pendingPart(splitter: Splitter, text: Value, cursor: Cursor): Thunk {
  return (cursor.pending = new Thunk(resumePiece, text, splitter, cursor));
}

const resumePiece = asLink((thunk) => {
  const cursor = thunk.c as Cursor;
  // `look` would do the forcing too, but with two more frames for each link in a chain of thunks.
  const list = look(thunk.a instanceof Thunk ? thunk.a.force() : thunk.a) as List;
  const splitter = thunk.b as Splitter;
  thunk.b = thunk.c = 0;
  return readPart(splitter, list, cursor);
});

/** As much of the piece as is ready, and at least one character unless it ends here. */
function readPart(splitter: Splitter, list: List, cursor: Cursor): Value {
  if (++cursor.partsSinceAnchor > MOST_PARTS_ANCHORED) cursor.anchor = NIL;
  if (endsPiece(splitter, list)) return finishPiece(cursor, list, NIL);
  // Text that is made as it is read often comes a character at a time.
  if (!isPacked(list) && finishedTail(list).tag === DELAYED)
    return { tag: CONS_TAG, a: look(list.a), b: pendingPart(splitter, list.b, cursor) };
  const part = firstPart(splitter, list);
  const rest = takeUnread() as List;
  if (isReady(rest) && endsPiece(splitter, rest)) return finishPiece(cursor, rest, part);
  let last = part;
  while (afterRun(last) !== NIL) last = afterRun(last) as Cell;
  last.b = pendingPart(splitter, rest, cursor);
  return part;
}

function finishPiece(cursor: Cursor, end: List, lastPart: List): List {
  cursor.pending = null;
  cursor.end = end;
  return lastPart;
}

/** Whether the start of the list can be read without evaluating anything. */
function isReady(list: List): boolean {
  return list.tag === NIL_TAG || (list.tag === CONS_TAG && typeof list.a === 'number');
}

function splitAfterPiece(thunk: Thunk): Value {
  const cursor = thunk.b as Cursor;
  thunk.b = 0;
  while (cursor.pending) cursor.pending.force();
  const { end } = cursor;
  if (end.tag !== CONS_TAG) return NIL;
  packPassedText(cursor);
  cursor.end = NIL;
  try {
    return splitFurther(thunk.a as Splitter, end.b, cursor);
  } catch (error) {
    // A library may run this thunk again.
    cursor.end = end;
    throw error;
  }
}

const PARTS_PACKED_AT_ONCE = 64;
/** Beyond this the anchor is dropped, or it would keep all of a long line alive. */
const MOST_PARTS_ANCHORED = 512;

/** Text that is kept for another reader would cost a cell for each character. So it is packed where it lies. */
function packPassedText(cursor: Cursor): void {
  const { anchor, end } = cursor;
  if (anchor !== NIL) {
    if (cursor.partsSinceAnchor < PARTS_PACKED_AT_ONCE) return;
    (anchor as Cell).b = packReady(anchor.b, end);
  }
  cursor.anchor = isPacked(end) ? NIL : end;
  cursor.partsSinceAnchor = 0;
}

function startOfPiece(splitter: Splitter, text: Value): List {
  let list = look(text) as List;
  if (!splitter.skipsSeparators) return list;
  while (list.tag === CONS_TAG && endsPiece(splitter, list)) list = look(list.b) as List;
  return list;
}

function startOfNextPiece(splitter: Splitter, end: List): List {
  return end.tag === CONS_TAG ? startOfPiece(splitter, end.b) : NIL;
}

function endsPiece(splitter: Splitter, list: List): boolean {
  return list.tag !== CONS_TAG || isSeparator(splitter, look(list.a) as number);
}

/** The text after what has just been copied. It is a second result, which a pair would make slower. */
let unread: Value = NIL;

function takeUnread(): Value {
  const text = unread;
  unread = NIL;
  return text;
}

/** A copy, packed if it can be, of the start of the piece. It evaluates the first character and nothing else. */
function firstPart(splitter: Splitter, list: List): Cell {
  if (isPacked(list)) {
    const end = endOfPiece(splitter, list.text, list.position);
    unread = finished(dropPacked(end - list.position, list));
    return pieceOf(list.text, list.position, end);
  }
  const first = look(list.a) as number;
  let rest = finishedTail(list);
  if (!isPackable(first) || !continuesPart(splitter, rest)) {
    unread = rest;
    return { tag: CONS_TAG, a: first, b: NIL };
  }
  codes[0] = first;
  let count = 1;
  for (; count < LONGEST_RUN && continuesPart(splitter, rest); rest = finishedTail(rest))
    codes[count++] = rest.a as number;
  unread = rest;
  return new PackedText(textOfCodes(count), 0, NIL);
}

function continuesPart(splitter: Splitter, list: List): boolean {
  return list.tag === CONS_TAG && !isPacked(list) && isPackable(list.a) && !isSeparator(splitter, list.a);
}
