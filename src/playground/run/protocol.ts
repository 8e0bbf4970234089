/**
 * The messages of a run.
 *
 *     page ── Launch ─▶ frame ── Launch ─▶ relay ── Job ──▶ program's worker
 *     page ◀─ Batch ─── frame ◀─ Batch ─── relay ◀─ Event ─ program's worker
 *
 * A worker that computes cannot run a timer, so whatever it held back would be lost in an endless loop. It therefore
 * reports each event at once. The relay is never busy, and hands the page a bounded batch a few times a second.
 */
import type { Emitted } from '../../eval/emit/program.js';
import type { Outcome } from '../../eval/runtime/execute.js';
import type { TimelineChange } from '../../eval/runtime/timeline.js';
import { OutputTail, type Piece, type Tail } from './output-tail.js';

/** The relay sends a batch this often even if it is empty, to show that it is alive. */
export const HEARTBEAT_MS = 1000;

export interface Job {
  readonly code: Emitted;
  readonly input: string;
  readonly virtualTime: boolean;
}

/** A job, with the text of the two workers' scripts. */
export interface Launch {
  readonly job: Job;
  readonly relay: string;
  readonly program: string;
}

/** A worker could not be loaded, the runtime has a bug, or the browser has ended the workers' process. */
type Cause = 'load' | 'bug' | 'crash';

export type Ending =
  ({ readonly kind: 'ended' } & Outcome) | { readonly kind: 'broken'; readonly cause: Cause };

export type RunEvent =
  | ({ readonly kind: 'output' } & Piece)
  | { readonly kind: 'timeline'; readonly change: TimelineChange }
  /** The program has failed. An `ended` with a better explanation follows, unless finding that takes for ever. */
  | { readonly kind: 'unexplained'; readonly outcome: Outcome }
  | Ending;

export interface Batch {
  readonly output: Tail;
  readonly timeline: readonly TimelineChange[];
  readonly ending?: Ending;
}

/** What a worker's `error` event means. Only one that comes from running code has a message. */
export function causeOf(event: Event): Cause {
  return 'message' in event ? 'bug' : 'load';
}

/** The last batch of a run that could not go on. */
export function broken(cause: Cause): Batch {
  return { output: new OutputTail().trim(), timeline: [], ending: { kind: 'broken', cause } };
}

export function startWorker(script: string): Worker {
  return new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
}
