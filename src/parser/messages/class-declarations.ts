/** Mistakes with `deriving (…)` and default methods. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';
import type { Equation, Instance } from '../tree.js';
import { replacing, syntaxError } from './syntax-error.js';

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

export function methodsWithoutWhere(endOfHead: Span): Diagnostic {
  return syntaxError(endOfHead, {
    message: 'This `instance` has no `where` before its methods.',
    label: 'expected `where` after this',
    hint: 'Write `where` at the end of this line.',
    fixes: replacing({ ...endOfHead, start: endOfHead.end }, ' where'),
  });
}

export function unindentedMethods({ span, type }: Instance, methods: readonly Equation[]): Diagnostic {
  const hasWhere = span.end > (type?.span.end ?? 0);
  const keyword = hasWhere ? [] : [{ span: { ...span, start: span.end }, text: ' where' }];
  // One space keeps each equation left of the lines that continue it.
  const spaces = methods.map(({ span }) => ({ span: { ...span, end: span.start }, text: ' ' }));
  return syntaxError(methods[0].name.span, {
    message: 'The methods of an instance must be indented, below its `where`.',
    label: 'this is too far left to belong to the instance',
    related: [{ span, label: 'so this instance has no methods' }],
    hint: hasWhere
      ? 'Move them to the right.'
      : 'End the line above with `where`, and move them to the right.',
    fixes: [{ title: 'Indent the methods', edits: [...keyword, ...spaces] }],
  });
}

export function patternInClass(pattern: Span): Diagnostic {
  return syntaxError(pattern, {
    message: 'A class holds signatures and default methods, but this binds a pattern.',
    hint: 'Give each default method an equation of its own, which starts with its name.',
  });
}
