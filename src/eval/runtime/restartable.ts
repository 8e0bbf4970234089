/**
 * Lets a library go on after a failure.
 *
 * A thunk gives up its code and its free variables when it starts, so a failure leaves it unable to run again. That
 * ends a program anyway. But a later call of a library may need the same thunk, and with more stack to spare it may
 * succeed. So there a thunk is put back as it was, at the price of keeping its free variables until it has finished.
 *
 * The `catch` blocks call nothing, since the stack may be full.
 */
import { resume } from './calls.js';
import { shortenChain } from './chains.js';
import { MemoTable } from './memo-tables.js';
import { forward, select } from './selectors.js';
import { chains, work } from './state.js';
import { needsItself, Thunk } from './thunk.js';
import type { Value } from './values.js';

/** Each library has a copy of the runtime to itself, so this affects no other code. */
export function makeThunksRestartable(): void {
  Thunk.prototype.force = forceOrRestore;
  const { compute } = MemoTable.prototype;
  MemoTable.prototype.compute = function (index: number): Value {
    const before = this.current[index];
    const outer = work.owner;
    try {
      return compute.call(this, index);
    } catch (error) {
      work.owner = outer;
      this.current[index] = before;
      throw error;
    }
  };
}

function forceOrRestore(this: Thunk): Value {
  const { code, a, b, c } = this;
  if (code === null) return a;
  const outer = work.owner;
  this.code = needsItself;
  work.owner = this.owner;
  try {
    if (--chains.untilNextLook < 0) shortenChain(this, code);
    this.a = code(this) ?? resume();
  } catch (error) {
    work.owner = outer;
    if (code === select) {
      // A selector keeps its slots up to date, and its ring may have changed. It goes on from where it has got to.
      this.code = this.b === 0 ? forward : select;
    } else {
      this.code = code;
      this.a = a;
      this.b = b;
      this.c = c;
    }
    throw error;
  }
  work.owner = outer;
  this.code = null;
  return this.a;
}
