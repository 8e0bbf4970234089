/** Copies of a program that differ from it in one token, as after a slip of the hand. */
import { lex } from '../../src/lexer/lex.js';
import type { Token, TokenType } from '../../src/lexer/token.js';
import { SourceFile } from '../../src/source/source-file.js';

export interface Slip {
  readonly source: string;
  readonly line: number;
  readonly description: string;
}

const CONFUSED_WITH: Partial<Record<TokenType, string>> = {
  '=': '==',
  '->': '=',
  '<-': '=',
  ':=': '=',
  '::': ':',
  ',': ';',
  '(': '[',
  ')': ']',
  '[': '(',
  ']': ')',
  int: '"1"',
  float: '"1"',
  char: '"c"',
  string: '1',
};

/** A token is left out, doubled, misspelt, or confused with another. */
function replacementsFor(token: Token, written: string): string[] {
  const isWord = /^\w{3,}$/.test(written) && token.type !== 'int';
  const other = isWord ? written.slice(0, -2) + written.at(-1) + written.at(-2) : CONFUSED_WITH[token.type];
  return ['', `${written} ${written}`, ...(other && other !== written ? [other] : [])];
}

/** Each slip is made only when it is asked for, since a program has thousands. */
export function slipsOf(text: string): (() => Slip)[] {
  const file = new SourceFile('Main.t', text);
  return lex(file)
    .tokens.slice(0, -1)
    .flatMap((token) => {
      const written = text.slice(token.start, token.end);
      return replacementsFor(token, written).map((replacement) => () => {
        const after = text.slice(token.end);
        // Leaving out the first token of a line must not also indent the line.
        const rest = replacement === '' && token.startsLine ? after.replace(/^ +/, '') : after;
        return {
          source: text.slice(0, token.start) + replacement + rest,
          line: file.lineAt(token.start),
          description: `${written} → ${replacement || 'nothing'}`,
        };
      });
    });
}
