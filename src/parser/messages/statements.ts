/** Syntax errors in the statements of classes, methods and procedures. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { spanOf } from '../../lexer/token.js';
import { spanning } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';
import { replacing, syntaxError, type Recogniser } from './syntax-error.js';

export const STATEMENT_MISTAKES: readonly Recogniser[] = [
  elseIf,
  foreignStatement,
  namedClass,
  forallWithoutDo,
  resultWithoutValue,
];

function elseIf(error: ParseError): Diagnostic | undefined {
  const { opener, first } = error.line.closed ?? {};
  if (opener?.type !== 'else' || first?.type !== 'if' || first.startsLine) return undefined;
  const words = spanning(opener, first);
  return syntaxError(words, {
    message: 'The `if` of this `else if` starts a block of its own, so the chain cannot go on.',
    related: [
      { span: spanOf(error.line.first), label: 'this is left of the `if`, so it cannot belong to it' },
    ],
    hint: 'Write `elsif`.',
    fixes: replacing(words, 'elsif'),
  });
}

const FOREIGN_STATEMENTS = new Map([
  ['while', 'Write a procedure that calls itself, as in `loop = do if going then step; loop`.'],
  ['for', 'Write `forall x <- xs do`, and the statements below it.'],
  ['foreach', 'Write `forall x <- xs do`, and the statements below it.'],
  ['elif', 'Write `elsif`.'],
  ['elseif', 'Write `elsif`.'],
]);

function foreignStatement(error: ParseError): Diagnostic | undefined {
  const [word] = error.lineSoFar;
  const hint = word && FOREIGN_STATEMENTS.get(word.text);
  if (!hint || !['do', 'in', 'then'].includes(error.token.type)) return undefined;
  return syntaxError(word, { message: `Timber has no ${quote(word.text)} statement.`, hint });
}

function namedClass({ taken }: ParseError): Diagnostic | undefined {
  const at = taken.findIndex(
    ({ type }, at) => type === 'class' && taken[at + 1]?.type === 'conid' && taken[at + 2]?.type === 'where',
  );
  if (at < 0) return undefined;
  return syntaxError(spanning(taken[at + 1], taken[at + 2]), {
    message: 'A class has no name and no `where`: its statements follow `class` directly.',
    hint: `Remove these words. The interface is named in the last statement, as in ${quote(`result ${taken[at + 1].text} {..}`)}.`,
  });
}

function forallWithoutDo(error: ParseError): Diagnostic | undefined {
  if (!error.expectsPhrase('repeatable') || error.expectsPhrase('operand') || error.expects('close'))
    return undefined;
  const forall = error.taken.findLast(({ type }) => type === 'forall');
  return (
    forall &&
    syntaxError(forall, {
      message: 'This `forall` has no `do`.',
      hint: 'Write `forall x <- xs do`, and the statements below it.',
    })
  );
}

function resultWithoutValue(error: ParseError): Diagnostic | undefined {
  const { previous } = error;
  if (previous?.type !== 'result' || !error.isCutShort || error.token.column > previous.column)
    return undefined;
  return syntaxError(previous, {
    message: '`result` needs a value.',
    notes: ['It gives the value of its block. It is not an early return.'],
    hint: 'If there is nothing to give, write `result ()` or leave the statement out.',
  });
}
