/** Compares two strings where they lie, without evaluating anything or making the cells of packed text. */
import { isPacked, isWholeRun, LONGEST_RUN, type PackedText } from './packed-text.js';
import { finished, finishedTail } from './finished.js';
import { CONS_TAG, DELAYED, NIL_TAG, type List, type Value } from './values.js';

/** What is found after all that the lists share. These are the positions in `DIFFERENCES` of `loop-turn.ts`. */
const LESS = 0;
const GREATER = 1;
const LEFT_ENDS = 2;
const RIGHT_ENDS = 3;
const BOTH_END = 4;
/** The answer needs evaluation, or is too far off. */
const UNKNOWN = -1;

/** For a caller to whom a list that ends first is simply less. V8 compares whole strings many times faster than a loop. */
export function textOrder(left: Value, right: Value): number {
  if (!isWholeString(left) || !isWholeString(right)) return firstDifference(left, right);
  if (left.a !== right.a) return left.a < right.a ? LESS : GREATER;
  return left.text === right.text ? BOTH_END : left.text < right.text ? LESS : GREATER;
}

/** For a caller to whom all differences are alike. */
export function textEquality(left: Value, right: Value): number {
  if (!isWholeString(left) || !isWholeString(right)) return firstDifference(left, right);
  return left.a === right.a && left.text === right.text ? BOTH_END : LESS;
}

function isWholeString(list: Value): list is PackedText {
  return isWholeRun(list) && list.position === 0;
}

export function firstDifference(leftList: Value, rightList: Value): number {
  let left = finished(leftList) as List;
  let right = finished(rightList) as List;
  // How far each side has gone into its run.
  let leftOffset = 0;
  let rightOffset = 0;
  for (let steps = 0; steps < LONGEST_RUN; steps++) {
    if (left.tag !== CONS_TAG || right.tag !== CONS_TAG) return ending(left.tag, right.tag);
    const x = leftOffset === 0 ? left.a : codeAt(left as PackedText, leftOffset);
    const y = rightOffset === 0 ? right.a : codeAt(right as PackedText, rightOffset);
    const leftCode = typeof x === 'number' ? x : finished(x);
    const rightCode = typeof y === 'number' ? y : finished(y);
    if (typeof leftCode !== 'number' || typeof rightCode !== 'number') return UNKNOWN;
    if (leftCode !== rightCode) return leftCode < rightCode ? LESS : GREATER;
    if (!isPacked(left) || left.position + ++leftOffset === left.text.length) {
      left = finishedTail(left);
      leftOffset = 0;
    }
    if (!isPacked(right) || right.position + ++rightOffset === right.text.length) {
      right = finishedTail(right);
      rightOffset = 0;
    }
  }
  return UNKNOWN;
}

function codeAt({ text, position }: PackedText, offset: number): number {
  return text.charCodeAt(position + offset);
}

function ending(leftTag: number, rightTag: number): number {
  if (leftTag === DELAYED || rightTag === DELAYED) return UNKNOWN;
  if (leftTag !== NIL_TAG) return RIGHT_ENDS;
  return rightTag === NIL_TAG ? BOTH_END : LEFT_ENDS;
}
