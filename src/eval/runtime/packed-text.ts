/**
 * Text that stays a JavaScript string, and looks like a list.
 *
 * A `PackedText` has the `tag`, `a` and `b` of a `:`, so any code can walk it. Its `b` makes the next cell each
 * time that it is read, and keeps none. So a text takes a byte or two for each character, however often it is
 * walked. Code that knows of it handles a whole *run* of characters in one step.
 */
import type { Closure } from './calls.js';
import { CONS_TAG, NIL, type List, type Value } from './values.js';

export class PackedText implements List {
  declare tag: number;
  declare readonly a: number;
  /** It has no surrogates. So each code unit is a `Char`, and can be written out as it is. */
  declare readonly text: string;
  /** Where this cell is in `text`. The run goes from there to the end. */
  declare readonly position: number;
  /** The list after the run. */
  declare rest: Value;

  static {
    this.prototype.tag = CONS_TAG;
  }

  constructor(text: string, position: number, rest: Value) {
    this.a = text.charCodeAt(position);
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

/** Fewer characters than this are quicker as ordinary cells. */
export const SHORTEST_RUN = 4;

/** `text` must have no surrogates. */
export function packBefore(text: string, rest: Value): Value {
  let list = rest;
  if (text.length < SHORTEST_RUN) {
    for (let index = text.length - 1; index >= 0; index--)
      list = { tag: CONS_TAG, a: text.charCodeAt(index), b: list };
    return list;
  }
  for (let end = text.length; end > 0; end -= LONGEST_RUN)
    list = new PackedText(text.slice(Math.max(0, end - LONGEST_RUN), end), 0, list);
  return list;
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
  return text.slice(position);
}

/** What follows the run, or the first cell of a list that is not packed. */
export function afterRun(list: List): Value {
  return isPacked(list) ? list.rest : list.b;
}

/** It is 0 for an ordinary cell, the empty list or a thunk. */
export function runLength(list: Value): number {
  return isPacked(list) ? list.text.length - list.position : 0;
}

/** `count` is at most the length of the run. */
export function dropPacked(count: number, { text, position, rest }: PackedText): Value {
  return position + count < text.length ? new PackedText(text, position + count, rest) : rest;
}

/** The same run, with another list after it. */
export function runBefore({ text, position }: PackedText, rest: Value): PackedText {
  return new PackedText(text, position, rest);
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

/** A lexer may map the rest of its text at every token and read only the start, so little is mapped from mid-run. */
const MAPPED_FROM_MIDDLE = 32;

/** How many characters of the run `step` drops, by giving `[]`, or turns into one that can be packed. */
export function mappableLength(step: Closure, list: Value): number {
  if (!isPacked(list)) return 0;
  const { text, position } = list;
  const end = position === 0 ? text.length : Math.min(text.length, position + MAPPED_FROM_MIDDLE);
  let index = position;
  for (; index < end; index++) {
    const code = step.code(text.charCodeAt(index));
    if (typeof code !== 'object' && !isPackable(code)) break;
  }
  return index - position;
}

/** What `step` makes of the first `count` characters, as one run or the empty list. */
export function mapRun(step: Closure, count: number, { text, position }: PackedText): Value {
  const codes: number[] = [];
  for (let index = position; index < position + count; index++) {
    const code = step.code(text.charCodeAt(index));
    if (typeof code === 'number') codes.push(code);
  }
  return codes.length === 0 ? NIL : new PackedText(String.fromCharCode(...codes), 0, NIL);
}

export function isPackable(code: unknown): code is number {
  return typeof code === 'number' && Object.is(code, code & 0xffff) && !isSurrogate(code);
}

function isSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit <= 0xdfff;
}
