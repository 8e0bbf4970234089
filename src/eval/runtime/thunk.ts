import { resume, type Step } from './calls.js';
import { Stop } from './fault.js';
import type { Owner } from './groups.js';
import { work } from './state.js';
import { character, CONS_TAG, DELAYED, listOfText, type List, type Value } from './values.js';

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
   * It calls no helper on the way to `code`, because each link in a chain of thunks keeps these frames.
   */
  force(): Value {
    const { code } = this;
    if (code === null) return this.a;
    this.code = needsItself;
    const outer = work.owner;
    if (this.owner !== outer) work.owner = this.owner;
    const value = code(this) ?? resume();
    if (this.owner !== outer) work.owner = outer;
    this.code = null;
    return (this.a = value);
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
function needsItself(): never {
  throw new Stop({ kind: 'circular-part', member: work.owner?.member });
}

/** The code of a string literal. */
export function unpackText(thunk: Thunk): List {
  return listOfText(thunk.a as unknown as string);
}

export function look(value: Value): Value {
  return value instanceof Thunk ? value.look() : value;
}

export function peek(value: Value): Value | undefined {
  return value instanceof Thunk ? value.peek() : value;
}

export function textOf(list: Value, longest = Infinity): string {
  let text = '';
  for (let rest = look(list) as List; rest.tag === CONS_TAG; rest = look(rest.b) as List) {
    if (text.length >= longest) return `${text}…`;
    text += character(look(rest.a) as number);
  }
  return text;
}
