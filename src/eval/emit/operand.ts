/** What the emitter knows about a piece of JavaScript that stands for a value. */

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

/** A `scalar` is sure to be a number or a boolean once it is ready, which allows a cheaper test for a thunk. */
export type Representation = 'scalar' | 'object';

/** Where the value of an expression goes: out of the function, or into a variable. */
export type Destination = 'return' | Assignment;

export interface Assignment {
  readonly variable: string;
  /** The block to leave once the variable is set. */
  readonly label: string;
  /** The least that is known about the values assigned so far. */
  readiness: Readiness;
}
