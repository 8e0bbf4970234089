/**
 * `++` in lazy mode, in time that does not grow with the nesting of appends.
 *
 * Written as two equations, `(a ++ b) ++ c` copies `a` twice, so a printer copies its text once for each level of
 * nesting. Here the part of an append that is still to be done is a thunk that another append can recognise. That one
 * takes over its two operands, and goes on with `a ++ (b ++ c)`. So the outermost append does all of the copying.
 */
import { asPassedLink } from './chains.js';
import { finished, joinReady } from './finished.js';
import { afterRun, isPacked, isWholeRun, joinRun, runBefore } from './packed-text.js';
import { work } from './state.js';
import { look, Thunk } from './thunk.js';
import { CONS_TAG, DELAYED, NIL, NIL_TAG, type Cell, type List, type Value } from './values.js';

/** How many evaluated cells are copied at a time. The first few may be copied again by an enclosing append. */
const COPIED_AT_FIRST = 8;
export const COPIED_LATER = 64;

/** A pending append has its operands in the slots `a` and `b`, and one of these in `c`. */
const UNTOUCHED = 0;
const TAKEN_OVER = 1;

/** `front` has been looked into. */
export function append(front: List, back: Value): Value {
  if (front.tag === CONS_TAG) return copyCells(front, back, COPIED_AT_FIRST);
  return back instanceof Thunk ? back.force() : back;
}

/** For speculation, which may not force `back`. */
export function appendReady(front: List, back: Value): Value {
  return front.tag === CONS_TAG ? copyCells(front, back, COPIED_LATER) : back;
}

export function pendingAppend(front: Value, back: Value): Thunk {
  return new Thunk(continueAppend, front, back, UNTOUCHED);
}

export const continueAppend = asPassedLink((thunk) => {
  let { a: front, b: back } = thunk;
  thunk.a = thunk.b = 0;
  for (;;) {
    while (takeOver(front)) {
      back = pendingAppend(front.b, back);
      front = front.a;
    }
    // `look` would do the forcing too, but with two more frames for each link in a chain of thunks.
    if (front instanceof Thunk) front = look(front.force());
    if ((front as List).tag === CONS_TAG) return copyCells(front as List, back, COPIED_LATER);
    if (!takeOver(back)) return (back as Value) instanceof Thunk ? (back as Thunk).force() : back;
    ({ a: front, b: back } = back);
  }
});

/**
 * Whether `list` is a pending append whose work may be done without it. That leaves it unevaluated, so it is allowed
 * only once: a second user evaluates it, and later ones share the result. The work of another binding has other
 * forward references, so it is never taken over.
 */
export function takeOver(list: Value): list is Thunk {
  const thunk = list as Thunk;
  if (thunk.tag !== DELAYED || thunk.code !== continueAppend) return false;
  if (thunk.c === TAKEN_OVER || thunk.owner !== work.owner) return false;
  thunk.c = TAKEN_OVER;
  return true;
}

/** Copies the first cell of `front`, and those after it that need no evaluation, up to `most` in all. Text is packed. */
export function copyCells(front: List, back: Value, most: number): List {
  if (isPacked(front) || isPacked(back)) return copyText(front, back, most);
  const first: Cell = { tag: CONS_TAG, a: front.a, b: NIL };
  let last = first;
  let rest = finished(front.b) as List;
  for (let copied = 1; copied < most && rest.tag === CONS_TAG; copied++) {
    if (isPacked(rest)) return copyText(front, back, most);
    last = last.b = { tag: CONS_TAG, a: rest.a, b: NIL };
    rest = finished(rest.b) as List;
  }
  last.b = rest.tag === NIL_TAG ? back : pendingAppend(rest, back);
  return first;
}

function copyText(front: List, back: Value, most: number): List {
  if (isWholeRun(front)) return joinRun(front, back);
  const start: Cell = { tag: CONS_TAG, a: false, b: NIL };
  let last = start;
  let rest = front;
  for (let copied = 0; copied < most && rest.tag === CONS_TAG; copied++) {
    const part = joinReady(rest);
    if (isWholeRun(part)) {
      last.b = joinRun(part, back);
      return start.b as List;
    }
    last = last.b = copyOf(part);
    rest = finished(afterRun(part)) as List;
  }
  last.b = rest.tag === NIL_TAG ? back : pendingAppend(rest, back);
  return start.b as List;
}

/** A run of packed text is copied as one cell. */
export function copyOf(cell: List): Cell {
  return isPacked(cell) ? runBefore(cell, NIL) : { tag: CONS_TAG, a: cell.a, b: NIL };
}
