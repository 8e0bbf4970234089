/** A keyword where it cannot stand: as a name, as a bare argument, or in the wrong kind of block. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { closesBracket, endsAtom, isKeyword, type Token, type TokenType } from '../../lexer/token.js';
import { spanning } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';
import { replacing, syntaxError, type Recogniser } from './syntax-error.js';

export const KEYWORD_MISTAKES: readonly Recogniser[] = [
  keywordAsName,
  argumentWithoutParentheses,
  misplacedKeyword,
];

/** Keywords that would make natural names. */
const NAME_LIKE = new Set<string>(
  'action after before class data default import instance module new private request result struct type use'.split(
    ' ',
  ),
);
const STATEMENT_KEYWORDS = new Set<TokenType>(['result', 'elsif']);

/** Whether a token could not be the start of what a keyword introduces. */
function endsName(token: Token): boolean {
  const isOperator = ['varsym', 'consym', '*', '<', '>', '.', '`'].includes(token.type);
  return (
    isOperator ||
    closesBracket(token) ||
    ['=', '::', '->', ':=', ',', '|', 'then', 'else', 'of', 'in'].includes(token.type)
  );
}

function keywordAsName(error: ParseError): Diagnostic | undefined {
  const { token, previous, next } = error;
  const isInLeftSide = error.expectsPhrase(
    'rightSide',
    'outcome',
    'parameter',
    'binding',
    'signature',
    'variable',
  );
  const isNameHere =
    !error.isCutShort &&
    error.expects('varid') &&
    (NAME_LIKE.has(token.text)
      ? endsName(next) ||
        next.type === '<-' ||
        (isInLeftSide && !error.isAtItemStart) ||
        (next.startsLine && error.expects('int'))
      : isKeyword(token.type) && (next.type === '=' || next.type === '::'));
  const wasName =
    previous &&
    NAME_LIKE.has(previous.text) &&
    (endsName(token) || (error.isCutShort && error.taken.length > 1 && error.taken.at(-2)?.type !== '<-'));
  const keyword = isNameHere ? token : wasName ? previous : undefined;
  if (!keyword) return undefined;
  return syntaxError(keyword, {
    message: `${quote(keyword.text)} is a keyword, so it cannot be used as a name.`,
    hint: `Choose another name, such as ${quote(`${keyword.text}'`)}.`,
  });
}

const NEEDS_PARENTHESES = new Set<TokenType>([
  ...(['\\', 'if', 'case', 'let', 'do', 'class', 'action', 'request'] as const),
  ...(['new', 'after', 'after-send', 'before', 'before-action', 'struct'] as const),
]);

function argumentWithoutParentheses(error: ParseError): Diagnostic | undefined {
  const { token, previous } = error;
  if (error.isCutShort || !previous || !endsAtom(previous) || !error.expects('varsym')) return undefined;
  if (error.expects('then') || error.expects('of')) return undefined;
  if (token.type === '{' && previous.type === 'conid') {
    return syntaxError(spanning(previous, token), {
      message: 'A struct needs parentheses when it is an argument.',
      hint: `Write ${quote(`(${previous.text} {…})`)}.`,
    });
  }
  if (token.type === '{' && error.expectsPhrase('rightSide', 'outcome', 'statementOutcome')) {
    return syntaxError(token, {
      message: 'A struct pattern needs parentheses when it is a parameter.',
      hint: 'Write `({…})`.',
    });
  }
  if (!NEEDS_PARENTHESES.has(token.type) || token.startsLine) return undefined;
  return syntaxError(token, {
    message: `An argument that starts with ${quote(token.text)} needs parentheses.`,
    notes: NAME_LIKE.has(token.text)
      ? [`If you meant a variable, rename it: ${quote(token.text)} is a keyword.`]
      : [],
    hint: 'Put them around it, or put `$` before it if it is the last argument.',
  });
}

function misplacedKeyword(error: ParseError): Diagnostic | undefined {
  const { token } = error;
  if (error.isCutShort) return undefined;
  if (STATEMENT_KEYWORDS.has(token.type) && (error.expects('else') || error.expectsPhrase('operand'))) {
    return syntaxError(token, {
      message: `${quote(token.text)} belongs to statements, but this is an expression.`,
      hint:
        token.type === 'elsif'
          ? 'Write `else if`.'
          : 'Leave it out, or start a block of statements with `do`.',
    });
  }
  if (token.type === 'let' && error.expectsPhrase('declaration')) {
    return syntaxError(token, {
      message: 'A top-level definition has no `let`.',
      hint: 'Remove it.',
      fixes: replacing({ ...token, end: error.next.start }, ''),
    });
  }
  if (token.type === 'module' && error.expectsPhrase('declaration')) {
    return syntaxError(token, { message: 'A file holds one module, and its header comes first.' });
  }
  if (['data', 'type', 'typeclass', 'import'].includes(token.type) && error.expectsPhrase('binding')) {
    return syntaxError(token, {
      message: `${quote(token.text)} can stand only at the top level of a module.`,
      hint: 'Move the declaration out of this block.',
    });
  }
  if (token.type === 'where' && error.openBracket && error.isBracketClosedLater) {
    return syntaxError(token, {
      message: '`where` follows a whole equation, so it cannot stand inside brackets.',
      hint: 'Move it after the closing bracket, or use `let … in`.',
    });
  }
  return undefined;
}
