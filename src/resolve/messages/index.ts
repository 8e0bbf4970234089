import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Problem } from '../problems.js';
import { describeBindingProblem } from './bindings.js';
import { describeAmbiguousName, describeUnknownName } from './names.js';
import { describeObjectProblem } from './objects.js';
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
    case 'operation-arity':
    case 'unknown-operation':
      return describePatternProblem(problem);
    case 'misplaced-effect':
    case 'effect-needs-variable':
    case 'effect-in-cycle':
    case 'method-outside-class':
    case 'unknown-owner':
    case 'statement-in-class':
    case 'class-without-result':
    case 'statement-after-result':
    case 'state-outside-method':
    case 'state-not-initialised':
    case 'rebound-variable':
    case 'not-a-state-variable':
    case 'illegal-mut':
      return describeObjectProblem(problem);
    default:
      return describeBindingProblem(problem);
  }
}
