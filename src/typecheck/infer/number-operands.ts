/**
 * `1 / length xs` lacks an instance of `Fractional Int`, but its author is better served by a mismatch at
 * `length xs`. So a call of such a function is looked at as soon as each of its types is known.
 */
import { kindOfClass, type NumberKind } from '../classes/number-classes.js';
import type { Wanted } from '../classes/wanted.js';
import { resolve, type Type } from '../types.js';
import type { Context } from './context.js';

/** The kind of number that one of a callee's `needs` asks of `type`, if that is known to be something else. */
export function missedNumberKind(
  context: Context,
  needs: readonly Wanted[],
  type: Type,
): NumberKind | undefined {
  if (needs.length === 0) return undefined;
  const known = resolve(type);
  if (known.kind !== 'named') return undefined;
  for (const { predicate } of needs) {
    const kind = kindOfClass(predicate.id);
    if (!kind || predicate.args[0] !== type || known.id === kind.usual.id) continue;
    if (!context.instances.mayHold(predicate, context.givens)) return kind;
  }
  return undefined;
}
