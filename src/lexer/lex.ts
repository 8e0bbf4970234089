/** Turns text into tokens, each with the column that layout needs. */
import type moo from 'moo';
import { columnAfter, type SourceFile } from '../source/source-file.js';
import type { Comment } from './comment.js';
import { characterValue, stringValue, unquote } from './literals.js';
import type { LexicalMistake, LexicalProblem } from './problems.js';
import { reviewQuotes } from './quotes.js';
import { lexerFor } from './rules.js';
import { KEYWORDS, RESERVED_SYMBOLS, SPECIAL_OPERATORS, type Token, type TokenType } from './token.js';

export interface Lexed {
  /** The last one is `eof`. */
  readonly tokens: Token[];
  /** In source order. */
  readonly comments: readonly Comment[];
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
  const lacksQuote = lexed.problems.some(
    ({ mistake }) => mistake === 'unclosed-string' || mistake === 'unopened-string',
  );
  return lacksQuote ? new Scanner(file).scan(lexerFor({ isAscii, stringsSpanLines: false })) : lexed;
}

/** Those for ASCII are far quicker to make. */
function qualifiedNamePatterns(isAscii: boolean): Record<'parts' | 'upper' | 'word', RegExp> {
  return isAscii
    ? { parts: /^((?:[A-Z][^.]*\.)+)(.*)$/, upper: /^[A-Z]/, word: /^[A-Za-z_]/ }
    : { parts: /^((?:[\p{Lu}\p{Lt}][^.]*\.)+)(.*)$/u, upper: /^[\p{Lu}\p{Lt}]/u, word: /^[\p{L}_]/u };
}

class Scanner {
  private readonly file: SourceFile;
  /** Without tabs, accents and astral characters, moo's own columns are right. */
  private readonly isPlain: boolean;
  private readonly tokens: Token[] = [];
  private readonly comments: Comment[] = [];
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
    for (let lexeme = rules.next(); lexeme; lexeme = rules.next()) {
      if (lexeme.type === 'openingQuote') lexeme = this.wholeString(lexeme, rules);
      if (lexeme.type !== 'blank' && lexeme.type !== 'space') this.take(lexeme);
      if (!this.isPlain) this.column = columnAfter(lexeme.text, this.column);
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
    const { tokens, comments } = this;
    return { tokens, comments, problems: reviewQuotes(this.file, tokens, this.problems) };
  }

  /** Joins the parts of a string into one lexeme. If the closing quote is missing, `takeQuoted` reports it. */
  private wholeString(opening: moo.Token, rules: moo.Lexer): moo.Token {
    let last = opening;
    while (last.type !== 'stringEnd') {
      const lexeme = rules.next();
      if (lexeme === undefined) break;
      last = lexeme;
    }
    const text = this.file.text.slice(opening.offset, last.offset + last.text.length);
    return { ...opening, type: 'string', text, lineBreaks: last.line + last.lineBreaks - opening.line };
  }

  private take(lexeme: moo.Token): void {
    const { text, type = 'stray' } = lexeme;
    switch (type) {
      case 'word':
        if (text[0] === '_' && text !== '_') this.report('leading-underscore', text, lexeme.offset);
        return this.addWord(lexeme, 'varid');
      case 'symbols':
        return this.addWord(lexeme, text[0] === ':' ? 'consym' : 'varsym');
      case 'punctuation':
      case 'brace':
        return this.add(lexeme, text as TokenType, text);
      case 'conid':
        return this.addWord(lexeme, 'conid');
      case 'qualified':
        return this.takeQualified(lexeme);
      case 'int':
        return this.add(lexeme, 'int', text, text);
      case 'float':
        return this.add(lexeme, 'float', text, text);
      case 'string':
      case 'char':
        return this.takeQuoted(lexeme);
      case 'lineCommentStart':
        return this.takeLineComment(lexeme);
      case 'commentStart':
        return void this.openComments.push(lexeme);
      case 'commentEnd':
        return this.closeComment(lexeme);
      case 'comment':
        return;
      default:
        return this.reject('stray-character', lexeme);
    }
  }

  private takeLineComment({ text, offset }: moo.Token): void {
    const lineFeed = this.file.text.indexOf('\n', offset);
    this.addComment(
      text === '#!' ? 'shebang' : 'line',
      offset,
      lineFeed < 0 ? this.file.text.length : lineFeed,
    );
  }

  private closeComment({ text, offset }: moo.Token): void {
    const opening = this.openComments.pop()!;
    if (this.openComments.length === 0) this.addComment('block', opening.offset, offset + text.length);
  }

  private addComment(kind: Comment['kind'], start: number, end: number): void {
    this.comments.push({ kind, text: this.file.text.slice(start, end), file: this.file.path, start, end });
  }

  private addWord(lexeme: moo.Token, type: TokenType): void {
    let word = this.words.get(lexeme.text);
    if (!word) {
      word = { type: OWN_TYPES.get(lexeme.text) ?? type, text: this.normalised(lexeme.text) };
      this.words.set(lexeme.text, word);
    }
    this.add(lexeme, word.type, word.text);
  }

  private takeQualified(lexeme: moo.Token): void {
    const { parts, upper, word } = qualifiedNamePatterns(this.isPlain);
    const [, qualifier, name] = parts.exec(this.normalised(lexeme.text))!;
    // `\\` introduces constraints, but is an operator too.
    if (name === '' || (RESERVED.has(name) && name !== '\\\\'))
      return this.reject('bad-qualified-name', lexeme);
    const wordType = upper.test(name) ? 'conid' : 'varid';
    const symbolType = name[0] === ':' ? 'consym' : 'varsym';
    this.add(lexeme, word.test(name) ? wordType : symbolType, name, undefined, qualifier.slice(0, -1));
  }

  private takeQuoted(lexeme: moo.Token): void {
    const { pieces, isClosed, badEscapes } = unquote(lexeme.text);
    if (!isClosed) return this.reject('unclosed-string', lexeme);
    for (const { text, offset } of badEscapes) this.report('bad-escape', text, lexeme.offset + offset);
    if (lexeme.type === 'string') return this.add(lexeme, 'string', lexeme.text, stringValue(pieces));
    const code = characterValue(pieces);
    if (code === undefined) return this.reject('not-one-character', lexeme);
    this.add(lexeme, 'char', lexeme.text, code);
  }

  /** Composed and decomposed accents spell the same name. */
  private normalised(name: string): string {
    return this.isPlain ? name : name.normalize();
  }

  private add(
    lexeme: moo.Token,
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
      start: lexeme.offset,
      end: lexeme.offset + lexeme.text.length,
      column: this.isPlain ? lexeme.col : this.column,
      startsLine: lexeme.line > this.lastLine,
    });
    this.lastLine = lexeme.line + lexeme.lineBreaks;
  }

  private reject(mistake: LexicalMistake, lexeme: moo.Token): void {
    // A run of characters that are no tokens is one mistake.
    const previous = this.tokens.at(-1);
    if (previous?.type !== 'error' || previous.end < lexeme.offset)
      this.report(mistake, lexeme.text, lexeme.offset);
    this.add(lexeme, 'error', lexeme.text);
  }

  private report(mistake: LexicalMistake, text: string, start: number): void {
    this.problems.push({ mistake, text, span: { file: this.file.path, start, end: start + text.length } });
  }
}
