/**
 * All of the runtime's mutable module-level state, with the file that owns each part. A thread has one copy.
 *
 * The parts are separate constants, not fields of one object, so that a built file holds only those that it
 * reaches, and V8 gets to each with a single load.
 */
import type { Segment } from './abilities/handlers.js';
import type { Computation } from './abilities/tree.js';
import type { Attempt } from './ahead.js';
import type { Closure } from './calls.js';
import type { Owner } from './groups.js';
import type { Task } from './heap-stack/tasks.js';
import type { ForeignFiles, TextHost } from './host.js';
import type { Scheduler } from './scheduler.js';
import type { ThunkCode } from './thunk.js';
import type { Value } from './values.js';

/** How many more tail calls may be made before one is postponed. Generated code spends it; `calls.ts` refills it. */
export const trampoline = { fuel: 100 };

/** The tail call that is waiting for `resume`, and the seed that varies the fuel. Owned by `calls.ts`. */
export const postponed: { callee?: Closure; args?: Value[]; seed: number } = { seed: 1 };

/**
 * For code that is made for a small stack: how many more words of JavaScript's stack it may take, and the calls that
 * wait on the heap. Generated code spends the room and gives it back; `heap-stack/tasks.ts` owns the rest.
 * A browser gives a worker about 64,000 words, and the runtime's helpers need their share.
 */
export const smallStack: { room: number; readonly waiting: Task[] } = { room: 16_000, waiting: [] };

/** How many calls the speculation in progress has made. Generated code counts them; `speculation.ts` clears it. */
export const speculated = { steps: 0 };

/** The code that is known to make links, and when to look for a chain of them. `chains.ts` owns it; forcing counts down. */
export const chains = { links: new WeakMap<ThunkCode, 'forced' | 'passed'>(), untilNextLook: 0 };

/**
 * The binding on whose behalf the program is working now, if any. `thunk.ts` and `groups.ts` set and restore it.
 * A failure skips the restoring, so `execute.ts`, `scheduler.ts` and `reorder.ts` clear it before they run code.
 * While `ahead.ts` makes an attempt, it also gives the code that marks a thunk as being evaluated.
 */
export const work: { owner: Owner | null; whenReentered: ThunkCode | null } = {
  owner: null,
  whenReentered: null,
};

/**
 * An attempt that is free to be used again, how many are under way, and whether one has failed. Owned by `ahead.ts`;
 * `execute.ts` clears the last.
 */
export const ahead: { spare?: Attempt; nesting: number; hasFailed: boolean } = {
  spare: undefined,
  nesting: 0,
  hasFailed: false,
};

/**
 * The handlers of the innermost `runEff`, how many more calls it may make in place, what is left of a computation that
 * is being suspended, and how many calls of `runEff` are under way. Owned by `abilities/`. A failure leaves `nesting`
 * too high, so `execute.ts` clears it.
 */
export const runningEff: {
  handlers: Segment | null;
  fuel: number;
  leftover: Computation | null;
  nesting: number;
} = {
  handlers: null,
  leftover: null,
  fuel: 0,
  nesting: 0,
};

/** For each value that a write through `mut` made, the value that it first came from. Owned by `origins.ts`. */
export const origins = new WeakMap<object, object>();

/**
 * What the `after`s and `before`s around an action have said so far. Without an offset, a send is ordered.
 * Owned by `objects.ts`, where each `send` takes it and clears it.
 */
export const envelope: { offset: number | null; limit: number } = { offset: null, limit: Infinity };

/**
 * Several programs may take turns on one thread, so `scheduler.ts` sets these at the start of each turn.
 * `execute.ts` sets the host when a program starts, and clears it before a failure is explained.
 */
export const active: { scheduler: Scheduler | null; host: TextHost | null } = { scheduler: null, host: null };

/** What `putStr` or `putErr` has computed and not yet handed to the host. Owned by `console.ts`. */
export const unfinishedLine = { text: '', isError: false };

/** How many tokens have been given to arrays that may own rows. Owned by `arrays.ts`. */
export const rowOwners = { count: 0 };

/** The host's answer to whether a large array fits. `execute.ts` sets it when a program starts. */
export const memory: { hasRoomFor: (bytes: number) => boolean } = { hasRoomFor: () => true };

/**
 * The failure of a callback, until it has been thrown on into Timber. Owned by `foreign/functions.ts`.
 * A library outlives its failures, so it sets `enter` to its own way of running a callback.
 */
export const callbacks: { failure: unknown; enter?: (run: () => unknown) => unknown } = {
  failure: undefined,
};

/** The foreign files that are loaded. Owned by `foreign-files.ts`. */
export const foreign: { files?: ForeignFiles } = {};

/** The size of what `copyAfter` copied last. It is a second result, which a pair would make slower. Owned by `strict-append.ts`. */
export const copied = { cells: 0 };

/** Character codes on their way into a string. It grows to the longest run. Read by `code-buffer.ts`. */
export const codes = [0, 0, 0, 0, 0, 0, 0, 0];
