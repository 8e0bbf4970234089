import type { Wanted } from '../classes/wanted.js';
import { indexByUnknown, splitAmbiguous } from '../classes/grouping.js';
import { settleBounds, type ClassConstraints } from '../solve/bounds.js';
import { settleRows } from '../solve/least-rows.js';
import { collectMetas, replaceInNamed } from '../type-operations.js';
import { lowerLevel } from '../solve/unify.js';
import { resolve, type MetaVariable, type Type } from '../types.js';
import { makeChoices, type WaitingChoice } from './choices.js';
import type { Context, Scope } from './context.js';

/** The inside of a binding: one level deeper, with the constraints that arise there kept apart. */
export interface Region extends Scope {
  readonly wanteds: number;
  readonly postponed: number;
  readonly deferred: number;
  readonly waitingRows: number;
  readonly choices: number;
  readonly unsettled: number;
}

export function openRegion(context: Context): Region {
  const { solver, givens, wanteds, deferred } = context;
  const level = solver.level++;
  return {
    level,
    givens,
    assumptions: solver.assumptions,
    wanteds: wanteds.length,
    postponed: solver.postponed.length,
    deferred: deferred.length,
    waitingRows: solver.waitingRows.length,
    choices: context.choices.length,
    unsettled: context.unsettled.length,
  };
}

/**
 * Solves what arose in a region. Gives the class constraints that are left because they are about
 * unknowns in `types` or outside the region. Nothing can tell more about any others, so they are defaulted.
 */
export function closeRegion(context: Context, region: Region, types: readonly Type[]): Wanted[] {
  const { solver, instances, wanteds, deferred } = context;
  if (context.choices.length > region.choices) closeChoices(context, region);
  do {
    if (solver.waitingRows.length > region.waitingRows)
      settleRows(solver, region.waitingRows, region.level, types);
    if (solver.postponed.length > region.postponed) {
      const shown = { own: types, inner: context.unsettled.slice(region.unsettled) };
      const isSettled = settleBounds(solver, region.postponed, region.level, shown, () =>
        classConstraintsOf(context, region),
      );
      if (!isSettled) for (const type of types) context.unsettled.push(type);
    }
  } while (solver.waitingRows.length > region.waitingRows);
  for (const entry of deferred.splice(region.deferred)) {
    const known = resolve(entry.type);
    if (known.kind === 'meta' && known.level <= region.level) deferred.push(entry);
    else entry.check();
  }
  context.leave(region);
  if (wanteds.length === region.wanteds) return [];
  const waiting = instances.simplify(wanteds.splice(region.wanteds));
  if (waiting.length === 0) return waiting;

  const visible = new Set<MetaVariable>();
  for (const type of types) collectMetas(type, visible);
  const { anchored, ambiguous } = splitAmbiguous(
    waiting,
    (unknown) => unknown.level <= region.level || visible.has(unknown),
  );
  instances.applyDefaults(ambiguous);
  return anchored;
}

/** An annotation on a value from outside the region goes on waiting, since code outside may yet tell its type. */
function closeChoices(context: Context, region: Region): void {
  const own: WaitingChoice[] = [];
  for (const choice of context.choices.splice(region.choices)) {
    const subject = choice.annotates && resolve(choice.annotates);
    (subject?.kind === 'meta' && subject.level <= region.level ? context.choices : own).push(choice);
  }
  makeChoices(context, own);
}

/** Hands class constraints to the enclosing region. Their unknowns can no longer be generalised here. */
export function passOutward(context: Context, constraints: readonly Wanted[]): void {
  for (const constraint of constraints) {
    lowerLevel(constraint.predicate, context.solver.level);
    context.wanteds.push(constraint);
  }
}

function classConstraintsOf({ wanteds, instances }: Context, region: Region): ClassConstraints {
  let byUnknown: ReadonlyMap<MetaVariable, readonly Wanted[]> | undefined;
  const about = (unknown: MetaVariable): readonly Wanted[] =>
    (byUnknown ??= indexByUnknown(wanteds.slice(region.wanteds))).get(unknown) ?? [];
  return {
    mention: (unknown) => about(unknown).length > 0,
    allow: (unknown, candidate) =>
      about(unknown).every(({ predicate, givens }) =>
        instances.mayHold(
          replaceInNamed(predicate, (variable) => (variable === unknown ? candidate : variable)),
          givens,
        ),
      ),
  };
}
