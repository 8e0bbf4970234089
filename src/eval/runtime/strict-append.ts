/**
 * `++` in strict mode. It must copy its left operand, and a printer does that once for each level of nesting. So text
 * is packed as it is copied, and the next append that copies it has one run in place of many cells.
 *
 * Lists carry no types. A packed run in either operand shows that they are text, and any other list is copied cell by cell.
 */
import { copyOf } from './append.js';
import { endlessRecursion } from './failing.js';
import { joinReady } from './finished.js';
import { afterRun, isPacked, isWholeRun, joinRun, lengthenRun, runLength } from './packed-text.js';
import { copied } from './state.js';
import type { Thunk } from './thunk.js';
import { CONS_TAG, DELAYED, MOST_STRICT_CELLS, NIL, type Cell, type List, type Value } from './values.js';

export function strictAppend(front: Value, back: Value): Value {
  return isWholeRun(front) ? joinRun(front, back) : appendCells(lookInto(front), back);
}

function appendCells(first: List, back: Value): Value {
  if (first.tag !== CONS_TAG) return back;
  if (isPacked(first) || isPacked(back)) return appendText(first, back);

  const copy: Cell = { tag: CONS_TAG, a: first.a, b: NIL };
  let last = copy;
  let cells = 0;
  for (let rest = lookInto(first.b); rest.tag === CONS_TAG; rest = lookInto(rest.b)) {
    if (isPacked(rest)) return appendText(first, back);
    last = last.b = { tag: CONS_TAG, a: rest.a, b: NIL };
    if (++cells > MOST_STRICT_CELLS) throw endlessRecursion();
  }
  last.b = back;
  return copy;
}

function appendText(front: List, back: Value): Value {
  const start: Cell = { tag: CONS_TAG, a: false, b: NIL };
  let last = start;
  let cells = 0;
  for (let rest = front; rest.tag === CONS_TAG;) {
    const part = joinReady(rest);
    if (isWholeRun(part)) {
      last.b = joinRun(part, back);
      return start.b;
    }
    last = last.b = copyOf(part);
    cells += part === rest ? 1 : runLength(part);
    if (cells > MOST_STRICT_CELLS) throw endlessRecursion();
    rest = lookInto(afterRun(part));
  }
  last.b = back;
  return start.b;
}

// A loop that appends at every turn builds its result from the left: see `emit/modulo-cons.ts`.

const BLANK = {};

export function blankCell(): Cell {
  return { tag: CONS_TAG, a: BLANK, b: NIL };
}

export function withoutBlank(first: List): Value {
  return first.a === BLANK ? first.b : first;
}

/** Text weighs as one cell for so many characters. */
const CHARACTERS_PER_CELL = 32;

/** Links a copy of `list` after `end`, which nothing else has seen yet, and gives the new end. */
export function copyAfter(end: Cell, list: List): Cell {
  let last = end;
  let cells = 0;
  for (let rest = list; rest.tag === CONS_TAG; cells++) {
    const part = isPacked(last) && !isPacked(rest) ? joinReady(rest) : rest;
    if (!isPacked(part) || !isPacked(last) || !lengthenRun(last, part)) last = last.b = copyOf(part);
    cells += (runLength(part) / CHARACTERS_PER_CELL) | 0;
    rest = afterRun(part) as List;
  }
  // Copies count for less than turns, so that any finite list which fits in memory stays under the limit.
  copied.cells = ((2 * cells) / 3) | 0;
  return last;
}

/** In strict mode, only a forward reference is delayed. */
function lookInto(list: Value): List {
  return ((list as List).tag === DELAYED ? (list as Thunk).look() : list) as List;
}
