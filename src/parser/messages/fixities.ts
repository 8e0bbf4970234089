/** Fixity declarations that are malformed, or that stand inside a block. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { spanning } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';
import { replacing, syntaxError, type Recogniser } from './syntax-error.js';

export const FIXITY_MISTAKES: readonly Recogniser[] = [malformedFixity, nestedFixity];

function malformedFixity(error: ParseError): Diagnostic | undefined {
  const { first, token, previous } = error;
  if (first.type !== 'infix') return undefined;
  const expectsOperator = !error.isCutShort && error.expectsPhrase('newOperator');
  if (expectsOperator && (token.type === 'varid' || token.type === 'conid')) {
    return syntaxError(token, {
      message: 'A name in a fixity declaration stands between back-quotes.',
      hint: `Write it as it is used: \`\` \`${token.text}\` \`\`.`,
      fixes: replacing(token, `\`${token.text}\``),
    });
  }
  const [, operator, closing] = error.rest();
  if (expectsOperator && token.type === '(' && closing?.type === ')') {
    return syntaxError(spanning(token, closing), {
      message: 'An operator in a fixity declaration has no parentheses.',
      hint: `Write ${quote(operator.text)}.`,
      fixes: replacing(spanning(token, closing), operator.text),
    });
  }
  return syntaxError(error.isCutShort ? previous! : token, {
    message:
      'A fixity declaration takes a precedence from 0 to 9, and then operators with commas between them.',
    hint: `Write it as in ${quote(`${first.text} 6 <+>, <->`)}.`,
  });
}

function nestedFixity(error: ParseError): Diagnostic | undefined {
  const line = [...error.lineSoFar, ...(error.isCutShort ? [] : error.rest())];
  const at = line.findIndex(({ text }, at) => /^infix[lr]?$/.test(text) && line[at + 1]?.type === 'int');
  if (at < 0 || line[at] === error.first || line.slice(at).some(({ type }) => type === '=')) return undefined;
  return syntaxError(line[at], {
    message: 'A fixity declaration can stand only at the top level.',
    hint: 'Move it there. It applies to a method, or to an operator that is defined at the top level.',
  });
}
