/** Syntax errors whose cause is where a line starts. */
import type { Diagnostic, Fix, Related } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import type { Block } from '../../layout/layout.js';
import {
  closesBracket,
  isKeyword,
  opensBracket,
  spanOf,
  startsAtom,
  type Token,
  type TokenType,
} from '../../lexer/token.js';
import type { ParseError } from '../parse-error.js';
import { shown } from './expectation.js';
import { syntaxError, type Recogniser } from './syntax-error.js';

export const INDENTATION_MISTAKES: readonly Recogniser[] = [emptyBlock, notIndentedEnough, outOfLine];

const DECLARATION_KEYWORDS = new Set<TokenType>([
  'data',
  'type',
  'typeclass',
  'instance',
  'import',
  'use',
  'default',
]);
const DEFINING_SYMBOLS = new Set<TokenType>(['=', '::', '->', '<-', ':=', '|']);
const CONTINUATIONS = new Set<TokenType>([
  ...DEFINING_SYMBOLS,
  ...(['then', 'of', 'in', ')', ']', '}', ',', '`', '.', '\\\\', 'varsym', 'consym', '<', '>', '*'] as const),
]);

/** What the items of a block are called. */
function itemOf({ opener }: Pick<Block, 'opener'>): string {
  if (!opener) return 'declaration';
  if (['of', 'case', 'handle-of'].includes(opener.type)) return 'alternative';
  return ['where', 'let', 'struct', 'default', 'conid'].includes(opener.type) ? 'definition' : 'statement';
}

function columnOf(error: ParseError, block: Block): Related[] {
  const first = block.opener ? block.first : error.first;
  const label = `the ${itemOf(block)}s ${block.opener ? 'of this block ' : ''}start in column ${block.column}`;
  return first === error.line.first || first === error.token ? [] : [{ span: spanOf(first), label }];
}

function tabNote(error: ParseError, ...tokens: Token[]): string[] {
  const { file } = error;
  const hasTab = tokens.some(({ start }) => file.lineText(file.lineAt(start)).includes('\t'));
  return hasTab ? ['There are tabs here. A tab moves to the next of the columns 9, 17, 25 and so on.'] : [];
}

/** The tokens that stand outside all brackets. */
function outermost(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter((token) => {
    depth += Number(opensBracket(token)) - Number(closesBracket(token));
    return depth <= 0;
  });
}

/** Whether the failing token starts a line that reads as a definition of its own. */
function startsDefinition(error: ParseError): boolean {
  const { token } = error;
  if (DECLARATION_KEYWORDS.has(token.type) || token.type === 'struct' || token.type === 'result') return true;
  return (
    startsAtom(token) && outermost(error.rest(token.column)).some(({ type }) => DEFINING_SYMBOLS.has(type))
  );
}

function emptyBlock(error: ParseError): Diagnostic | undefined {
  const { block, enclosing, token } = error;
  if (block.column !== Infinity || !block.opener || !enclosing || token.type === 'eof') return undefined;
  return {
    ...unindentedBlock(block.opener, token, enclosing.column),
    notes:
      enclosing.opener && !enclosing.first.startsLine
        ? [
            `They stand inside the block that ${quote(enclosing.opener.text)} opened, which starts at ${shown(error, enclosing.first)}.`,
          ]
        : [],
  };
}

export function unindentedBlock(opener: Token, first: Token, column: number): Diagnostic {
  const item = itemOf({ opener });
  return syntaxError(first, {
    message: `The ${item}s after ${quote(opener.text)} must be indented.`,
    label: 'this is too far left to belong to it',
    related: [{ span: spanOf(opener), label: `at least one ${item} must follow this` }],
    hint: `Move them to the right of column ${column}.`,
  });
}

/** Moves the line that starts with `first`, unless a comment stands before that. */
function movingLine({ file }: ParseError, first: Token, column: number): Fix[] {
  const span = { ...spanOf(first), start: file.lineStart(file.lineAt(first.start)), end: first.start };
  if (file.text.slice(span.start, span.end).trim() !== '') return [];
  return [{ title: `Move the line to column ${column}`, edits: [{ span, text: ' '.repeat(column - 1) }] }];
}

/** A line that carries on from the one above, but starts a new item. */
function notIndentedEnough(error: ParseError): Diagnostic | undefined {
  const { token, refused, line } = error;
  if (!token.startsLine || token.type === 'eof' || error.previous?.type === ';') return undefined;
  if (refused) {
    if (!error.expects(token.type) || startsDefinition(error)) return undefined;
    const couldBeItem = !CONTINUATIONS.has(token.type) && token.type !== 'else';
    if (couldBeItem && (error.openBracket ? !error.isBracketClosedLater : error.expects('varsym')))
      return undefined;
  } else {
    const isFirst = error.taken.length === 0 && line.block.first === token;
    const isStray = closesBracket(token) && !error.openBracket && error.taken.length > 0;
    if (!error.isAtItemStart || !CONTINUATIONS.has(token.type) || isFirst || isStray) return undefined;
  }
  const block = refused ? error.block : line.block;
  const effect = token.column < block.column ? 'ends the block above it' : `starts a new ${itemOf(block)}`;
  const isInOnBindings = token.type === 'in' && block.opener?.type === 'let';
  return syntaxError(token, {
    message: `This line is not indented enough to continue the ${itemOf(block)} above it.`,
    label: `in column ${token.column}, ${shown(error, token)} ${effect}`,
    related: columnOf(error, block),
    notes: tabNote(error, token, block.first),
    hint: isInOnBindings
      ? 'Put `in` left of the definitions, under its `let`.'
      : `Move it to the right of column ${block.column}.`,
    fixes: isInOnBindings || block.column === Infinity ? [] : movingLine(error, token, block.column + 2),
  });
}

/** A line that is meant as a new item, but does not start in the column of its block. */
function outOfLine(error: ParseError): Diagnostic | undefined {
  const { token, line } = error;
  const { first, block, closed } = line;
  if (error.isCutShort || block.kind !== 'indented' || first.column <= block.column) return undefined;
  if (error.openBracket && error.openBracket.start > block.first.start) return undefined;
  if (error.expects('of') || error.expects('then')) return undefined;
  if (token === first) {
    const isItem = startsDefinition(error) || (closed && startsAtom(token) && !error.expects('in'));
    if (!isItem) return undefined;
  } else {
    const isFirstSymbol = !outermost(error.lineSoFar).some(({ type }) => type === '=' || isKeyword(type));
    if (!DEFINING_SYMBOLS.has(token.type) || !startsAtom(first) || !isFirstSymbol) return undefined;
  }
  const isNearerClosed = closed && closed.column - first.column <= first.column - block.column;
  const meant =
    closed && closed.column !== Infinity && (isNearerClosed || token === first || block.column === 0)
      ? closed
      : block;
  // A module's header and a lone expression have no column to line up with.
  if (meant.column === 0) return undefined;
  return syntaxError(first, {
    message: `This line does not line up with the ${itemOf(meant)}s above it.`,
    label: `starts in column ${first.column}`,
    related: columnOf(error, meant),
    notes: [
      meant === block
        ? `It is indented further, so it is read as part of the ${itemOf(block)} before it, where ${shown(error, token)} makes no sense.`
        : 'It is indented less, so it ends their block.',
      ...tabNote(error, first, meant.first),
    ],
    hint: `To start a new ${itemOf(meant)}, move it to column ${meant.column}.`,
    fixes: movingLine(error, first, meant.column),
  });
}
