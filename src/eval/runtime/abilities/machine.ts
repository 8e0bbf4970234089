/**
 * `runEff` walks the tree of a computation with a stack of its own, so sequencing needs little JavaScript stack
 * however binds are nested.
 *
 *     handle (get >>= f) of {get -> k} -> …        steps: f     handlers: this one
 *
 * Here `k x` is a node that puts `f` back on the stack and returns `x` to it. The handler is not put back.
 *
 * In an optimised program most steps are in direct style, and do much work before they come back: see `in-place.ts`.
 */
import { apply, Closure, postpone, resume, type Step } from '../calls.js';
import { runningEff } from '../state.js';
import { look } from '../thunk.js';
import { CONS_TAG, type List, NIL, UNIT, type Value } from '../values.js';
import { copyOf, install, joined, onResultOf, type Segment, Steps, withFunctionFirst } from './handlers.js';
import { ask, nodeOf } from './in-place.js';
import {
  BEFORE_STEPS,
  BIND,
  CAPTURE,
  type Computation,
  continuationOf,
  DIRECT_BIND,
  HANDLE,
  REENTER,
  REQUEST,
  RESUME,
  RETURN,
} from './tree.js';

/** So many recursive calls may be made before JavaScript's stack is unwound, which bounds it and frees what it holds. */
const FUEL = 500;
/** A recursion through `runEff` soon gets no fuel, so that each of its levels takes little stack. */
const MOST_NESTING_WITH_FUEL = 20;
/** A short run is not postponed, since a recursion through it would then need more stack. */
const STEPS_BEFORE_POSTPONING = 200;

/** The state of one `runEff`, apart from its handlers. */
export class Machine {
  /** The steps above the innermost handler. */
  steps: Steps | null = null;
  /** Whether `callee` is in direct style. */
  isDirect = false;
  /** The closure that starts it, until that has been called. */
  root: Closure | null = null;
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

/** It has a loop of its own, which spares a recursion through it one frame at each level. */
export function runEff(computation: Value): Value {
  const machine = new Machine(computation, null);
  start(machine);
  try {
    do {
      callNext(machine);
      evaluate(machine);
    } while (step(machine));
  } catch (error) {
    stop(machine);
    throw error;
  }
  return stop(machine).value;
}

/**
 * A function that starts a computation with the new closure `root`, which is in direct style, and gives a list of the
 * result. No frame below holds a tree, so what has been run can be freed. A long run postpones itself, so that callers
 * give up the lists in their frames.
 */
export function effRunner(root: Closure): Closure {
  const machine = machineFrom(root);
  machine.stepsLeft = STEPS_BEFORE_POSTPONING;
  return new Closure(1, runMachine, machine, 0, 0);
}

export function machineFrom(root: Closure): Machine {
  const machine = new Machine(UNIT, root);
  machine.isDirect = true;
  machine.root = root;
  return machine;
}

/** This frame must name no node: V8 may keep an early one in a spare register, and with it all that follows. */
function runMachine(this: Closure): Step {
  const machine = this.a as Machine;
  start(machine);
  try {
    do {
      callNext(machine);
      evaluate(machine);
      if (!step(machine)) return listOfResult(stop(machine).value);
    } while (machine.stepsLeft === 0 || --machine.stepsLeft > 0);
  } catch (error) {
    // JavaScript that a library has called may catch this, and return to an outer `runEff`.
    stop(machine);
    throw error;
  }
  stop(machine);
  return postpone(this, [UNIT]);
}

/** A result may be a thunk, which no function may return. */
export function listOfResult(result: Value): List {
  return { tag: CONS_TAG, a: result, b: NIL };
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

/** A call that is postponed is left to `evaluate`, so that this frame does not hold the callee meanwhile. */
function callNext(machine: Machine): void {
  runningEff.fuel = runningEff.nesting < MOST_NESTING_WITH_FUEL ? FUEL : 0;
  const { callee } = machine;
  if (!callee) return;
  machine.callee = null;
  machine.value = (callee.arity === 1 ? callee.code(machine.value) : apply(callee, [machine.value]))!;
}

/** Makes `value` a node. Its frame is small, since a recursion may pass through it. */
function evaluate(machine: Machine): void {
  machine.value = (machine.value as Step) ?? resume();
  machine.value = machine.isDirect ? nodeOf(machine.value) : look(machine.value);
  if (!machine.root) return;
  // The caller of `effRunner` may still hold the closure, and one of its variables may be a long list.
  machine.root.a = machine.root.b = machine.root.c = 0;
  machine.root = null;
}

/** Carries out one node, and tells whether there is more to do. */
export function step(machine: Machine): boolean {
  const node = machine.value as Computation;
  machine.value = node.a;
  machine.isDirect = false;
  switch (node.tag) {
    case BIND:
    case DIRECT_BIND:
      machine.steps = new Steps(node.b, node.tag === DIRECT_BIND, machine.steps);
      return true;
    case BEFORE_STEPS:
      machine.steps = joined(node.b, machine.steps);
      return true;
    case HANDLE:
    case REENTER:
      install(node.tag === HANDLE ? copyOf(node.b) : node.b, machine.steps);
      machine.steps = null;
      return true;
    case RETURN:
      return passResult(machine);
    case REQUEST:
      machine.value = ask(node.b, node.a);
      machine.isDirect = true;
      return true;
    case CAPTURE:
      machine.callee = node.a;
      machine.value = continuationUpTo(node.b, machine.steps);
      leave(node.b, machine);
      return true;
    case RESUME:
      for (let segment = node.b.passed; segment; segment = segment.next) {
        install(copyOf(segment), joined(segment.steps, machine.steps));
        machine.steps = null;
      }
      machine.steps = joined(node.b.steps, machine.steps);
      return passResult(machine);
  }
}

/** Finds the function that waits for `value`, and tells whether there is one. */
function passResult(machine: Machine): boolean {
  if (machine.steps) {
    const { first, isDirect, rest } = withFunctionFirst(machine.steps);
    machine.steps = rest;
    machine.callee = look(first) as Closure;
    machine.isDirect = isDirect;
  } else if (runningEff.handlers) {
    machine.callee = onResultOf(runningEff.handlers);
    leave(runningEff.handlers, machine);
  }
  return machine.callee !== null;
}

/** Takes a handler off the stack, with all that is above it. */
function leave(segment: Segment, machine: Machine): void {
  machine.steps = segment.steps;
  runningEff.handlers = segment.next;
}

/** The segments that are passed leave the stack, so the continuation can have them, linked the other way. */
function continuationUpTo(target: Segment, steps: Steps | null): Closure {
  let passed: Segment | null = null;
  for (let segment = runningEff.handlers!; segment !== target;) {
    const outer = segment.next!;
    segment.next = passed;
    passed = segment;
    segment = outer;
  }
  return continuationOf(steps, passed);
}
