/** Messages for an unknown whose subtype constraints have no best solution. */
import type { Diagnostic, Related } from '../../../diagnostics/diagnostic.js';
import { listing, quote } from '../../../diagnostics/english.js';
import { nameOf } from '../../../resolve/symbols.js';
import type { Bound, Side } from '../../solve/bounds.js';
import type { AmbiguousBound, ConflictingBounds } from '../../solve/problems.js';
import { background } from './expectation.js';
import type { Presenter } from './presenter.js';

export function explainConflict({ lower, upper }: ConflictingBounds, show: Presenter): Diagnostic {
  const places = placesOf(lower, upper, show);
  const common = { severity: 'error', ...places.at(-1), related: places.slice(0, -1) } as const;
  const [below, above] = [typesOf(lower, show), typesOf(upper, show)];
  if (upper.length === 0) {
    return {
      ...common,
      code: 'no-common-type',
      message: `These must have one type, but ${below} have no common supertype.`,
      notes: lower.map((bound) => relatives(bound, 'upper', show)),
      hint: 'Timber never invents a type. Declare one above them, or change one of them.',
    };
  }
  if (lower.length === 0) {
    return {
      ...common,
      code: 'no-common-type',
      message: `One value is used as ${above}, but they have no common subtype.`,
      notes: upper.map((bound) => relatives(bound, 'lower', show)),
      hint: 'Timber never invents a type. Declare one below them, or change one of the uses.',
    };
  }
  return {
    ...common,
    code: 'type-mismatch',
    message: `A value of type ${typesOf(lower, show, 'or')} is used where a subtype of ${above} is needed.`,
    notes: upper.flatMap(({ constraint }) => background(constraint.subsumption.reason, show)),
    // The conflict is minimal, so each of several lower bounds would fit if it were alone.
    hint:
      lower.length > 1
        ? `Each fits, but one declared type must serve for all. Declare one between them, or give a function that takes them a signature with ${quote(`\\\\ ${upper.map(({ type }) => `a < ${show.plain(type)}`).join(', ')}`)}.`
        : undefined,
  };
}

export function explainAmbiguity({ side, bounds, candidates }: AmbiguousBound, show: Presenter): Diagnostic {
  const places = side === 'lower' ? placesOf(bounds, [], show) : placesOf([], bounds, show);
  const options = candidates.map((type) => show.quoted(type));
  const best = side === 'lower' ? 'least common supertype' : 'greatest common subtype';
  return {
    severity: 'error',
    code: 'ambiguous-common-type',
    message: `${typesOf(bounds, show)} have no ${best}: ${listing(options)} fit equally well.`,
    ...places.at(-1),
    related: places.slice(0, -1),
    hint: `Choose one with a signature, or with an annotation such as ${quote(`:: ${show.plain(candidates[0])}`)}.`,
  };
}

function typesOf(bounds: readonly Bound[], show: Presenter, conjunction: 'and' | 'or' = 'and'): string {
  return listing(
    bounds.map(({ type }) => show.quoted(type)),
    conjunction,
  );
}

/** Where each bound came from, in source order. */
function placesOf(lower: readonly Bound[], upper: readonly Bound[], show: Presenter): Related[] {
  const place = ({ type, constraint }: Bound, verb: string): Related => ({
    span: constraint.subsumption.subject.span,
    label: `this ${verb} ${show.quoted(type)}`,
  });
  return [
    ...lower.map((bound) => place(bound, 'has type')),
    ...upper.map((bound) => place(bound, 'is used as')),
  ].sort((a, b) => a.span.start - b.span.start);
}

function relatives({ type }: Bound, side: Side, show: Presenter): string {
  const { environment } = show;
  const names =
    type.kind === 'rigid'
      ? (side === 'upper' ? type.supertypes : type.subtypes).map((other) => show.quoted(other))
      : [...(side === 'upper' ? environment.supertypesOf(type.id) : environment.subtypesOf(type.id))].map(
          (id) => quote(nameOf(id)),
        );
  return `${side === 'upper' ? 'Above' : 'Below'} ${show.quoted(type)}: ${listing(names)}.`;
}
