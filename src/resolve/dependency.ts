/**
 * Dependency analysis: splits a sequence of bindings into the strongly connected components of their uses.
 *
 *     main = a;  a = 1 : b;  b = 2 : a     gives     [a, b], [main]
 *
 * A group comes after those that it uses. Wherever that leaves a choice, the written order holds.
 */
import { stronglyConnectedComponents } from '../support/strongly-connected-components.js';
import type { Binding, Group, Id } from './tree.js';

export function dependencyGroups(bindings: readonly Binding[]): Group[] {
  if (bindings.length === 1) return [{ isRecursive: bindings[0].uses.length > 0, bindings }];
  const positions = new Map<Id, number>();
  bindings.forEach((binding, position) => {
    if ('binder' in binding) positions.set(binding.binder.id, position);
    else for (const binder of binding.binders) positions.set(binder.id, position);
  });
  const edges = bindings.map(({ uses }) =>
    uses
      .map((id) => positions.get(id))
      .filter((position) => position !== undefined)
      .sort((a, b) => a - b),
  );
  return stronglyConnectedComponents(
    edges.keys(),
    (node) => edges[node],
    (node) => node,
  ).map(({ members, isCyclic }) => ({
    isRecursive: isCyclic,
    bindings: members.map((position) => bindings[position]),
  }));
}
