/**
 * What code in direct style needs (see `core/optimise/direct-style.ts`). Such code runs a computation on JavaScript's
 * stack, and returns its result as it is, even if that is a thunk.
 *
 * It cannot finish if a handler wants its continuation, or if the fuel has run out. Then it returns `SUSPENDED`, and
 * leaves a tree for the rest in `runningEff.leftover`. Each caller adds its own rest to that tree and does the same,
 * until the handler or the machine is reached.
 */
import { apply, type Closure, resume, type Step } from '../calls.js';
import { runningEff } from '../state.js';
import type { Thunk } from '../thunk.js';
import { type Data, DELAYED, type Value } from '../values.js';
import {
  copyOf,
  effSegmentFor,
  given,
  install,
  joined,
  onResultOf,
  type Segment,
  Steps,
  withFunctionFirst,
} from './handlers.js';
import {
  BEFORE_STEPS,
  BIND,
  type Bind,
  CAPTURE,
  type Computation,
  continuationOf,
  DIRECT_BIND,
  effDirectBind,
  EffNode,
  effRequest,
  effReturn,
  HANDLE,
  type Handle,
  REENTER,
  REQUEST,
  RESUME,
  RETURN,
} from './tree.js';

export const SUSPENDED = { isSuspended: true };

/** A computation's result, or `SUSPENDED`. */
export type Outcome = Value;

export function effSuspend(rest: Computation): Outcome {
  runningEff.leftover = rest;
  return SUSPENDED;
}

/** Adds a function in direct style to what is left. */
export function effSuspendBefore(next: Value): Outcome {
  return effSuspend(effDirectBind(runningEff.leftover!, next));
}

export function effTakeLeftover(): Computation {
  const rest = runningEff.leftover!;
  runningEff.leftover = null;
  return rest;
}

/** Asks for the continuation up to a handler, and has it passed to `alternative`. */
export function effCapture(segment: Segment, alternative: Closure): Outcome {
  segment.isWanted = true;
  return effSuspend(new EffNode(CAPTURE, alternative, segment));
}

/** Runs a computation that was built as a tree. */
export function effRun(node: Computation): Outcome {
  if (node.tag === RETURN) return node.a;
  if (--runningEff.fuel <= 0) return effSuspend(node);
  if (node.tag === REQUEST) return ask(node.b, node.a);
  if (node.tag === BIND || node.tag === DIRECT_BIND) return runBind(node);
  if (node.tag === RESUME) return runResume(node.a, node.b.steps, node.b.passed);
  if (node.tag !== HANDLE) return effSuspend(node);
  install(copyOf(node.b), null);
  return leave(effRun(evaluated(node.a) as Computation));
}

function runBind({ tag, a: first, b: next }: Bind): Outcome {
  const outcome = effRun(evaluated(first) as Computation);
  if (outcome === SUSPENDED) return effSuspend(new EffNode(tag, runningEff.leftover!, next));
  return runStep(next, tag === DIRECT_BIND, outcome);
}

function runStep(step: Value, isDirect: boolean, result: Value): Outcome {
  const rest = applied(evaluated(step) as Closure, result) ?? resume();
  return isDirect ? rest : effRun(evaluated(rest) as Computation);
}

function runResume(answer: Value, steps: Steps | null, passed: Segment | null): Outcome {
  if (!passed) return runSteps(answer, steps);
  if (--runningEff.fuel <= 0) return effSuspend(new EffNode(RESUME, answer, { steps, passed }));
  install(copyOf(passed), null);
  return runSteps(leave(runResume(answer, steps, passed.next)), passed.steps);
}

function runSteps(outcome: Outcome, steps: Steps | null): Outcome {
  while (steps) {
    if (outcome === SUSPENDED) return effSuspend(new EffNode(BEFORE_STEPS, runningEff.leftover!, steps));
    if (--runningEff.fuel <= 0) return effSuspend(new EffNode(BEFORE_STEPS, effReturn(outcome), steps));
    const { first, isDirect, rest } = withFunctionFirst(steps);
    outcome = runStep(first, isDirect, outcome);
    steps = rest;
  }
  return outcome;
}

/** Makes a request, without building it first. */
export function effPerform(marker: Data, operation: Value): Outcome {
  return runningEff.fuel > 0 ? ask(marker.tag, operation) : effSuspend(effRequest(marker, operation));
}

export function ask(ability: number, operation: Value): Outcome {
  const segment = effSegmentFor(ability);
  const { hasState, onRequest } = segment.handler;
  if (!hasState) return effCapture(segment, given(onRequest, operation));
  return onRequest.code(segment, operation) ?? resume();
}

/** Installs the handler of a node that nothing else holds, and so needs no copy. */
export function effEnter(node: Handle): Segment {
  install(node.b, null);
  return node.b;
}

/** Takes the innermost handler off the stack, and hands it the outcome of the computation that it handled. */
function leave(outcome: Outcome): Outcome {
  const segment = runningEff.handlers!;
  runningEff.handlers = segment.next;
  if (outcome === SUSPENDED) return effSuspendUnder(segment);
  if (runningEff.fuel <= 0) return effSuspend(new EffNode(REENTER, effReturn(outcome), segment));
  return runStep(onResultOf(segment), false, outcome);
}

/** Adds a handler that has just left the stack to what is left, unless it is the one that wants the continuation. */
export function effSuspendUnder(segment: Segment): Outcome {
  const leftover = effTakeLeftover();
  if (segment.isWanted && runningEff.fuel > 0) return runAlternative(leftover);
  return effSuspend(new EffNode(REENTER, leftover, segment));
}

/** Makes a continuation of all that surrounds the `CAPTURE` in `leftover`, and runs the alternative that waits for it. */
function runAlternative(leftover: Computation): Outcome {
  let steps: Steps | null = null;
  let outermost: Segment | null = null;
  let innermost: Segment | null = null;
  let node = leftover;
  for (; node.tag !== CAPTURE; node = node.a as Computation) {
    if (node.tag === BEFORE_STEPS) steps = joined(node.b, steps);
    else if (node.tag !== REENTER) steps = new Steps(node.b, node.tag === DIRECT_BIND, steps);
    else {
      if (innermost) innermost.next = node.b;
      else outermost = node.b;
      innermost = node.b;
      innermost.steps = steps;
      innermost.next = steps = null;
    }
  }
  return runStep(node.a, false, continuationOf(steps, outermost));
}

export function nodeOf(outcome: Outcome): Computation {
  return outcome === SUSPENDED ? effTakeLeftover() : effReturn(outcome);
}

function applied(callee: Closure, argument: Value): Step {
  return callee.arity === 1 ? callee.code(argument) : apply(callee, [argument]);
}

/** As `look`. Only nodes, closures and thunks come here, so V8 reads their tag sooner than it answers `instanceof`. */
function evaluated(value: Value): Value {
  return (value as Thunk).tag === DELAYED ? (value as Thunk).look() : value;
}
