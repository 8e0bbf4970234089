/**
 * Puts a run's messages in rows. Many messages share an instant and others are hours apart, so the rows show the
 * order of events, and are labelled with their times instead of drawn to scale.
 */
import type { TimelineMessage } from '../run/outcome.js';

/** A message, and its index in the timeline. */
export interface Numbered extends TimelineMessage {
  readonly index: number;
  /** Whether its baseline is later than its sender's. */
  readonly isDelayed: boolean;
}

/** A message at its baseline, or a deadline with the messages that are due by it. */
export type Row = { readonly time: number } & (
  | { readonly kind: 'message'; readonly message: Numbered }
  | { readonly kind: 'deadline'; readonly due: readonly Numbered[] }
);

/** In the order in which they started. One that never did stands where its baseline came. */
export function inOrderOfRunning(messages: readonly TimelineMessage[]): Numbered[] {
  const all = messages.map((message, index) => {
    const { baseline, cause, sent } = message;
    return {
      ...message,
      index,
      isDelayed: baseline > (cause === undefined ? sent : messages[cause].baseline),
    };
  });
  const started = all.filter(({ turn }) => turn !== undefined).sort((a, b) => a.turn! - b.turn!);
  const others = all.filter(({ turn }) => turn === undefined).sort((a, b) => a.baseline - b.baseline);
  const ordered: Numbered[] = [];
  for (const message of started) {
    while (others.length > 0 && others[0].baseline < message.baseline) ordered.push(others.shift()!);
    ordered.push(message);
  }
  return [...ordered, ...others];
}

export function rowsOf(messages: readonly Numbered[]): Row[] {
  const rows: Row[] = [];
  const pending = new Map<number, Numbered[]>();
  const passDeadlinesBefore = (limit: number): void => {
    for (const time of [...pending.keys()].filter((each) => each < limit).sort((a, b) => a - b)) {
      rows.push({ kind: 'deadline', time, due: pending.get(time)! });
      pending.delete(time);
    }
  };
  for (const message of messages) {
    const { baseline, deadline, kind } = message;
    passDeadlinesBefore(baseline);
    rows.push({ kind: 'message', time: baseline, message });
    // A request has no window but its sender's.
    if (deadline !== undefined && kind === 'action')
      pending.set(deadline, [...(pending.get(deadline) ?? []), message]);
  }
  passDeadlinesBefore(Infinity);
  return rows;
}
