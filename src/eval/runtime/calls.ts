/**
 * Function values and tail calls.
 *
 * Calls follow eval/apply (Marlow and Peyton Jones, "Making a Fast Curry"): the caller compares the
 * arity with the number of its arguments, and comes here only if they differ.
 *
 * A tail call is an ordinary JavaScript call that burns one unit of fuel. When none is left, the call
 * is postponed and `undefined` is returned in place of a value. That unwinds all the tail calls made so
 * far, and the nearest call that is not a tail call, `f(x) ?? resume()`, makes the postponed one.
 */
import type { Value } from './values.js';

/** A value, or nothing if a call has been postponed. */
export type Step = Value | undefined;

export type Code = (this: Closure, ...args: Value[]) => Step;

/** A function with copies of its free variables. If it has more than three, `c` holds the rest. */
export class Closure {
  // `declare` keeps V8 from first setting each field to `undefined`.
  declare readonly arity: number;
  declare readonly code: Code;
  declare a: Value;
  declare b: Value;
  declare c: Value;

  constructor(arity: number, code: Code, a: Value, b: Value, c: Value) {
    this.arity = arity;
    this.code = code;
    this.a = a;
    this.b = b;
    this.c = c;
  }
}

export const tank = { fuel: 100 };

const postponed: { callee?: Closure; args?: Value[]; seed: number } = { seed: 1 };

export function postpone(callee: Closure, args: Value[]): undefined {
  postponed.callee = callee;
  postponed.args = args;
  // The amount varies. A fixed one could always run out inside an inner call, and never unwind the loop around it.
  postponed.seed = (postponed.seed * 75 + 74) % 65537;
  tank.fuel = 64 + (postponed.seed & 255);
}

export function resume(): Value {
  for (;;) {
    const result = makePostponedCall();
    if (result !== undefined) return result;
  }
}

function makePostponedCall(): Step {
  const { callee, args } = postponed;
  postponed.callee = postponed.args = undefined;
  return apply(callee!, args!);
}

/** Applies a function to any number of arguments, as a tail call. */
export function apply(callee: Closure, args: Value[]): Step {
  const { arity } = callee;
  if (args.length === arity) return callee.code(...args);
  if (args.length < arity) return new Closure(arity - args.length, completeApplication, callee, args, 0);
  const result = callee.code(...args.slice(0, arity)) ?? resume();
  return apply(result instanceof Closure ? result : (result as Reference).look(), args.slice(arity));
}

/** What a function gives in place of a function when it returns a forward reference. */
interface Reference {
  look(): Closure;
}

function completeApplication(this: Closure, ...rest: Value[]): Step {
  return (this.a as Closure).code(...(this.b as Value[]), ...rest);
}

/** Applies a function and waits for its value. */
export function call(callee: Closure, ...args: Value[]): Value {
  return apply(callee, args) ?? resume();
}
