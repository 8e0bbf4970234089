/** What the emitter knows about a piece of JavaScript that stands for a value. */
import { DELAYED } from '../runtime/values.js';

/** It may be a thunk. */
export const MAYBE_DELAYED = 0;
/** No thunk, but perhaps a reference to a member of a recursive group. */
export const EVALUATED = 1;
/** Neither a thunk nor a reference. */
export const READY = 2;

/** How much is known about a value where it is used. A higher level says more. */
export type Readiness = typeof MAYBE_DELAYED | typeof EVALUATED | typeof READY;

/** A JavaScript expression that has no effects and cannot fail, so that it may be placed later or dropped. */
export interface Operand {
  readonly js: string;
  readonly readiness: Readiness;
}

export function ready(js: string): Operand {
  return { js, readiness: READY };
}

/** What a value is once it is ready. A `scalar` is a number, a bigint or a boolean, and a `float` is a number. */
export type Representation = 'scalar' | 'float' | 'object';

/** The cheapest test for a thunk. V8 boxes a float, and is slow to tell that such a box is no object. */
export function isThunk(js: string, representation: Representation): string {
  if (representation === 'object') return `${js}.tag === ${DELAYED}`;
  return representation === 'float' ? `typeof ${js} !== 'number'` : `typeof ${js} === 'object'`;
}

/** Where the value of an expression goes: out of the function, or into a variable. */
export type Destination = 'return' | Assignment;

export interface Assignment {
  readonly variable: string;
  /** The block to leave once the variable is set. */
  readonly label: string;
  /** The least that is known about the values assigned so far. */
  readiness: Readiness;
}
