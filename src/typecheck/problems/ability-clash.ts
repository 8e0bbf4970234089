/** Words for one ability at two types. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { nameOf } from '../../resolve/symbols.js';
import { HIDDEN_TYPE, type BrokenCondition } from '../solve/row-conditions.js';
import { somePart } from '../type-operations.js';
import type { RigidVariable } from '../types.js';
import type { Presenter } from './presenter.js';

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
    default:
      return `An instance has to work for every ${row}.`;
  }
}
