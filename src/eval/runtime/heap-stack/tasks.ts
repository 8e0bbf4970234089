/**
 * A call stack on the heap, for code that has to run on a small one. See `emit/small-stack.ts` for the code's side.
 *
 * A call that finds no room on JavaScript's stack becomes a *task*: a generator, which it postpones as it would a tail
 * call. Where plain code says `f(x) ?? resume()`, a task says `f(x) ?? (yield)`. One loop runs the tasks and leaves
 * them no room, so each call that they make is postponed in turn, and JavaScript's stack grows no further.
 */
import { apply, Closure, type Step } from '../calls.js';
import { postponed, smallStack } from '../state.js';
import { look } from '../thunk.js';
import type { Value } from '../values.js';

/** It yields to have the postponed call made, and is given the result. A failure runs its `finally` blocks. */
export type Task = Generator<undefined, Step, Value>;

/** Some hundred megabytes. Beyond this, calls go back to JavaScript's stack, whose overflow names the culprit. */
const MOST_WAITING_TASKS = 1_200_000;
const ENDLESS_ROOM = 2 ** 30 - 1;

const TASK_RUNNER = new Closure(1, runTasks, 0, 0, 0);

export function postponeTask(task: Task): undefined {
  postponed.callee = TASK_RUNNER;
  postponed.args = [task];
}

/** Runs a task and all that it calls. A helper of the runtime that calls back into the program starts another run. */
function runTasks(first: Value): Step {
  const { room, waiting } = smallStack;
  const bottom = waiting.length;
  let task = first as Task;
  let result: Step;
  try {
    for (;;) {
      smallStack.room = waiting.length < MOST_WAITING_TASKS ? 0 : ENDLESS_ROOM;
      const { done, value } = task.next(result!);
      if (!done) waiting.push(task);
      else if (waiting.length === bottom) return value;
      result = value;
      while (result === undefined && postponed.callee !== TASK_RUNNER)
        result = applyOnHeap(postponed.callee!, postponed.args!);
      task = result === undefined ? (postponed.args![0] as Task) : waiting.pop()!;
      postponed.callee = postponed.args = undefined;
    }
  } finally {
    smallStack.room = room;
    while (waiting.length > bottom) waiting.pop()!.return(undefined);
  }
}

export function applyOnHeap(callee: Closure, args: Value[]): Step {
  return args.length <= callee.arity ? apply(callee, args) : postponeTask(applyInTurn(callee, args));
}

function* applyInTurn(callee: Closure, args: Value[]): Task {
  const next = apply(callee, args.slice(0, callee.arity)) ?? (yield);
  return applyOnHeap(look(next) as Closure, args.slice(callee.arity));
}
