import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { spanOf } from '../../lexer/token.js';
import type { Span } from '../../source/span.js';

export type Wording = Omit<Diagnostic, 'severity' | 'code' | 'span'>;

export function syntaxError(place: Span, wording: Wording): Diagnostic {
  return { severity: 'error', code: 'syntax-error', span: spanOf(place), ...wording };
}
