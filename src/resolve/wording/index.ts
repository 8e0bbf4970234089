import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Problem } from '../problems.js';
import { describeBindingProblem } from './bindings.js';
import { describeAmbiguousName, describeUnknownName } from './names.js';
import { describePatternProblem } from './patterns.js';
import type { Words } from './phrases.js';
import { describeStructProblem } from './structs.js';

export function describe(problem: Problem): Diagnostic {
  return { severity: 'error', ...wordsFor(problem) };
}

function wordsFor(problem: Problem): Words {
  switch (problem.kind) {
    case 'syntax':
      return problem.diagnostic;
    case 'unknown-name':
      return describeUnknownName(problem);
    case 'ambiguous-name':
      return describeAmbiguousName(problem);
    case 'type-not-applicable':
      return {
        code: 'syntax-error',
        message: 'Only a type name or a type variable can be given arguments.',
        span: problem.span,
        label: 'this takes no arguments',
        hint: 'An `->` or a comma may be missing after it.',
      };
    case 'not-a-struct':
    case 'ambiguous-struct':
    case 'duplicate-field':
    case 'unknown-field':
    case 'missing-fields':
    case 'nothing-to-stuff':
      return describeStructProblem(problem);
    case 'or-pattern-variables':
    case 'ambiguous-split':
    case 'empty-range':
    case 'range-ends':
    case 'recursive-pattern':
    case 'pattern-as-value':
      return describePatternProblem(problem);
    default:
      return describeBindingProblem(problem);
  }
}
