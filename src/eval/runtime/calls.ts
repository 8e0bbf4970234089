/**
 * Function values, and the trampoline for tail calls.
 *
 * Calls follow eval/apply (Marlow and Peyton Jones, "Making a Fast Curry"): the caller compares the
 * arity with the number of its arguments, and comes here only if they differ.
 *
 * A tail call is an ordinary JavaScript call that burns one unit of fuel. When none is left, the call
 * is postponed and `undefined` is returned in place of a value. That unwinds all the tail calls made so
 * far, and the nearest call that is not a tail call, `f(x) ?? resume()`, makes the postponed one.
 */
import { postponed, trampoline } from './state.js';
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

export function postpone(callee: Closure, args: Value[]): undefined {
  postponed.callee = callee;
  postponed.args = args;
  // The amount varies. A fixed one could always run out inside an inner call, and never unwind the loop around it.
  postponed.seed = (postponed.seed * 75 + 74) % 65537;
  trampoline.fuel = 64 + (postponed.seed & 255);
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
  if (args.length < arity) return partial(callee, args);
  if (args.length === arity) return enter(callee, args);
  const result = enter(callee, args) ?? resume();
  const next = result instanceof Closure ? result : (result as Placeholder).look();
  const isLast = args.length === arity + 1 && next.arity === 1;
  return isLast ? next.code(args[arity]) : apply(next, args.slice(arity));
}

/** Calls a function with as many of `args` as it takes. Spreading an array is slow, so short ones are spelt out. */
function enter(callee: Closure, args: Value[]): Step {
  switch (callee.arity) {
    case 1:
      return callee.code(args[0]);
    case 2:
      return callee.code(args[0], args[1]);
    case 3:
      return callee.code(args[0], args[1], args[2]);
    default:
      return callee.code(...args.slice(0, callee.arity));
  }
}

function partial(callee: Closure, args: Value[]): Closure {
  const missing = callee.arity - args.length;
  if (args.length === 1) return new Closure(missing, afterOne, callee, args[0], 0);
  if (args.length === 2) return new Closure(missing, afterTwo, callee, args[0], args[1]);
  return new Closure(missing, afterMany, callee, args, 0);
}

/** What a function gives in place of a function when it returns a forward reference. */
interface Placeholder {
  look(): Closure;
}

function afterOne(this: Closure, ...rest: Value[]): Step {
  return (this.a as Closure).code(this.b, ...rest);
}

function afterTwo(this: Closure, ...rest: Value[]): Step {
  return (this.a as Closure).code(this.b, this.c, ...rest);
}

function afterMany(this: Closure, ...rest: Value[]): Step {
  return (this.a as Closure).code(...(this.b as Value[]), ...rest);
}

/** Applies a function and waits for its value. */
export function call(callee: Closure, ...args: Value[]): Value {
  return apply(callee, args) ?? resume();
}
