import type { Token, TokenType } from '../lexer/token.js';

/** Every later phase recurses as deep as the program is nested. */
export const MOST_NESTING = 20_000;

const EFFECTS = new Map<TokenType, 'opens' | 'closes' | 'separates' | 'extends-right'>([
  ...(['(', '[', '{', 'open'] as const).map((type) => [type, 'opens'] as const),
  ...([')', ']', '}', 'close'] as const).map((type) => [type, 'closes'] as const),
  ...([',', ';', '|'] as const).map((type) => [type, 'separates'] as const),
  ...(['if', 'let', '\\'] as const).map((type) => [type, 'extends-right'] as const),
]);

/** Follows how deeply the tokens so far are nested: in brackets, blocks, and the forms that extend to the right. */
export class Nesting {
  private depth = 0;
  /** The depth just inside each open bracket or block. */
  private readonly openDepths: number[] = [];

  get isTooDeep(): boolean {
    return this.depth > MOST_NESTING;
  }

  pass({ type }: Token): void {
    const effect = EFFECTS.get(type);
    if (effect === undefined) return;
    switch (effect) {
      case 'opens':
        this.openDepths.push(++this.depth);
        break;
      case 'closes':
        this.depth = this.openDepths.pop()! - 1;
        break;
      case 'separates':
        this.depth = this.openDepths.at(-1) ?? 0;
        break;
      case 'extends-right':
        this.depth++;
    }
  }
}
