import { CONS_TAG, type List, type Value } from './values.js';

/**
 * A cell of a long list of lines or words, whose tail is made when it is read. One walk keeps nothing, even while the
 * start of the list is alive, or has died where only a full collection would notice. A second walk keeps what it makes,
 * so that no piece is cut again and again.
 */
export class LaterCell implements List {
  declare tag: number;
  declare readonly a: Value;
  /** It evaluates nothing. It is told whether the cells after this one are to keep their tails. */
  declare private makeTail: ((keepsTail: boolean) => Value) | null;
  declare private keepsTail: boolean;
  declare private tail: Value;

  static {
    this.prototype.tag = CONS_TAG;
  }

  constructor(piece: Value, keepsTail: boolean, makeTail: (keepsTail: boolean) => Value) {
    this.a = piece;
    this.makeTail = makeTail;
    this.keepsTail = keepsTail;
    this.tail = false;
  }

  get b(): Value {
    if (this.makeTail === null) return this.tail;
    const tail = this.makeTail(this.keepsTail);
    if (this.keepsTail) {
      this.tail = tail;
      this.makeTail = null;
    }
    this.keepsTail = true;
    return tail;
  }

  /** A tail is only ever written to replace a thunk by its value. */
  set b(tail: Value) {
    if (this.makeTail === null) this.tail = tail;
  }
}
