/**
 * Text that stays a JavaScript string, and looks like a list.
 *
 * A `PackedText` has the `tag`, `a` and `b` of a `:`, so any code can walk it. Its `b` makes the next cell each
 * time that it is read, and keeps none. So a text takes a byte or two for each character, however often it is
 * walked. Code that knows of it handles a whole *run* of characters in one step.
 */
import { CONS_TAG, NIL, type List, type Value } from './values.js';

export class PackedText implements List {
  declare tag: number;
  declare a: number;
  /** It has no surrogates. So each code unit is a `Char`, and can be written out as it is. */
  declare text: string;
  /** Where this cell is in `text`. The run goes from there to the end. */
  declare readonly position: number;
  /** The list after the run. */
  declare rest: Value;

  static {
    this.prototype.tag = CONS_TAG;
  }

  /** Whoever knows the first character can give it. Reading it makes V8 flatten a string that was joined from parts. */
  constructor(text: string, position: number, rest: Value, first = text.charCodeAt(position)) {
    this.a = first;
    this.text = text;
    this.position = position;
    this.rest = rest;
  }

  get b(): Value {
    const next = this.position + 1;
    return next < this.text.length ? new PackedText(this.text, next, this.rest) : this.rest;
  }

  /** A tail is only ever written to replace a thunk or to fill a hole, and those come after the run. */
  set b(rest: Value) {
    this.rest = rest;
  }
}

/** Generated code asks this in its loops, where it is quicker than `instanceof`. */
export function isPacked(list: Value): list is PackedText {
  return (list as Partial<PackedText>).text !== undefined;
}

/** This bounds the work of one step, and how much input a loop passes while the start of its list is still alive. */
export const LONGEST_RUN = 4096;

/** A run this long is not joined to others. It is shared instead, and a copy of it would save little. */
export const LONGEST_JOINED = 512;

/** `text` must have no surrogates. */
export function packBefore(text: string, rest: Value): Value {
  if (text.length <= LONGEST_RUN) return text === '' ? rest : new PackedText(text, 0, rest);
  let list = rest;
  for (let end = text.length; end > 0; end -= LONGEST_RUN)
    list = new PackedText(text.slice(Math.max(0, end - LONGEST_RUN), end), 0, list);
  return list;
}

export function showInt(number: number): List {
  return new PackedText(`${number}`, 0, NIL);
}

export function listOfText(text: string): List {
  return textBefore(text, NIL) as List;
}

const SURROGATE = /[\ud800-\udfff]/;

/** A character beyond U+FFFF, or an escaped byte, gets an ordinary cell between two runs. */
export function textBefore(text: string, rest: Value): Value {
  if (!SURROGATE.test(text)) return packBefore(text, rest);
  let list = rest;
  let end = text.length;
  for (let index = end - 1; index >= 0; index--) {
    const unit = text.charCodeAt(index);
    if (!isSurrogate(unit)) continue;
    list = packBefore(text.slice(index + 1, end), list);
    const pair = index > 0 ? text.codePointAt(index - 1)! : 0;
    if (pair > 0xffff) index--;
    list = { tag: CONS_TAG, a: pair > 0xffff ? pair : unit, b: list };
    end = index;
  }
  return packBefore(text.slice(0, end), list);
}

/** The characters of the run. */
export function runOf({ text, position }: PackedText): string {
  return position === 0 ? text : text.slice(position);
}

/** What follows the run, or the first cell of a list that is not packed. */
export function afterRun(list: List): Value {
  return isPacked(list) ? list.rest : list.b;
}

/** It is 0 for an ordinary cell, the empty list or a thunk. */
export function runLength(list: Value): number {
  return isPacked(list) ? list.text.length - list.position : 0;
}

/** `count` is at most the length of the run. If it is 0, the list need not be packed. */
export function dropPacked(count: number, list: PackedText): Value {
  if (count === 0) return list;
  const { text, position, rest } = list;
  return position + count < text.length ? new PackedText(text, position + count, rest) : rest;
}

// A loop can keep its place as a list and an offset into its run, and then makes no cells. An ordinary cell has offset 0.

export function headAt(offset: number, list: PackedText): Value {
  return offset === 0 ? list.a : list.text.charCodeAt(list.position + offset);
}

export function nextOffset(offset: number, list: List): number {
  return isPacked(list) && list.position + offset + 1 < list.text.length ? offset + 1 : 0;
}

/** The list that goes with the result of `nextOffset`. */
export function nextRun(offset: number, list: List): Value {
  return offset > 0 ? list : afterRun(list);
}

/** The same run, with another list after it. */
export function runBefore({ text, position, a }: PackedText, rest: Value): PackedText {
  return new PackedText(text, position, rest, a);
}

/** Whether the list is one run and no more. */
export function isWholeRun(list: Value): list is PackedText {
  return (list as Partial<PackedText>).rest === NIL;
}

/**
 * The run, and then `back`. Two short runs become one, as a rope of V8's, which takes constant time. So the text of a
 * printer is copied once, however deeply its appends are nested.
 */
export function joinRun(run: PackedText, back: Value): PackedText {
  if (!isPacked(back) || !areShort(run, back)) return runBefore(run, back);
  const text = runOf(run) + runOf(back);
  // A rope takes many times the room of its text, so one that will grow no more is flattened.
  return new PackedText(text, 0, back.rest, text.length < LONGEST_JOINED ? run.a : text.charCodeAt(0));
}

/** The same in place, for a run that nothing else has seen. Tells whether both were short enough. */
export function lengthenRun(run: PackedText, more: PackedText): boolean {
  if (!areShort(run, more)) return false;
  run.text += runOf(more);
  // Reading a character flattens the rope.
  if (run.text.length >= LONGEST_JOINED) run.a = run.text.charCodeAt(run.position);
  return true;
}

function areShort(first: PackedText, second: PackedText): boolean {
  return runLength(first) < LONGEST_JOINED && runLength(second) < LONGEST_JOINED;
}

/** How many characters two runs start with alike. The last of a run is not counted, since a thunk may follow it. */
export function sharedLength(left: Value, right: Value): number {
  if (!isPacked(left) || !isPacked(right) || left.a !== right.a) return 0;
  const most = Math.min(runLength(left), runLength(right)) - 1;
  let count = 0;
  while (
    count < most &&
    left.text.charCodeAt(left.position + count) === right.text.charCodeAt(right.position + count)
  )
    count++;
  return count;
}

/** How many characters of the run come before the first `code`. */
export function lengthBefore(list: Value, code: Value): number {
  if (!isPacked(list) || typeof code !== 'number' || list.a === code) return 0;
  const found = code === (code & 0xffff) ? list.text.indexOf(String.fromCharCode(code), list.position) : -1;
  return (found < 0 ? list.text.length : found) - list.position;
}

export function isPackable(code: unknown): code is number {
  return typeof code === 'number' && Object.is(code, code & 0xffff) && !isSurrogate(code);
}

function isSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit <= 0xdfff;
}
