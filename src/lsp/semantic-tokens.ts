/**
 * Says what each token is, so that an editor needs no grammar to colour a file. The lexer knows keywords,
 * literals and comments, and the resolver knows what a name stands for.
 */
import type { SemanticTokens } from 'vscode-languageserver';
import type { CheckedModule } from '../driver/module.js';
import { schemeOfVariable } from '../driver/symbol-text.js';
import { markContextualWords, markDeclarationWord } from '../lexer/contextual-words.js';
import { lex } from '../lexer/lex.js';
import { PUNCTUATION, type Token } from '../lexer/token.js';
import { allDeclarations } from '../parser/tree.js';
import type { Mention } from '../resolve/name-index.js';
import type { SourceFile } from '../source/source-file.js';
import { resolve } from '../typecheck/types.js';
import { positionOf } from './places.js';

// prettier-ignore
const KINDS = [
  'comment', 'keyword', 'string', 'number', 'operator', 'namespace', 'type', 'typeParameter', 'enumMember',
  'property', 'function', 'variable',
] as const;

export const TOKEN_LEGEND = { tokenTypes: [...KINDS], tokenModifiers: [] };

/** The lexer cannot tell these from variables of the same names. */
const KEYWORDS_UNLESS_DEFINED = ['send', 'array', 'mut'];

export type Kind = (typeof KINDS)[number];

export interface Classified {
  readonly start: number;
  readonly end: number;
  readonly kind: Kind;
}

export function semanticTokensOf(module: CheckedModule): SemanticTokens {
  return { data: encode(module.file, classify(module)) };
}

/** The tokens and comments, in source order. */
export function classify(module: CheckedModule): Classified[] {
  const { tokens, comments } = lex(module.file);
  const declarations = allDeclarations(module.surface);
  const starts = new Set([...module.surface.imports, ...declarations].map(({ span }) => span.start));
  markContextualWords(tokens);
  tokens.forEach(({ start, column }, at) => {
    if (column === 1 || (column > 0 && starts.has(start))) markDeclarationWord(tokens, at);
  });

  const mentions = new Map(module.names().mentions.map((mention) => [mention.span.end, mention]));
  const broken = declarations.filter(({ kind }) => kind === 'broken').map(({ span }) => span);
  const unresolved = [...broken, ...module.earlyDiagnostics.flatMap(({ span }) => span ?? [])];

  function kindOfName(token: Token, previous: Token | undefined): Kind {
    if (previous && ['module', 'import', 'use', 'as'].includes(previous.type)) return 'namespace';
    const mention = mentions.get(token.end);
    if (mention) return kindOfSymbol(module, mention);
    if (token.type === 'conid') return 'type';
    if (KEYWORDS_UNLESS_DEFINED.includes(token.text)) return 'keyword';
    const isStamp = previous?.type === '_' && module.file.text[previous.start - 1] === '@';
    if (isStamp) return 'string';
    // In sound code, the names that stand for no symbol are type variables.
    return unresolved.some(({ start, end }) => start <= token.start && token.end <= end)
      ? 'variable'
      : 'typeParameter';
  }

  const classified = tokens.flatMap((token, at): Classified[] => {
    const isName = token.type === 'varid' || token.type === 'conid';
    const kind = isName ? kindOfName(token, tokens[at - 1]) : kindOfToken(token);
    if (!kind) return [];
    const { start, end, qualifier } = token;
    if (qualifier === undefined || kind === 'namespace') return [{ start, end, kind }];
    const name =
      start + module.file.text.slice(start, end).split('.', qualifier.split('.').length).join('.').length + 1;
    return [
      { start, end: name, kind: 'namespace' },
      { start: name, end, kind },
    ];
  });
  return [
    ...classified,
    ...comments.map(({ start, end }): Classified => ({ start, end, kind: 'comment' })),
  ].sort((a, b) => a.start - b.start);
}

function kindOfSymbol(module: CheckedModule, { namespace, id }: Mention): Kind {
  switch (namespace) {
    case 'type':
      return 'type';
    case 'constructor':
      return 'enumMember';
    case 'selector':
      return 'property';
    case 'value': {
      const type = schemeOfVariable(module, id)?.type;
      return type && resolve(type).kind === 'function' ? 'function' : 'variable';
    }
  }
}

function kindOfToken({ type, text }: Token): Kind | undefined {
  if (type === 'string' || type === 'char') return 'string';
  if (type === 'int' || type === 'float') return 'number';
  if (type === '_') return 'variable';
  if (type === 'error') return text.startsWith('"') ? 'string' : undefined;
  if (type === 'eof' || PUNCTUATION.some((mark) => mark === type)) return undefined;
  return /^[a-z]/.test(text) ? 'keyword' : 'operator';
}

/** Five numbers for each line of each token, with its place counted from that of the one before. */
function encode(file: SourceFile, tokens: readonly Classified[]): number[] {
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const { start, end, kind } of tokens) {
    let offset = start;
    for (const { length } of file.text.slice(start, end).split('\n')) {
      const here = positionOf(file, offset);
      offset += length + 1;
      if (length === 0) continue;
      const column = here.line === previous.line ? here.character - previous.character : here.character;
      data.push(here.line - previous.line, column, length, KINDS.indexOf(kind), 0);
      previous = here;
    }
  }
  return data;
}
