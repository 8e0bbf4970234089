/** The wording for text that the grammar accepts, but that may not stand where it does. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import type { Span } from '../../source/span.js';
import type { Expression, Fixity, Name } from '../tree.js';
import { syntaxError } from './syntax-error.js';

const COMPARISON_PRECEDENCE = 4;

export function quoteOperator(operator: Expression): string {
  return operator.kind === 'variable' || operator.kind === 'constructor'
    ? quote(operator.name.text)
    : 'this operator';
}

export function operatorClash(
  first: Expression,
  second: Expression,
  fixities: readonly Fixity[],
): Diagnostic {
  const ungrouped = [first, second].filter((_, at) => fixities[at].associativity === 'none');
  const areComparisons = ungrouped.length === 2 && fixities[0].precedence === COMPARISON_PRECEDENCE;
  const reason =
    ungrouped.length > 0
      ? `${quoteOperator(ungrouped[0])} groups neither to the left nor to the right`
      : 'one groups to the left and the other to the right';
  return syntaxError(second.span, {
    message: `${quoteOperator(first)} and ${quoteOperator(second)} cannot be chained without parentheses.`,
    related: [{ span: first.span, label: 'the first operator' }],
    notes: [
      areComparisons
        ? 'Both have the precedence of a comparison, and comparisons group neither to the left nor to the right.'
        : `They bind equally tightly, but ${reason}.`,
    ],
    hint: areComparisons
      ? 'Join two comparisons with `&&`, as in `a < b && b < c`, or put one of them in parentheses.'
      : 'Put parentheses around the part that goes first.',
  });
}

export function precedenceOutOfRange(span: Span): Diagnostic {
  return syntaxError(span, {
    message: 'A precedence is a number from 0 to 9.',
    hint: '0 binds most loosely, like `$`. `==` has 4, `+` has 6 and `*` has 7.',
  });
}

export function structParameterWithoutParentheses(span: Span): Diagnostic {
  return syntaxError(span, {
    message: 'A struct pattern needs parentheses when it is a parameter.',
    hint: 'Write it as in `f ({x = a, y = b})`.',
    fixes: [addingParentheses(span)],
  });
}

function addingParentheses(span: Span): NonNullable<Diagnostic['fixes']>[number] {
  const edits = [
    { span: { ...span, end: span.start }, text: '(' },
    { span: { ...span, start: span.end }, text: ')' },
  ];
  return { title: 'Add parentheses', edits };
}

export function sectionOfChain(operand: Span): Diagnostic {
  return syntaxError(operand, {
    message: 'The operand of a section cannot have operators of its own.',
    hint: 'Put it in parentheses, as in `(* (n + 1))`.',
  });
}

export function stuffingWithoutType(
  span: Span,
  hint = 'Name it after the keyword, as in `struct @Point`.',
): Diagnostic {
  return syntaxError(span, {
    message: '`..` fills in the missing fields of a struct, so it needs the name of the type.',
    hint,
  });
}

export function qualifiedBinder({ text, qualifier, span }: Name): Diagnostic {
  return syntaxError(span, {
    message: `${quote(`${qualifier}.${text}`)} has a module's name in front, which a name cannot have where it is defined.`,
    hint: `Write ${quote(text)}.`,
  });
}

export function fixedOperator({ text, span }: Name): Diagnostic {
  return syntaxError(span, {
    message: `${quote(text)} is built in, and cannot be redefined.`,
    hint: 'Choose another name for your operator.',
  });
}

export function parameterWithoutParentheses(span: Span): Diagnostic {
  return syntaxError(span, {
    message: 'A parameter with an operator in it needs parentheses.',
    notes: ['Application binds tighter than any operator, so `f x : xs` means `(f x) : xs`.'],
    hint: 'Write it as in `f (x : xs)`.',
    fixes: [addingParentheses(span)],
  });
}

export function onlyInPatterns(form: string, span: Span): Diagnostic {
  return syntaxError(span, {
    message: `${form} is a pattern, but an expression is needed here.`,
    hint: form.includes('range')
      ? 'A list of values takes square brackets, as in `[1 .. 9]`.'
      : form.includes('view')
        ? 'A function starts with a backslash, as in `(\\x -> x + 1)`.'
        : undefined,
  });
}

export function functionAnnotation(type: Span): Diagnostic {
  return syntaxError(type, {
    message: 'A function type needs parentheses of its own in an annotation.',
    hint: 'Write it as in `(f :: (Int -> Int))`.',
  });
}
