/** The mistakes that the lexer finds, as data. Their wording is in `messages.ts`. */
import type { Span } from '../source/span.js';

export type LexicalMistake =
  | 'unclosed-comment'
  | 'unclosed-string'
  | 'unopened-string'
  | 'quoted-operator'
  | 'bad-escape'
  | 'not-one-character'
  | 'leading-underscore'
  | 'bad-qualified-name'
  | 'stray-character';

/** A mistake, and the text that makes it. */
export interface LexicalProblem {
  readonly mistake: LexicalMistake;
  readonly text: string;
  readonly span: Span;
}
