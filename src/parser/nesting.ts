import type { Token } from '../lexer/token.js';

/** Every later phase recurses as deep as the program is nested. */
export const MOST_NESTING = 20_000;

/** Follows how deeply the tokens so far are nested: in brackets, blocks, and the forms that extend to the right. */
export class Nesting {
  private depth = 0;
  /** The depth just inside each open bracket or block. */
  private readonly floors: number[] = [];

  get isTooDeep(): boolean {
    return this.depth > MOST_NESTING;
  }

  pass({ type }: Token): void {
    switch (type) {
      case '(':
      case '[':
      case '{':
      case 'open':
        this.floors.push(++this.depth);
        break;
      case ')':
      case ']':
      case '}':
      case 'close':
        this.depth = this.floors.pop()! - 1;
        break;
      case ',':
      case ';':
      case '|':
        this.depth = this.floors.at(-1) ?? 0;
        break;
      case 'if':
      case 'let':
      case '\\':
        this.depth++;
    }
  }
}
