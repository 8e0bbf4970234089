/** Messages for mistakes with abilities and monads. */
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { capitalised, quote } from '../../../diagnostics/english.js';
import { extraId } from '../../../resolve/builtins.js';
import { nameOf } from '../../../resolve/symbols.js';
import type { Subsumption } from '../../constraint.js';
import type { Subject } from '../../reason.js';
import { HIDDEN_TYPE, type BrokenCondition } from '../../solve/row-conditions.js';
import { asRow, somePart } from '../../type-operations.js';
import type { NamedType, RigidVariable, Type } from '../../types.js';
import type { NeedsObject } from '../problems.js';
import { originsOf } from './expectation.js';
import type { Presenter } from './presenter.js';
import { describeSubject } from './subject.js';

export function explainUnhandled(
  subsumption: Subsumption,
  ability: NamedType,
  row: Type,
  show: Presenter,
): Diagnostic {
  const { subject, reason } = subsumption;
  const name = show.quoted(ability);
  const source = sourceOf(ability, subsumption);
  const callee = reason.kind === 'argument' ? reason.call.callee : undefined;
  const isRun = callee?.kind === 'variable' && callee.id === extraId('runEff');
  const { abilities, rest } = asRow(row);
  const allowed =
    abilities.length === 0 && rest === undefined
      ? 'no ability is'
      : `only ${quote(show.plain({ kind: 'row', abilities, rest }))} is`;
  const handler = `\`handle … of\` with an alternative for each operation of ${quote(nameOf(ability.id))}`;
  return {
    severity: 'error',
    code: 'unhandled-ability',
    message: `${capitalised(describeSubject(source))} needs the ability ${name}, but ${isRun ? 'nothing handles it before `runEff`' : `${allowed} allowed here`}.`,
    span: subject.span,
    label: source === subject ? `this needs ${name}` : `${name} is still needed here`,
    related: [
      ...(source === subject ? [] : [{ span: source.span, label: `this needs ${name}` }]),
      ...originsOf(subsumption, show),
    ],
    hint:
      reason.kind === 'handler' && reason.resumes
        ? 'A continuation is the rest of the computation, not yet handled. Pass its result to the handler again, as in `run (k x)`.'
        : isRun
          ? `Pass it through a handler first: ${handler}.`
          : `Add ${name} to the abilities in the type, or use ${handler}.`,
  };
}

/** The call that first asked for an ability: rows grow by solving unknowns, which remember why. */
function sourceOf(
  ability: NamedType,
  subsumption: Subsumption,
  seen: Set<Subsumption> = new Set([subsumption]),
): Subject {
  const cause = causeWithin(subsumption.found, ability);
  if (cause === undefined || seen.has(cause)) return subsumption.subject;
  return sourceOf(ability, cause, seen.add(cause));
}

function causeWithin(type: Type, ability: NamedType, cause?: Subsumption): Subsumption | undefined {
  switch (type.kind) {
    case 'meta':
      return type.solution && causeWithin(type.solution, ability, type.cause ?? cause);
    case 'row':
      if (type.abilities.some(({ id }) => id === ability.id)) return cause;
      return type.rest && causeWithin(type.rest, ability, cause);
    case 'named':
      return type.args[0] && causeWithin(type.args[0], ability);
    case 'applied':
      return causeWithin(type.head, ability);
    case 'bound':
    case 'error':
    case 'function':
    case 'polymorphic':
    case 'rigid':
    case 'synonym':
      return undefined;
  }
}

export function explainNeedsObject({ span, monad, decidedBy }: NeedsObject, show: Presenter): Diagnostic {
  return {
    severity: 'error',
    code: 'not-a-procedure',
    message: `This needs an object to run on, but the block around it runs in the monad ${show.quoted(monad)}.`,
    span,
    related: decidedBy ? [{ span: decidedBy, label: 'this statement decides the monad' }] : [],
    notes: [
      '`:=`, `new`, `send`, `action`, `request` and `self` belong to procedures, whose type is `Cmd s a`.',
    ],
  };
}

export function explainAbilityClash({ obligation, culprit }: BrokenCondition, show: Presenter): Diagnostic {
  const { ability, span, user, source } = obligation;
  show.about(culprit, ability);
  const name = nameOf(ability.id);
  const isHidden = somePart(ability, (part) =>
    part.kind === 'rigid'
      ? part.name === HIDDEN_TYPE.id
      : part.kind === 'named' && part.id === HIDDEN_TYPE.id,
  );
  const taken = isHidden ? `${quote(name)} at a type of its own` : show.quoted(ability);
  const who = user === undefined ? 'This code' : user === '::' ? 'This expression' : quote(user);
  const common = {
    severity: 'error',
    code: 'ability-clash',
    span,
    related: user && source ? [{ span: source, label: `any ${quote(name)} is taken as ${taken} here` }] : [],
  } as const;
  const nearest = `A request goes to the nearest handler of ${quote(name)}, whatever its type.`;
  if (culprit.kind === 'named') {
    return {
      ...common,
      message: `${who} runs a computation under a handler for ${taken}, but that computation may use ${show.quoted(culprit)}.`,
      label: `${show.quoted(culprit)} would reach the wrong handler`,
      notes: [nearest],
      hint: `Handle ${show.quoted(culprit)} first, or declare a separate ability for one of the two.`,
    };
  }
  const row = show.plain(culprit);
  return {
    ...common,
    message: `${who} runs a computation under a handler for ${taken}, but its abilities ${quote(row)} may include ${quote(name)} at another type.`,
    label: `${quote(row)} may have another ${quote(name)}`,
    notes: [nearest, whyUnchecked(culprit, quote(row))],
    hint: `Name the ability in the computation's type, as in ${quote(`Eff {${isHidden ? `${name} …` : show.plain(ability)} | ${row}}`)}.`,
  };
}

function whyUnchecked({ origin: { kind, owner } }: RigidVariable, row: string): string {
  switch (kind) {
    case 'field':
      return `The type of ${quote(owner)} lets its users choose any ${row}.`;
    case 'argument':
      return `This argument has to work for every ${row}.`;
    case 'existential':
    case 'operation':
      return `${quote(owner)} hides what ${row} is.`;
    case 'annotation':
    case 'signature':
      return `An instance has to work for every ${row}.`;
  }
}
