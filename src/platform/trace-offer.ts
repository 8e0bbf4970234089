/** Tells the user of `--trace`, after a failure that it would say more about. */
import type { Outcome } from '../eval/runtime/execute.js';

/** For each file, the offsets of the places inside functions that a failure may blame. */
export type TraceablePlaces = readonly (readonly [file: string, starts: readonly number[]])[];

const OFFER = 'To see the calls that led here, give `--trace` to `timber run` or `timber build`.';

export function offerTrace(outcome: Outcome, places: TraceablePlaces): Outcome {
  const { failure } = outcome;
  if (!failure?.span || failure.code === 'deadlock') return outcome;
  const { span, notes = [] } = failure;
  const isTraceable = places.some(([file, starts]) => file === span.file && starts.includes(span.start));
  return isTraceable ? { ...outcome, failure: { ...failure, notes: [...notes, OFFER] } } : outcome;
}
