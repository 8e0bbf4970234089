/**
 * Panic-mode error recovery. After a syntax error the parser skips to the next line that can start a declaration,
 * and guesses which names the skipped text defines, so that their uses are not reported as well.
 *
 *     area (Box w h = w * h     is skipped, but `area` counts as defined
 */
import { mayContinueOnColumn } from '../layout/layout.js';
import { closesBracket, opensBracket, spanOf, type Token, type TokenType } from '../lexer/token.js';
import { spanning } from '../source/span.js';
import { name } from './build/common.js';
import type { BrokenDeclaration, Name } from './tree.js';

const NOT_DECLARATIONS = new Set<TokenType>([')', ']', '}', ',', '|', '=', '->', 'in', 'then', 'of']);
const VALUE_NAMES = new Set<TokenType>(['varid', 'varsym', '-', '*', '<', '>', '@']);
const TYPE_WORDS = new Set(['data', 'newtype', 'type', 'struct', 'typeclass', 'class', 'ability']);

/** The index of the first token from `from` on that seems to start a declaration in `column`. */
export function nextDeclaration(tokens: readonly Token[], from: number, column: number): number {
  for (let at = from; ; at++) {
    const token = tokens[at];
    if (token.type === 'eof' || token.type === 'private') return at;
    const isOnColumn = token.startsLine && token.column <= column;
    if (isOnColumn && !mayContinueOnColumn(token) && !NOT_DECLARATIONS.has(token.type)) return at;
  }
}

/** The declarations from `from` up to a blank line, or the first `most` of them. */
export function declarationsInParagraph(
  text: string,
  tokens: readonly Token[],
  from: number,
  column: number,
  most: number,
): Token[][] {
  const end = endOfParagraph(text, tokens[from].start);
  const declarations: Token[][] = [];
  for (let at = from; tokens[at].start < end && declarations.length < most;) {
    if (tokens[at].type === 'eof' || tokens[at].type === 'private') break;
    const next = nextDeclaration(tokens, at + 1, column);
    declarations.push(tokens.slice(at, next));
    at = next;
  }
  return declarations;
}

/** The offset of the first blank line after `offset`. */
export function endOfParagraph(text: string, offset: number): number {
  const blankLine = /\n\s*\n/g;
  blankLine.lastIndex = offset;
  return blankLine.exec(text)?.index ?? text.length;
}

/**
 * Guesses generously. A name that is wrongly taken for defined costs at most one message, while one that is
 * missed is reported as unknown at each use.
 */
export function brokenDeclaration(tokens: readonly Token[]): BrokenDeclaration {
  const names = (wanted: (token: Token, at: number) => boolean): Name[] =>
    tokens.filter(wanted).map((token) => name(spanOf(token), token));
  const [first] = tokens;
  const span = spanning(first, tokens[tokens.length - 1]);
  const isInstance = first.text === 'instance' || first.text === 'deriving';
  const headEnd = tokens.findIndex(({ type }) => type === 'where' || type === '=');
  const clause = tokens.findIndex(({ text }, at) => at > 0 && text === 'deriving');
  const mayBeClass = (at: number): boolean =>
    isInstance ? headEnd < 0 || at < headEnd : clause > 0 && at > clause;
  const classes = names(({ type }, at) => type === 'conid' && mayBeClass(at));
  const broken = {
    kind: 'broken',
    span,
    classes,
    values: [],
    types: [],
    constructors: [],
    selectors: [],
  } as const;

  if (first.type === 'pattern') return { ...broken, constructors: names((_, at) => at === 1) };
  if (first.type === 'import' || first.type === 'use' || first.type === 'infix') return broken;
  const foreign = foreignFunctionHead(tokens);
  if (foreign) return { ...broken, values: names((token) => token === foreign.name) };
  if (!TYPE_WORDS.has(first.text)) return { ...broken, values: definedValues(tokens) };

  const afterContext = tokens.findIndex(({ text }) => text === '=>') + 1;
  const body = tokens.findIndex(({ type }) => type === '=' || type === 'where');
  const head = body >= 0 && afterContext > body ? 0 : afterContext;
  const typeAt = tokens.findIndex(({ type }, at) => type === 'conid' && at >= head);
  const members = names((token, at) => at > typeAt && isValueName(token) && startsMember(tokens, at));
  const isData = first.text === 'data' || first.text === 'newtype';
  const startsConstructor = ({ type }: Token, at: number): boolean =>
    type === 'consym' ||
    (type === 'conid' && (tokens[at].startsLine || ['=', '|', ','].includes(tokens[at - 1].type)));
  return {
    ...broken,
    types: names((_, at) => at === typeAt),
    constructors: isData ? names(startsConstructor) : [],
    selectors: members,
    values: first.type === 'struct' ? [] : members,
  };
}

