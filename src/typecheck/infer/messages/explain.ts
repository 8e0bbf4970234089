import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { capitalised, count, listing, quote } from '../../../diagnostics/english.js';
import type { Application, Name } from '../../../resolve/tree.js';
import { spanning } from '../../../source/span.js';
import { MOST_TYPE_PARTS } from '../../size-limit.js';
import { containsError } from '../../type-operations.js';
import { resolve } from '../../types.js';
import type {
  FoundHole,
  NonLinear,
  NoSuchPayload,
  Occurrence,
  Problem,
  TooManyArguments,
  TooManyParameters,
} from '../problems.js';
import { explainAbilityClash, explainNeedsObject } from './abilities.js';
import { explainAmbiguity, explainConflict } from './bounds.js';
import { expectation, originsOf } from './expectation.js';
import { explainMismatch } from './mismatch.js';
import type { Presenter } from './presenter.js';
import { describeSubject, spelling } from './subject.js';

export function explain(problem: Problem, show: Presenter): Diagnostic {
  switch (problem.kind) {
    case 'mismatch':
      return explainMismatch(problem, show);
    case 'too-many-arguments':
      return explainArguments(problem, show);
    case 'too-many-parameters':
      return explainParameters(problem, show);
    case 'conflicting-bounds':
      return explainConflict(problem, show);
    case 'ambiguous-bound':
      return explainAmbiguity(problem, show);
    case 'hole':
      return explainHole(problem, show);
    case 'no-such-payload':
      return explainPayload(problem, show);
    case 'ability-clash':
      return explainAbilityClash(problem, show);
    case 'needs-object':
      return explainNeedsObject(problem, show);
    case 'non-linear':
      return explainNonLinear(problem);
    case 'negative-argument':
      return explainNegativeArgument(problem.call);
    case 'undetermined':
      return {
        severity: 'error',
        code: 'undetermined-type',
        message: `Nothing in this module settles the type of ${quote(problem.binder.name)}, which is ${show.quoted(problem.type)} so far.`,
        span: problem.binder.span,
        notes: [
          'A recursive value without a signature is not polymorphic: it has one type, which its uses have to settle.',
        ],
        hint: `Give it a signature: ${quote(`${problem.binder.name} :: ${show.plain(problem.type)}`)}.`,
      };
    case 'overloaded-pattern':
      return {
        severity: 'error',
        code: 'overloaded-pattern-binding',
        message: `${quote(problem.binder.name)} is bound by a pattern, so its signature cannot have constraints.`,
        span: problem.binder.span,
        notes: ['A pattern is matched once, but an overloaded value is computed anew for each type.'],
        hint: `Define it on its own: ${quote(`${problem.binder.name} = …`)}.`,
      };
    case 'overloaded-match':
      return {
        severity: 'error',
        code: 'overloaded-pattern-binding',
        message: 'This pattern cannot take an overloaded value apart.',
        span: problem.pattern.span,
        notes: [
          show.signature('value', problem.scheme),
          'A pattern is matched once, but an overloaded value is computed anew for each type.',
        ],
        hint: 'Bind it to a parameter, or select the field where it is used.',
      };
  }
}

function explainArguments({ call, callee, takes }: TooManyArguments, show: Presenter): Diagnostic {
  const name = spelling(call.callee);
  const who = capitalised(describeSubject(call.callee));
  const surplus = call.args.slice(takes);
  const span =
    call.form === 'prefix' ? spanning(surplus[0].span, surplus[surplus.length - 1].span) : call.span;
  const common = { severity: 'error', code: 'type-mismatch', span } as const;
  if (takes === 0) {
    return {
      ...common,
      message: `${who} has type ${show.quoted(callee.type)}, so it is not a function, but it is given ${count(surplus.length, 'argument')}.`,
      label: surplus.length === 1 ? 'read as an argument' : 'read as arguments',
      related: [{ span: call.callee.span, label: 'not a function' }],
      hint: 'Is an operator or a comma missing between them?',
    };
  }
  return {
    ...common,
    message: `${who} takes ${count(takes, 'argument')}, but it is given ${call.args.length}.`,
    label: `${surplus.length === 1 ? 'one' : surplus.length} too many`,
    notes: name === undefined ? [] : [show.signature(name, callee)],
    hint: `An argument that is itself a call needs parentheses: ${quote(regrouped(call, takes) ?? 'f (g x)')}. Or is an operator missing?`,
  };
}

