/** What can be wrong with the value of a literal. */
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { Literal } from '../../../resolve/tree.js';
import type { Span } from '../../../source/span.js';
import { valueAs } from '../../literal-values.js';

const MOST_QUOTED_DIGITS = 60;

export function literalOutOfRange(literal: Literal, span: Span): Diagnostic {
  const digits = String(literal.value);
  const subject = digits.length > MOST_QUOTED_DIGITS ? 'This number' : `The number ${digits}`;
  return {
    severity: 'warning',
    code: 'literal-out-of-range',
    message: `${subject} does not fit in an \`Int\`.`,
    span,
    label: `it wraps around to ${valueAs('int', literal)}`,
    notes: ['An `Int` runs from -2147483648 to 2147483647.'],
    hint: 'Give it the type `Integer`, which holds whole numbers of any size.',
  };
}

export function emptyRange(span: Span): Diagnostic {
  return {
    severity: 'error',
    code: 'empty-range',
    message: 'This range is empty: it starts above its end.',
    span,
    label: 'no value fits',
    hint: 'Write the lower end first.',
  };
}
