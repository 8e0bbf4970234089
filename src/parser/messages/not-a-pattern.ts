/** Patterns are parsed as expressions. This is the wording for those that then turn out to be none. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { Expression } from '../tree.js';
import { quoteOperator } from './misuse.js';
import { syntaxError } from './syntax-error.js';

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
            `A call of ${quoteOperator(term.head)}`,
            `The name of a constructor starts with a capital letter. If you mean a function: ${useGuard.toLowerCase()}`,
          ]
        : [
            'An application',
            'Only a constructor takes arguments in a pattern. Is a comma or an operator missing?',
          ];
    case 'binary':
      return [
        `The operator ${quoteOperator(term.operator)}`,
        quoteOperator(term.operator) === '`@`'
          ? 'An as-pattern has no spaces around its `@`, as in `whole@(x : rest)`.'
          : useGuard,
      ];
    case 'negation':
      return ['A minus sign before anything but a number', useGuard];
    case 'selection':
      return [
        'A field selection',
        'A field cannot be changed in place. Make a changed copy, as in `p {x = 1}`.',
      ];
    case 'struct-update':
      return ['A struct update', 'A struct pattern needs parentheses when it is an argument: `({x = a})`.'];
    case 'index':
      return ['An element of an array', 'An element of a state variable is assigned with `a!i := value`.'];
    case 'sequence':
      return ['A sequence', 'A range of values is matched in parentheses, as in `(1 .. 9)`.'];
    case 'right-section':
      return quoteOperator(term.operator) === '`..-`'
        ? ['The operator `..-`', 'Put a space between the dots and the minus sign.']
        : ['A section', 'To match the values that pass a test, write it as in `(? (> 0))`.'];
    case 'left-section':
    case 'lambda':
      return ['A function', 'To match the values that pass a test, write `(? test)`.'];
    case 'invalid':
    case 'constructor':
    case 'hole':
    case 'literal':
    case 'selector':
    case 'lambda-case':
    case 'let':
    case 'if':
    case 'case':
    case 'tuple':
    case 'list':
    case 'comprehension':
    case 'annotation':
    case 'struct':
    case 'struct-block':
    case 'type-value':
    case 'handle':
    case 'do':
    case 'class':
    case 'action':
    case 'request':
    case 'forall':
    case 'new':
    case 'run':
    case 'after':
    case 'before':
    case 'send':
      return ['This kind of expression', useGuard];
  }
}
