/** The constraints that inference hands to the solver, and what may be assumed while it solves them. */
import type { Reason, Subject } from './reason.js';
import { resolve, type MetaVariable, type NamedType, type RigidVariable, type Type } from './types.js';

/**
 * A place in the program where a value of one type is put where another is expected, as the argument of `not x`
 * is. The solver breaks it down into constraints, which point back to it for the sake of messages.
 */
export interface Subsumption {
  readonly found: Type;
  readonly expected: Type;
  readonly subject: Subject;
  readonly reason: Reason;
  /** What may be assumed at that place, however late the subsumption is decided. */
  readonly assumptions: Assumptions | undefined;
  /** A subsumption splits into many constraints, but is reported only once. */
  reported: boolean;
}

/** `sub < sup`, kept for later because one side is still unknown. */
export interface SubtypeConstraint {
  readonly sub: Type;
  readonly sup: Type;
  readonly subsumption: Subsumption;
  /** Set once it has been taken up again. Both of its sides list it, and only one may do that. */
  woken: boolean;
  /** If the two sides are the ends of rows, the whole rows: what stands before an end hides abilities in it. */
  readonly rows?: RowInclusion;
}

/** Every ability of the row `found` is allowed by the row `expected`. */
export interface RowInclusion {
  readonly found: Type;
  readonly expected: Type;
  readonly subsumption: Subsumption;
}

/** The innermost reason why two types do not fit. */
export type Clash =
  | { readonly kind: 'different'; readonly found: Type; readonly expected: Type }
  | { readonly kind: 'infinite'; readonly unknown: MetaVariable; readonly type: Type }
  | { readonly kind: 'unhandled'; readonly ability: NamedType; readonly row: Type }
  | { readonly kind: 'escape'; readonly variable: RigidVariable };

/**
 * Subtype constraints that hold in a part of the program only, the innermost first. With
 * `data Below a b = Proof \\ a < b`, `a` lies below `b` where `Proof` has matched, and nowhere else.
 */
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
