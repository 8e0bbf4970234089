/** What the rest of the page learns of a run. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Timeline } from '../../eval/runtime/timeline.js';

export type { Timeline, TimelineMessage, TimelineObject } from '../../eval/runtime/timeline.js';

export interface RunOutcome {
  /** The text that was run. Spans point into it, and the editor may have moved on. */
  readonly source: string;
  /** `rejected` means that it did not compile. */
  readonly ending: 'finished' | 'failed' | 'stopped' | 'rejected';
  /** The failure at run time. */
  readonly failure?: Diagnostic;
  /** As far as the program got. It has no messages if the program sent none. */
  readonly timeline: Timeline;
}
