/**
 * `Eff`: computations with abilities. Building one only makes a tree, and `runEff` walks that tree with a
 * stack of its own, so sequencing needs little JavaScript stack however binds are nested.
 *
 * The stack is cut into segments at each handler, as in Dybvig, Peyton Jones and Sabry, "A Monadic
 * Framework for Delimited Continuations". Its steps are never changed, so a request captures the rest
 * of the computation by pointing at them, and a continuation can be called any number of times.
 *
 *     handle (get >>= f) of {get -> k} -> …        steps: f     handlers: this one
 *
 * Here `k x` is a node that puts `f` back on the stack and returns `x` to it. The handler is not put back.
 *
 * Most work never gets to that stack. `effAdvance` runs binds on JavaScript's own, and answers a request
 * on the spot if its handler does not ask for the continuation. What it cannot finish comes back as a tree.
 */
import { apply, Closure, postpone, resume, type Step } from './calls.js';
import { runningEff } from './state.js';
import { look } from './thunk.js';
import { CONS_TAG, type Data, type List, NIL, UNIT, type Value } from './values.js';

/** So many binds may run before JavaScript's stack is unwound, which bounds its depth and frees what it holds. */
const FUEL = 500;
/** A recursion through `runEff` soon gets no fuel, so that each of its levels takes little stack. */
const MOST_NESTING_WITH_FUEL = 20;
/** A short run is not postponed, since a recursion through it would then need more stack. */
const STEPS_BEFORE_POSTPONING = 200;

/** Core has no constructors for `Eff`, so generated code takes a result apart as it would a list of one. */
const RETURN = CONS_TAG;
const BIND = 2;
const REQUEST = 3;
const HANDLE = 4;
const RESUME = 5;
const ANSWER = 6;
const CAPTURE = 7;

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

type Return = EffNode<typeof RETURN, Value, List>;
/** A computation, and the function that takes its result. */
type Bind = EffNode<typeof BIND, Value, Value>;
/** An operation, and the tag of its ability. */
type Request = EffNode<typeof REQUEST, Value, number>;
type Handle = EffNode<typeof HANDLE, Value, { readonly handler: Handler; readonly state: State }>;
/** An answer, and the continuation that waits for it. */
type Resume = EffNode<typeof RESUME, Value, Continuation>;
/** A handler's alternative that waits for its continuation, and where that handler is. */
type Capture = EffNode<typeof CAPTURE, Closure, Segment>;
/** An answer, and the next state of the handler that gave it. */
type Answer = EffNode<typeof ANSWER, Value, Value>;

type Reply = Return | Answer | (Closure & { readonly tag?: undefined });

type Computation = Return | Bind | Request | Handle | Resume | Capture;

/** The functions that wait for a result, nearest first. A step may itself be a list, to join two in constant time. */
class Steps {
  constructor(
    readonly first: Value,
    readonly rest: Steps | null,
  ) {}
}

/** It does not hold the computation that it handles, so what has been run can be freed. */
interface Handler {
  /** A list with one marker for each ability that it handles. */
  readonly abilities: Value;
  readonly onResult: Closure;
  /** A function of an operation and its continuation, unless the handler has a state. */
  readonly onRequest: Closure;
}

/**
 * The optimiser gives a state to each handler that answers in place. Both of its functions take that first.
 * Its `onRequest` then takes the operation, and gives a `Return`, an `Answer` or a function of the continuation.
 */
type State = Value | null;

/** A handler that is in place, and the steps that wait for it. A continuation holds copies, since `state` changes. */
export interface Segment {
  readonly handler: Handler;
  state: State;
  /** The tag of the handler's ability if it has just one, which spares a request the walk of a list. */
  readonly soleAbility: number | undefined;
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

/** The state of one `runEff`, apart from its handlers. */
export class Machine {
  /** The steps above the innermost handler. */
  steps: Steps | null = null;
  /** Its handlers, while it is postponed. */
  savedHandlers: Segment | null = null;
  /** The run postpones itself once, if this counts down to 0. */
  stepsLeft = 0;
  readonly outerHandlers = runningEff.handlers;
  readonly outerFuel = runningEff.fuel;

