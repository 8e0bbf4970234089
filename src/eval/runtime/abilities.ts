/**
 * `Eff`: computations with abilities. Building one only makes a tree, and `runEff` walks that tree with a
 * stack of its own, so sequencing needs no JavaScript stack however binds are nested.
 *
 * The stack is cut into segments at each handler, as in Dybvig, Peyton Jones and Sabry, "A Monadic
 * Framework for Delimited Continuations". Nothing in it is ever changed, so a request captures the rest
 * of the computation by pointing at it, and a continuation can be called any number of times.
 *
 *     handle (get >>= f) of {get -> k} -> …        steps: f     handlers: this one
 *
 * Here `k x` is a node that puts `f` back on the stack and returns `x` to it. The handler is not put back.
 */
import { apply, Closure, resume } from './calls.js';
import { look } from './thunk.js';
import { CONS_TAG, type Data, type List, type Value } from './values.js';

/** The functions that wait for a result, nearest first. A step may itself be a list, to join two in constant time. */
class Steps {
  constructor(
    readonly first: Value,
    readonly rest: Steps | null,
  ) {}
}

interface Handler {
  readonly kind: 'handle';
  /** A list with one marker for each ability that it handles. */
  readonly abilities: Value;
  readonly body: Value;
  readonly onResult: Value;
  readonly onRequest: Value;
}

/** A handler that is in place, and the steps that wait for it. */
interface Segment {
  readonly handler: Handler;
  readonly steps: Steps | null;
  readonly next: Segment | null;
}

/** All that lay between a request and its handler. */
interface Continuation {
  /** The steps that wait for the answer. */
  readonly steps: Steps | null;
  /** The handlers that the request passed, outermost first. */
  readonly passed: Segment | null;
}

type Computation =
  | { readonly kind: 'return'; readonly value: Value }
  | { readonly kind: 'bind'; readonly first: Value; readonly next: Value }
  | { readonly kind: 'request'; readonly ability: number; readonly operation: Value }
  | { readonly kind: 'resume'; readonly continuation: Continuation; readonly answer: Value }
  | Handler;

export function effReturn(value: Value): Computation {
  return { kind: 'return', value };
}

export function effBind(first: Value, next: Value): Computation {
  return { kind: 'bind', first, next };
}

export function effRequest(marker: Data, operation: Value): Computation {
  return { kind: 'request', ability: marker.tag, operation };
}

export function effHandle(abilities: Value, body: Value, onResult: Value, onRequest: Value): Computation {
  return { kind: 'handle', abilities, body, onResult, onRequest };
}

export function runEff(computation: Value): Value {
  let steps: Steps | null = null;
  let handlers: Segment | null = null;
  for (;;) {
    const node = look(computation) as Computation;
    switch (node.kind) {
      case 'bind':
        steps = new Steps(node.next, steps);
        computation = node.first;
        break;
      case 'handle':
        handlers = { handler: node, steps, next: handlers };
        steps = null;
        computation = node.body;
        break;
      case 'return':
        if (steps) {
          steps = withFunctionFirst(steps);
          computation = applied(steps.first, node.value);
          steps = steps.rest;
        } else if (handlers) {
          computation = applied(handlers.handler.onResult, node.value);
          ({ steps, next: handlers } = handlers as Segment);
        } else {
          return node.value;
        }
        break;
      case 'request': {
        let passed: Segment | null = null;
        // The type checker has made sure that there is a handler.
        let found: Segment = handlers!;
        for (; !handles(found.handler, node.ability); found = found.next!)
          passed = relinked(found, found.steps, passed);
        const rest = new Closure(1, resumeWith, { steps, passed } satisfies Continuation, 0, 0);
        computation = apply(look(found.handler.onRequest) as Closure, [node.operation, rest]) ?? resume();
        ({ steps, next: handlers } = found);
        break;
      }
      case 'resume':
        for (let segment = node.continuation.passed; segment; segment = segment.next) {
          handlers = relinked(segment, joined(segment.steps, steps), handlers);
          steps = null;
        }
        steps = joined(node.continuation.steps, steps);
        computation = effReturn(node.answer);
    }
  }
}

function resumeWith(this: Closure, answer: Value): Computation {
  return { kind: 'resume', continuation: this.a as Continuation, answer };
}

function applied(callee: Value, argument: Value): Value {
  const closure = look(callee) as Closure;
  return (closure.arity === 1 ? closure.code(argument) : apply(closure, [argument])) ?? resume();
}

function handles({ abilities }: Handler, ability: number): boolean {
  for (let rest = look(abilities) as List; rest.tag === CONS_TAG; rest = look(rest.b) as List) {
    if ((look(rest.a) as Data).tag === ability) return true;
  }
  return false;
}

function relinked({ handler }: Segment, steps: Steps | null, next: Segment | null): Segment {
  return { handler, steps, next };
}

function joined(inner: Steps | null, outer: Steps | null): Steps | null {
  return inner && outer ? new Steps(inner, outer) : (inner ?? outer);
}

/** Rotates nested lists to the right until the first step is a function. */
function withFunctionFirst(steps: Steps): Steps {
  while (steps.first instanceof Steps)
    steps = new Steps(steps.first.first, joined(steps.first.rest, steps.rest));
  return steps;
}
