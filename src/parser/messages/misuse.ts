/** The wording for text that the grammar accepts, but that may not stand where it does. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/wording.js';
import type { Span } from '../../source/span.js';
import type { Expression, Name } from '../tree.js';
import { syntaxError } from './syntax-error.js';

function shown(operator: Expression): string {
  return operator.kind === 'variable' || operator.kind === 'constructor'
    ? quote(operator.name.text)
    : 'this operator';
}

export function operatorClash(first: Expression, second: Expression, areComparisons: boolean): Diagnostic {
  return syntaxError(second.span, {
    message: `${shown(first)} and ${shown(second)} cannot be chained without parentheses.`,
    related: [{ span: first.span, label: 'the first operator' }],
    notes: [
      areComparisons
        ? 'Both have the precedence of a comparison, and comparisons group neither to the left nor to the right.'
        : 'They bind equally tightly, but one groups to the left and the other to the right.',
    ],
    hint: areComparisons
      ? 'Join two comparisons with `&&`, as in `a < b && b < c`, or put one of them in parentheses.'
      : 'Put parentheses around the part that goes first.',
  });
}

export function sectionOfChain(operand: Span): Diagnostic {
  return syntaxError(operand, {
    message: 'The operand of a section cannot have operators of its own.',
    hint: 'Put it in parentheses, as in `(* (n + 1))`.',
  });
}

export function stuffingWithoutType(span: Span): Diagnostic {
  return syntaxError(span, {
    message: '`..` fills in the missing fields of a struct, so it needs the name of the type.',
    hint: 'Name it after the keyword, as in `struct @Point`.',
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
  const edits = [
    { span: { ...span, end: span.start }, text: '(' },
    { span: { ...span, start: span.end }, text: ')' },
  ];
  return syntaxError(span, {
    message: 'A parameter with an operator in it needs parentheses.',
    notes: ['Application binds tighter than any operator, so `f x : xs` means `(f x) : xs`.'],
    hint: 'Write it as in `f (x : xs)`.',
    fixes: [{ title: 'Add parentheses', edits }],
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

export function aliasOfNonVariable(span: Span): Diagnostic {
  return syntaxError(span, {
    message: 'Only a variable can stand before the `@` of an as-pattern.',
    hint: 'The name comes first, as in `whole@(x : rest)`.',
  });
}

export function aliasWithSpaces(at: Span): Diagnostic {
  return syntaxError(at, {
    message: 'An as-pattern has no spaces around its `@`.',
    notes: ['With a space, `@` is the operator that composes functions.'],
    hint: 'Write it as in `whole@(x : rest)`.',
  });
}

export function rangeBound(span: Span): Diagnostic {
  return syntaxError(span, {
    message: 'The end of a range pattern must be a literal number or character.',
    hint: 'To compare with a computed value, use a guard, as in `(n | n <= limit)`.',
  });
}

export function notAnOperation(span: Span): Diagnostic {
  return syntaxError(span, {
    message: 'The pattern for a request must start with the name of an operation.',
    hint: 'Write `{put x -> k}` for a request, or `{x}` without an arrow for the final value.',
  });
}

export function requestWithoutContinuation(span: Span): Diagnostic {
  return syntaxError(span, {
    message: 'The pattern for a request needs `->` and a name for the rest of the computation.',
    hint: 'Write it as in `{put x -> k}`, or `{put x -> _}` if the computation is not resumed.',
  });
}

export function notAPattern(term: Expression): Diagnostic {
  const [what, hint] = describeNonPattern(term);
  return syntaxError(term.span, {
    message: `${what} cannot be used as a pattern.`,
    label: 'a pattern is needed here',
    notes: ['A pattern is made of variables, literals, constructors, tuples, lists and structs.'],
    hint,
  });
}

function describeNonPattern(term: Expression): [what: string, hint?: string] {
  const useGuard = 'Bind a variable here, and test it in a guard.';
  switch (term.kind) {
    case 'variable':
      return ['A qualified variable', useGuard];
    case 'application':
      return term.head.kind === 'variable'
        ? [
            `A call of ${shown(term.head)}`,
            `The name of a constructor starts with a capital letter. If you mean a function: ${useGuard.toLowerCase()}`,
          ]
        : [
            'An application',
            'Only a constructor takes arguments in a pattern. Is a comma or an operator missing?',
          ];
    case 'binary':
      return [
        `The operator ${shown(term.operator)}`,
        shown(term.operator) === '`@`'
          ? 'An as-pattern has no spaces around its `@`, as in `whole@(x : rest)`.'
          : useGuard,
      ];
    case 'negation':
      return ['A minus sign before anything but a number', useGuard];
    case 'selection':
      return [
        'A field selection',
        'A field cannot be changed. Build a new struct, as in `Point {x = 1, y = p.y}`.',
      ];
    case 'index':
      return ['An element of an array', 'An element of a state variable is assigned with `a!i := value`.'];
    case 'sequence':
      return ['A sequence', 'A range of values is matched in parentheses, as in `(1 .. 9)`.'];
    case 'right-section':
      return shown(term.operator) === '`..-`'
        ? ['The operator `..-`', 'Put a space between the dots and the minus sign.']
        : ['A section', 'To match the values that pass a test, write it as in `(? (> 0))`.'];
    case 'left-section':
    case 'lambda':
      return ['A function', 'To match the values that pass a test, write `(? test)`.'];
    default:
      return ['This kind of expression', useGuard];
  }
}

export function lateImport(span: Span, firstDeclaration: Span): Diagnostic {
  return syntaxError(span, {
    message: 'Imports must come before all declarations.',
    related: [
      {
        span: { ...firstDeclaration, end: firstDeclaration.start + 1 },
        label: 'the declarations start here',
      },
    ],
    hint: 'Move this line up.',
  });
}
