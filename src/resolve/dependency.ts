/**
 * Splits a sequence of bindings into groups that truly depend on one another: the strongly connected
 * components of Tarjan, "Depth-first search and linear graph algorithms" (1972).
 *
 *     main = a;  a = 1 : b;  b = 2 : a     gives     [a, b], [main]
 *
 * A group comes after those that it uses. Wherever that leaves a choice, the written order holds.
 */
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
      .sort(ascending),
  );
  return stronglyConnected(edges).map((members) => ({
    isRecursive: members.length > 1 || edges[members[0]].includes(members[0]),
    bindings: members.map((position) => bindings[position]),
  }));
}

const UNVISITED = -1;
/** Deeper than any stack, and still a small integer. */
const FINISHED = 2 ** 30 - 1;

/** The components of the graph in which node `n` points to `edges[n]`, each after those that it reaches. */
export function stronglyConnected(edges: readonly (readonly number[])[]): number[][] {
  const components: number[][] = [];
  const stack: number[] = [];
  const depths = edges.map(() => UNVISITED);

  /** Gives the depth of the lowest node on the stack that `node` reaches. */
  function visit(node: number): number {
    if (depths[node] !== UNVISITED) return depths[node];
    const depth = (depths[node] = stack.push(node) - 1);
    let lowest = depth;
    for (const next of edges[node]) lowest = Math.min(lowest, visit(next));
    if (lowest < depth) return lowest;
    const members = stack.splice(depth);
    if (members.length > 1) members.sort(ascending);
    for (const member of members) depths[member] = FINISHED;
    components.push(members);
    return FINISHED;
  }

  edges.forEach((_, node) => visit(node));
  return components;
}

function ascending(a: number, b: number): number {
  return a - b;
}
