/** Reading lists as far as they have been evaluated. */
import { textOfCodes } from './code-buffer.js';
import {
  afterRun,
  isPackable,
  isPacked,
  LONGEST_JOINED,
  PackedText,
  runLength,
  runOf,
} from './packed-text.js';
import { codes } from './state.js';
import type { Thunk } from './thunk.js';
import { CONS_TAG, DELAYED, NIL, NIL_TAG, type Cell, type List, type Value } from './values.js';

/** The value of a thunk that has one. Anything else stays as it is. */
export function finished(value: Value): Value {
  const thunk = value as Thunk;
  return thunk.tag === DELAYED && thunk.code === null ? thunk.a : value;
}

/** What follows the cell or its run. A finished thunk there is replaced by its value, to spare the next reader. */
export function finishedTail(cell: List): List {
  const tail = afterRun(cell) as Thunk;
  if (tail.tag !== DELAYED || tail.code !== null) return tail;
  return ((cell as Cell).b = tail.a) as List;
}

const MOST_CELLS_INSPECTED = 64;

/** Whether the list is short, and its spine has been evaluated to the end. */
export function isFinished(list: Value): boolean {
  let rest = finished(list) as List;
  for (let cells = 0; rest.tag === CONS_TAG && cells < MOST_CELLS_INSPECTED; cells++)
    rest = finishedTail(rest);
  return rest.tag === NIL_TAG;
}

/** An equal list, in which the short runs and characters that are ready at the start, up to the cell `stop`, are one run. */
export function joinReady(text: List, stop: List = NIL): List {
  let joined = '';
  let list = text;
  while (list.tag === CONS_TAG && list !== stop && joined.length < LONGEST_JOINED) {
    if (isPacked(list)) {
      if (runLength(list) >= LONGEST_JOINED) break;
      joined += runOf(list);
      list = finishedTail(list);
      continue;
    }
    let count = 0;
    while (list.tag === CONS_TAG && list !== stop && !isPacked(list) && count < LONGEST_JOINED) {
      const code = typeof list.a === 'number' ? list.a : finished(list.a);
      if (!isPackable(code)) break;
      codes[count++] = code;
      list = finishedTail(list);
    }
    if (count === 0) break;
    joined += textOfCodes(count);
  }
  return list === text ? text : new PackedText(joined, 0, list, finished(text.a) as number);
}

/** The same as `joinReady`, for a text that will be kept: its run is flat. */
export function packReady(text: Value, stop: List = NIL): Value {
  const list = joinReady(finished(text) as List, stop);
  return isPacked(list) ? new PackedText(list.text, list.position, list.rest) : list;
}
