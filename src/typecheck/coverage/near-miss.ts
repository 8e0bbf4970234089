/** An equation with a misspelt name defines a function of its own, and leaves a gap in the one that was meant. */
import { nearNames } from '../../diagnostics/near-names.js';
import type { Module, VariableBinding } from '../../resolve/tree.js';
import type { MatchSite, NearMiss } from './problems.js';

/** Looks at the top-level functions just before and after an incomplete one. */
export function findNearMiss(site: MatchSite, { groups }: Module): NearMiss | undefined {
  if (site.kind !== 'function' || site.form !== 'equations') return undefined;
  const all = groups.flatMap(({ bindings }) => bindings).sort((a, b) => a.span.start - b.span.start);
  const position = all.findIndex((binding) => binding.kind === 'variable' && binding.value === site);
  const incomplete = all[position];
  if (incomplete?.kind !== 'variable') return undefined;

  // A function that has a signature or a caller was defined on purpose.
  const isStray = ({ binder }: VariableBinding): boolean =>
    !binder.signature && !all.some(({ uses }) => uses.includes(binder.id));
  for (const other of [all[position + 1], all[position - 1]]) {
    if (other?.kind !== 'variable' || other.value.kind !== 'function') continue;
    if (other.value.clauses[0].patterns.length !== site.clauses[0].patterns.length) continue;
    if (nearNames(other.binder.name, [incomplete.binder.name]).length === 0) continue;
    if (isStray(other)) return { misspelt: other.binder, meant: incomplete.binder };
    if (isStray(incomplete)) return { misspelt: incomplete.binder, meant: other.binder };
  }
  return undefined;
}
