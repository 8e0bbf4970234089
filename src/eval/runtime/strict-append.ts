/**
 * `++` in strict mode. It must copy its left operand, and a printer does that once for each level of nesting. So text
 * is packed as it is copied, and the next append that copies it has a few long runs in place of many cells.
 *
 * Lists carry no types. A packed run in one shows that it is text, and any other list is copied cell by cell.
 */
import { endlessRecursion } from './failing.js';
import {
  afterRun,
  isPackable,
  isPacked,
  LONGEST_RUN,
  PackedText,
  runBefore,
  runLength,
  runOf,
} from './packed-text.js';
import type { Thunk } from './thunk.js';
import { CONS_TAG, DELAYED, MOST_STRICT_CELLS, NIL, type Cell, type List, type Value } from './values.js';

/** A run this long is shared with the original, since joining it to its neighbours would save little. */
const SHORTEST_SHARED = 256;

export function strictAppend(front: Value, back: Value): Value {
  const first = lookInto(front);
  if (first.tag !== CONS_TAG) return back;
  if (isPacked(first)) return first.rest === NIL ? runBefore(first, back) : appendText(first, back);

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
    let text = '';
    while (isJoinable(rest) && text.length <= LONGEST_RUN - SHORTEST_SHARED) {
      text += isPacked(rest) ? runOf(rest) : String.fromCharCode(rest.a as number);
      rest = lookInto(afterRun(rest));
      cells++;
    }
    if (text !== '') last = last.b = new PackedText(text, 0, NIL);
    else {
      last = last.b = isPacked(rest) ? runBefore(rest, NIL) : { tag: CONS_TAG, a: rest.a, b: NIL };
      rest = lookInto(afterRun(rest));
      cells++;
    }
    if (cells > MOST_STRICT_CELLS) throw endlessRecursion();
  }
  last.b = back;
  return start.b;
}

/** Whether `list` starts with a short run, or with a character that can be packed and is no forward reference. */
function isJoinable(list: List): boolean {
  return isPacked(list) ? runLength(list) < SHORTEST_SHARED : list.tag === CONS_TAG && isPackable(list.a);
}

/** In strict mode, only a forward reference is delayed. */
function lookInto(list: Value): List {
  return ((list as List).tag === DELAYED ? (list as Thunk).look() : list) as List;
}
