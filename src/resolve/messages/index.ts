import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Problem } from '../problems.js';
import { describeBindingProblem } from './bindings.js';
import { describeFixityProblem } from './fixities.js';
import { describeAmbiguousName, describeUnknownName } from './names.js';
import { describeObjectProblem } from './objects.js';
import { describePatternProblem } from './patterns.js';
import type { Message } from './phrases.js';
import { describeStructProblem } from './structs.js';

export function describe(problem: Problem): Diagnostic {
  return { severity: 'error', ...messageFor(problem) };
}

function messageFor(problem: Problem): Message {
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
    case 'duplicate-fixity':
    case 'fixity-without-definition':
      return describeFixityProblem(problem);
    case 'not-a-struct':
    case 'ambiguous-struct':
    case 'duplicate-field':
    case 'unknown-field':
    case 'missing-fields':
    case 'nothing-to-stuff':
      return describeStructProblem(problem);
    case 'or-pattern-variables':
    case 'ambiguous-split':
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
    case 'duplicate-definition':
    case 'duplicate-signature':
    case 'signature-after-binding':
    case 'non-adjacent-equations':
    case 'signature-without-binding':
    case 'instance-without-signature':
    case 'capitalised-function':
    case 'extern-without-signature':
    case 'promotion-without-definition':
    case 'misspelt-definition':
    case 'missing-parentheses':
    case 'equation-arity':
    case 'constructor-arity':
    case 'top-level-pattern-binding':
      return describeBindingProblem(problem);
  }
}
