/** What the thread that reads lines and the thread that answers them say to each other. */
import type { SessionState } from '../../repl/session.js';

export type Question =
  | { readonly kind: 'is-unfinished'; readonly text: string }
  | { readonly kind: 'input'; readonly text: string }
  | { readonly kind: 'names' };

export interface Reply {
  readonly state: SessionState;
  readonly isUnfinished?: boolean;
  readonly names?: readonly string[];
  /** A reactive program has run, and may have left timers and sockets behind. */
  readonly isSpent?: boolean;
  /** The session is over. */
  readonly exitStatus?: number;
}
