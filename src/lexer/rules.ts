/** The moo rules. They only cut the text up: `lex.ts` tells keywords from names and decodes literals. */
import moo from 'moo';
import { PUNCTUATION } from './token.js';

const NAME_REST = String.raw`[\p{L}\p{M}\p{N}_']*`;
const UPPER_NAME = String.raw`[\p{Lu}\p{Lt}]${NAME_REST}`;
const LOWER_NAME = String.raw`[\p{Ll}\p{Lo}\p{Lm}_]${NAME_REST}`;
const SYMBOLS = String.raw`[:!#$%&*+.\/<=>?@\\^|~°\-]+`;
const ESCAPE = String.raw`\\(?:\s+\\|\^[@-_]|[^])`;

/** The closing quote is optional, so that a string without one is a token to complain about. */
function stringRule(spansLines: boolean): moo.Rule {
  const plain = spansLines ? String.raw`[^"\\]*` : String.raw`[^"\\\n]*`;
  return { match: new RegExp(`"${plain}(?:${ESCAPE}${plain})*"?`, 'u'), lineBreaks: true };
}

function compile(stringsSpanLines: boolean): moo.Lexer {
  const commentStart = { match: /\{-/u, push: 'comment' };
  return moo.states({
    code: {
      // moo matches single characters without its regular expression, if their rules come first.
      blank: ' ',
      punctuation: PUNCTUATION.filter((character) => character !== '{'),
      space: { match: /\s+/u, lineBreaks: true },
      word: new RegExp(LOWER_NAME, 'u'),
      comment: /--[^\n]*|(?<![^])#![^\n]*/u,
      symbols: new RegExp(SYMBOLS, 'u'),
      qualified: new RegExp(`(?:${UPPER_NAME}\\.)+(?:${UPPER_NAME}|${LOWER_NAME}|${SYMBOLS})?`, 'u'),
      conid: new RegExp(UPPER_NAME, 'u'),
      commentStart,
      brace: '{',
      float: /\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/u,
      int: /0[xX][\da-fA-F]+|0[oO][0-7]+|\d+/u,
      string: stringRule(stringsSpanLines),
      char: /'(?:[^'\\\n]|\\\^[@-_]|\\[^\n])*'/u,
      curlyQuoted: /[“”„][^“”"\n]*[“”"]|[‘’][^‘’'\n]*[‘’']/u,
      stray: /[^\s]/u,
    },
    comment: {
      commentStart,
      commentEnd: { match: /-\}/u, pop: 1 },
      comment: { match: /[^{-]+|[{-]/u, lineBreaks: true },
    },
  });
}

export const lexer = compile(true);

/** For finding which string lacks its closing quote. */
export function lexerOfOneLineStrings(): moo.Lexer {
  return compile(false);
}
