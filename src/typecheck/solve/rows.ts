/**
 * Ability rows, after Leijen, "Extensible records with scoped labels" (2005). Order means nothing, and a row
 * that ends in an unknown can grow: `{Fail | r}` is made to include `Store Int` by solving `r = {Store Int | s}`.
 */
import type { Clash } from '../constraint.js';
import { asRow, rowType } from '../type-operations.js';
import { metaVariable, type NamedType, type Type } from '../types.js';
import type { Unifier } from './unify.js';

/** A request goes to the nearest handler. So of `{State Int, State String}`, only the first can be asked for. */
export function nearestAbilities(row: Type): NamedType[] {
  const { abilities } = asRow(row);
  return abilities.filter((ability) => ability === abilities.find(({ id }) => id === ability.id));
}

/** Makes `row` hold `ability`, at the same arguments. */
export function includeAbility(unifier: Unifier, ability: NamedType, row: Type): Clash | undefined {
  const { abilities, rest } = asRow(row);
  const present = abilities.find(({ id }) => id === ability.id);
  if (present !== undefined) return unifier.unify(ability, present);
  if (rest?.kind === 'meta') return unifier.solve(rest, rowType([ability], metaVariable(rest.level)));
  return rest?.kind === 'error' ? undefined : { kind: 'unhandled', ability, row };
}

export function unifyRows(unifier: Unifier, found: Type, expected: Type): Clash | undefined {
  const [first, second] = [asRow(found), asRow(expected)];
  const onlyFirst: NamedType[] = [];
  const onlySecond = [...second.abilities];
  for (const ability of first.abilities) {
    const index = onlySecond.findIndex(({ id }) => id === ability.id);
    const clash = index < 0 ? undefined : unifier.unify(ability, onlySecond.splice(index, 1)[0]);
    if (clash !== undefined) return clash;
    if (index < 0) onlyFirst.push(ability);
  }
  const different = { kind: 'different', found, expected } as const;
  if (first.rest === second.rest) {
    if (onlyFirst.length > 0 && first.rest?.kind !== 'meta')
      return { kind: 'unhandled', ability: onlyFirst[0], row: expected };
    return onlyFirst.length + onlySecond.length === 0 ? undefined : different;
  }
  if (first.rest?.kind === 'error' || second.rest?.kind === 'error') return undefined;
  if (onlyFirst.length === 0 && first.rest?.kind === 'meta')
    return unifier.solve(first.rest, rowType(onlySecond, second.rest));
  if (second.rest?.kind !== 'meta') {
    return onlyFirst.length > 0 ? { kind: 'unhandled', ability: onlyFirst[0], row: expected } : different;
  }
  if (onlySecond.length === 0) return unifier.solve(second.rest, rowType(onlyFirst, first.rest));
  if (first.rest?.kind !== 'meta') return different;
  const shared = metaVariable(first.rest.level);
  return (
    unifier.solve(first.rest, rowType(onlySecond, shared)) ??
    unifier.solve(second.rest, rowType(onlyFirst, shared))
  );
}
