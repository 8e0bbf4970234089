import { isUnnamed, nameOf } from '../../resolve/symbols.js';
import type { Hole } from '../../resolve/tree.js';
import { TrialUnifier } from '../matching.js';
import { containsError } from '../type-operations.js';
import { resolve, type Scheme, type Type } from '../types.js';
import type { Context } from './context.js';
import { someInstance } from './schemes.js';

const MOST_FITS = 8;

/** Reports a hole when its scope closes, since by then its type is as well known as it will be. */
export function noteHole(context: Context, hole: Hole, type: Type): void {
  context.whenKnown(type, () => {
    context.report({ kind: 'hole', hole, type, fits: fitsFor(context, hole, type) });
    context.solver.abandon(type);
  });
}

function fitsFor(context: Context, hole: Hole, type: Type): { name: string; scheme: Scheme }[] {
  const fits = [];
  const isAnything = resolve(type).kind === 'meta';
  for (const id of hole.inScope) {
    const scheme = context.schemeOf(id);
    if (isUnnamed(id) || nameOf(id).startsWith('prim') || containsError(scheme.type)) continue;
    // Anything would fit an unknown type, and `undefined` would fit any type: neither is worth saying.
    if (isAnything || ['bound', 'applied'].includes(resolve(scheme.type).kind)) continue;
    if (couldStandFor(context, scheme, type)) fits.push({ name: nameOf(id), scheme });
    if (fits.length === MOST_FITS) break;
  }
  return fits;
}

function couldStandFor(context: Context, scheme: Scheme, needed: Type): boolean {
  const offered = resolve(someInstance(context, scheme));
  const known = resolve(needed);
  const upcast =
    offered.kind === 'named' && known.kind === 'named'
      ? context.environment.viewAs(offered, known.id)
      : undefined;
  return new TrialUnifier().unify(upcast ?? offered, known);
}
