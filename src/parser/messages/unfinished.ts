/** Syntax errors where something was begun and not finished. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { closesBracket, spanOf, type Token, type TokenType } from '../../lexer/token.js';
import { spanning } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';
import { shown } from './expectation.js';
import { replacing, syntaxError, type Recogniser } from './syntax-error.js';

export const UNFINISHED_PHRASES: readonly Recogniser[] = [
  missingKeyword,
  unbalancedBracket,
  strayKeyword,
  missingRightSide,
];

/** A string may span lines, so two missing quotes make one long string and no lexical error. */
export function runawayString(error: ParseError): Diagnostic | undefined {
  const string = error.lineSoFar.find(({ type, text }) => type === 'string' && /[^\\\s][ \t]*\n/.test(text));
  if (!string) return undefined;
  return syntaxError(
    { ...string, end: string.start + string.text.indexOf('\n') },
    {
      message: 'This string seems to lack its closing quote.',
      related: [{ span: { ...spanOf(string), start: string.end - 1 }, label: 'it runs on to here' }],
      hint: 'End it with `"`. A quote inside a string is written `\\"`.',
    },
  );
}

const PARTNERS: readonly (readonly [opener: TokenType, partner: TokenType, hint: string])[] = [
  ['if', 'then', 'The whole form is `if condition then this else that`.'],
  ['if', 'else', 'An `if` expression must have a value either way: `if condition then this else that`.'],
  ['case', 'of', 'Write `case value of`, and the alternatives below it.'],
  ['let', 'in', 'The whole form is `let name = value in expression`.'],
  ['\\', '->', 'A function is written `\\x y -> x + y`.'],
];

const ofType = (type: TokenType) => (token: Token) => token.type === type;

function missingKeyword(error: ParseError): Diagnostic | undefined {
  for (const [opener, partner, hint] of PARTNERS) {
    if (!error.expects(partner) || (partner === '->' && !error.expectsPhrase('parameter'))) continue;
    if (error.expects('close') && (partner !== 'in' || !error.token.startsLine)) continue;
    const start = error.unmatched(ofType(opener), ofType(partner));
    if (!start) continue;
    const message = `This ${quote(opener)} has no ${quote(partner)}.`;
    const wentOnWithout = partner === 'of' && error.line.first.start > start.start;
    if (wentOnWithout) return syntaxError(start, { message, hint });
    if (error.isCutShort) {
      const related = [{ span: spanOf(error.previous!), label: `expected ${quote(partner)} after this` }];
      return syntaxError(start, { message, related, hint });
    }
    return syntaxError(error.token, {
      message: `Expected ${quote(partner)}, but found ${shown(error, error.token)}.`,
      related: [{ span: spanOf(start), label: `this ${quote(opener)} needs it` }],
      hint,
    });
  }
  return undefined;
}

const CLOSERS: Partial<Record<TokenType, TokenType>> = { '(': ')', '[': ']', '{': '}' };

function unbalancedBracket(error: ParseError): Diagnostic | undefined {
  const { token, openBracket } = error;
  if (!openBracket) {
    if (!closesBracket(token) || error.expectsPhrase('operand', 'appliedType')) return undefined;
    return syntaxError(token, {
      message: `This ${quote(token.text)} has nothing to close.`,
      hint: 'Remove it, or add the opening bracket.',
      fixes: replacing(token, ''),
    });
  }
  const closer = CLOSERS[openBracket.type]!;
  if (closesBracket(token) && token.type !== closer && !error.refused) {
    return syntaxError(token, {
      message: `Expected ${quote(closer)}, but found ${quote(token.text)}.`,
      related: [{ span: spanOf(openBracket), label: `this ${quote(openBracket.text)} is still open` }],
      hint: `Close it with ${quote(closer)} first, or in place of this ${quote(token.text)}.`,
    });
  }
  if (error.isBracketClosedLater && !error.isCutShort) return undefined;
  const label = error.isCutShort ? `expected ${quote(closer)} after this` : 'it is still open here';
  const last = error.isCutShort ? error.previous! : token;
  return syntaxError(openBracket, {
    message: `This ${quote(openBracket.text)} is never closed.`,
    related: last === openBracket ? [] : [{ span: spanOf(last), label }],
    hint: `Add the missing ${quote(closer)}.`,
    fixes: error.isCutShort && error.expects(closer) ? replacing({ ...last, start: last.end }, closer) : [],
  });
}

function strayKeyword(error: ParseError): Diagnostic | undefined {
  const { token } = error;
  const opener = token.type === 'elsif' ? 'if' : PARTNERS.find(([, partner]) => partner === token.type)?.[0];
  if (!opener || opener === '\\' || error.isCutShort || error.expectsPhrase('operand')) return undefined;
  const candidate = error.unmatched(ofType(opener), ofType(token.type));
  return syntaxError(token, {
    message: `This ${quote(token.text)} belongs to no ${quote(opener)}.`,
    related: candidate && [{ span: spanOf(candidate), label: `this ${quote(opener)} has ended before it` }],
    hint: token.startsLine ? `It must not start left of the ${quote(opener)} that it continues.` : undefined,
  });
}

function missingRightSide(error: ParseError): Diagnostic | undefined {
  if (!error.isCutShort || !error.expectsPhrase('rightSide', 'outcome', 'statementOutcome')) return undefined;
  const line = error.lineSoFar;
  const span = spanning(line[0], line[line.length - 1]);
  if (!error.expectsPhrase('rightSide')) {
    return syntaxError(span, {
      message: 'This alternative has no `->`.',
      hint: 'An alternative looks like `Just x -> x + 1`. If this line continues the one above, indent it further.',
    });
  }
  return syntaxError(span, {
    message: 'This line starts a definition, but it has no `=`.',
    notes: error.block.opener
      ? []
      : ['An expression cannot stand alone in a module. To see its value, call it `main`.'],
    hint: 'A definition looks like `double x = 2 * x`. If this line continues the one above, indent it further.',
  });
}
