/**
 * What evaluating an expression is sure to evaluate, and how that combines.
 *
 * Evaluating something early must not change which failure a program reports. So a demand is a
 * *sequence*: the variables that are evaluated first, in that order, before anything else that could fail.
 * Only a program that cannot fail at all has no order to keep.
 *
 *     x + y                     x, then y
 *     if c then x else y        c, and nothing after it, since the branches differ
 */

export interface StrictDemand {
  readonly names: readonly string[];
  /**
   * What comes after them. `open`: nothing that could be noticed. `closed`: something that later
   * evaluations must not overtake. `diverges`: a recursive call that is still assumed never to return.
   */
  readonly then: 'open' | 'closed' | 'diverges';
}

export const NOTHING: StrictDemand = { names: [], then: 'open' };
export const BARRIER: StrictDemand = { names: [], then: 'closed' };
export const DIVERGES: StrictDemand = { names: [], then: 'diverges' };

/** Keeps the analysis linear. */
const LONGEST = 24;

export function sequence(first: StrictDemand, second: StrictDemand): StrictDemand {
  if (first.then !== 'open' || second === NOTHING) return first;
  if (first.names.length === 0) return second;
  const names = [...first.names, ...second.names.filter((name) => !first.names.includes(name))];
  return names.length <= LONGEST
    ? { names, then: second.then }
    : { names: names.slice(0, LONGEST), then: 'closed' };
}

export function sameDemand(a: StrictDemand, b: StrictDemand): boolean {
  return (
    a.then === b.then &&
    a.names.length === b.names.length &&
    a.names.every((name, at) => name === b.names[at])
  );
}

export interface Ordering {
  readonly matters: boolean;
  /** The demand of work that nothing is known about, except that it has no effects. */
  readonly unknown: StrictDemand;
  /** The demand of an effect, or of a call that may have one. */
  readonly effect: StrictDemand;
  /** The demand of what is sure to fail. */
  readonly failure: StrictDemand;
  /** The demand of a choice between two branches. */
  either(a: StrictDemand, b: StrictDemand): StrictDemand;
  /** The demand as seen from where only some variables are in scope. */
  restrict(demand: StrictDemand, isVisible: (name: string) => boolean): StrictDemand;
}

export const EXACT_ORDER: Ordering = {
  matters: true,
  unknown: BARRIER,
  effect: BARRIER,
  failure: BARRIER,
  either(a, b) {
    const [short, long] = a.names.length <= b.names.length ? [a, b] : [b, a];
    const differs = short.names.findIndex((name, at) => name !== long.names[at]);
    if (differs >= 0) return { names: short.names.slice(0, differs), then: 'closed' };
    if (short.then === 'diverges') return long;
    if (short.names.length < long.names.length) return { names: short.names, then: 'closed' };
    return long.then === 'closed' ? long : short;
  },
  restrict(demand, isVisible) {
    const hidden = demand.names.findIndex((name) => !isVisible(name));
    return hidden < 0 ? demand : { names: demand.names.slice(0, hidden), then: 'closed' };
  },
};

export const ANY_ORDER: Ordering = {
  matters: false,
  unknown: NOTHING,
  effect: NOTHING,
  failure: BARRIER,
  either(a, b) {
    if (a.then === 'diverges') return b;
    if (b.then === 'diverges') return a;
    return {
      names: a.names.filter((name) => b.names.includes(name)),
      then: a.then === 'open' ? b.then : a.then,
    };
  },
  restrict: ({ names, then }, isVisible) => ({ names: names.filter(isVisible), then }),
};

/** What is evaluated, in any order, before the next effect, unless the program fails first. */
export const EVENTUALLY: Ordering = { ...ANY_ORDER, effect: BARRIER, failure: DIVERGES };
