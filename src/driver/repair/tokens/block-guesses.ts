/** Guesses at blocks whose keyword is missing or wrong, or whose signature leaves out the kind of command. */
import { spanOf, type Token } from '../../../lexer/token.js';
import { spanning } from '../../../source/span.js';
import { after, enclosingKeyword, isBlockKeyword, spanOfTokens, type Line } from './lines.js';
import type { BlockKeyword, Evidence, Guess, Slip } from './slip.js';

/** The keywords that could open a block on this line, the likeliest first. */
function keywordsFor(line: Line, { lines }: Evidence): BlockKeyword[] {
  let outer = line.parent;
  while (outer && !outer.tokens.some(({ type }) => type === 'class')) outer = outer.parent;
  if (!outer) return ['do', 'class'];
  const name = line.tokens[0].text;
  const isField = ({ parent, tokens }: Line): boolean =>
    parent?.tokens[0].type === 'struct' && tokens.some(({ text }) => text === name);
  if (name !== 'result' && !lines.some(isField)) return ['do', 'action', 'request'];
  const givesResult = line.children.some(({ tokens }) => tokens[0].type === 'result');
  return givesResult ? ['request', 'do', 'action'] : ['action', 'do', 'request'];
}

/** Definitions and then a value, where nothing speaks of commands. The parser's cure, `let … in`, is likelier. */
function isFunctionWithLocals(
  { tokens: [name] }: Line,
  body: readonly (readonly Token[])[],
  { lines }: Evidence,
): boolean {
  const isSigned = lines.some(({ tokens }) => tokens[0].text === name.text && tokens[1]?.type === '::');
  if (isSigned || name.text === 'main' || name.text === 'root') return false;
  if (body.flat().some(({ type }) => ['new', 'result', 'forall', '<-', ':='].includes(type))) return false;
  return body.every((tokens, at) => tokens.some(({ type }) => type === '=') === at < body.length - 1);
}

export const missingKeyword: Guess = (line, evidence) => {
  const { tokens, children } = line;
  const isInClass = enclosingKeyword(line)?.type === 'class';
  const at = isInClass && tokens[0].type === 'result' ? 0 : tokens.findIndex(({ type }) => type === '=');
  if (at < 0 || (at > 0 && tokens[0].type !== 'varid')) return [];
  const body = tokens.length > at + 1 ? [tokens.slice(at + 1)] : children.map((child) => child.tokens);
  if (body.length === 0 || isBlockKeyword(body[0][0])) return [];
  if (body.length === 1 && !isInClass) return [];
  if (!isInClass && isFunctionWithLocals(line, body, evidence)) return [];
  const span = spanning(tokens[0], tokens[at]);
  return keywordsFor(line, evidence).map((keyword) => ({
    kind: 'missing-keyword',
    keyword,
    owner: tokens[0].text,
    span,
    edits: [{ span: after(span), text: ` ${keyword}` }],
  }));
};

export const wrongKeyword: Guess = (line, evidence) => {
  const token = line.tokens.find(isBlockKeyword);
  if (!token || line.tokens[0].type === 'forall') return [];
  const span = spanOf(token);
  const written = token.type as BlockKeyword;
  return keywordsFor(line, evidence)
    .filter((keyword) => keyword !== written)
    .map((keyword) => ({ kind: 'wrong-keyword', keyword, written, span, edits: [{ span, text: keyword }] }));
};

export const noInterface: Guess = (line, { lines }) => {
  const [keyword, value, ...rest] = line.tokens;
  if (keyword.type !== 'result' || !value || rest.length > 0 || enclosingKeyword(line)?.type !== 'class')
    return [];
  const isSelf = value.text === 'self' || value.text === 'this';
  const structs = lines.flatMap(({ tokens: [first, name] }) =>
    first.type === 'struct' && name ? name.text : [],
  );
  const span = spanOf(value);
  return structs
    .filter((name) => isSelf || name === value.text)
    .map((name) => {
      const mended = `${name} {..}`;
      return { kind: 'no-interface', name: value.text, mended, span, edits: [{ span, text: mended }] };
    });
};

/** The tokens of a signature after its last arrow, without its constraints. */
function resultOf(tokens: readonly Token[]): readonly Token[] {
  const end = tokens.findIndex(({ type }) => type === '\\\\');
  const type = end < 0 ? tokens : tokens.slice(0, end);
  return type.slice(type.findLastIndex((token) => token.type === '->' || token.type === '::') + 1);
}

const COMMAND_TYPES: Record<BlockKeyword, readonly string[]> = {
  action: ['Action'],
  request: ['Request'],
  do: ['Cmd s', 'IO'],
  class: ['Class'],
};

export const plainSignature: Guess = ({ tokens }, evidence) => {
  const colons = tokens.findIndex(({ type }) => type === '::');
  const names = tokens.slice(0, Math.max(colons, 0));
  const result = resultOf(tokens);
  if (result.length === 0 || !names.every(({ type }) => type === 'varid' || type === ',')) return [];
  if (['Action', 'Request', 'Cmd', 'IO', 'Class', 'RootType'].includes(result[0].text)) return [];
  const span = spanOfTokens(result);
  const written = evidence.textOf(span);
  const isAtom = result.length === 1 || result[0].type === '(' || result[0].type === '[';
  return evidence.lines.flatMap(({ tokens: [name, ...rest] }): Slip[] => {
    const keyword = rest[rest.findIndex(({ type }) => type === '=') + 1];
    if (!keyword || !isBlockKeyword(keyword) || !names.some(({ text }) => text === name.text)) return [];
    const form = keyword.type as BlockKeyword;
    const argument = form === 'action' ? '' : ` ${isAtom ? written : `(${written})`}`;
    return COMMAND_TYPES[form].map((type) => {
      const mended = type + argument;
      const edits = [{ span, text: mended }];
      return { kind: 'plain-signature', keyword: form, name: name.text, written, mended, span, edits };
    });
  });
};