/** The call with its surplus handed to the last argument that belongs, if it is short enough to spell. */
function regrouped({ callee, args, form }: Application, takes: number): string | undefined {
  const words = [callee, ...args].map(spelling);
  if (form !== 'prefix' || words.includes(undefined) || args[takes - 1].kind === 'literal') return undefined;
  return `${words.slice(0, takes).join(' ')} (${words.slice(takes).join(' ')})`;
}

function explainNegativeArgument({ callee, args: [left, right] }: Application): Diagnostic {
  const mended = `${spelling(left) ?? '…'} (-${spelling(right) ?? '…'})`;
  return {
    severity: 'error',
    code: 'type-mismatch',
    message: `This subtracts from ${describeSubject(left)}, which is a function.`,
    span: callee.span,
    label: 'read as subtraction',
    related: [{ span: left.span, label: 'still waiting for an argument' }],
    hint: `A negative argument needs parentheses: ${quote(mended)}.`,
  };
}

function explainParameters(
  { definition, expected, takes, reason }: TooManyParameters,
  show: Presenter,
): Diagnostic {
  const { patterns } = definition.clauses[0];
  const room = takes === 0 ? 'which is not a function' : `which takes ${count(takes, 'argument')}`;
  return {
    severity: 'error',
    code: 'type-mismatch',
    message: `${capitalised(expectation(reason, expected, show))}, ${room}, but it is defined with ${count(patterns.length, 'parameter')}.`,
    span: spanning(patterns[takes].span, patterns[patterns.length - 1].span),
    label: `${patterns.length - takes === 1 ? 'one' : patterns.length - takes} too many`,
    related: originsOf({ expected, reason, subject: definition }, show),
    hint: 'A function type has one arrow for each parameter, and the result comes last.',
  };
}

function explainHole({ hole, type, fits }: FoundHole, show: Presenter): Diagnostic {
  show.about(type);
  const needed = containsError(type) ? '' : `: a value of type ${show.quoted(type)} is needed here`;
  const signatures = fits.map(({ name, scheme }) => `  ${show.signature(name, scheme)}`);
  return {
    severity: 'error',
    code: 'unknown-name',
    message: `\`_\` is a hole, not a value${needed}.`,
    span: hole.span,
    notes: [
      fits.length > 0
        ? ['These names in scope would fit:', ...signatures].join('\n')
        : 'In a pattern, `_` matches anything and binds nothing. Give the value a name there to use it.',
    ],
  };
}

function explainPayload({ pattern, type, payload, carriers }: NoSuchPayload, show: Presenter): Diagnostic {
  const common = { severity: 'error', code: 'no-such-payload', span: pattern.span } as const;
  const constructor = `constructor whose one field has type ${show.quoted(payload)}`;
  if (resolve(type).kind === 'meta') {
    return {
      ...common,
      message: `This pattern looks for a ${constructor}, but nothing says in which type.`,
      hint: 'Give the matched value its type with a signature.',
    };
  }
  const present = carriers.map(
    ({ constructor, field }) => `${quote(constructor.name)} holds ${show.quoted(field)}`,
  );
  return {
    ...common,
    message: `${show.quoted(type)} has no ${constructor}.`,
    label: 'this can never match',
    notes: present.length > 0 ? [`${listing(present)}.`] : [],
  };
}

export function explainTooLarge(at: Name | undefined): Diagnostic {
  return {
    severity: 'error',
    code: 'input-too-large',
    message: `A type ${at ? `in ${quote(at.name)}` : 'in this module'} has more than ${MOST_TYPE_PARTS.toLocaleString('en')} parts, which is the limit.`,
    span: at?.span,
    notes: [
      'A type can double with each use of a function or a synonym that repeats its argument, as `\\x -> (x, x)` does.',
    ],
    hint: 'Give the nested value a `data` type of its own.',
  };
}

function explainNonLinear({ first, second }: NonLinear): Diagnostic {
  const { name, span } = second.variable;
  const how = ({ isStuffed }: Occurrence): string =>
    isStuffed ? `by \`..\`, for the field ${quote(name)}` : 'here';
  return {
    severity: 'error',
    code: 'non-linear-pattern',
    message: `The variable ${quote(name)} is bound twice in the same pattern.`,
    span,
    label: `bound again ${how(second)}`,
    related: [{ span: first.variable.span, label: `first bound ${how(first)}` }],
    notes: ['A variable in a pattern names a value. It never tests that two values are equal.'],
    hint:
      first.isStuffed || second.isStuffed
        ? `Give the field a pattern of its own, as in ${quote(`${name} = ${name}'`)} or ${quote(`${name} = _`)}.`
        : `Rename one of them. To require equal values, add a guard: ${quote(`| ${name} == ${name}'`)}.`,
  };
}
