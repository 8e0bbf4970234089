/** One symbol written for another: `=` for `->`, `==` for `=`, one colon for two. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import type { Token } from '../../lexer/token.js';
import type { Failure } from '../failure.js';
import { insteadOf, replacing, syntaxError, type Explanation } from './syntax-error.js';

export const WRONG_SYMBOLS: readonly Explanation[] = [
  gluedSymbols,
  earlierOnLine,
  wrongDirection,
  borrowedSymbol,
  arrowOrEquals,
  equalsInExpression,
];

/** `x=-1` has the operator `=-`. */
function gluedSymbols(failure: Failure): Diagnostic | undefined {
  for (const token of failure.isCutShort ? failure.lineSoFar : [...failure.lineSoFar, failure.token]) {
    const [, left, right] = /^(=|->|<-|:=|\.\.)(-|\\)$/.exec(token.text) ?? [];
    if (left)
      return insteadOf(
        token,
        `${left} ${right}`,
        `Without a space, ${quote(token.text)} is read as one operator.`,
      );
  }
  return undefined;
}

/** The parser took the wrong symbol for an operator, and so stopped only later. */
function earlierOnLine(failure: Failure): Diagnostic | undefined {
  const { token, lineSoFar } = failure;
  const lacksRightSide = failure.expectsPhrase('rightSide') && !failure.expects('close');
  const onLine = (text: string): Token | undefined => lineSoFar.find((other) => other.text === text);

  const arrow = failure.expects('->') && (token.text === '=>' ? token : onLine('=>'));
  if (arrow) return insteadOf(arrow, '->', 'The arrow is written `->`, not `=>`.');
  if (lacksRightSide && lineSoFar[1]?.text === ':' && lineSoFar[0].type === 'varid') {
    return insteadOf(
      lineSoFar[1],
      '::',
      'A signature takes two colons. One colon puts an element before a list.',
    );
  }
  const equals = lacksRightSide && failure.isCutShort && onLine('==');
  return equals ? insteadOf(equals, '=', 'A definition takes `=`. The operator `==` compares.') : undefined;
}

/** `data T < U`, or `struct T > U`. */
function wrongDirection(failure: Failure): Diagnostic | undefined {
  const { token } = failure;
  if (failure.isCutShort) return undefined;

  if (token.type === '<' && failure.expectsPhrase('subtypes')) {
    return insteadOf(
      token,
      '>',
      'A data type extends others with `>`: it has more values, so it is their supertype.',
    );
  }
  if (token.type === '>' && failure.expectsPhrase('supertypes')) {
    return insteadOf(
      token,
      '<',
      'A struct or class extends others with `<`: it has more fields, so it is their subtype.',
    );
  }
  return undefined;
}

/** Symbols that other languages use for negation and for types. */
function borrowedSymbol(failure: Failure): Diagnostic | undefined {
  const { token } = failure;
  if (failure.isCutShort) return undefined;
  if (token.type === '!' && failure.expectsPhrase('operand'))
    return insteadOf(token, 'not ', '`!` indexes an array. A condition is negated by `not`.');
  if (token.text === ':' && failure.expects('::'))
    return insteadOf(token, '::', 'A signature takes two colons.');
  return undefined;
}

/** What joins a left side to its right side depends on the construct. */
function arrowOrEquals(failure: Failure): Diagnostic | undefined {
  const { token, previous } = failure;
  if (failure.isCutShort) return undefined;
  const isAlternative = failure.expectsPhrase('outcome', 'statementOutcome');
  if (
    token.type === '=' &&
    (isAlternative || (failure.expects('->') && failure.expectsPhrase('parameter')))
  ) {
    return insteadOf(
      token,
      '->',
      `${isAlternative ? 'An alternative' : 'A function that starts with `\\`'} takes \`->\`, not \`=\`.`,
    );
  }
  if (token.type === '=' && failure.expects('->') && failure.expects('varsym') && !failure.openBracket) {
    return insteadOf(token, '->', 'A guard of an alternative takes `->`, not `=`.');
  }
  if (
    (token.type === '->' || token.type === ':=' || token.type === '<-') &&
    failure.expects('=') &&
    failure.expects('varsym')
  ) {
    const rule =
      token.type === '->'
        ? 'An equation takes'
        : 'Outside the statements of a `class` or a `do`, a definition takes';
    return insteadOf(token, '=', `${rule} \`=\`, not ${quote(token.text)}.`);
  }
  if (token.type === '|' && previous?.type === '=' && failure.expectsPhrase('expression')) {
    return syntaxError(previous, {
      message: 'The `=` goes after each guard, not before the first.',
      hint: 'Remove it. Each guard has its own, as in `| n > 0 = 1`.',
      fixes: replacing(previous, ''),
    });
  }
  return undefined;
}

/** `=` where only an operator could come. */
function equalsInExpression(failure: Failure): Diagnostic | undefined {
  const { token, lineSoFar } = failure;
  if (failure.isCutShort) return undefined;
  if (token.type !== '=' || !failure.expects('varsym')) return undefined;
  if (
    failure.expects('then') ||
    (failure.openBracket && failure.openBracket.type !== '{' && failure.isBracketClosedLater)
  ) {
    return insteadOf(token, '==', 'Values are compared with `==`. A single `=` defines a name.');
  }
  const earlier = lineSoFar.findLast(({ type }) => type === '=');
  if (!earlier || failure.openBracket) return undefined;
  return syntaxError(token, {
    message: 'This definition already has its `=`.',
    hint: 'To compare two values, write `==`. A second definition starts on a line of its own.',
  });
}
