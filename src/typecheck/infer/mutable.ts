/**
 * `(mut v)` has two types. It is read at the type that its pattern sees, which is its scheme. What is
 * written must fit the part of the state that it stands for, which is its commitment.
 */
import { subpatterns } from '../../resolve/parts.js';
import type { MutablePattern, Pattern } from '../../resolve/tree.js';
import { ERROR_TYPE, monomorphic, type Type } from '../types.js';
import type { Context } from './context.js';

export function bindMutable(context: Context, variable: MutablePattern, type: Type): void {
  context.findings.schemes.set(variable.id, monomorphic(type));
  commitMutable(context, variable, type);
}

export function commitMutable(context: Context, variable: MutablePattern, type: Type): void {
  context.commitments.set(variable.id, { type, reason: { kind: 'mut', variable } });
}

/** In a `case` on another `mut` variable, one that stands for the whole value takes only what that one takes. */
export function inheritCommitments(context: Context, pattern: Pattern): void {
  for (const variable of mutablesForWhole(context, pattern)) {
    const outer = context.commitments.get(variable.owner);
    if (outer && outer.type !== context.schemeOf(variable.owner).type)
      commitMutable(context, variable, outer.type);
  }
}

/** The types that one side of an `||` gives a `mut` variable. */
interface View {
  readonly variable: MutablePattern;
  readonly read: Type;
  readonly written: Type;
}

export function viewOf(context: Context, variable: MutablePattern): View {
  const written = context.commitments.get(variable.id)?.type ?? ERROR_TYPE;
  const { variables, type } = context.schemeOf(variable.id);
  return { variable, read: variables.length > 0 ? written : type, written };
}

/** Values flow both into and out of the variable, so no supertype can reconcile the sides of an `||`. */
export function agree({ solver }: Context, left: View, right: View): void {
  const { variable } = right;
  const reason = { kind: 'same-variable', name: variable.name, first: left.variable.span } as const;
  solver.equal(right.read, left.read, variable, reason);
  if (solver.lastFailure?.reason !== reason) solver.equal(right.written, left.written, variable, reason);
}

export function mutablesIn(pattern: Pattern): MutablePattern[] {
  return pattern.kind === 'mut' ? [pattern] : subpatterns(pattern).flatMap(mutablesIn);
}

/** The `mut` variables of a checked pattern that stand for all of its value, and not for a part. */
export function mutablesForWhole(context: Context, pattern: Pattern): MutablePattern[] {
  if (pattern.kind === 'mut') return [pattern];
  const seesWhole =
    pattern.kind === 'annotated'
      ? context.findings.patternTests.get(pattern)?.kind !== 'any'
      : pattern.kind === 'and' || pattern.kind === 'or' || pattern.kind === 'guard';
  return seesWhole ? subpatterns(pattern).flatMap((inner) => mutablesForWhole(context, inner)) : [];
}
