/** Turns text into tokens, each with the column that layout needs. */
import type moo from 'moo';
import { columnAfter, type SourceFile } from '../source/source-file.js';
import { characterValue, integerValue, stringValue, unquote } from './literals.js';
import type { LexicalMistake, LexicalProblem } from './messages.js';
import { lexerFor } from './rules.js';
import { KEYWORDS, RESERVED_SYMBOLS, SPECIAL_OPERATORS, type Token, type TokenType } from './token.js';

export interface Lexed {
  /** The last one is `eof`. */
  readonly tokens: Token[];
  readonly problems: readonly LexicalProblem[];
}

const RESERVED = new Set<string>([...KEYWORDS, ...RESERVED_SYMBOLS, '_']);
const OWN_TYPES = new Map<string, TokenType>(
  [...KEYWORDS, ...RESERVED_SYMBOLS, ...SPECIAL_OPERATORS, '_' as const].map((text) => [text, text]),
);

export function lex(file: SourceFile): Lexed {
  const isAscii = !/[^\t\n -~]/.test(file.text);
  const lexed = new Scanner(file).scan(lexerFor({ isAscii, stringsSpanLines: true }));
  // A string may span lines, so one missing quote turns every later string inside out, and only the last
  // is left open. The culprit is the one that does not end on its own line.
  const lacksQuote = lexed.problems.some(({ mistake }) => mistake === 'unclosed-string');
  return lacksQuote ? new Scanner(file).scan(lexerFor({ isAscii, stringsSpanLines: false })) : lexed;
}

class Scanner {
  private readonly file: SourceFile;
  /** Without tabs, accents and astral characters, moo's own columns are right. */
  private readonly isPlain: boolean;
  private readonly tokens: Token[] = [];
  private readonly problems: LexicalProblem[] = [];
  private readonly openComments: moo.Token[] = [];
  /** Each name is kept as one string, which later phases then hash only once. */
  private readonly words = new Map<string, { readonly type: TokenType; readonly text: string }>();
  private column = 1;
  private lastLine = 0;

  constructor(file: SourceFile) {
    this.file = file;
    this.isPlain = !/[^\n -~]/.test(file.text);
  }

  scan(rules: moo.Lexer): Lexed {
    rules.reset(this.file.text);
    for (let piece = rules.next(); piece; piece = rules.next()) {
      if (piece.type === 'openingQuote') piece = this.wholeString(piece, rules);
      if (piece.type !== 'blank' && piece.type !== 'space') this.take(piece);
      if (!this.isPlain) this.column = columnAfter(piece.text, this.column);
    }
    if (this.openComments.length > 0) this.reject('unclosed-comment', this.openComments[0]);
    const end = this.tokens.at(-1)?.end ?? 0;
    this.tokens.push({
      type: 'eof',
      text: '',
      qualifier: undefined,
      value: undefined,
      file: this.file.path,
      start: end,
      end,
      column: 0,
      startsLine: true,
    });
    return { tokens: this.tokens, problems: this.problems };
  }

  /** It may lack its closing quote, and is then a token to complain about. */
  private wholeString(opening: moo.Token, rules: moo.Lexer): moo.Token {
    let last = opening;
    while (last.type !== 'stringEnd') {
      const piece = rules.next();
      if (piece === undefined) break;
      last = piece;
    }
    const text = this.file.text.slice(opening.offset, last.offset + last.text.length);
    return { ...opening, type: 'string', text, lineBreaks: last.line + last.lineBreaks - opening.line };
  }

  private take(piece: moo.Token): void {
    const { text } = piece;
    switch (piece.type) {
      case 'word':
        if (text[0] === '_' && text !== '_') this.report('leading-underscore', text, piece.offset);
        return this.addWord(piece, 'varid');
      case 'symbols':
        return this.addWord(piece, text[0] === ':' ? 'consym' : 'varsym');
      case 'punctuation':
      case 'brace':
        return this.add(piece, text as TokenType, text);
      case 'conid':
        return this.addWord(piece, 'conid');
      case 'qualified':
        return this.takeQualified(piece);
      case 'int':
        return this.add(piece, 'int', text, integerValue(text));
      case 'float':
        return this.add(piece, 'float', text, text);
      case 'string':
      case 'char':
        return this.takeQuoted(piece);
      case 'commentStart':
        return void this.openComments.push(piece);
      case 'commentEnd':
        return void this.openComments.pop();
      case 'comment':
        return;
      default:
        return this.reject('stray-character', piece);
    }
  }

  private addWord(piece: moo.Token, type: TokenType): void {
    let word = this.words.get(piece.text);
    if (!word) {
      word = { type: OWN_TYPES.get(piece.text) ?? type, text: this.normalised(piece.text) };
      this.words.set(piece.text, word);
    }
    this.add(piece, word.type, word.text);
  }

  private takeQualified(piece: moo.Token): void {
    const [, qualifier, name] = /^((?:[\p{Lu}\p{Lt}][^.]*\.)+)(.*)$/u.exec(this.normalised(piece.text))!;
    if (name === '' || RESERVED.has(name)) return this.reject('bad-qualified-name', piece);
    const wordType = /^[\p{Lu}\p{Lt}]/u.test(name) ? 'conid' : 'varid';
    const symbolType = name[0] === ':' ? 'consym' : 'varsym';
    this.add(piece, /^[\p{L}_]/u.test(name) ? wordType : symbolType, name, undefined, qualifier.slice(0, -1));
  }

  private takeQuoted(piece: moo.Token): void {
    const { codePoints, isClosed, badEscapes } = unquote(piece.text);
    if (!isClosed) return this.reject('unclosed-string', piece);
    for (const { text, offset } of badEscapes) this.report('bad-escape', text, piece.offset + offset);
    if (piece.type === 'string') return this.add(piece, 'string', piece.text, stringValue(codePoints));
    const code = characterValue(codePoints);
    if (code === undefined) return this.reject('not-one-character', piece);
    this.add(piece, 'char', piece.text, code);
  }

  /** Composed and decomposed accents spell the same name. */
  private normalised(name: string): string {
    return this.isPlain ? name : name.normalize();
  }

  private add(
    piece: moo.Token,
    type: TokenType,
    text: string,
    value?: Token['value'],
    qualifier?: string,
  ): void {
    this.tokens.push({
      type,
      text,
      qualifier,
      value,
      file: this.file.path,
      start: piece.offset,
      end: piece.offset + piece.text.length,
      column: this.isPlain ? piece.col : this.column,
      startsLine: piece.line > this.lastLine,
    });
    this.lastLine = piece.line + piece.lineBreaks;
  }

  private reject(mistake: LexicalMistake, piece: moo.Token): void {
    // A run of characters that are no tokens is one mistake.
    const previous = this.tokens.at(-1);
    if (previous?.type !== 'error' || previous.end < piece.offset)
      this.report(mistake, piece.text, piece.offset);
    this.add(piece, 'error', piece.text);
  }

  private report(mistake: LexicalMistake, text: string, start: number): void {
    this.problems.push({ mistake, text, span: { file: this.file.path, start, end: start + text.length } });
  }
}
