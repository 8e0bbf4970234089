/**
 * Settles the subtype constraints that still wait when a binding is generalised, so that no inferred
 * type carries one. Each unknown becomes a declared type between its bounds: as high as it can be for
 * an argument, as low as it can be otherwise. Unknowns that are only related to each other are unified.
 *
 *     \p -> (p.name, p.legs)     p < Named, p < Pet       p = Pet
 *     [rex, oslo]                Pet < e, Town < e        e = Named
 *
 * An unknown with several best types is not generalised. It keeps its bounds, and later uses add theirs.
 */
import { neighboursOf, type SubtypeConstraint } from '../constraint.js';
import { somePart } from '../type-operations.js';
import { resolve, type MetaVariable, type NamedType, type RigidVariable, type Type } from '../types.js';
import { relatedUnknowns, type Solver } from './solver.js';
import { lowerLevel } from './unify.js';

/** A known type that limits an unknown, and the constraint that says so. */
export interface Bound {
  readonly type: NamedType | RigidVariable;
  readonly constraint: SubtypeConstraint;
}

/** How the class constraints on an unknown limit the types that it may become. */
export interface ClassConstraints {
  mention(unknown: MetaVariable): boolean;
  /** Whether they could be met if the unknown were `candidate`. */
  allow(unknown: MetaVariable, candidate: Type): boolean;
}

/** The types in which a choice would show. */
export interface ShownTypes {
  /** Those of the bindings being generalised. */
  readonly own: readonly Type[];
  /** Those of bindings inside them that were left unsettled. */
  readonly inner: readonly Type[];
}

export type Side = 'lower' | 'upper';

/**
 * Settles the constraints postponed since `mark` on unknowns deeper than `level`. The rest stay for an
 * enclosing binding. Returns false if it leaves one of the deeper unknowns to later uses.
 */
export function settleBounds(
  solver: Solver,
  mark: number,
  level: number,
  types: ShownTypes,
  classesNow: () => ClassConstraints,
): boolean {
  let isSettled = true;
  const outer: SubtypeConstraint[] = [];
  while (solver.postponed.length > mark) {
    const inner: SubtypeConstraint[] = [];
    for (const constraint of solver.postponed.splice(mark)) {
      if (!constraint.woken) (unknownOf(constraint).level > level ? inner : outer).push(constraint);
    }
    const bounded = inner.filter(({ sub, sup }) => isBound(resolve(sub)) || isBound(resolve(sup)));
    if (bounded.length === 0) {
      for (const constraint of inner) {
        if (constraint.woken) continue;
        constraint.woken = true;
        solver.settle(constraint.sub, constraint.sup, constraint.subsumption);
      }
    } else {
      const round = new Round(solver, level, types, classesNow());
      round.run(bounded);
      if (round.leftOpen) isSettled = false;
      for (const constraint of inner) if (!constraint.woken) solver.postponed.push(constraint);
    }
  }
  for (const constraint of outer) solver.postponed.push(constraint);
  return isSettled;
}

function isBound(type: Type): type is Bound['type'] {
  return type.kind === 'named' || type.kind === 'rigid';
}

function unknownOf({ sub, sup }: SubtypeConstraint): MetaVariable {
  const low = resolve(sub);
  return low.kind === 'meta' ? low : (resolve(sup) as MetaVariable);
}

/** One pass over the unknowns with bounds. It solves at least one, which may bound others, or leaves one open. */
class Round {
  leftOpen = false;
  /** Those that later uses of the bindings can reach. */
  private readonly reachableLater: ReadonlySet<MetaVariable>;
  private readonly inArguments = new Set<MetaVariable>();
  private readonly visible = new Set<MetaVariable>();
  private progressed = false;
  private undecided: MetaVariable | undefined;

  constructor(
    private readonly solver: Solver,
    private readonly level: number,
    types: ShownTypes,
    private readonly classes: ClassConstraints,
  ) {
    for (const type of types.own) this.notePositions(type, false);
    this.reachableLater = new Set(this.visible);
    for (const type of types.inner) this.notePositions(type, false);
  }

  run(bounded: readonly SubtypeConstraint[]): void {
    const unknowns = new Set(bounded.map(unknownOf));
    for (const unknown of this.inArguments) this.attempt(unknown, 'upper');
    for (const unknown of unknowns) this.attempt(unknown, 'lower');
    if (this.progressed) return;
    for (const unknown of unknowns) this.attempt(unknown, 'upper');
    if (!this.progressed && this.undecided !== undefined) this.force(this.undecided);
  }

