import type { Mode } from '../core/tree.js';

/** What the user asked for, as plain data that can be posted to the thread that does it. */
export type Request = RunRequest | CheckRequest | EvalRequest;

export interface RunRequest {
  readonly command: 'run';
  readonly file: string;
  readonly args: readonly string[];
  readonly mode: Mode;
}

export interface CheckRequest {
  readonly command: 'check';
  readonly paths: readonly string[];
  readonly format: 'text' | 'json';
}

export interface EvalRequest {
  readonly command: 'eval';
  readonly expression: string;
  readonly file: string | undefined;
  readonly mode: Mode;
}
