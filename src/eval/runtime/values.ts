/**
 * How Timber values look in JavaScript.
 *
 *     Int, Float, Char, Time    a number
 *     Double                    a number
 *     Integer                   a bigint
 *     Bool                      a boolean
 *     Just 1                    { tag: 7, a: 1 }
 *     Point {x = 1, y = 2}      { $x: 1, $y: 2 }
 *     String                    a list, whose cells may be PackedText
 *     Array                     a Version or a MemoTable
 *     function                  a Closure
 *     command                   a Closure whose argument is the object that executes it
 *     delayed work              a Thunk
 *
 * No value is `undefined` or `null`. Constructors are object literals, so all those of one arity share
 * a hidden class, and a `case` meets few classes however many constructors its type has.
 */
export type Value = number | bigint | boolean | object;

/** The tag of a thunk. Every constructor in a program has a different tag, counted from 0. */
export const DELAYED = -1;
export const NIL_TAG = 0;
export const CONS_TAG = 1;
export const UNIT_TAG = 2;

export interface Data {
  readonly tag: number;
  readonly [field: string]: Value;
}

export interface List {
  readonly tag: number;
  readonly a: Value;
  readonly b: Value;
}

/** A cell whose tail is yet to be filled in. */
export interface Cell extends List {
  b: Value;
}

/** It has the fields of a `:`, so that code which walks lists sees a single hidden class. */
export const NIL: List = { tag: NIL_TAG, a: false, b: false };

export const UNIT: Data = { tag: UNIT_TAG };

/** The property that holds a constructor's argument: `a` to `z`, then `f26` and so on. */
export function fieldName(position: number): string {
  return position < 26 ? String.fromCharCode(97 + position) : `f${position}`;
}

export function listOf(elements: readonly Value[]): List {
  let list = NIL;
  for (let index = elements.length - 1; index >= 0; index--) {
    list = { tag: CONS_TAG, a: elements[index], b: list };
  }
  return list;
}

/** In strict mode, a list that passes this length is taken to be endless, and reported as runaway recursion. */
export const MOST_STRICT_CELLS = 25_000_000;

/** A byte of input that is not UTF-8 is the `Char` with this added to it. */
export const ESCAPED_BYTE_BASE = 0xdc00;

/** A `Char` as text. `chr` can make a number that is no character. */
export function character(code: number): string {
  if (code >= 0 && code < 0xd800) return String.fromCharCode(code);
  const isEscapedByte = code >= ESCAPED_BYTE_BASE + 0x80 && code <= ESCAPED_BYTE_BASE + 0xff;
  return isEscapedByte || (code > 0xdfff && code <= 0x10ffff) ? String.fromCodePoint(code) : '\ufffd';
}