  private notePositions(type: Type, isArgument: boolean): void {
    const known = resolve(type);
    switch (known.kind) {
      case 'meta':
        this.visible.add(known);
        if (isArgument) this.inArguments.add(known);
        return;
      case 'function':
        this.notePositions(known.parameter, !isArgument);
        return this.notePositions(known.result, isArgument);
      case 'named':
        for (const argument of known.args) this.notePositions(argument, isArgument);
        return;
      case 'applied':
        return this.notePositions(known.argument, isArgument);
      case 'bound':
      case 'rigid':
      case 'polymorphic':
      case 'row':
      case 'error':
        return;
    }
  }

  /** Solves an unknown as near to its bounds on one side as it can be, if there is one best way. */
  private attempt(unknown: MetaVariable, side: Side): void {
    if (unknown.solution !== undefined || unknown.level <= this.level) return;
    const near = boundsOf(unknown, side);
    if (near.length === 0) return;
    const far = boundsOf(unknown, side === 'lower' ? 'upper' : 'lower');
    const [lower, upper] = side === 'lower' ? [near, far] : [far, near];
    // A match accepts the least type that holds its constructors, even as an argument.
    const isMatched = lower.some(({ constraint }) => constraint.subsumption.reason.kind === 'pattern');
    const best = this.bestBetween(unknown, lower, upper, isMatched ? 'lower' : side);
    if (best.length === 1) this.choose(unknown, best[0], near[0]);
    else if (best.length === 0) this.reportConflict(unknown, lower, upper);
    else this.undecided ??= unknown;
  }

  /**
   * Handles an unknown with several best types. If later uses of the binding can reach it, they decide. Otherwise
   * any of the types is taken, unless the choice would show in a type or pick an instance: that is a mistake.
   */
  private force(unknown: MetaVariable): void {
    const [lower, upper] = [boundsOf(unknown, 'lower'), boundsOf(unknown, 'upper')];
    const side =
      upper.length > 0 && (lower.length === 0 || this.inArguments.has(unknown)) ? 'upper' : 'lower';
    const bounds = side === 'lower' ? lower : upper;
    const candidates = this.bestBetween(unknown, lower, upper, side);
    if (candidates.length > 1 && this.mayWait(unknown, [...lower, ...upper])) {
      lowerLevel(unknown, this.level);
      this.leftOpen = true;
      return;
    }
    const shows = [...reachable(unknown, side === 'lower' ? 'upper' : 'lower')].some(
      (u) => this.visible.has(u) || this.classes.mention(u),
    );
    if (!shows || candidates.length === 1) return this.choose(unknown, candidates[0], bounds[0]);
    this.solver.report({ kind: 'ambiguous-bound', side, bounds, candidates });
    this.solver.abandon(unknown);
  }

  /** A bound cannot be kept beyond the scope of its type variables. */
  private mayWait(unknown: MetaVariable, bounds: readonly Bound[]): boolean {
    const isLocal = (part: Type): boolean => part.kind === 'rigid' && part.level > this.level;
    return (
      [...relatedUnknowns(unknown)].some((related) => this.reachableLater.has(related)) &&
      !bounds.some(({ type }) => somePart(type, isLocal))
    );
  }

  private choose(unknown: MetaVariable, type: Type, because: Bound): void {
    this.solver.settle(unknown, type, because.constraint.subsumption);
    if (unknown.solution === undefined) this.solver.abandon(unknown);
    this.progressed = true;
  }

  private reportConflict(unknown: MetaVariable, lower: readonly Bound[], upper: readonly Bound[]): void {
    this.solver.report({ kind: 'conflicting-bounds', ...this.conflictAmong(unknown, lower, upper) });
    this.solver.abandon(unknown);
    this.progressed = true;
  }

  /** As few bounds as still leave no type between them. */
  private conflictAmong(
    unknown: MetaVariable,
    lower: readonly Bound[],
    upper: readonly Bound[],
  ): { lower: readonly Bound[]; upper: readonly Bound[] } {
    const conflicts = (low: readonly Bound[], high: readonly Bound[]): boolean =>
      low.length + high.length > 0 && this.typesBetween(unknown, low, high).length === 0;
    for (const bound of [...lower, ...upper].reverse()) {
      const [low, high] = [lower.filter((b) => b !== bound), upper.filter((b) => b !== bound)];
      if (conflicts(low, high)) [lower, upper] = [low, high];
    }
    return { lower, upper };
  }

