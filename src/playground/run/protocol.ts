/**
 * The messages of a run.
 *
 *     page ── Job ──▶ relay ── Job ──▶ program's worker
 *     page ◀─ Batch ─ relay ◀─ Event ─ program's worker
 *
 * A worker that computes cannot run a timer, so whatever it held back would be lost in an endless loop. It therefore
 * reports each event at once. The relay is never busy, and hands the page a bounded batch a few times a second.
 */
import type { Emitted } from '../../eval/emit/program.js';
import type { Outcome } from '../../eval/runtime/execute.js';
import type { TimelineChange } from '../../eval/runtime/timeline.js';
import type { Piece, Tail } from './output-tail.js';

export interface Job {
  readonly code: Emitted;
  readonly input: string;
  readonly virtualTime: boolean;
}

/** `broken` is no fault of the program's: a worker could not be loaded, or the runtime has a bug. */
export type Ending =
  ({ readonly kind: 'ended' } & Outcome) | { readonly kind: 'broken'; readonly cause: 'load' | 'bug' };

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
export function breakdown(event: Event): Ending {
  return { kind: 'broken', cause: 'message' in event ? 'bug' : 'load' };
}
