/**
 * `(mut v)` has two types. It is read at the type that its pattern sees, which is its scheme. What is
 * written must fit the part of the state that it stands for, which is its preset type.
 */
import { subpatterns } from '../../resolve/parts.js';
import type { MutablePattern, Pattern } from '../../resolve/tree.js';
import { ERROR_TYPE, monomorphic, type Type } from '../types.js';
import type { Context } from './context.js';

export function bindMutable(context: Context, variable: MutablePattern, type: Type): void {
  context.findings.schemes.set(variable.id, monomorphic(type));
  presetMutable(context, variable, type);
}

export function presetMutable(context: Context, variable: MutablePattern, type: Type): void {
  context.presetTypes.set(variable.id, { type, reason: { kind: 'mut', variable } });
}

/** In a `case` on another `mut` variable, one that stands for the whole value takes only what that one takes. */
export function inheritPresetTypes(context: Context, pattern: Pattern): void {
  for (const variable of mutablesForWhole(context, pattern)) {
    const outer = context.presetTypes.get(variable.owner);
    if (outer && outer.type !== context.schemeOf(variable.owner).type)
      presetMutable(context, variable, outer.type);
  }
}

/** The types that one side of an `||` gives a `mut` variable. */
interface MutableTypes {
  readonly variable: MutablePattern;
  readonly read: Type;
  readonly written: Type;
}

export function typesOfMutable(context: Context, variable: MutablePattern): MutableTypes {
  const written = context.presetTypes.get(variable.id)?.type ?? ERROR_TYPE;
  const { variables, type } = context.schemeOf(variable.id);
  return { variable, read: variables.length > 0 ? written : type, written };
}

/** Values flow both into and out of the variable, so no supertype can reconcile the sides of an `||`. */
export function unifyMutables({ solver }: Context, left: MutableTypes, right: MutableTypes): void {
  const { variable } = right;
  const reason = { kind: 'same-variable', name: variable.name, first: left.variable.span } as const;
  solver.equal(right.read, left.read, variable, reason);
  if (solver.lastMismatch?.reason !== reason) solver.equal(right.written, left.written, variable, reason);
}

export function mutablesIn(pattern: Pattern): MutablePattern[] {
  return pattern.kind === 'mut' ? [pattern] : subpatterns(pattern).flatMap(mutablesIn);
}

/** The `mut` variables of a checked pattern that stand for all of its value, and not for a part. */
export function mutablesForWhole(context: Context, pattern: Pattern): MutablePattern[] {
  const inParts = (): MutablePattern[] =>
    subpatterns(pattern).flatMap((inner) => mutablesForWhole(context, inner));
  switch (pattern.kind) {
    case 'mut':
      return [pattern];
    case 'and':
    case 'or':
    case 'guard':
      return inParts();
    case 'annotated':
      return context.findings.patternTests.get(pattern)?.kind === 'any' ? [] : inParts();
    case 'variable':
    case 'wildcard':
    case 'literal':
    case 'range':
    case 'constructor':
    case 'list':
    case 'array':
    case 'split':
    case 'struct':
    case 'payload':
    case 'type':
    case 'view':
    case 'named':
    case 'error':
      return [];
  }
}
