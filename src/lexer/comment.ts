import type { Span } from '../source/span.js';

/** A line comment ends before its line feed. A block comment includes those nested in it. */
export interface Comment extends Span {
  readonly kind: 'line' | 'block' | 'shebang';
  /** As written, with its `--`, `#!` or `{-` and `-}`. */
  readonly text: string;
}
