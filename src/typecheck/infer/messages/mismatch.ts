import type { Diagnostic, Related } from '../../../diagnostics/diagnostic.js';
import { capitalised, quote } from '../../../diagnostics/english.js';
import { CMD_ID, EFF_ID } from '../../builtin-types.js';
import type { Clash, Subsumption } from '../../constraint.js';
import type { Mismatch } from '../../solve/problems.js';
import { isNamed, resolve, type RigidVariable, type Type } from '../../types.js';
import { explainUnhandled } from './abilities.js';
import { background, causeOf, expectation, originsOf } from './expectation.js';
import { hintFor } from './hints.js';
import type { Presenter } from './presenter.js';
import { describeSubject, spelling } from './subject.js';

type Difference = Extract<Clash, { kind: 'different' }>;

/** Two types that together are no longer than this can be compared without lining them up. */
const SHORT_PAIR = 30;

export function explainMismatch({ subsumption, clash }: Mismatch, show: Presenter): Diagnostic {
  if (clash.kind === 'infinite') show.keepUnknown(clash.unknown);
  show.about(subsumption.expected, subsumption.found);
  if (clash.kind === 'infinite') return explainInfinite(subsumption, clash.unknown, clash.type, show);
  if (clash.kind === 'unhandled') return explainUnhandled(subsumption, clash.ability, clash.row, show);
  if (clash.kind === 'escape') return explainEscape(subsumption, clash.variable, show);
  const { subject, reason, expected } = subsumption;
  const rigids = [clash.expected, clash.found].map(resolve).filter((type) => type.kind === 'rigid');
  return {
    severity: 'error',
    code: reason.kind === 'same-variable' ? 'or-pattern-variables' : 'type-mismatch',
    message: `${capitalised(expectation(reason, expected, show))}, but ${finding(subsumption, show)}.`,
    span: subject.span,
    label: labelFor(subsumption, show),
    related: [...originsOf(subsumption, show), ...originOfFound(subsumption, show)],
    notes: [
      ...background(reason, show),
      ...innerDifference(subsumption, clash, show),
      ...explainRigids(rigids, show),
    ],
    hint: hintFor(subsumption, clash, show),
  };
}

function labelFor({ reason, expected, found }: Subsumption, show: Presenter): string {
  if (reason.kind === 'struct-pattern') return `this matches ${show.quoted(expected)}`;
  const isAnyCommand = reason.kind === 'statement' && !isNamed(found, CMD_ID);
  return `expected ${isAnyCommand ? 'a command' : show.quoted(expected)}, found ${show.quoted(found)}`;
}

function finding({ subject, reason, found }: Subsumption, show: Presenter): string {
  const type = show.quoted(found);
  if (subject.kind === 'block-end') {
    return `${subject.last ? 'this block has no `result`, so it' : 'a missing or empty block'} yields ${type}`;
  }
  switch (reason.kind) {
    case 'pattern': {
      const written = spelling(subject);
      return `${written === undefined ? 'this pattern' : `the pattern ${quote(written)}`} has type ${type}`;
    }
    case 'struct-pattern':
      return `the value being matched has type ${type}`;
    case 'same-variable':
      return `the right side binds it at type ${type}`;
    case 'assumption':
      return `here it is used at ${type}`;
    case 'annotation':
    case 'argument':
    case 'condition':
    case 'field':
    case 'generator':
    case 'handler':
    case 'inferred':
    case 'keyword':
    case 'monadic':
    case 'mut':
    case 'part':
    case 'pattern-argument':
    case 'recursion':
    case 'selection':
    case 'sibling':
    case 'signature':
    case 'state':
    case 'statement':
    case 'time':
    case 'update':
    case 'view':
      return `${describeSubject(subject)} has type ${type}`;
  }
}

/** A variable without a signature has the type that its earlier uses gave it. */
function originOfFound({ subject, found }: Subsumption, show: Presenter): Related[] {
  const span =
    subject.kind === 'variable' || subject.kind === 'state' ? causeOf(found, subject.span) : undefined;
  return span
    ? [{ span, label: `${describeSubject(subject)} has type ${show.quoted(found)} because of this` }]
    : [];
}

/** Where two large types differ, and what a synonym stands for if that is not plain to see. */
function innerDifference(subsumption: Subsumption, clash: Difference, show: Presenter): string[] {
  const [expected, found] = [show.plain(subsumption.expected), show.plain(subsumption.found)];
  const parts = [show.plain(clash.expected), show.plain(clash.found)];
  if (parts.includes(expected) || parts.includes(found)) return [];
  const where = `They differ where one has ${quote(parts[0])} and the other ${quote(parts[1])}.`;
  return [
    expected.length + found.length > SHORT_PAIR
      ? `expected: ${expected}\n   found: ${found}\n${where}`
      : where,
  ];
}

