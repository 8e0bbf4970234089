/** `runEff`, for a task, so that a recursion may pass through it. */
import { effReturn, Machine, start, step, stop } from '../abilities.js';
import { Closure, type Step } from '../calls.js';
import { runningEff } from '../state.js';
import { UNIT, type Value } from '../values.js';
import { applyOnHeap, postponeTask, type Task } from './tasks.js';
import { lookOnHeap } from './thunks.js';

export function runEffOnHeap(computation: Value): Step {
  return postponeTask(runMachine(new Machine(computation, null)));
}

export function effRunnerOnHeap(build: Closure): Closure {
  return new Closure(1, () => postponeTask(runBuilt(build)), 0, 0, 0);
}

function* runBuilt(build: Closure): Task {
  return effReturn(postponeTask(runMachine(new Machine(UNIT, build))) ?? (yield));
}

function* runMachine(machine: Machine): Task {
  start(machine);
  try {
    do {
      // Binds that run in place would wait on JavaScript's stack.
      runningEff.fuel = 0;
      const { callee } = machine;
      machine.callee = null;
      if (callee) machine.value = applyOnHeap(callee, [machine.value]) ?? (yield);
      machine.value = lookOnHeap(machine.value) ?? (yield);
    } while (step(machine));
    return machine.value;
  } finally {
    stop(machine);
  }
}
