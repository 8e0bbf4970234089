/** Messages about the syntax of other languages. */
import type { Diagnostic, Edit } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import type { Habit } from '../repair/habits/guesses.js';

/** `edits` are those that are known to cure the line, if any. */
export function explainHabit(habit: Habit, edits: readonly Edit[]): Diagnostic {
  const inOrder = edits.toSorted((a, b) => a.span.start - b.span.start);
  return {
    severity: 'error',
    code: 'syntax-error',
    span: habit.span,
    ...wording(habit),
    fixes: edits.length > 0 ? [{ title: 'Rewrite the line in Timber', edits: inOrder }] : undefined,
  };
}

function wording({ kind, mark, mended }: Habit): Pick<Diagnostic, 'message' | 'notes' | 'hint'> {
  const written = quote(mark);
  const hint = `Write ${quote(mended)}.`;
  switch (kind) {
    case 'comment':
      return { message: `${written} does not start a comment.`, hint };
    case 'floor-division':
      return {
        message: `${written} does not divide.`,
        hint: 'To divide whole numbers, write ``a `div` b``.',
      };
    case 'arrow-function':
    case 'lambda-word':
      return {
        message: `A function without a name is written with \`\\\` and \`->\`, not with ${written}.`,
        hint: `Write ${quote(`${mended} …`)}.`,
      };
    case 'reversed-comparison':
      return { message: `"Greater than or equal" is ${quote(mended)}, not ${written}.`, hint };
    case 'declaring-word':
      return {
        message: `A variable is defined with no ${written} before its name.`,
        hint: `Write ${quote(`${mended} …`)}.`,
      };
    case 'conditional-operator':
      return { message: 'A choice between two values is written with `if`, not with `?` and `:`.', hint };
    case 'logical-word':
      return {
        message: `Two conditions are joined by ${quote(mended)}, not by ${written}.`,
        notes: [`${written} is a function that takes a list of conditions.`],
        hint,
      };
    case 'inner-quotes':
      return {
        message: 'A quotation mark inside a string ends it, so these words are read as code.',
        hint: `Write ${quote(mended)} for each quotation mark that is part of the text.`,
      };
  }
}