  /** The computation to run next is `callee` applied to `value`, or else `value` itself. */
  constructor(
    public value: Value,
    public callee: Closure | null,
  ) {}
}

export function effReturn(value: Value): Return {
  return new EffNode(RETURN, value, NIL);
}

export function effBind(first: Value, next: Value): Bind {
  return new EffNode(BIND, first, next);
}

export function effThen(first: Value, second: Value): Bind {
  return effBind(first, new Closure(1, ignoreResult, second, 0, 0));
}

export function effRequest(marker: Data, operation: Value): Request {
  return new EffNode(REQUEST, operation, marker.tag);
}

export function effHandle(
  abilities: Value,
  body: Value,
  onResult: Value,
  onRequest: Value,
  state: State = null,
): Handle {
  const handler = { abilities, onResult: look(onResult) as Closure, onRequest: look(onRequest) as Closure };
  return new EffNode(HANDLE, body, { handler, state });
}

export function effAnswer(value: Value, state: Value): Answer {
  return new EffNode(ANSWER, value, state);
}

/** Whether one more bind may run on JavaScript's stack. */
export function effHasFuel(): boolean {
  return --runningEff.fuel > 0;
}

/** Runs a computation as far as it can go in place. Gives a `Return` if that is to its end, and else what is left. */
export function effAdvance(node: Computation): Computation {
  if (!effHasFuel()) return node.tag === RETURN ? paused(node) : node;
  if (node.tag === RETURN) return node;
  return node.tag === REQUEST ? ask(node.b, node.a) : node.tag === BIND ? advanceBind(node) : node;
}

/** Makes a request that is sure to be run next, without building it first. */
export function effPerform(marker: Data, operation: Value): Computation {
  return runningEff.fuel > 0 ? ask(marker.tag, operation) : effRequest(marker, operation);
}

function advanceBind(bind: Bind): Computation {
  const first = effAdvance(look(bind.a) as Computation);
  if (first.tag !== RETURN) return effBind(first, bind.b);
  return effAdvance(look(applied(bind.b, first.a)) as Computation);
}

/** The same result, in a form that only `runEff` goes on from. */
function paused(result: Return): Resume {
  return new EffNode(RESUME, result.a, { steps: null, passed: null });
}

function ask(ability: number, operation: Value): Return | Capture {
  // The type checker has made sure that there is a handler.
  let segment = runningEff.handlers!;
  if (segment.soleAbility !== ability) segment = segmentFor(ability);
  const { handler, state } = segment;
  if (state === null) return capture(given(handler.onRequest, operation), segment);
  const reply = (handler.onRequest.code(state, operation) ?? resume()) as Reply;
  if (reply.tag === RETURN) return reply;
  if (reply.tag !== ANSWER) return capture(reply, segment);
  segment.state = reply.b;
  return effReturn(reply.a);
}

function segmentFor(ability: number): Segment {
  let segment = runningEff.handlers!;
  while (!handles(segment, ability)) segment = segment.next!;
  return segment;
}

function capture(alternative: Closure, segment: Segment): Capture {
  return new EffNode(CAPTURE, alternative, segment);
}

/** A function of two arguments, given the first. */
function given(callee: Closure, first: Value): Closure {
  return new Closure(1, withSecond, callee, first, 0);
}

function withSecond(this: Closure, second: Value): Step {
  return (this.a as Closure).code(this.b, second);
}

export function runEff(computation: Value): Value {
  return (new Closure(1, runMachine, new Machine(computation, null), 0, 0).code(UNIT) as Return).a;
}

/**
 * A function that runs what the new closure `build` builds, and gives its `Return`. No frame below holds the tree,
 * so what has been run can be freed. A long run postpones itself, so that callers give up the lists in their frames.
 */
export function effRunner(build: Closure): Closure {
  const machine = new Machine(UNIT, new Closure(1, buildOnce, build, 0, 0));
  machine.stepsLeft = STEPS_BEFORE_POSTPONING;
  return new Closure(1, runMachine, machine, 0, 0);
}

function buildOnce(this: Closure): Value {
  const build = this.a as Closure;
  const computation = build.code(UNIT) ?? resume();
  // The caller of `effRunner` may still hold the closure, and one of its variables may be a long list.
  build.a = build.b = build.c = 0;
  return computation;
}

/** This frame must name no node: V8 may keep an early one in a spare register, and with it all that follows. */
function runMachine(this: Closure): Step {
  const machine = this.a as Machine;
  start(machine);
  try {
    do {
      evaluate(machine);
      if (!step(machine)) return effReturn(stop(machine).value);
    } while (machine.stepsLeft === 0 || --machine.stepsLeft > 0);
  } catch (error) {
    // JavaScript that a library has called may catch this, and return to an outer `runEff`.
    stop(machine);
    throw error;
  }
  stop(machine);
  return postpone(this, [UNIT]);
}

export function start(machine: Machine): void {
  runningEff.handlers = machine.savedHandlers;
  machine.savedHandlers = null;
  runningEff.nesting++;
}

/** Goes back to the `runEff` around this one, if any. */
export function stop(machine: Machine): Machine {
  machine.savedHandlers = runningEff.handlers;
  runningEff.nesting--;
  runningEff.handlers = machine.outerHandlers;
  runningEff.fuel = machine.outerFuel;
  return machine;
}

/** Runs the program's code until it gives a node. Its frame is small, since a recursion may pass through it. */
function evaluate(machine: Machine): void {
  runningEff.fuel = runningEff.nesting < MOST_NESTING_WITH_FUEL ? FUEL : 0;
  const { callee } = machine;
  if (callee) {
    machine.callee = null;
    machine.value =
      callee.arity === 1 ? (callee.code(machine.value) ?? resume()) : applied(callee, machine.value);
  }
  machine.value = look(machine.value);
}

/** Carries out one node, and tells whether there is more to do. */
export function step(machine: Machine): boolean {
  const node = machine.value as Computation;
  machine.value = node.a;
  switch (node.tag) {
    case BIND:
      machine.steps = new Steps(node.b, machine.steps);
      return true;
    case HANDLE:
      runningEff.handlers = installed(node.b, machine.steps, runningEff.handlers);
      machine.steps = null;
      return true;
    case RETURN:
      if (machine.steps) {
        const { first, rest } = withFunctionFirst(machine.steps);
        machine.steps = rest;
        machine.callee = look(first) as Closure;
      } else if (runningEff.handlers) {
        machine.callee = onResultOf(runningEff.handlers);
        leave(runningEff.handlers, machine);
      }
      return machine.callee !== null;
    case REQUEST:
      machine.value = ask(node.b, node.a);
      return true;
    case CAPTURE:
      machine.callee = node.a;
      machine.value = continuationUpTo(node.b, machine.steps);
      leave(node.b, machine);
      return true;
    case RESUME:
      for (let segment = node.b.passed; segment; segment = segment.next) {
        runningEff.handlers = relinked(segment, joined(segment.steps, machine.steps), runningEff.handlers);
        machine.steps = null;
      }
      machine.steps = joined(node.b.steps, machine.steps);
      machine.value = effReturn(node.a);
      return true;
  }
}

/** Takes a handler off the stack, with all that is above it. */
function leave(segment: Segment, machine: Machine): void {
  machine.steps = segment.steps;
  runningEff.handlers = segment.next;
}

function onResultOf({ handler, state }: Segment): Closure {
  return state === null ? handler.onResult : given(handler.onResult, state);
}

function continuationUpTo(target: Segment, steps: Steps | null): Closure {
  let passed: Segment | null = null;
  for (let segment = runningEff.handlers!; segment !== target; segment = segment.next!)
    passed = relinked(segment, segment.steps, passed);
  return new Closure(1, resumeWith, { steps, passed } satisfies Continuation, 0, 0);
}

function resumeWith(this: Closure, answer: Value): Resume {
  return new EffNode(RESUME, answer, this.a as Continuation);
}

function ignoreResult(this: Closure): Value {
  return look(this.a);
}

function applied(callee: Value, argument: Value): Value {
  const closure = look(callee) as Closure;
  return (closure.arity === 1 ? closure.code(argument) : apply(closure, [argument])) ?? resume();
}

function handles({ soleAbility, handler }: Segment, ability: number): boolean {
  if (soleAbility !== undefined) return soleAbility === ability;
  for (let rest = look(handler.abilities) as List; rest.tag === CONS_TAG; rest = look(rest.b) as List) {
    if ((look(rest.a) as Data).tag === ability) return true;
  }
  return false;
}

function installed({ handler, state }: Handle['b'], steps: Steps | null, next: Segment | null): Segment {
  const markers = look(handler.abilities) as List;
  const isSole = markers.tag === CONS_TAG && (look(markers.b) as List).tag !== CONS_TAG;
  return { handler, state, soleAbility: isSole ? (look(markers.a) as Data).tag : undefined, steps, next };
}

function relinked(
  { handler, state, soleAbility }: Segment,
  steps: Steps | null,
  next: Segment | null,
): Segment {
  return { handler, state, soleAbility, steps, next };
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
