/** What a repair starts from, and what it proposes. */
import type { Diagnostic, Edit, Fix } from '../../diagnostics/diagnostic.js';
import { spanOf, type Token } from '../../lexer/token.js';
import type { Span } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';

export interface Failure {
  readonly error: ParseError;
  /** The tokens of the declaration that failed. */
  readonly declaration: readonly Token[];
  /** The declarations that follow it, up to a blank line. */
  readonly following: readonly (readonly Token[])[];
}

/** A guess at the mistake. It is believed only if the text parses after the fix. */
export interface Candidate {
  readonly diagnostic: Diagnostic;
  readonly fix: Fix;
  /** The declaration and what follows it, if the mistake reaches further than the declaration. */
  readonly extent?: readonly Token[];
}

export type Proposer = (failure: Failure) => Candidate | undefined;

export function replace(place: Span, text: string): Edit {
  return { span: spanOf(place), text };
}

export function insertBefore(place: Span, text: string): Edit {
  return replace({ ...place, end: place.start }, text);
}

export function insertAfter(place: Span, text: string): Edit {
  return replace({ ...place, start: place.end }, text);
}

export function linesOf(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [];
  for (const token of tokens) {
    if (token.startsLine || lines.length === 0) lines.push([]);
    lines[lines.length - 1].push(token);
  }
  return lines;
}
