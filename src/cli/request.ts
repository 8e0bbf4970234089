import type { Mode } from '../core/tree.js';
import type { Phase } from '../dump/phases.js';
import type { SessionState } from '../repl/session.js';

/** What the user asked for, as plain data that can be posted to the thread that does it. */
export type Request =
  RunRequest | BuildRequest | CheckRequest | EvalRequest | ApiRequest | ReplRequest | ExplainRequest;

/** With those that are served by bundles of their own. */
export type AnyRequest = Request | DumpRequest | FmtRequest | LspRequest | PlaygroundRequest;

interface Searching {
  /** The folders given with `-I`. */
  readonly includes: readonly string[];
}

export interface ProgramRequest extends Searching {
  readonly file: string;
  readonly mode: Mode;
  readonly root?: string;
  readonly trace?: boolean;
  readonly virtualTime?: boolean;
  readonly listen?: string;
}

export interface RunRequest extends ProgramRequest {
  readonly command: 'run';
  readonly args: readonly string[];
}

export interface BuildRequest extends ProgramRequest {
  readonly command: 'build';
  readonly output: string;
  readonly library?: boolean;
}

export interface CheckRequest extends Searching {
  readonly command: 'check';
  readonly paths: readonly string[];
  readonly format: 'text' | 'json';
  readonly denyWarnings: boolean;
  readonly lint: boolean;
  readonly watch: boolean;
}

export interface FmtRequest {
  readonly command: 'fmt';
  readonly paths: readonly string[];
  readonly check: boolean;
}

/** It gets a thread of its own, which lives as long as the editor wants. */
export interface LspRequest extends Searching {
  readonly command: 'lsp';
}

export interface PlaygroundRequest {
  readonly command: 'playground';
  readonly port?: number;
  /** The folder to write the site to, instead of serving it. */
  readonly output?: string;
}

export interface ApiRequest extends Searching {
  readonly command: 'api';
  readonly file: string;
}

export interface DumpRequest extends Searching {
  readonly command: 'dump';
  readonly phase: Phase;
  readonly file: string;
  readonly mode: Mode;
}

export interface EvalRequest extends Searching {
  readonly command: 'eval';
  readonly expression: string;
  readonly file: string | undefined;
  readonly mode: Mode;
}

export interface ExplainRequest {
  readonly command: 'explain';
  readonly code: string | undefined;
}

export interface ReplRequest extends Searching {
  readonly command: 'repl';
  readonly file: string | undefined;
  readonly mode: Mode;
  readonly isInteractive?: boolean;
  /** Where to go on from, for a thread that replaces one that was stopped. */
  readonly state?: SessionState;
}

/** What the REPL's main thread, which reads lines, asks of its deep thread. */
export type Question =
  | { readonly kind: 'is-unfinished'; readonly text: string }
  | { readonly kind: 'input'; readonly text: string }
  | { readonly kind: 'names'; readonly target?: string };

export interface Reply {
  readonly state: SessionState;
  readonly isUnfinished?: boolean;
  readonly names?: readonly string[];
  /** A reactive program has run, and may have left timers and sockets behind. */
  readonly isSpent?: boolean;
  /** The session is over. */
  readonly exitStatus?: number;
}
