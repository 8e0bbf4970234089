/**
 * Subtype constraints that hold in a part of the program only. With `data Below a b = Proof \\ a < b`,
 * `a` lies below `b` where `Proof` has matched, and nowhere else.
 */
import { resolve, type NamedType, type RigidVariable, type Type } from '../types.js';

/** The innermost one comes first. */
export interface Assumptions {
  readonly sub: Type;
  readonly sup: Type;
  readonly outer: Assumptions | undefined;
}

/** The types directly on one side of a variable: those that came with it, and those assumed. */
export function neighboursOf(
  variable: RigidVariable,
  side: 'above' | 'below',
  assumptions: Assumptions | undefined,
): readonly Type[] {
  let found = side === 'above' ? variable.supertypes : variable.subtypes;
  for (let each = assumptions; each !== undefined; each = each.outer) {
    const [near, far] = side === 'above' ? [each.sub, each.sup] : [each.sup, each.sub];
    if (resolve(near) === variable) found = [...found, far];
  }
  return found;
}

/** A named type that holds every value of `type`: `Figure` for `a \\ a < b, b < Figure`. */
export function namedAbove(type: Type, assumptions?: Assumptions): NamedType | undefined {
  const known = resolve(type);
  if (known.kind !== 'rigid') return known.kind === 'named' ? known : undefined;
  const above = neighboursOf(known, 'above', assumptions);
  return above.map((bound) => namedAbove(bound, assumptions)).find((bound) => bound !== undefined);
}

export function isAssumedAbout(variable: RigidVariable, assumptions: Assumptions | undefined): boolean {
  for (let each = assumptions; each !== undefined; each = each.outer)
    if (resolve(each.sub) === variable || resolve(each.sup) === variable) return true;
  return false;
}
