/**
 * Compilers and programs both recurse deeply, and in Node only a worker thread can be given a large stack.
 * The command, the REPL, the API and built programs all do their work on such a thread. This file holds both
 * ends of the one protocol by which the thread reports to whoever started it.
 */
import type { Worker, WorkerOptions } from 'node:worker_threads';
import { nodeModule } from '../eval/hosts/node-module.js';
import type { Outcome } from '../eval/runtime/execute.js';
import { threadLimits } from './memory.js';
import { reportError } from './terminal.js';

export type Phase = { readonly kind: 'compiling' } | { readonly kind: 'running'; readonly isStrict: boolean };

/** A piece of a program's output travels as a bare string, which is much cheaper to post than an object. */
type Notice<Data> =
  | string
  | { readonly kind: 'phase'; readonly phase: Phase }
  | { readonly kind: 'data'; readonly data: Data }
  | { readonly kind: 'end'; readonly outcome: Outcome };

/** What the starter of a thread does about each thing that can happen there. */
export interface Supervisor<Data = never> {
  /** Whether it uses `whenMemoryRunsOut`, which makes a larger young generation safe. */
  readonly watchesMemory: boolean;
  readonly onOutput?: (text: string) => void;
  readonly onPhase?: (phase: Phase) => void;
  readonly onData?: (data: Data) => void;
  readonly onEnd: (outcome: Outcome) => void;
  readonly onOutOfMemory: () => void;
  /** The thread has died of an exception, which is a bug in timber. */
  readonly onCrash: (error: Error) => void;
}

/** A statement for a thread whose code is given as text: see `eval/hosts/node-foreign.ts`. */
export const LEND_IMPORT = 'globalThis.timberImport = (url) => import(url);';

export function startDeepThread<Data>(
  code: string,
  options: WorkerOptions,
  supervisor: Supervisor<Data>,
): Worker {
  const threads = nodeModule('node:worker_threads');
  return new threads.Worker(code, { ...options, resourceLimits: threadLimits(supervisor.watchesMemory) })
    .on('error', (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? supervisor.onOutOfMemory() : supervisor.onCrash(error),
    )
    .on('message', (notice: Notice<Data>) => {
      if (typeof notice === 'string') return supervisor.onOutput?.(notice);
      switch (notice.kind) {
        case 'phase':
          return supervisor.onPhase?.(notice.phase);
        case 'data':
          return supervisor.onData?.(notice.data);
        case 'end':
          return supervisor.onEnd(notice.outcome);
      }
    });
}

// The rest is called on the thread.

function notify<Data>(notice: Notice<Data>): void {
  nodeModule('node:worker_threads').parentPort?.postMessage(notice);
}

/** Says what the thread is doing, so that a full heap is blamed on the right work. */
export function announce(phase: Phase): void {
  notify({ kind: 'phase', phase });
}

export function sendOutput(text: string): void {
  notify(text);
}

/** Sends a result while the thread goes on, such as a reply to the REPL. */
export function sendData<Data>(data: Data): void {
  notify({ kind: 'data', data });
}

export function sendOutcome(outcome: Outcome): void {
  notify({ kind: 'end', outcome });
}

/** For work that writes its own messages and gives an exit status. Whatever it throws is explained to the user. */
export function endWith(work: Promise<number>): void {
  void work.catch(reportError).then((status) => sendOutcome({ status }));
}
