/** Commands, for a task, so that a recursion may pass from object to object. */
import type { Closure, Step } from '../calls.js';
import type { Site } from '../fault.js';
import type { TimberObject } from '../queues.js';
import { executeCommand, scheduler } from '../scheduler.js';
import { smallStack } from '../state.js';
import type { Value } from '../values.js';
import { postponeTask, type Task } from './tasks.js';

export function requestOnHeap(site: Site, receiver: TimberObject, body: Closure): Step {
  return postponeTask(awaitReply(site, receiver, scheduler().admitRequest(receiver, body, site)));
}

function* awaitReply(site: Site, receiver: TimberObject, body: Closure): Task {
  const caller = scheduler().beginMethod(receiver, site);
  const reply = body.code(receiver) ?? (yield);
  scheduler().endMethod(receiver, caller);
  return reply;
}

/** Executes a command and then, even after a failure, calls `finish`. It waits on the heap if the stack has no room. */
export function executeThen(command: Closure, self: Value, finish: () => void): Step {
  if (smallStack.room <= 0) return postponeTask(awaitCommand(command, self, finish));
  try {
    return executeCommand(command, self);
  } finally {
    finish();
  }
}

function* awaitCommand(command: Closure, self: Value, finish: () => void): Task {
  try {
    return command.code(self) ?? (yield);
  } finally {
    finish();
  }
}
