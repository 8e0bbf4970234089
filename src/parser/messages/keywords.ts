/** A keyword where it cannot stand: as a name, as a bare argument, or in the wrong kind of block. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { closesBracket, endsAtom, isKeyword, type Token, type TokenType } from '../../lexer/token.js';
import { spanning } from '../../source/span.js';
import type { Failure } from '../failure.js';
import { syntaxError, type Explanation } from './syntax-error.js';

export const KEYWORD_MISTAKES: readonly Explanation[] = [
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

function keywordAsName(failure: Failure): Diagnostic | undefined {
  const { token, previous, next } = failure;
  const isInLeftSide = failure.expectsPhrase(
    'rightSide',
    'outcome',
    'parameter',
    'binding',
    'signature',
    'variable',
  );
  const isNameHere =
    !failure.isCutShort &&
    failure.expects('varid') &&
    (NAME_LIKE.has(token.text)
      ? endsName(next) ||
        next.type === '<-' ||
        (isInLeftSide && !failure.isAtItemStart) ||
        (next.startsLine && failure.expects('int'))
      : isKeyword(token.type) && (next.type === '=' || next.type === '::'));
  const wasName =
    previous &&
    NAME_LIKE.has(previous.text) &&
    (endsName(token) ||
      (failure.isCutShort && failure.taken.length > 1 && failure.taken.at(-2)?.type !== '<-'));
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

function argumentWithoutParentheses(failure: Failure): Diagnostic | undefined {
  const { token, previous } = failure;
  if (failure.isCutShort || !previous || !endsAtom(previous) || !failure.expects('varsym')) return undefined;
  if (failure.expects('then') || failure.expects('of')) return undefined;
  if (token.type === '{' && previous.type === 'conid') {
    return syntaxError(spanning(previous, token), {
      message: 'A struct needs parentheses when it is an argument.',
      hint: `Write ${quote(`(${previous.text} {…})`)}.`,
    });
  }
  if (token.type === '{' && failure.expectsPhrase('rightSide', 'outcome', 'statementOutcome')) {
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

function misplacedKeyword(failure: Failure): Diagnostic | undefined {
  const { token } = failure;
  if (failure.isCutShort) return undefined;
  if (STATEMENT_KEYWORDS.has(token.type) && (failure.expects('else') || failure.expectsPhrase('operand'))) {
    return syntaxError(token, {
      message: `${quote(token.text)} belongs to statements, but this is an expression.`,
      hint:
        token.type === 'elsif'
          ? 'Write `else if`.'
          : 'Leave it out, or start a block of statements with `do`.',
    });
  }
  if (token.type === 'let' && failure.expectsPhrase('declaration')) {
    return syntaxError(token, { message: 'A top-level definition has no `let`.', hint: 'Remove it.' });
  }
  if (token.type === 'module' && failure.expectsPhrase('declaration')) {
    return syntaxError(token, { message: 'A file holds one module, and its header comes first.' });
  }
  if (['data', 'type', 'typeclass', 'import'].includes(token.type) && failure.expectsPhrase('binding')) {
    return syntaxError(token, {
      message: `${quote(token.text)} can stand only at the top level of a module.`,
      hint: 'Move the declaration out of this block.',
    });
  }
  if (token.type === 'where' && failure.openBracket && failure.isBracketClosedLater) {
    return syntaxError(token, {
      message: '`where` follows a whole equation, so it cannot stand inside brackets.',
      hint: 'Move it after the closing bracket, or use `let … in`.',
    });
  }
  return undefined;
}
