/**
 * The offside rule: turns indentation into the marks `open`, `;` and `close`.
 *
 *     f = let a = 1           f = let open a = 1
 *             b = 2 in a                   ; b = 2 close in a end
 *
 * It follows the Haskell 2010 report, section 10.3, but asks the parser two questions on the way. Does a block
 * start here? (After `then` one does in a statement, but not in an expression.) And can this token continue
 * the block? If not, as with `in` above, the block is closed: the parse-error rule.
 */
import { startsAtom, type Mark, type Token, type TokenType } from '../lexer/token.js';

export interface Block {
  /** An explicit block and the braces of a struct both turn layout off. */
  readonly kind: 'indented' | 'explicit' | 'braces';
  /** The keyword that opened it. */
  readonly opener: Token | undefined;
  /** The token that sets the column, or the `{`. */
  readonly first: Token;
  /** 0 where layout is off. */
  readonly column: number;
}

/** What layout made of the start of the latest line. Messages use it to tell when indentation is to blame. */
export interface Line {
  readonly first: Token;
  /** The block that the line starts an item of, or continues an item of. */
  readonly block: Block;
  /** The last block that the line closed by starting left of it. */
  readonly closed: Block | undefined;
}

export interface Grammar {
  accepts(type: TokenType): boolean;
}

const BRANCH_OPENERS = new Set<TokenType>(['then', 'else', '->']);
// prettier-ignore
const STATEMENT_WORDS = new Set<TokenType>([
  'let', 'if', 'case', 'match', 'forall', 'result', 'do', 'send', 'after', 'after-send', 'before', 'before-action',
]);

/** These may stand exactly on a block's column without starting an item. */
export function mayContinueOnColumn({ type }: Token): boolean {
  return type === 'else' || type === 'elsif' || type === 'where';
}

/** Lays out one top-level declaration, or a lone expression. */
export class Layout {
  readonly tokens: readonly Token[];
  readonly start: number;
  /** The index of the next token. */
  position: number;
  line: Line;
  /** The mark that indentation called for and the grammar had no place for, if that is why layout stopped. */
  refused: Mark | ';' | undefined;
  /** How many blocks the parse-error rule has closed before the next token. */
  forcedCloses = 0;
  private readonly blocks: Block[];
  /** The position of the last token whose indentation has been dealt with. */
  private placed: number;
  private justClosed: Block | undefined;

  constructor(tokens: readonly Token[], start: number, outermost: Block) {
    this.tokens = tokens;
    this.start = this.position = this.placed = start;
    this.blocks = [outermost];
    this.line = { first: tokens[start], block: outermost, closed: undefined };
  }

  get upcoming(): Token {
    return this.tokens[this.position];
  }

  get block(): Block {
    return this.blocks[this.blocks.length - 1];
  }

  /** The block around `block`. */
  get enclosing(): Block | undefined {
    return this.blocks.at(-2);
  }

  /** The next token or mark, or nothing if the grammar accepts none that could come. */
  next(grammar: Grammar): Token | undefined {
    const token = this.upcoming;
    const namesSelf = token.type === '@' && grammar.accepts('@');
    if (!namesSelf && grammar.accepts('open')) return this.open();
    if (token.startsLine && this.placed < this.position) {
      const mark = this.markForIndentation(token);
      if (mark) return this.offer(mark, grammar);
    }
    if (token.type === '}' && this.block.kind === 'explicit' && this.blocks.length > 1) {
      if (!grammar.accepts('close')) return undefined;
      this.blocks.pop();
      return { ...this.advance(), type: 'close' };
    }
    if (!grammar.accepts(token.type)) return this.closeBefore(token, grammar);
    if (token.type === 'else' && grammar.accepts('elsif') && this.isAtChainedIf())
      return { ...this.advance(), type: 'elsif', end: this.advance().end };
    if (token.type === '{') this.blocks.push({ kind: 'braces', opener: undefined, first: token, column: 0 });
    if (token.type === '}') this.blocks.pop();
    return this.advance();
  }

  private advance(): Token {
    this.forcedCloses = 0;
    this.justClosed = undefined;
    return this.tokens[this.position++];
  }

