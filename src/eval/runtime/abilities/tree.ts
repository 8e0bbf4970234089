/** `Eff`: computations with abilities. Building one only makes a tree, which `machine.ts` and `in-place.ts` run. */
import { Closure } from '../calls.js';
import { look } from '../thunk.js';
import type { Data, Value } from '../values.js';
import { type Handler, handlerOf, Segment, type Steps } from './handlers.js';

export const RETURN = 1;
export const BIND = 2;
export const DIRECT_BIND = 3;
export const REQUEST = 4;
export const HANDLE = 5;
export const REENTER = 6;
export const CAPTURE = 7;
export const RESUME = 8;
export const BEFORE_STEPS = 9;

/** One class for all the nodes, so that code which tests them meets one hidden class. */
export class EffNode<Tag extends number, A, B> {
  declare readonly tag: Tag;
  declare readonly a: A;
  declare readonly b: B;

  constructor(tag: Tag, a: A, b: B) {
    this.tag = tag;
    this.a = a;
    this.b = b;
  }
}

export type Return = EffNode<typeof RETURN, Value, 0>;
/** A computation, and the function that takes its result. That builds a tree, or is in direct style. */
export type Bind = EffNode<typeof BIND | typeof DIRECT_BIND, Value, Value>;
/** An operation, and the tag of its ability. */
type Request = EffNode<typeof REQUEST, Value, number>;
/** A computation, and a handler of which each run installs a copy. */
export type Handle = EffNode<typeof HANDLE, Value, Segment>;
/** What is left of a computation, and the handler that was taken off the stack when it was suspended. It is run once. */
type Reenter = EffNode<typeof REENTER, Value, Segment>;
/** A handler's alternative that waits for its continuation, and where that handler is. It is run once. */
type Capture = EffNode<typeof CAPTURE, Closure, Segment>;
/** An answer, and the continuation that waits for it. */
type Resume = EffNode<typeof RESUME, Value, Continuation>;
/** What is left of a computation, and the steps of a continuation that it has not reached yet. */
type BeforeSteps = EffNode<typeof BEFORE_STEPS, Value, Steps>;

export type Computation = Return | Bind | Request | Handle | Reenter | Capture | Resume | BeforeSteps;

/** All that lay between a request and its handler. */
export interface Continuation {
  /** The steps that wait for the answer. */
  readonly steps: Steps | null;
  /** The handlers that the request passed, outermost first. */
  readonly passed: Segment | null;
}

/** The `k` of a handler's alternative. */
export function continuationOf(steps: Steps | null, passed: Segment | null): Closure {
  return new Closure(1, resumeWith, { steps, passed } satisfies Continuation, 0, 0);
}

function resumeWith(this: Closure, answer: Value): Resume {
  return new EffNode(RESUME, answer, this.a as Continuation);
}

export function effReturn(value: Value): Return {
  return new EffNode(RETURN, value, 0);
}

export function effBind(first: Value, next: Value): Bind {
  return new EffNode(BIND, first, next);
}

export function effDirectBind(first: Value, next: Value): Bind {
  return new EffNode(DIRECT_BIND, first, next);
}

export function effThen(first: Value, second: Value): Bind {
  return effBind(first, new Closure(1, ignoreResult, second, 0, 0));
}

function ignoreResult(this: Closure): Value {
  return look(this.a);
}

export function effRequest(marker: Data, operation: Value): Request {
  return new EffNode(REQUEST, operation, marker.tag);
}

export function effHandle(abilities: Value, body: Value, onResult: Value, onRequest: Value): Handle {
  return handling(body, handlerOf(abilities, onResult, onRequest, false), 0, 0, 0, 0);
}

export function effHandleWithState(
  abilities: Value,
  body: Value,
  onResult: Value,
  onRequest: Value,
  a: Value,
  b: Value,
  c: Value,
  d: Value,
): Handle {
  return handling(body, handlerOf(abilities, onResult, onRequest, true), a, b, c, d);
}

function handling(body: Value, handler: Handler, a: Value, b: Value, c: Value, d: Value): Handle {
  return new EffNode(HANDLE, body, new Segment(handler, a, b, c, d));
}
