/**
 * The right side of a binding is inferred one level deeper than the code around it. When that scope closes, the
 * constraints that arose in it are solved, defaulted or passed outward, so that `generalise.ts` can quantify
 * what is left. In `f x = (x == x, show 1)`, `Eq a` is about the type of `f` and is kept. The type of `1` shows
 * nowhere, so it is defaulted to `Int`.
 */
import { indexByUnknown, splitAmbiguous } from '../classes/grouping.js';
import type { Wanted } from '../classes/wanted.js';
import { settleBounds, type ClassConstraints } from '../solve/bounds.js';
import { settleRows } from '../solve/least-rows.js';
import { lowerLevel } from '../solve/unify.js';
import { collectMetas, replaceInNamed } from '../type-operations.js';
import { resolve, type MetaVariable, type Type } from '../types.js';
import { makeChoices, type WaitingChoice } from './choices.js';
import type { Context, Scope } from './context.js';
import { fixUsualNumbers } from './usual-numbers.js';

/** The inside of a binding. Each number is the length that the queue of that name had when the scope opened. */
export interface GeneralisationScope extends Scope {
  readonly wanteds: number;
  readonly postponed: number;
  readonly deferred: number;
  readonly waitingRows: number;
  readonly choices: number;
  readonly unsettled: number;
}

export function openGeneralisationScope(context: Context): GeneralisationScope {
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
 * Solves what arose in a scope. Gives the class constraints that are left because they are about
 * unknowns in `types` or outside the scope. Nothing can tell more about any others, so they are defaulted.
 */
export function closeGeneralisationScope(
  context: Context,
  scope: GeneralisationScope,
  types: readonly Type[],
): Wanted[] {
  const { solver, instances, wanteds, deferred } = context;
  if (context.choices.length > scope.choices) closeChoices(context, scope);
  do {
    if (solver.waitingRows.length > scope.waitingRows)
      settleRows(solver, scope.waitingRows, scope.level, types);
    if (solver.postponed.length > scope.postponed) {
      const shown = { own: types, inner: context.unsettled.slice(scope.unsettled) };
      const isSettled = settleBounds(solver, scope.postponed, scope.level, shown, () =>
        classConstraintsOf(context, scope),
      );
      if (!isSettled) for (const type of types) context.unsettled.push(type);
    }
  } while (solver.waitingRows.length > scope.waitingRows);
  for (const entry of deferred.splice(scope.deferred)) {
    const known = resolve(entry.type);
    if (known.kind === 'meta' && known.level <= scope.level) deferred.push(entry);
    else entry.check();
  }
  context.leave(scope);
  if (wanteds.length === scope.wanteds) return [];
  const waiting = fixUsualNumbers(context, scope.level, instances.simplify(wanteds.splice(scope.wanteds)));
  if (waiting.length === 0) return waiting;

  const visible = new Set<MetaVariable>();
  for (const type of types) collectMetas(type, visible);
  const { determined, ambiguous } = splitAmbiguous(
    waiting,
    (unknown) => unknown.level <= scope.level || visible.has(unknown),
  );
  instances.applyDefaults(ambiguous);
  return determined;
}

/** An annotation on a value from outside the scope goes on waiting, since code outside may yet tell its type. */
function closeChoices(context: Context, scope: GeneralisationScope): void {
  const own: WaitingChoice[] = [];
  for (const choice of context.choices.splice(scope.choices)) {
    const subject = choice.annotates && resolve(choice.annotates);
    (subject?.kind === 'meta' && subject.level <= scope.level ? context.choices : own).push(choice);
  }
  makeChoices(context, own);
}

/** Hands class constraints to the enclosing scope. Their unknowns can no longer be generalised here. */
export function passOutward(context: Context, constraints: readonly Wanted[]): void {
  for (const constraint of constraints) {
    lowerLevel(constraint.predicate, context.solver.level);
    context.wanteds.push(constraint);
  }
}

function classConstraintsOf({ wanteds, instances }: Context, scope: GeneralisationScope): ClassConstraints {
  let byUnknown: ReadonlyMap<MetaVariable, readonly Wanted[]> | undefined;
  const about = (unknown: MetaVariable): readonly Wanted[] =>
    (byUnknown ??= indexByUnknown(wanteds.slice(scope.wanteds))).get(unknown) ?? [];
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
