/** Everything that is known about the place where a parse stopped. The files in `messages/` put it into words. */
import type { Block, Line } from '../layout/layout.js';
import { closesBracket, opensBracket, type Mark, type Token, type TokenType } from '../lexer/token.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import type { Expectations, Parse } from './engine.js';

/** The search for a closing bracket ends after so many lines that look like other declarations. */
const MOST_UNINDENTED = 100;

export class ParseError {
  readonly file: SourceFile;
  /** The tokens of the declaration that were taken, without layout's marks. */
  readonly taken: readonly Token[];
  /** The mark that the next token's indentation called for, if it was the mark that could not be taken. */
  readonly refused: Mark | ';' | undefined;
  /** Whether layout has just started a declaration, or an item of a block. */
  readonly isAtItemStart: boolean;
  readonly expected: Expectations;
  /** The innermost block that is still open. */
  readonly block: Block;
  readonly enclosing: Block | undefined;
  readonly line: Line;
  private readonly tokens: readonly Token[];
  private readonly at: number;

  constructor(file: SourceFile, parse: Parse<unknown>) {
    const { accepted, layout } = parse;
    const { tokens, start, position, forcedCloses } = layout;

    this.file = file;
    this.tokens = tokens;
    this.at = position;
    this.taken = tokens.slice(start, position);
    this.refused = layout.refused;
    this.block = layout.block;
    this.enclosing = layout.enclosing;
    this.line = layout.line;

    // Closing blocks did not help, so what was expected inside them counts too.
    const inside = accepted.length - forcedCloses;
    const expected = parse.expectationsAfter(inside);
    const outside = forcedCloses > 0 ? parse.expectationsAfter(accepted.length).tokens : [];
    this.expected = { ...expected, tokens: new Set([...expected.tokens, ...outside]) };
    this.isAtItemStart =
      inside === 0 || (accepted[inside - 1].type === ';' && accepted[inside - 1].text === '');
  }

  /** The token that could not be taken. */
  get token(): Token {
    return this.tokens[this.at];
  }

  get previous(): Token | undefined {
    return this.taken.at(-1);
  }

  get next(): Token {
    return this.tokens[this.at + 1] ?? this.token;
  }

  /** The first token of the declaration. */
  get first(): Token {
    return this.taken[0] ?? this.token;
  }

  /** Whether the text ran out, rather than went wrong. */
  get isCutShort(): boolean {
    return this.refused !== undefined || this.token.type === 'eof';
  }

  expects(type: TokenType): boolean {
    return this.expected.tokens.has(type);
  }

  /** Whether one of these nonterminals could start here. */
  expectsPhrase(...phrases: string[]): boolean {
    return phrases.some((phrase) => this.expected.phrases.has(phrase));
  }

  /** The tokens taken since the start of their line. */
  get lineSoFar(): readonly Token[] {
    const lineStart = this.taken.findLastIndex(({ startsLine }) => startsLine);
    return this.taken.slice(Math.max(0, lineStart));
  }

  /** The failing token, and those after it up to the next line that starts in `column` or left of it. */
  rest(column = Infinity): readonly Token[] {
    let end = this.at + 1;
    while (end < this.tokens.length && !(this.tokens[end].startsLine && this.tokens[end].column <= column))
      end++;
    return this.tokens.slice(this.at, end);
  }

  /** The innermost bracket that is open. */
  get openBracket(): Token | undefined {
    return this.unmatched(opensBracket, closesBracket);
  }

  /** Whether the open bracket is closed somewhere in the lines that follow. */
  get isBracketClosedLater(): boolean {
    let [depth, unindented] = [1, 0];
    for (let at = this.at; at < this.tokens.length && depth > 0; at++) {
      const token = this.tokens[at];
      const mayStartDeclaration = token.startsLine && token.column <= this.first.column;
      if (mayStartDeclaration && (this.tokens[at + 1]?.type === '::' || ++unindented > MOST_UNINDENTED))
        break;
      depth += Number(opensBracket(token)) - Number(closesBracket(token));
    }
    return depth === 0;
  }

  /** The last token taken that opens something and has no partner yet. */
  unmatched(opens: (token: Token) => boolean, closes: (token: Token) => boolean): Token | undefined {
    const open: Token[] = [];
    for (const token of this.taken) {
      if (opens(token)) open.push(token);
      else if (closes(token)) open.pop();
    }
    return open.at(-1);
  }

  /** The source from one token to another, on one line. */
  text(first: Span, last: Span = first): string {
    return this.file.text.slice(first.start, last.end).replace(/\s*\n\s*/g, ' ');
  }
}