/**
 * A short form of a broken import or instance, which may parse: `import M`, or `instance n :: C T`. With it,
 * uses of the module or the instance are not reported too.
 */
export function headOf(tokens: readonly Token[]): Token[] | undefined {
  const [first] = tokens;
  if (first.type === 'import' || first.type === 'use') {
    const module = tokens.find(({ type }) => type === 'conid');
    const as = tokens.findIndex(({ text }, at) => text === 'as' && tokens[at + 1]?.type === 'conid');
    const alias: Token[] = as < 0 ? [] : [{ ...tokens[as], type: 'as' }, tokens[as + 1]];
    return module && [first, module, ...alias];
  }
  if (first.type !== 'instance') return undefined;
  const body = tokens.findIndex(({ type }) => type === 'where' || type === '=');
  const head = tokens.slice(0, body < 0 ? undefined : body);
  const colons = head.findIndex(({ type }) => type === '::');
  const haskellContext = head.findIndex(({ text }) => text === '=>');
  const type = head.slice(Math.max(colons, haskellContext, 0) + 1);
  if (colons > 0) return [...head.slice(0, colons + 1), ...type];
  const invented = { ...first, startsLine: false, text: `instance${first.start}` };
  return [first, { ...invented, type: 'varid' }, { ...invented, type: '::' }, ...type];
}

/** The parts of a first line such as `def f(x):` or `int f(int x) {`. */
export function foreignFunctionHead(
  tokens: readonly Token[],
): { name: Token; parameters: Token[] } | undefined {
  const open = tokens.findIndex(({ type }) => type !== 'varid' && type !== 'conid');
  const close = tokens.findIndex(({ type }) => type === ')');
  if (open < 2 || tokens[open].type !== '(' || tokens[open - 1].type !== 'varid') return undefined;
  const isGlued = tokens[open - 1].end === tokens[open].start;
  if (!isGlued || ![':', '{', '->'].includes(tokens[close + 1]?.text)) return undefined;
  const inside = tokens.slice(open, close + 1);
  const parameters = inside.filter(
    ({ type }, at) =>
      type === 'varid' && inside[at - 1].text !== ':' && [',', ')', ':'].includes(inside[at + 1].text),
  );
  return { name: tokens[open - 1], parameters };
}

/** Whether a name also stands on a left side in `column`. */
export function mayDefine(tokens: readonly Token[], name: Token, column: number): boolean {
  let isOnLeft = false;
  return tokens.some((token) => {
    if (token.type === '=' || token.type === '|') isOnLeft = false;
    else if (token.type === ';' || (token.startsLine && token.column <= column)) isOnLeft = true;
    else if (token.type === 'where') isOnLeft = false;
    return isOnLeft && token !== name && token.text === name.text;
  });
}

function isValueName({ type }: Token): boolean {
  return VALUE_NAMES.has(type);
}

function startsMember(tokens: readonly Token[], at: number): boolean {
  const start = tokens[at].type === 'varid' ? at : at - 1;
  return tokens[start].startsLine || ['where', ',', ';', '{'].includes(tokens[start - 1].type);
}

/** The names that left sides define: on the first line, and on later lines that start about as far left. */
function definedValues(tokens: readonly Token[]): Name[] {
  const defined: Token[] = [];
  tokens.forEach((token, at) => {
    if (at === 0 || (token.startsLine && token.column <= tokens[0].column + 1))
      defined.push(...leftSideNames(tokens, at));
  });
  return defined.map((token) => name(spanOf(token), token));
}

function leftSideNames(tokens: readonly Token[], start: number): Token[] {
  const outer: Token[] = [];
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    const [previous, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    if (token.type === '::' && depth === 0) return outer;
    if (['=', '|', 'where'].includes(token.type) || (at > start && token.startsLine)) break;
    if (opensBracket(token)) depth++;
    else if (closesBracket(token)) depth--;
    else if (isValueName(token)) {
      const isSymbol = token.type !== 'varid';
      const isInfix = isSymbol ? token.type !== '@' : previous?.type === '`' && next?.type === '`';
      if (depth === 0 && isInfix && at > start) return [...outer.slice(0, 1), token];
      if (depth === 0 || (isSymbol && previous.type === '(' && next?.type === ')')) outer.push(token);
    }
  }
  return outer.slice(0, 1);
}
