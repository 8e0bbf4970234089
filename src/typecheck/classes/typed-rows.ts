/** `Typed` for a row of abilities, as in `Typed (Eff {Fail, Store Int} a)`. */
import { EFF_ID, TYPED_ID } from '../builtin-types.js';
import { asRow } from '../solve/rows.js';
import { namedType, resolve, type MetaVariable, type NamedType } from '../types.js';
import type { Candidate } from './candidate.js';
import type { Wanted } from './wanted.js';

export function isTypedRow({ id, args }: NamedType): boolean {
  return id === TYPED_ID && resolve(args[0]).kind === 'row';
}

/** A closed row is a type constructor, such as `{__}`, applied to its abilities. Those are sorted, as order means nothing. */
export function suppliedTypedRow(predicate: NamedType): Candidate[] {
  const { abilities, rest } = asRow(predicate.args[0]);
  if (rest !== undefined) return [];
  const context = [...abilities]
    .sort((a, b) => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0))
    .map((ability) => namedType(TYPED_ID, [ability]));
  const reference = `{${'_'.repeat(abilities.length)}}`;
  return [{ reference, variables: [], head: predicate, context, isSupplied: true }];
}

/** The unknown that stands for further abilities in a row whose `Typed` is asked for. */
export function openEndOf({ predicate, parent }: Wanted): MetaVariable | undefined {
  if (predicate.id !== TYPED_ID) return undefined;
  const { abilities, rest } = asRow(predicate.args[0]);
  if (rest?.kind !== 'meta') return undefined;
  // An unknown has no kind, so only its place tells that it is a row.
  const whole = parent?.predicate.id === TYPED_ID ? resolve(parent.predicate.args[0]) : undefined;
  const isOfEff = whole?.kind === 'named' && whole.id === EFF_ID && asRow(whole.args[0]).rest === rest;
  return abilities.length > 0 || isOfEff ? rest : undefined;
}
