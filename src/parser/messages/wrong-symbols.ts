/** One symbol written for another: `=` for `->`, `==` for `=`, one colon for two. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import type { Token } from '../../lexer/token.js';
import type { ParseError } from '../parse-error.js';
import { insteadOf, replacing, syntaxError, type Recogniser } from './syntax-error.js';

export const WRONG_SYMBOLS: readonly Recogniser[] = [
  gluedSymbols,
  earlierOnLine,
  wrongDirection,
  borrowedSymbol,
  arrowOrEquals,
  equalsInExpression,
];

/** `x=-1` has the operator `=-`. */
function gluedSymbols(error: ParseError): Diagnostic | undefined {
  for (const token of error.isCutShort ? error.lineSoFar : [...error.lineSoFar, error.token]) {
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
function earlierOnLine(error: ParseError): Diagnostic | undefined {
  const { token, lineSoFar } = error;
  const lacksRightSide = error.expectsPhrase('rightSide') && !error.expects('close');
  const onLine = (text: string): Token | undefined => lineSoFar.find((other) => other.text === text);

  const arrow = error.expects('->') && (token.text === '=>' ? token : onLine('=>'));
  if (arrow) return insteadOf(arrow, '->', 'The arrow is written `->`, not `=>`.');
  if (lacksRightSide && lineSoFar[1]?.text === ':' && lineSoFar[0].type === 'varid') {
    return insteadOf(
      lineSoFar[1],
      '::',
      'A signature takes two colons. One colon puts an element before a list.',
    );
  }
  const equals = lacksRightSide && error.isCutShort && onLine('==');
  return equals ? insteadOf(equals, '=', 'A definition takes `=`. The operator `==` compares.') : undefined;
}

/** `data T < U`, or `struct T > U`. */
function wrongDirection(error: ParseError): Diagnostic | undefined {
  const { token } = error;
  if (error.isCutShort) return undefined;

  if (token.type === '<' && error.expectsPhrase('subtypes')) {
    return insteadOf(
      token,
      '>',
      'A data type extends others with `>`: it has more values, so it is their supertype.',
    );
  }
  if (token.type === '>' && error.expectsPhrase('supertypes')) {
    return insteadOf(
      token,
      '<',
      'A struct or class extends others with `<`: it has more fields, so it is their subtype.',
    );
  }
  return undefined;
}

/** Symbols that other languages use for negation and for types. */
function borrowedSymbol(error: ParseError): Diagnostic | undefined {
  const { token } = error;
  if (error.isCutShort) return undefined;
  if (token.type === '!' && error.expectsPhrase('operand'))
    return insteadOf(token, 'not ', '`!` indexes an array. A condition is negated by `not`.');
  if (token.text === ':' && error.expects('::'))
    return insteadOf(token, '::', 'A signature takes two colons.');
  return undefined;
}

/** What joins a left side to its right side depends on the construct. */
function arrowOrEquals(error: ParseError): Diagnostic | undefined {
  const { token, previous } = error;
  if (error.isCutShort) return undefined;
  const isAlternative = error.expectsPhrase('outcome', 'statementOutcome');
  if (token.type === '=' && (isAlternative || (error.expects('->') && error.expectsPhrase('parameter')))) {
    return insteadOf(
      token,
      '->',
      `${isAlternative ? 'An alternative' : 'A function that starts with `\\`'} takes \`->\`, not \`=\`.`,
    );
  }
  if (token.type === '=' && error.expects('->') && error.expects('varsym') && !error.openBracket) {
    return insteadOf(token, '->', 'A guard of an alternative takes `->`, not `=`.');
  }
  if (
    (token.type === '->' || token.type === ':=' || token.type === '<-') &&
    error.expects('=') &&
    error.expects('varsym')
  ) {
    const rule =
      token.type === '->'
        ? 'An equation takes'
        : 'Outside the statements of a `class` or a `do`, a definition takes';
    return insteadOf(token, '=', `${rule} \`=\`, not ${quote(token.text)}.`);
  }
  if (token.type === '|' && previous?.type === '=' && error.expectsPhrase('expression')) {
    return syntaxError(previous, {
      message: 'The `=` goes after each guard, not before the first.',
      hint: 'Remove it. Each guard has its own, as in `| n > 0 = 1`.',
      fixes: replacing(previous, ''),
    });
  }
  return undefined;
}

/** `=` where only an operator could come. */
function equalsInExpression(error: ParseError): Diagnostic | undefined {
  const { token, lineSoFar } = error;
  if (error.isCutShort) return undefined;
  if (token.type !== '=' || !error.expects('varsym')) return undefined;
  if (
    error.expects('then') ||
    (error.openBracket && error.openBracket.type !== '{' && error.isBracketClosedLater)
  ) {
    return insteadOf(token, '==', 'Values are compared with `==`. A single `=` defines a name.');
  }
  const earlier = lineSoFar.findLast(({ type }) => type === '=');
  if (!earlier || error.openBracket) return undefined;
  return syntaxError(token, {
    message: 'This definition already has its `=`.',
    hint: 'To compare two values, write `==`. A second definition starts on a line of its own.',
  });
}
