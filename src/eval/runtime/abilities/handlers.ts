/**
 * The stack of a `runEff`. It is cut into segments at each handler, as in Dybvig, Peyton Jones and Sabry, "A Monadic
 * Framework for Delimited Continuations". Its steps are never changed, so a request captures the rest of the
 * computation by pointing at them, and a continuation can be called any number of times.
 */
import { Closure, type Step } from '../calls.js';
import { runningEff } from '../state.js';
import { look } from '../thunk.js';
import { CONS_TAG, type Data, type List, type Value } from '../values.js';

/** The functions that wait for a result, nearest first. A step may itself be a list, to join two in constant time. */
export class Steps {
  declare readonly first: Value;
  /** Whether `first` is in direct style. */
  declare readonly isDirect: boolean;
  declare readonly rest: Steps | null;

  constructor(first: Value, isDirect: boolean, rest: Steps | null) {
    this.first = first;
    this.isDirect = isDirect;
    this.rest = rest;
  }
}

const SEVERAL = -1;

/** It does not hold the computation that it handles, so what has been run can be freed. */
export interface Handler {
  /** A list with one marker for each ability that it handles. */
  readonly abilities: Value;
  /** The tag of its ability if it has just one, which spares a request the walk of that list. Otherwise `SEVERAL`. */
  readonly ability: number;
  readonly onResult: Closure;
  /** A function of an operation and its continuation, unless the handler has a state. */
  readonly onRequest: Closure;
  /**
   * The optimiser gives a state to each handler that answers in place. Both of its functions then take its segment
   * first, and `onRequest` is in direct style and takes no continuation.
   */
  readonly hasState: boolean;
}

/** A handler on the stack. Generated code reads and writes its state, which is in the slots `a` to `d`. */
export class Segment {
  declare readonly handler: Handler;
  /** A copy of the handler's, to make the search short. */
  declare readonly ability: number;
  declare a: Value;
  declare b: Value;
  declare c: Value;
  declare d: Value;
  /** The steps that wait for the handler's result. One that was entered in place has them on JavaScript's stack. */
  declare steps: Steps | null;
  declare next: Segment | null;
  /** Set once a request has asked for the continuation up to this handler. */
  declare isWanted: boolean;

  constructor(handler: Handler, a: Value, b: Value, c: Value, d: Value) {
    this.handler = handler;
    this.ability = handler.ability;
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.steps = null;
    this.next = null;
    this.isWanted = false;
  }
}

export function handlerOf(abilities: Value, onResult: Value, onRequest: Value, hasState: boolean): Handler {
  const markers = look(abilities) as List;
  const isSole = markers.tag === CONS_TAG && (look(markers.b) as List).tag !== CONS_TAG;
  return {
    abilities,
    ability: isSole ? (look(markers.a) as Data).tag : SEVERAL,
    onResult: look(onResult) as Closure,
    onRequest: look(onRequest) as Closure,
    hasState,
  };
}

export function copyOf({ handler, a, b, c, d }: Segment): Segment {
  return new Segment(handler, a, b, c, d);
}

export function install(segment: Segment, steps: Steps | null): void {
  segment.steps = steps;
  segment.next = runningEff.handlers;
  runningEff.handlers = segment;
}

/** The nearest handler of an ability. The type checker has made sure that there is one. */
export function effSegmentFor(ability: number): Segment {
  let segment = runningEff.handlers!;
  while (segment.ability !== ability && !(segment.ability === SEVERAL && isAmong(segment.handler, ability)))
    segment = segment.next!;
  return segment;
}

function isAmong({ abilities }: Handler, ability: number): boolean {
  for (let rest = look(abilities) as List; rest.tag === CONS_TAG; rest = look(rest.b) as List) {
    if ((look(rest.a) as Data).tag === ability) return true;
  }
  return false;
}

export function onResultOf(segment: Segment): Closure {
  const { hasState, onResult } = segment.handler;
  return hasState ? given(onResult, segment) : onResult;
}

/** A function of two arguments, given the first. */
export function given(callee: Closure, first: Value): Closure {
  return new Closure(1, withSecond, callee, first, 0);
}

function withSecond(this: Closure, second: Value): Step {
  return (this.a as Closure).code(this.b, second);
}

export function joined(inner: Steps | null, outer: Steps | null): Steps | null {
  return inner && outer ? new Steps(inner, false, outer) : (inner ?? outer);
}

/** Rotates nested lists to the right until the first step is a function. */
export function withFunctionFirst(steps: Steps): Steps {
  while (steps.first instanceof Steps) {
    const { first, isDirect, rest } = steps.first;
    steps = new Steps(first, isDirect, joined(rest, steps.rest));
  }
  return steps;
}

/** Lets a handler's alternative make requests of the handlers around it. Gives what `effSetHandlers` must put back. */
export function effStepOutside(segment: Segment): Segment {
  const innermost = runningEff.handlers!;
  runningEff.handlers = segment.next;
  return innermost;
}

export function effSetHandlers(innermost: Segment): 0 {
  runningEff.handlers = innermost;
  return 0;
}
