import type { Diagnostic, Fix } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { spanOf, type Token } from '../../lexer/token.js';
import type { Span } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';

export type MessageParts = Omit<Diagnostic, 'severity' | 'code' | 'span'>;

/** Recognises one kind of mistake. */
export type Recogniser = (error: ParseError) => Diagnostic | undefined;

export function syntaxError(place: Span, parts: MessageParts): Diagnostic {
  return { severity: 'error', code: 'syntax-error', span: spanOf(place), ...parts };
}

export function replacing(place: Span, text: string): Fix[] {
  return [{ title: text ? `Write ${text.trim()}` : 'Remove it', edits: [{ span: spanOf(place), text }] }];
}

/** A token that should be `right`. */
export function insteadOf(token: Token, right: string, message: string): Diagnostic {
  return syntaxError(token, {
    message,
    hint: `Write ${quote(right.trim())} here.`,
    fixes: replacing(token, right),
  });
}
