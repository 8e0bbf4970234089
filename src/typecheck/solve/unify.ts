/**
 * Unification, with levels as in Rémy's "Extension of ML type system with a sorted equational theory on
 * types" (1992). Solving an unknown lowers every unknown of the solution to its own level, so the level
 * alone says whether a binding may generalise it: in `\x -> let y = [x] in y`, the element type sinks
 * to the level of `x`, and `y` stays monomorphic.
 */
import type { Clash, Subsumption, SubtypeConstraint } from '../constraint.js';
import { correspondingParts } from '../correspondence.js';
import { PartCounter } from '../size-limit.js';
import { somePart } from '../type-operations.js';
import {
  ERROR_TYPE,
  resolve,
  shallow,
  type MetaVariable,
  type NamedType,
  type ResolvedType,
  type Type,
} from '../types.js';
import { unifyRows } from './rows.js';

export class Unifier {
  /** Constraints whose unknown has been solved, for the subtype solver to take up again. */
  readonly ready: SubtypeConstraint[] = [];
  /** The subsumption being worked on. */
  private cause: Subsumption | undefined;
  private readonly parts = new PartCounter();
  /** The unknowns that have a cause. */
  readonly solved: MetaVariable[] = [];

  startOn(subsumption: Subsumption): void {
    this.cause = subsumption;
    this.parts.restart();
  }

  /** Makes two types equal, or tells where they differ. */
  unify(found: Type, expected: Type): Clash | undefined {
    const a = resolve(found);
    const b = resolve(expected);
    if (a === b) return undefined;
    this.parts.count();
    if (a.kind === 'row' || b.kind === 'row') return unifyRows(this, found, expected);
    if (this.fallBack(a, b)) return this.unify(found, expected);
    if (a.kind === 'meta') return b.kind === 'meta' ? this.merge(a, b) : this.solve(a, shallow(expected));
    if (b.kind === 'meta') return this.solve(b, shallow(found));
    if (a.kind === 'error' || b.kind === 'error') return this.poison(a.kind === 'error' ? b : a);
    const parts = correspondingParts(a, b);
    if (parts === undefined) return { kind: 'different', found, expected };
    return this.unifyAll(parts[0], parts[1]);
  }

  /** If one of two types is a restricted unknown that cannot become the other, gives it its usual type. */
  fallBack(a: ResolvedType, b: ResolvedType): boolean {
    const unknown = refuses(a, b) ? a : refuses(b, a) ? b : undefined;
    if (unknown?.kind !== 'meta') return false;
    const { types, cause } = unknown.restriction!;
    this.solve(unknown, types[0]);
    unknown.cause = cause;
    return true;
  }

  unifyAll(found: readonly Type[], expected: readonly Type[]): Clash | undefined {
    for (let i = 0; i < found.length; i++) {
      const clash = this.unify(found[i], expected[i]);
      if (clash !== undefined) return clash;
    }
    return undefined;
  }

  /** Gives up on the unknowns of a type that met a mistake, so that nothing more is said about them. */
  poison(type: Type): undefined {
    somePart(type, (part) => {
      if (part.kind === 'meta') this.solve(part, ERROR_TYPE);
      return false;
    });
    return undefined;
  }

  solve(unknown: MetaVariable, solution: Type): Clash | undefined {
    if (solution.kind === 'polymorphic') return { kind: 'different', found: unknown, expected: solution };
    const clash = occursCheck(unknown, solution);
    if (clash !== undefined) return clash;
    unknown.solution = solution;
    unknown.cause = this.cause;
    this.solved.push(unknown);
    this.release(unknown);
    return undefined;
  }

  private release(unknown: MetaVariable): void {
    if (unknown.waiting) for (const constraint of unknown.waiting) this.ready.push(constraint);
    unknown.waiting = undefined;
  }

  /**
   * Union by size: the unknown with fewer waiting constraints points to the other,
   * so that a long chain of merges moves each only a few times.
   */
  private merge(first: MetaVariable, second: MetaVariable): undefined {
    lowerMeta(first, second.level);
    lowerMeta(second, first.level);
    const firstStays = (first.waiting?.length ?? 0) > (second.waiting?.length ?? 0);
    const kept = firstStays ? first : second;
    const merged = firstStays ? second : first;
    merged.solution = kept;
    for (const constraint of merged.waiting ?? []) (kept.waiting ??= []).push(constraint);
    merged.waiting = undefined;
    kept.restriction ??= merged.restriction;
    // A number has no subtypes and no supertypes, so nothing need wait for it.
    if (kept.restriction) this.release(kept);
    return undefined;
  }
}

function refuses(type: ResolvedType, other: ResolvedType): boolean {
  if (type.kind !== 'meta' || type.restriction === undefined || other.kind === 'error') return false;
  const { types } = type.restriction;
  if (other.kind === 'meta') return other.restriction !== undefined && other.restriction.types !== types;
  return other.kind !== 'named' || !isAmong(types, other.id);
}

function isAmong(types: readonly NamedType[], id: string): boolean {
  return types.some((type) => type.id === id);
}

/** The occurs check and the escape check. On its way it lowers the unknowns of `solution`. */
function occursCheck(unknown: MetaVariable, solution: Type): Clash | undefined {
  if (solution.kind === 'named' && solution.args.length === 0) return undefined;
  let clash: Clash | undefined;
  somePart(solution, (part) => {
    if (part === unknown) clash = { kind: 'infinite', unknown, type: solution };
    else if (part.kind === 'meta') lowerMeta(part, unknown.level);
    else if (part.kind === 'rigid' && part.level > unknown.level) clash = { kind: 'escape', variable: part };
    return clash !== undefined;
  });
  return clash;
}

/** Keeps the unknowns of `type` from being generalised by any binding deeper than `level`. */
export function lowerLevel(type: Type, level: number): void {
  somePart(type, (part) => {
    if (part.kind === 'meta') lowerMeta(part, level);
    return false;
  });
}

function lowerMeta(unknown: MetaVariable, level: number): void {
  if (unknown.level <= level) return;
  unknown.level = level;
  for (const { sub, sup, woken } of unknown.waiting ?? []) {
    if (woken) continue;
    lowerLevel(sub, level);
    lowerLevel(sup, level);
  }
}
