/** Forcing, for a task. Each function here does what its namesake without `OnHeap` does, but may postpone a task. */
import { append, continueAppend, copyCells, COPIED_LATER, pendingAppend, takeOver } from '../append.js';
import type { ArrayValue } from '../arrays.js';
import type { Step } from '../calls.js';
import { LaterSelection, Reference } from '../groups.js';
import { MemoTable, readCell } from '../memo-tables.js';
import { distribute, forward, select } from '../selectors.js';
import { work } from '../state.js';
import { needsItself, Thunk } from '../thunk.js';
import { CONS_TAG, UNIT, type List, type Value } from '../values.js';
import { postponeTask, type Task } from './tasks.js';

export function forceOnHeap(value: Value): Step {
  if (!(value instanceof Thunk)) return value;
  if (value.code === null) return value.a;
  if (value instanceof LaterSelection) return value;
  if (value instanceof Reference)
    return value.owner.group.started ? value : postponeTask(forceReference(value));
  return postponeTask(forceThunk(value));
}

export function lookOnHeap(value: Value): Step {
  if (!(value instanceof Thunk)) return value;
  if (value instanceof LaterSelection) return value.look();
  return postponeTask(lookInto(value));
}

function* lookInto(thunk: Thunk): Task {
  const value = forceOnHeap(thunk) ?? (yield);
  if (!(value instanceof Reference)) return lookOnHeap(value);
  if (value.admitLook()) yield* evaluateReference(value);
  return value.contents();
}

function* forceThunk(thunk: Thunk): Task {
  const code = thunk.code!;
  const outer = work.owner;
  thunk.code = needsItself;
  work.owner = thunk.owner;
  thunk.a = startCode(code, thunk) ?? (yield);
  work.owner = outer;
  thunk.code = null;
  return thunk.a;
}

/** Generated code postpones itself. The runtime's own does not, so that which can form a chain has a second form. */
function startCode(code: NonNullable<Thunk['code']>, thunk: Thunk): Step {
  if (code === select) return postponeTask(selectPart(thunk));
  if (code === continueAppend) return postponeTask(appendMore(thunk));
  if (code === readCell) return computeOnHeap(thunk.a as MemoTable, thunk.b as number);
  return code === forward ? forceOnHeap(thunk.a) : code(thunk);
}

export function computeOnHeap(array: ArrayValue, index: number): Step {
  if (!(array instanceof MemoTable)) return array.at(index);
  return array.current[index] ?? postponeTask(computeCell(array, index));
}

function* computeCell(table: MemoTable, index: number): Task {
  const outer = work.owner;
  table.latest = table.start(index).code(table.row, table.column) ?? (yield);
  return table.finish(index, outer);
}

function* selectPart(selector: Thunk): Task {
  do if (forceOnHeap(selector.a) === undefined) yield;
  while (distribute(selector));
  return forceOnHeap(selector.a);
}

export function appendOnHeap(front: List, back: Value): Step {
  return front.tag === CONS_TAG ? append(front, back) : forceOnHeap(back);
}

function* appendMore(thunk: Thunk): Task {
  let { a: front, b: back } = thunk;
  thunk.a = thunk.b = 0;
  for (;;) {
    while (takeOver(front)) {
      back = pendingAppend(front.b, back);
      front = front.a;
    }
    front = lookOnHeap(front) ?? (yield);
    if ((front as List).tag === CONS_TAG) return copyCells(front as List, back, COPIED_LATER);
    if (!takeOver(back)) return forceOnHeap(back);
    ({ a: front, b: back } = back);
  }
}

export function setUpOnHeap(references: readonly Reference[]): Step {
  return postponeTask(setUpGroup(references));
}

function* forceReference(reference: Reference): Task {
  yield* setUpGroup(reference.siblings);
  return reference;
}

function* setUpGroup(references: readonly Reference[]): Task {
  const { group } = references[0].owner;
  let isComplete = false;
  group.started = true;
  try {
    for (const reference of references) {
      group.settingUp = reference.owner;
      if (!reference.owner.member.isOnDemand) yield* evaluateReference(reference);
    }
    references[0].settle();
    isComplete = true;
  } finally {
    group.started = isComplete;
    group.settingUp = undefined;
  }
  return UNIT;
}

function* evaluateReference(reference: Reference): Task {
  if (reference.progress === 'ready') return UNIT;
  const outer = work.owner;
  let isComplete = false;
  work.owner = reference.owner;
  reference.progress = 'running';
  try {
    const value = reference.rightSide.code() ?? (yield);
    reference.a = reference.owner.member.isProjection ? value : (lookOnHeap(value) ?? (yield));
    reference.progress = 'ready';
    if (reference.writtenFields && reference.writtenFields.code() === undefined) yield;
    isComplete = true;
  } finally {
    if (!isComplete) reference.progress = 'waiting';
    work.owner = outer;
  }
  return UNIT;
}
