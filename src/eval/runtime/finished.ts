/** Reading lists as far as they have been evaluated. */
import {
  afterRun,
  isPackable,
  isPacked,
  LONGEST_RUN,
  PackedText,
  runLength,
  SHORTEST_RUN,
} from './packed-text.js';
import { Thunk } from './thunk.js';
import { CONS_TAG, DELAYED, NIL, type Cell, type List, type Value } from './values.js';

/** The value of a thunk that has one. Anything else stays as it is. */
export function finished(value: Value): Value {
  return value instanceof Thunk && value.code === null ? value.a : value;
}

/** What follows the cell or its run. A finished thunk there is replaced by its value, to spare the next reader. */
export function finishedTail(cell: List): List {
  const tail = afterRun(cell) as Thunk;
  if (tail.tag !== DELAYED || tail.code !== null) return tail;
  return ((cell as Cell).b = tail.a) as List;
}

/** A longer run is left as it is, since joining it to its neighbours would save little. */
const LONGEST_REPACKED = 32;

/** An equal list, in which the characters that are ready at the start, up to the cell `stop`, are one run. */
export function packReady(text: Value, stop: List = NIL): Value {
  const codes: number[] = [];
  let cells = 0;
  let list = finished(text) as List;
  for (; list.tag === CONS_TAG && list !== stop; list = finishedTail(list), cells++) {
    if (codes.length > LONGEST_RUN - LONGEST_REPACKED) break;
    if (isPacked(list)) {
      if (runLength(list) > LONGEST_REPACKED) break;
      for (let index = list.position; index < list.text.length; index++)
        codes.push(list.text.charCodeAt(index));
    } else {
      const code = typeof list.a === 'number' ? list.a : finished(list.a);
      if (!isPackable(code)) break;
      codes.push(code);
    }
  }
  return cells < SHORTEST_RUN ? text : new PackedText(String.fromCharCode(...codes), 0, list);
}
