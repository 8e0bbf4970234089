import { resume, type Step } from './calls.js';
import { shortenChain } from './chains.js';
import { Stop } from './fault.js';
import type { Owner } from './groups.js';
import { afterRun, isPacked, LONGEST_RUN, runOf, textBefore } from './packed-text.js';
import { chains, work } from './state.js';
import { character, CONS_TAG, DELAYED, type List, type Value } from './values.js';

/** It takes its free variables out of the thunk, so that they can be collected while it runs. */
export type ThunkCode = (thunk: Thunk) => Step;

/**
 * Delayed work: a function and its free variables, and later their value. It is not a JavaScript closure,
 * because one of those keeps alive every variable that any closure of the same scope needs.
 */
export class Thunk {
  /** `null` once the work is done, and `a` holds its value. */
  declare code: ThunkCode | null;
  declare a: Value;
  declare b: Value;
  declare c: Value;
  /** Work that a binding delays is still that binding's work. */
  declare owner: Owner | null;
  /** Lets one load of `tag` tell a thunk from a constructor. It is in the prototype, so it takes no room. */
  declare tag: number;

  static {
    this.prototype.tag = DELAYED;
  }

  constructor(code: ThunkCode | null, a: Value, b: Value, c: Value) {
    this.code = code;
    this.a = a;
    this.b = b;
    this.c = c;
    this.owner = work.owner;
  }

  /**
   * Evaluates. The result may be a reference to a member of a recursive group.
   * It calls `code` itself, and has few variables, because each link in a chain of thunks keeps these frames.
   */
  force(): Value {
    const { code } = this;
    if (code === null) return this.a;
    this.code = work.whenReentered ?? needsItself;
    if (--chains.untilNextLook < 0) shortenChain(this, code);
    const outer = work.owner;
    if (this.owner !== outer) work.owner = this.owner;
    this.a = code(this) ?? resume();
    if (this.owner !== outer) work.owner = outer;
    this.code = null;
    return this.a;
  }

  /** Evaluates, in order to use the value. */
  look(): Value {
    const value = this.force();
    return value instanceof Thunk ? value.look() : value;
  }

  /** The value, if it is known without doing any work. */
  peek(): Value | undefined {
    return this.code === null ? peek(this.a) : undefined;
  }
}

/** The code of a thunk while it is being evaluated. */
export function needsItself(): never {
  throw new Stop({ kind: 'circular-part', member: work.owner?.member });
}

/** The characters of `text` before `rest`. Only lazy mode may use it. */
export function lazyListOfText(text: string, rest: Value): Value {
  if (text.length <= LONGEST_RUN) return textBefore(text, rest);
  const isInsidePair = text.codePointAt(LONGEST_RUN - 1)! > 0xffff;
  const cut = LONGEST_RUN - Number(isInsidePair);
  return textBefore(text.slice(0, cut), new Thunk(listMore, text.slice(cut) as unknown as Value, rest, 0));
}

function listMore(thunk: Thunk): Value {
  const { a: text, b: rest } = thunk;
  thunk.b = 0;
  return lazyListOfText(text as unknown as string, rest);
}

export function look(value: Value): Value {
  return value instanceof Thunk ? value.look() : value;
}

export function peek(value: Value): Value | undefined {
  return value instanceof Thunk ? value.peek() : value;
}

export function textOf(list: Value, longest = Infinity): string {
  // A string that grows by single characters takes many times the room, so it is joined piece by piece.
  const piece: string[] = [];
  let text = '';
  let length = 0;
  for (let rest = look(list) as List; rest.tag === CONS_TAG; rest = look(afterRun(rest)) as List) {
    if (length >= longest) return `${text}${piece.join('')}…`;
    const part = firstText(rest);
    if (isPacked(rest) && length + part.length > longest)
      return `${text}${piece.join('')}${part.slice(0, longest - length)}…`;
    length += isPacked(rest) ? part.length : 1;
    if (piece.push(part) === JOINED_AT_ONCE) text += piece.splice(0).join('');
  }
  return text + piece.join('');
}

const JOINED_AT_ONCE = 1024;

/** The first character of a list that is not empty, or all of its run if it is packed. */
export function firstText(list: List): string {
  return isPacked(list) ? runOf(list) : character(look(list.a) as number);
}
