/**
 * The strongly connected components of a graph, by Tarjan, "Depth-first search and linear graph algorithms" (1972).
 *
 *     main → a,  a → b,  b → a     gives     [a, b], [main]
 */

export interface Component<Node> {
  readonly members: Node[];
  /** False for a lone node that does not point to itself. */
  readonly isCyclic: boolean;
}

/** Deeper than any stack, and still a small integer. */
const FINISHED = 2 ** 30 - 1;

/** The components of all that `roots` lead to, each after those that it reaches. `position` orders their members. */
export function stronglyConnectedComponents<Node>(
  roots: Iterable<Node>,
  successors: (node: Node) => Iterable<Node>,
  position: (node: Node) => number,
): Component<Node>[] {
  const components: Component<Node>[] = [];
  const depths = new Map<Node, number>();
  const stack: Node[] = [];

  /** Gives the depth of the lowest node on the stack that `node` reaches. */
  function visit(node: Node): number {
    const depth = stack.push(node) - 1;
    depths.set(node, depth);
    let lowest = FINISHED;
    for (const next of successors(node)) lowest = Math.min(lowest, depths.get(next) ?? visit(next));
    if (lowest < depth) return lowest;

    const members = stack.splice(depth).sort((a, b) => position(a) - position(b));
    for (const member of members) depths.set(member, FINISHED);
    components.push({ members, isCyclic: lowest === depth });
    return FINISHED;
  }

  for (const root of roots) if (!depths.has(root)) visit(root);
  return components;
}