  private bestBetween(
    unknown: MetaVariable,
    lower: readonly Bound[],
    upper: readonly Bound[],
    side: Side,
  ): Type[] {
    // Most often a bound itself will do. Then the types beyond it, which may be thousands, need no look.
    const [nearest] = side === 'lower' ? lower : upper;
    const own = nearest?.type.kind === 'named' && this.solver.freshInstance(nearest.type.id, unknown.level);
    if (own && this.liesBetween(own, lower, upper) && this.classes.allow(unknown, own)) return [own];

    const between = this.typesBetween(unknown, lower, upper);
    if (between.length <= 1) return between;
    const suitable = between.filter((candidate) => this.classes.allow(unknown, candidate));
    const candidates = suitable.length > 0 ? suitable : between;
    const place = nearest?.constraint.subsumption;
    const beats = (a: Type, b: Type): boolean =>
      side === 'lower' ? this.solver.mayBeSubtype(a, b, place) : this.solver.mayBeSubtype(b, a, place);
    return candidates.filter(
      (candidate) => !candidates.some((other) => other !== candidate && beats(other, candidate)),
    );
  }

  private typesBetween(unknown: MetaVariable, lower: readonly Bound[], upper: readonly Bound[]): Type[] {
    const { solver } = this;
    const relatives =
      lower.length > 0 ? this.relatives(lower[0], 'upper') : this.relatives(upper[0], 'lower');
    return [...relatives]
      .map((relative) =>
        typeof relative === 'string' ? solver.freshInstance(relative, unknown.level) : relative,
      )
      .filter(
        (candidate) =>
          (candidate.kind !== 'rigid' || candidate.level <= unknown.level) &&
          this.liesBetween(candidate, lower, upper),
      );
  }

  private liesBetween(candidate: Type, lower: readonly Bound[], upper: readonly Bound[]): boolean {
    const { solver } = this;
    return (
      lower.every(({ type, constraint }) => solver.mayBeSubtype(type, candidate, constraint.subsumption)) &&
      upper.every(({ type, constraint }) => solver.mayBeSubtype(candidate, type, constraint.subsumption))
    );
  }

  /** A type and all those on one side of it: ids of named types, and rigid variables. */
  private relatives({ type: start, constraint }: Bound, side: Side): Set<string | RigidVariable> {
    const { environment } = this.solver;
    const found = new Set<string | RigidVariable>();
    const visit = (type: Type): void => {
      const known = resolve(type);
      if (known.kind === 'named') {
        found.add(known.id);
        for (const id of side === 'upper'
          ? environment.supertypesOf(known.id)
          : environment.subtypesOf(known.id))
          found.add(id);
      } else if (known.kind === 'rigid') {
        found.add(known);
        neighboursOf(known, side === 'upper' ? 'above' : 'below', constraint.subsumption.assumptions).forEach(
          visit,
        );
      }
    };
    visit(start);
    return found;
  }
}

/** An unknown and those that lie on one side of it. */
function reachable(start: MetaVariable, side: Side): Set<MetaVariable> {
  const found = new Set([start]);
  for (const unknown of found) {
    for (const constraint of unknown.waiting ?? []) {
      const next = resolve(side === 'lower' ? constraint.sub : constraint.sup);
      if (next.kind === 'meta') found.add(next);
    }
  }
  return found;
}

/** The bounds on one side of an unknown, direct or through others: one for each outermost form. */
export function boundsOf(start: MetaVariable, side: Side): Bound[] {
  const bounds = new Map<string | RigidVariable, Bound>();
  for (const unknown of reachable(start, side)) {
    for (const constraint of unknown.waiting ?? []) {
      const type = resolve(side === 'lower' ? constraint.sub : constraint.sup);
      if (constraint.woken || !isBound(type)) continue;
      const key = type.kind === 'named' ? type.id : type;
      // Of two alike, the one that may assume nothing is the stricter.
      const first = bounds.get(key)?.constraint.subsumption;
      if (!first || (first.assumptions && !constraint.subsumption.assumptions))
        bounds.set(key, { type, constraint });
    }
  }
  return [...bounds.values()];
}
