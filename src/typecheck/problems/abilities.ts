/** Words for mistakes with abilities and monads. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { capitalised, quote } from '../../diagnostics/english.js';
import { extraId } from '../../resolve/builtins.js';
import { nameOf } from '../../resolve/symbols.js';
import type { Demand } from '../solve/constraint.js';
import { asRow } from '../solve/rows.js';
import type { NamedType, Type } from '../types.js';
import { originsOf } from './expectation.js';
import type { Presenter } from './presenter.js';
import type { NeedsObject } from './problem.js';
import type { Subject } from './reason.js';
import { describeSubject } from './subject.js';

export function explainUnhandled(demand: Demand, ability: NamedType, row: Type, show: Presenter): Diagnostic {
  const { subject, reason } = demand;
  const name = show.quoted(ability);
  const source = sourceOf(ability, demand);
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
      ...originsOf(demand, show),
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
function sourceOf(ability: NamedType, demand: Demand, seen: Set<Demand> = new Set([demand])): Subject {
  const cause = causeWithin(demand.found, ability);
  if (cause === undefined || seen.has(cause)) return demand.subject;
  return sourceOf(ability, cause, seen.add(cause));
}

function causeWithin(type: Type, ability: NamedType, cause?: Demand): Demand | undefined {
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
    default:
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
