/**
 * Some words are keywords in one position and names everywhere else, and `after` and `before` each have two
 * forms of which the longer wins. A look at the neighbouring tokens settles these and changes the token's
 * type, which keeps the grammar unambiguous.
 *
 *     match xs of …     `match` is a keyword, since an `of` follows that no `case` accounts for
 *     match xs ys       `match` is a variable
 */
import { markDerivingClause } from './deriving-word.js';
import { closesBracket, endsAtom, opensBracket, startsAtom, type Token, type TokenType } from './token.js';

const types = (...members: TokenType[]): ReadonlySet<TokenType> => new Set(members);

const BLOCK_OPENERS = types('do', 'class', 'action', 'request', 'then', 'else', '->', 'let', 'where', 'of');
const OPERATORS = types('varsym', 'consym', '-', '!', '@', '<', '>', '*', '.', '`');
const ACTION_STARTS = types('action', 'after', 'before', 'if', 'case', 'let');
const OTHER_EXPRESSION_STARTS = types('-', '\\', '{', '<-', 'do', 'new', 'if', 'case', 'let', 'forall');
const FIXITY_WORDS = ['infix', 'infixl', 'infixr'];
const DECLARATION_WORDS = new Set(['newtype', 'deriving', 'pattern', 'ability', 'extern', ...FIXITY_WORDS]);

/** What an `of` may belong to, inside one pair of brackets. */
interface AwaitingOf {
  readonly cases: Token[];
  /** Each `match` or `handle` that heads an expression. */
  readonly words: Token[];
}

export function markContextualWords(tokens: readonly Token[]): void {
  const waiting: AwaitingOf[] = [{ cases: [], words: [] }];
  const firstOfs = new Map<Token, Token>();
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const { type } = token;
    if (type === 'varid') {
      if (token.qualifier !== undefined) continue;
      if (token.text === 'match' || token.text === 'handle') {
        if (headsExpression(tokens, at)) waiting[waiting.length - 1].words.push(token);
      } else if (token.text === 'send' && startsSend(tokens, at)) token.type = 'send';
    } else if (opensBracket(token)) waiting.push({ cases: [], words: [] });
    else if (closesBracket(token) && waiting.length > 1) waiting.pop();
    else if (type === 'case' && tokens[at - 1]?.type !== '\\') waiting[waiting.length - 1].cases.push(token);
    else if (type === 'of') pairWithOf(waiting[waiting.length - 1], token, firstOfs);
    else if (type === 'after') markDelayedSend(tokens, at);
    else if (type === 'before' && tokenAfterTime(tokens, at)?.type === 'action') token.type = 'before-action';
  }
}

/** Before an atom, `send` is parsed as a function instead, and the resolver decides what it is. */
function startsSend(tokens: readonly Token[], at: number): boolean {
  const next = tokens[at + 1];
  return (
    ACTION_STARTS.has(next.type) && headsExpression(tokens, at) && continuesItem(next, itemColumn(tokens, at))
  );
}

/** Marks the word at `at`, which starts a top-level declaration, if it is a keyword there. */
export function markDeclarationWord(tokens: readonly Token[], at: number): void {
  const word = tokens[at];
  const next = tokens[at + 1];
  if (word.type === 'varid' && !DECLARATION_WORDS.has(word.text)) return;
  if (word.type === 'data' || word.type === 'struct' || (isWord(word, 'newtype') && next.type === 'conid'))
    markDerivingClause(tokens, at);
  if (isWord(word, 'deriving') && next.type === 'instance') word.type = 'deriving';
  else if (isWord(word, 'newtype') && next.type === 'conid')
    word.type = 'data'; // The parser reports it.
  else if (isWord(word, 'pattern') && next.type === 'conid') word.type = 'pattern';
  else if (isWord(word, 'ability') && next.type === 'conid' && !isEquation(tokens, at)) word.type = 'ability';
  else if (isWord(word, 'extern') && startsAtom(next) && !isEquation(tokens, at)) word.type = 'extern';
  else if (startsFixityDeclaration(tokens, at)) word.type = 'infix';
  else if ((word.type === 'import' || word.type === 'use') && next.type === 'conid') {
    const third = tokens[at + 2];
    if (isWord(third, 'as') && continuesItem(third, word.column)) third.type = 'as';
  }
}