function explainRigids(rigids: readonly RigidVariable[], show: Presenter): string[] {
  const [first, second] = rigids;
  if (first === undefined) return [];
  if (first.origin.kind === 'existential' && second?.origin.kind === 'existential') {
    return [
      `Each match opens a hidden type of its own, and nothing says that ${show.quoted(first)} and ${show.quoted(second)} are the same.`,
    ];
  }
  if (second?.name === first.name) {
    return [
      `Both are written ${quote(first.name)}, but they are different types: ${show.quoted(first)} is from ${sourceOf(first)}, and ${show.quoted(second)} from ${sourceOf(second)}. Each signature has type variables of its own.`,
    ];
  }
  if (second !== undefined && first.origin === second.origin && first.origin.kind !== 'existential') {
    return [
      `In ${sourceOf(first)}, ${quote(first.name)} and ${quote(second.name)} may be any two types, so one cannot stand for the other.`,
    ];
  }
  return rigids.map((variable) => explainRigid(variable));
}

function explainRigid(variable: RigidVariable): string {
  const name = quote(variable.name);
  switch (variable.origin.kind) {
    case 'existential':
      return `${name} is the type hidden inside ${quote(variable.origin.owner)}. It may be any type, and a different one in each value.`;
    case 'operation':
      return `Whoever calls ${quote(variable.origin.owner)} chooses ${name}, so a handler may assume nothing about it.`;
    case 'argument':
      return `This argument must be polymorphic: it has to work for every type ${name}.`;
    case 'annotation':
    case 'field':
    case 'signature':
      return `${name} is a type variable of ${sourceOf(variable)}. Whoever uses it chooses the type, so this code has to work for every ${name}.`;
  }
}

function sourceOf({ origin: { kind, owner } }: RigidVariable): string {
  switch (kind) {
    case 'signature':
      return `the signature of ${quote(owner)}`;
    case 'annotation':
      return 'an annotation';
    case 'field':
      return `the field ${quote(owner)}`;
    case 'operation':
      return `the operation ${quote(owner)}`;
    case 'argument':
      return 'a polymorphic argument';
    case 'existential':
      return `a match on ${quote(owner)}`;
  }
}

function explainInfinite(subsumption: Subsumption, unknown: Type, type: Type, show: Presenter): Diagnostic {
  const { subject, reason, expected, found } = subsumption;
  return {
    severity: 'error',
    code: 'infinite-type',
    message: `${capitalised(describeSubject(subject))} would need a type that contains itself: ${quote(`${show.plain(unknown)} = ${show.plain(type)}`)}.`,
    span: subject.span,
    label: `expected ${show.quoted(expected)}, found ${show.quoted(found)}`,
    notes: [`${capitalised(expectation(reason, expected, show))}, but ${finding(subsumption, show)}.`],
    hint: hintForInfinite(type),
  };
}

function hintForInfinite(type: Type): string {
  if (isNamed(type, EFF_ID)) return '`return` makes a computation of a plain value.';
  return resolve(type).kind === 'function'
    ? 'Look for a missing or surplus argument, or a function applied to itself. A signature will narrow it down.'
    : 'Look for a whole used where one of its parts is meant, as in `xs : x` for `x : xs`. A signature will narrow it down.';
}

function explainEscape(
  { subject, found }: Subsumption,
  variable: RigidVariable,
  show: Presenter,
): Diagnostic {
  const { origin } = variable;
  const name = quote(variable.name);
  const common = { severity: 'error', span: subject.span } as const;
  if (origin.kind === 'argument') {
    return {
      ...common,
      code: 'type-mismatch',
      message: `This argument must be polymorphic, but ${describeSubject(subject)} has only one type.`,
      label: `this must work for every type ${name}`,
      hint: 'A parameter is polymorphic only if a signature says so, as in `(a -> a \\\\ a) -> …`.',
    };
  }
  const places = {
    label: `this has type ${show.quoted(found)}`,
    related: [{ span: origin.span, label: `${name} is introduced here` }],
  };
  if (origin.kind === 'existential') {
    return {
      ...common,
      ...places,
      code: 'escaping-type',
      message: `The type ${name} that ${quote(origin.owner)} hides is used outside the match that opens it.`,
      notes: [explainRigid(variable)],
      hint: `Give back something whose type does not mention it. Or, if it was not meant to be hidden, make ${name} a parameter of the data type, before its \`=\`.`,
    };
  }
  return {
    ...common,
    ...places,
    code: 'type-mismatch',
    message: `${capitalised(sourceOf(variable))} promises any type ${name}, but ${describeSubject(subject)} ties it to one that is fixed outside.`,
    notes: [
      `Each signature has type variables of its own: this ${name} is not a type of the enclosing function.`,
    ],
    hint:
      origin.kind === 'signature'
        ? 'Remove the signature, or pass the outer value as a parameter.'
        : undefined,
  };
}
