/** `runEff`, for a task, so that a recursion may pass through it. */
import { nodeOf } from '../abilities/in-place.js';
import { listOfResult, Machine, machineFrom, start, step, stop } from '../abilities/machine.js';
import { Closure, type Step } from '../calls.js';
import { runningEff } from '../state.js';
import type { Value } from '../values.js';
import { applyOnHeap, postponeTask, type Task } from './tasks.js';
import { lookOnHeap } from './thunks.js';

export function runEffOnHeap(computation: Value): Step {
  return postponeTask(runMachine(new Machine(computation, null)));
}

export function effRunnerOnHeap(root: Closure): Closure {
  return new Closure(1, () => postponeTask(runFrom(root)), 0, 0, 0);
}

function* runFrom(root: Closure): Task {
  return listOfResult(postponeTask(runMachine(machineFrom(root))) ?? (yield));
}

function* runMachine(machine: Machine): Task {
  start(machine);
  try {
    do {
      // A tree that is run in place would wait on JavaScript's stack.
      runningEff.fuel = 0;
      const { callee } = machine;
      machine.callee = null;
      if (callee) machine.value = applyOnHeap(callee, [machine.value]) ?? (yield);
      machine.value = machine.isDirect ? nodeOf(machine.value) : (lookOnHeap(machine.value) ?? (yield));
    } while (step(machine));
    return machine.value;
  } finally {
    stop(machine);
  }
}
