import type { Block, Layout, Line } from '../layout/layout.js';
import type { Mark, Token } from '../lexer/token.js';
import type { Expectations, Parse } from './engine.js';

/** Everything that is known about the place where a parse stopped. */
export interface Failure {
  /** The tokens of the whole file. */
  readonly tokens: readonly Token[];
  /** The index of the first token of the declaration. */
  readonly start: number;
  /** The index of the token that could not be taken. */
  readonly at: number;
  /** The mark that the token's indentation called for, if it was the mark that could not be taken. */
  readonly refused: Mark | ';' | undefined;
  readonly expected: Expectations;
  readonly block: Block;
  readonly line: Line;
}

export function failureOf(
  parse: Parse<unknown>,
  layout: Layout,
  tokens: readonly Token[],
  start: number,
): Failure {
  // Closing blocks did not help, so what counts is what was expected inside them.
  const expected = parse.expectationsAfter(parse.accepted.length - layout.forcedCloses);
  const { position: at, refused, block, line } = layout;
  return { tokens, start, at, refused, expected, block, line };
}