function startsFixityDeclaration(tokens: readonly Token[], at: number): boolean {
  const [word, next] = [tokens[at], tokens[at + 1]];
  return (
    FIXITY_WORDS.some((text) => isWord(word, text)) &&
    (next.type === 'int' || OPERATORS.has(next.type)) &&
    !isEquation(tokens, at)
  );
}

function isWord(token: Token, word: string): boolean {
  return token.text === word && token.type === 'varid' && token.qualifier === undefined;
}

function isEquation(tokens: readonly Token[], start: number): boolean {
  for (let at = start + 1; continuesItem(tokens[at], tokens[start].column); at++) {
    const { type } = tokens[at];
    if (type === '=' || type === '|') return true;
    if (type === 'where' || type === ';' || (type === '::' && tokens[at - 2].type !== '(')) break;
  }
  return false;
}

/**
 * An `of` belongs to a `case` if one is waiting, so that programs with a function `match` keep their meaning.
 * In `case match x of … of …` only the second `of` shows that `match` was a keyword, and owned the first.
 */
function pairWithOf({ cases, words }: AwaitingOf, of: Token, firstOfs: Map<Token, Token>): void {
  const [lastCase, word] = [cases.pop(), words.at(-1)];
  if (!word || (lastCase && lastCase.start > word.start)) return;
  if (!firstOfs.has(word)) firstOfs.set(word, of);
  if (lastCase) return;
  words.pop();
  word.type = word.text === 'match' ? 'match' : 'handle';
  if (word.type === 'handle') firstOfs.get(word)!.type = 'handle-of';
}

function headsExpression(tokens: readonly Token[], at: number): boolean {
  const [previous, next] = [tokens[at - 1], tokens[at + 1]];
  if (previous && (previous.type === '.' || (endsAtom(previous) && !tokens[at].startsLine))) return false;
  return startsAtom(next) || OTHER_EXPRESSION_STARTS.has(next.type) || ACTION_STARTS.has(next.type);
}

function markDelayedSend(tokens: readonly Token[], at: number): void {
  const send = tokenAfterTime(tokens, at);
  if (!send || !isWord(send, 'send')) return;
  tokens[at].type = 'after-send';
  send.type = 'send';
}

/** The keyword or `send` that follows the plain expression after the token at `start`. */
function tokenAfterTime(tokens: readonly Token[], start: number): Token | undefined {
  const column = itemColumn(tokens, start);
  let depth = 0;
  for (let at = start + 1; continuesItem(tokens[at], column); at++) {
    const [token, next] = [tokens[at], tokens[at + 1]];
    if (opensBracket(token)) depth++;
    else if (depth > 0) depth -= closesBracket(token) ? 1 : 0;
    else if (!startsAtom(token) && !OPERATORS.has(token.type))
      return endsAtom(tokens[at - 1]) ? token : undefined;
    else if (isWord(token, 'send') && endsAtom(tokens[at - 1]) && continuesItem(next, column)) {
      if (startsAtom(next) || ACTION_STARTS.has(next.type)) return token;
    }
  }
  return undefined;
}

/** The column of the statement or binding that holds a token, as far as its own line shows. */
function itemColumn(tokens: readonly Token[], inside: number): number {
  let at = inside;
  while (!tokens[at].startsLine && !BLOCK_OPENERS.has(tokens[at - 1].type)) at--;
  return tokens[at].column;
}

function continuesItem(token: Token, column: number): boolean {
  return !token.startsLine || token.column > column;
}
