/** The moo rules. They only cut the text up: `lex.ts` tells keywords from names and decodes literals. */
import moo from 'moo';
import { memoise } from '../support/collections.js';
import { PUNCTUATION } from './token.js';

export interface Variant {
  /** Rules for ASCII alone are far quicker to compile, and do for most files. */
  readonly isAscii: boolean;
  /** False only for finding which string lacks its closing quote. */
  readonly stringsSpanLines: boolean;
}

const ASCII = { upper: 'A-Z', lower: 'a-z', other: 'A-Za-z0-9', flags: '' };
const UNICODE = {
  upper: String.raw`\p{Lu}\p{Lt}`,
  lower: String.raw`\p{Ll}\p{Lo}\p{Lm}`,
  other: String.raw`\p{L}\p{M}\p{N}`,
  flags: 'u',
};

const SYMBOLS = String.raw`[:!#$%&*+.\/<=>?@\\^|~\u00B0\-]+`;

function compile({ isAscii, stringsSpanLines }: Variant): moo.Lexer {
  const { upper, lower, other, flags } = isAscii ? ASCII : UNICODE;
  const rule = (pattern: string | RegExp): RegExp => new RegExp(pattern, flags);
  const upperName = `[${upper}][${other}_']*`;
  const lowerName = `[${lower}_][${other}_']*`;
  return moo.states({
    code: {
      // moo matches single characters without its regular expression, if their rules come first.
      blank: ' ',
      punctuation: PUNCTUATION.filter((character) => character !== '{'),
      openingQuote: { match: '"', push: 'string' },
      word: rule(lowerName),
      space: { match: rule(/\s{1,4096}/), lineBreaks: true },
      lineCommentStart: { match: rule(/--|(?<![^])#!/), push: 'lineComment' },
      symbols: rule(SYMBOLS),
      qualified: rule(`(?:${upperName}\\.)+(?:${upperName}|${lowerName}|${SYMBOLS})?`),
      conid: rule(upperName),
      commentStart: { match: rule(/\{-/), push: 'comment' },
      brace: '{',
      float: rule(/\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/),
      int: rule(/0[xX][\da-fA-F]+|0[oO][0-7]+|\d+/),
      char: rule(/'(?:[^'\\\n]|\\\^[@-_]|\\[^\n])*'/),
      // The first two are text in curly quotes, which is one mistake and not several.
      // Text in curly quotes, or any one character. One character beyond ASCII in a bundle slows its loading.
      stray: rule(
        /[\u201C\u201D\u201E][^\u201C\u201D"\n]*[\u201C\u201D"]|[\u2018\u2019][^\u2018\u2019'\n]*[\u2018\u2019']|\S/,
      ),
    },
    // Text of any length has states of its own. A single regular expression would keep a backtracking
    // point for each Unicode character or escape, and some millions of those overflow its stack.
    string: {
      stringEnd: { match: stringsSpanLines ? /"/ : /"|(?=\n)/, pop: 1, lineBreaks: true },
      text: { match: stringsSpanLines ? /[^"\\]+/ : /[^"\\\n]+/, lineBreaks: true },
      escape: { match: /\\(?:\s+\\|\^[@-_]|[^])?/, lineBreaks: true },
    },
    lineComment: { comment: { match: /[^\n]+|(?=\n)/, pop: 1, lineBreaks: true } },
    comment: {
      commentStart: { match: /\{-/, push: 'comment' },
      commentEnd: { match: /-\}/, pop: 1 },
      comment: { match: /[^{-]+|[{-]/, lineBreaks: true },
    },
  });
}

const lexers = new Map<string, moo.Lexer>();

export function lexerFor(variant: Variant): moo.Lexer {
  return memoise(lexers, `${variant.isAscii} ${variant.stringsSpanLines}`, () => compile(variant));
}
