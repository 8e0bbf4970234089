/** Syntax errors in the richer patterns, and in the forms that use them. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { endsAtom, type Token } from '../../lexer/token.js';
import type { Failure } from '../failure.js';
import { replacing, syntaxError, type Explanation } from './syntax-error.js';

export const PATTERN_MISTAKES: readonly Explanation[] = [
  matchWithoutOf,
  formWithoutParentheses,
  listOfPatterns,
  patternDeclaration,
  handlerOpening,
];

/** Without its `of`, `match` is an ordinary function, and the first alternative is one more argument. */
function matchWithoutOf(failure: Failure): Diagnostic | undefined {
  const { token, taken } = failure;
  if (token.type !== '->' || failure.isCutShort || !failure.expects('varsym')) return undefined;
  const isHead = ({ type, text }: Token, at: number): boolean =>
    type === 'varid' && text === 'match' && at > 0 && !endsAtom(taken[at - 1]);
  const word = taken.findLast(isHead);
  if (!word || taken.some(({ type, start }) => type === 'of' && start > word.start)) return undefined;
  return syntaxError(word, {
    message: 'This `match` has no `of`.',
    hint: 'Write `match value of`, and the alternatives below it.',
  });
}

function formWithoutParentheses(failure: Failure): Diagnostic | undefined {
  const { token, openBracket, lineSoFar } = failure;
  if (failure.isCutShort) return undefined;
  const needs = (form: string, example: string): Diagnostic =>
    syntaxError(token, {
      message: `${form} needs parentheses of its own.`,
      hint: `Write it as in \`${example}\`.`,
    });
  const endsAlternativePattern = failure.expectsPhrase('outcome', 'statementOutcome');
  const startsAlternative = failure.expectsPhrase('casePattern');
  if (token.type === '..' && (endsAlternativePattern || startsAlternative))
    return needs('A range pattern', '(1 .. 9)');
  if (token.text === '?' && startsAlternative) return needs('A predicate pattern', '(? even)');
  if (token.type === '::' && endsAlternativePattern) return needs('A pattern with a type', '(n :: Int)');
  if (!openBracket || !failure.isBracketClosedLater) return undefined;
  const hasView = lineSoFar.some(({ type, start }) => type === '->' && start > openBracket.start);
  const isInPattern = !lineSoFar.some(
    ({ type, start }) => (type === '=' || type === '->') && start < openBracket.start,
  );
  const isViewInList = (token.type === ',' && hasView) || (token.type === '->' && failure.expects(','));
  return isInPattern && isViewInList && failure.expects('varsym')
    ? needs('A view', '((f -> p), q)')
    : undefined;
}

function listOfPatterns(failure: Failure): Diagnostic | undefined {
  const { token } = failure;
  if (token.type !== ',' || failure.isCutShort || !failure.expectsPhrase('outcome', 'statementOutcome'))
    return undefined;
  return syntaxError(token, {
    message: 'An alternative has one pattern.',
    hint: 'To match either of two patterns, write `p || q`. To match a pair, write `(p, q)`.',
  });
}

function handlerOpening(failure: Failure): Diagnostic | undefined {
  const { token, previous, taken, block, lineSoFar } = failure;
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

function patternDeclaration(failure: Failure): Diagnostic | undefined {
  const { token, first } = failure;
  if (
    first.type !== 'pattern' ||
    failure.isCutShort ||
    !failure.expectsPhrase('newVarid') ||
    !failure.expects('=')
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
