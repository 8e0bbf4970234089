/** What the objects of a reactive program did, as plain data. Times are in microseconds since it started. */
import type { Span } from './fault.js';

export interface Timeline {
  /** Those that send or receive a message, in the order in which they first do. The first stands for the program itself. */
  readonly objects: readonly TimelineObject[];
  /** In the order sent. */
  readonly messages: readonly TimelineMessage[];
  /** Whether the program sent more messages than are recorded. */
  readonly isCutShort: boolean;
}

export interface TimelineObject {
  /** As in `name = new …`. Several objects may have the same. */
  readonly name: string;
  /** Where it is created. */
  readonly span?: Span;
}

export interface TimelineMessage {
  /** The sender waits for a request, which runs at once, within the sender's baseline and deadline. */
  readonly kind: 'action' | 'request';
  /** These two index `objects`. */
  readonly sender: number;
  readonly receiver: number;
  /** The index of the message whose method sent this one, if any did. */
  readonly cause?: number;
  /** Absent if the method has no name, as in `after (sec 1) action …`. */
  readonly method?: string;
  /** Where the method is written. */
  readonly span: Span;
  readonly sent: number;
  readonly baseline: number;
  readonly deadline?: number;
  /** Absent if it never ran. */
  readonly started?: number;
  /** How many recorded messages started before it. This orders those that ran at the same time. */
  readonly turn?: number;
  /** When `abort` withdrew it. */
  readonly aborted?: number;
}

/** A recording tells of each change at once, since a program that is stopped gets no chance to sum up. */
export type TimelineChange =
  | { readonly kind: 'object'; readonly object: TimelineObject }
  /** A new message, or what has become of an earlier one. */
  | { readonly kind: 'message'; readonly index: number; readonly message: TimelineMessage }
  | { readonly kind: 'cut-short' };

export function timelineOf(changes: readonly TimelineChange[]): Timeline {
  const objects: TimelineObject[] = [];
  const messages: TimelineMessage[] = [];
  for (const change of changes) {
    if (change.kind === 'object') objects.push(change.object);
    if (change.kind === 'message') messages[change.index] = change.message;
  }
  return { objects, messages, isCutShort: changes.some(({ kind }) => kind === 'cut-short') };
}
