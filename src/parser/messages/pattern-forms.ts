/** Syntax errors in the richer patterns, and in the forms that use them. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { endsAtom, type Token } from '../../lexer/token.js';
import type { ParseError } from '../parse-error.js';
import { replacing, syntaxError, type Recogniser } from './syntax-error.js';

export const PATTERN_MISTAKES: readonly Recogniser[] = [
  matchWithoutOf,
  formWithoutParentheses,
  listOfPatterns,
  patternDeclaration,
  handlerOpening,
];

/** Without its `of`, `match` is an ordinary function, and the first alternative is one more argument. */
function matchWithoutOf(error: ParseError): Diagnostic | undefined {
  const { token, taken } = error;
  if (token.type !== '->' || error.isCutShort || !error.expects('varsym')) return undefined;
  const isHead = ({ type, text }: Token, at: number): boolean =>
    type === 'varid' && text === 'match' && at > 0 && !endsAtom(taken[at - 1]);
  const word = taken.findLast(isHead);
  if (!word || taken.some(({ type, start }) => type === 'of' && start > word.start)) return undefined;
  return syntaxError(word, {
    message: 'This `match` has no `of`.',
    hint: 'Write `match value of`, and the alternatives below it.',
  });
}

function formWithoutParentheses(error: ParseError): Diagnostic | undefined {
  const { token, openBracket, lineSoFar } = error;
  if (error.isCutShort) return undefined;
  const needs = (form: string, example: string): Diagnostic =>
    syntaxError(token, {
      message: `${form} needs parentheses of its own.`,
      hint: `Write it as in \`${example}\`.`,
    });
  const endsAlternativePattern = error.expectsPhrase('outcome', 'statementOutcome');
  const startsAlternative = error.expectsPhrase('casePattern');
  if (token.type === '..' && (endsAlternativePattern || startsAlternative))
    return needs('A range pattern', '(1 .. 9)');
  if (token.text === '?' && startsAlternative) return needs('A predicate pattern', '(? even)');
  if (token.type === '::' && endsAlternativePattern) return needs('A pattern with a type', '(n :: Int)');
  if (!openBracket || !error.isBracketClosedLater) return undefined;
  const hasView = lineSoFar.some(({ type, start }) => type === '->' && start > openBracket.start);
  const isInPattern = !lineSoFar.some(
    ({ type, start }) => (type === '=' || type === '->') && start < openBracket.start,
  );
  const isViewInList = (token.type === ',' && hasView) || (token.type === '->' && error.expects(','));
  return isInPattern && isViewInList && error.expects('varsym')
    ? needs('A view', '((f -> p), q)')
    : undefined;
}

function listOfPatterns(error: ParseError): Diagnostic | undefined {
  const { token } = error;
  if (token.type !== ',' || error.isCutShort || !error.expectsPhrase('outcome', 'statementOutcome'))
    return undefined;
  return syntaxError(token, {
    message: 'An alternative has one pattern.',
    hint: 'To match either of two patterns, write `p || q`. To match a pair, write `(p, q)`.',
  });
}

function handlerOpening(error: ParseError): Diagnostic | undefined {
  const { token, previous, taken, block, lineSoFar } = error;
  if (
    token.type === '{' &&
    previous &&
    taken.some(({ type, text }) => type === 'varid' && text === 'handle')
  ) {
    return syntaxError(previous, {
      message:
        previous.text === 'with'
          ? 'A handler is written with `of`, not `with`.'
          : 'Expected `of` before the alternatives of a handler.',
      hint: 'Write `handle computation of`, and the alternatives below it.',
    });
  }
  // After `case … of`, the braces of `{get -> k}` have been read as those of a block.
  const isRequest =
    token.type === '->' && previous?.type === '}' && lineSoFar.some(({ type }) => type === '->');
  const word =
    isRequest &&
    block.opener?.type !== 'handle-of' &&
    taken.findLast(({ type }) => type === 'case' || type === 'match');
  if (!word) return undefined;
  return syntaxError(word, {
    message: `The requests of an ability are matched by \`handle\`, not by \`${word.text}\`.`,
    hint: 'Write `handle` here.',
    fixes: replacing(word, 'handle'),
  });
}

function patternDeclaration(error: ParseError): Diagnostic | undefined {
  const { token, first } = error;
  if (
    first.type !== 'pattern' ||
    error.isCutShort ||
    !error.expectsPhrase('newVarid') ||
    !error.expects('=')
  ) {
    return undefined;
  }
  if (token.type === '::') {
    return syntaxError(token, {
      message: 'A named pattern has no signature: its type is inferred.',
      hint: 'Remove this line. To fix a type, annotate the right side, as in `pattern Small n = (n :: Int)`.',
    });
  }
  if (token.type === '<-') {
    return syntaxError(token, {
      message: 'A named pattern is declared with `=`, not `<-`.',
      fixes: replacing(token, '='),
    });
  }
  return syntaxError(token, {
    message: 'The parameters of a named pattern are plain variables.',
    hint: 'Write it as in `pattern Pair a b = (a, b)`.',
  });
}
