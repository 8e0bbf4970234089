/** Mistakes with `deriving (…)` and default methods. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';
import { syntaxError } from './syntax-error.js';

export function derivingClause({
  first,
  taken,
  token,
  isCutShort,
  openBracket,
}: ParseError): Diagnostic | undefined {
  const word = taken.find(({ type }, at) => at > 0 && type === 'deriving');
  if (!word || (isCutShort && openBracket)) return undefined;
  const isComplete = !openBracket && taken.some(({ type, start }) => start > word.start && type === 'conid');
  if (first.type === 'struct' && isComplete && (token.startsLine || token.type === ';')) {
    return syntaxError(word, {
      message: '`deriving` must be the last item of a struct.',
      hint: 'Move it below the fields, with all its classes in one list.',
    });
  }
  return syntaxError(isCutShort ? word : token, {
    message: '`deriving` takes the name of one class, or several names between parentheses.',
    hint: 'Write it as in `deriving Show` or `deriving (Eq, Ord, Show)`.',
  });
}

export function fieldWithValue(error: ParseError): Diagnostic | undefined {
  const { first, line } = error;
  if (first.type !== 'struct' || error.isCutShort || !line.block.opener) return undefined;
  const isEquation = error.rest(line.first.column).some(({ type }) => type === '=');
  if (!error.expected.within.has('signature') || !isEquation) return undefined;
  return syntaxError(line.first, {
    message: 'A struct type gives the types of its fields, not their values.',
    hint: 'Write the field as in `size :: Int`.',
  });
}

export function patternInClass(pattern: Span): Diagnostic {
  return syntaxError(pattern, {
    message: 'A class holds signatures and default methods, but this binds a pattern.',
    hint: 'Give each default method an equation of its own, which starts with its name.',
  });
}