  private open(): Token {
    const opener = this.tokens[this.position - 1];
    if (this.isAtNeedlessDo(opener)) this.position++;
    const first = this.upcoming;
    if (first.type === '{' && !this.startsPattern(opener)) {
      this.blocks.push({ kind: 'explicit', opener, first, column: 0 });
      return { ...this.advance(), type: 'open' };
    }
    // A block whose first token is offside is empty: no token is right of its column, so the next one closes it.
    const isEmpty = first.startsLine && first.column <= this.block.column;
    const block: Block = { kind: 'indented', opener, first, column: isEmpty ? Infinity : first.column };
    this.blocks.push(block);
    if (!isEmpty) this.placed = this.position;
    if (!isEmpty && first.startsLine) this.line = { first, block, closed: undefined };
    return this.mark('open');
  }

  /**
   * In a statement, `then`, `else` and `->` open a block by themselves. Haskell's habit is to add `do`, and to
   * put the statements on the next lines, left of it. They could not belong to that `do`, so it is skipped.
   */
  private isAtNeedlessDo(opener: Token): boolean {
    const { upcoming } = this;
    if (upcoming.type !== 'do' || upcoming.startsLine || !BRANCH_OPENERS.has(opener.type)) return false;
    const next = this.tokens[this.position + 1];
    const isBetween = next.startsLine && next.column > this.block.column && next.column < upcoming.column;
    return isBetween && (startsAtom(next) || STATEMENT_WORDS.has(next.type));
  }

  /**
   * In a statement, the `if` of `else if` starts a block. Haskell's habit is to go on with the chain left of it,
   * where nothing could belong to that block. Then the two words are read as `elsif`.
   */
  private isAtChainedIf(): boolean {
    const { tokens, block } = this;
    const inner = tokens[this.position + 1];
    if (inner.type !== 'if' || inner.startsLine || block.kind !== 'indented') return false;
    for (let at = this.position + 2; at < tokens.length; at++) {
      const { type, startsLine, column } = tokens[at];
      if (!startsLine || column > inner.column) continue;
      const startsBranch = type === 'else' || type === 'elsif';
      if (column < inner.column) return column > block.column || (startsBranch && column === block.column);
      if (!startsBranch) return false;
    }
    return false;
  }

  /** Whether the `{` after `opener` starts the pattern of a first alternative, rather than an explicit block. */
  private startsPattern(opener: Token): boolean {
    if (opener.type === 'handle-of') return this.tokens[this.position + 1].type !== '{';
    return (opener.type === 'of' || opener.type === 'case') && this.tokens[this.position + 2]?.type === '=';
  }

  private markForIndentation(token: Token): Mark | ';' | undefined {
    const { block } = this;
    const isNested = this.blocks.length > 1;
    if (token.column < block.column) return isNested ? 'close' : 'end';
    this.placed = this.position;
    const startsItem = block.kind === 'indented' && token.column === block.column;
    const isNewItem = startsItem && !mayContinueOnColumn(token) && token.type !== 'private';
    if (isNewItem && !isNested) return 'end';
    this.line = { first: token, block, closed: this.justClosed };
    return isNewItem ? ';' : undefined;
  }

  private offer(mark: Mark | ';', grammar: Grammar): Token | undefined {
    if (!grammar.accepts(mark)) {
      this.refused = mark;
      return undefined;
    }
    if (mark === 'close') this.justClosed = this.blocks.pop();
    return this.mark(mark);
  }

  /** The parse-error rule. */
  private closeBefore({ type }: Token, grammar: Grammar): Token | undefined {
    if (this.blocks.length === 1) {
      const endsDeclaration =
        type === ';' ||
        type === 'private' ||
        type === 'eof' ||
        (type === '}' && this.block.kind === 'explicit');
      return endsDeclaration && grammar.accepts('end') ? this.mark('end') : undefined;
    }
    if (this.block.kind !== 'indented' || !grammar.accepts('close')) return undefined;
    this.blocks.pop();
    this.forcedCloses++;
    return this.mark('close');
  }

  /** A mark takes up no room, and stands right after the last token. */
  private mark(type: Mark | ';'): Token {
    const { file, end } = this.tokens[this.position - 1];
    return {
      type,
      text: '',
      qualifier: undefined,
      value: undefined,
      file,
      start: end,
      end,
      column: 0,
      startsLine: false,
    };
  }
}
