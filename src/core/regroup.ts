/**
 * Puts definitions in dependency order by what their core really mentions. The source's own order
 * cannot be trusted for that, because it does not show which instances a binding uses.
 */
import { variable } from './build.js';
import { bindingsOf, forEachInBinding, walk } from './traverse.js';
import type { Binding, Definition } from './tree.js';

/** Definitions that depend on each other, in their original order. */
export interface Component {
  readonly definitions: readonly Definition[];
  readonly isRecursive: boolean;
}

/** The local names and global ids that a definition mentions. */
export function mentionsOf(definition: Definition): Set<string> {
  const mentions = new Set<string>();
  for (const binding of bindingsOf(definition)) {
    forEachInBinding(binding, (value) =>
      walk(value, (node) => {
        if (node.kind === 'global') mentions.add(node.id);
        else if (node.kind === 'local') mentions.add(node.name);
      }),
    );
  }
  return mentions;
}

/**
 * Tarjan's strongly connected components of all that `roots` lead to, each after those it needs.
 * `find` gives the definition of a name, if it is one of those being ordered.
 */
export function components(
  roots: Iterable<Definition>,
  find: (name: string) => Definition | undefined,
  position: (definition: Definition) => number,
): Component[] {
  const FINISHED = Infinity;
  const found: Component[] = [];
  const depths = new Map<Definition, number>();
  const stack: Definition[] = [];

  const visit = (definition: Definition): number => {
    const depth = stack.push(definition) - 1;
    depths.set(definition, depth);
    let lowest = FINISHED;
    for (const name of mentionsOf(definition)) {
      const needed = find(name);
      if (needed) lowest = Math.min(lowest, depths.get(needed) ?? visit(needed));
    }
    if (lowest < depth) return lowest;
    const definitions = stack.splice(depth).sort((a, b) => position(a) - position(b));
    for (const member of definitions) depths.set(member, FINISHED);
    found.push({ definitions, isRecursive: lowest === depth });
    return FINISHED;
  };

  for (const root of roots) if (!depths.has(root)) visit(root);
  return found;
}

/**
 * The definitions that a component amounts to. A value that is in a cycle only because of an instance
 * is evaluated when first needed, so the rules for forward references never come to apply to it.
 * If it was due at once, a further definition needs it then.
 */
export function merge({ definitions, isRecursive }: Component): Definition[] {
  if (!isRecursive) return [...definitions];
  const bindings: Binding[] = [];
  const evaluations: Definition[] = [];
  for (const definition of definitions) {
    const offset = bindings.length;
    for (const { name, value, ordered } of bindingsOf(definition)) {
      bindings.push({ name, value, ordered: ordered && { ...ordered, rank: ordered.rank + offset } });
    }
    if (definition.kind === 'single' && definition.timing !== 'lazy' && definition.value.kind !== 'lambda') {
      evaluations.push({
        ...definition,
        name: `${definition.name}~again0`,
        value: variable(definition.name),
      });
    }
  }
  return [{ kind: 'group', bindings }, ...evaluations];
}

/** Orders a closed list of definitions. */
export function regroup(definitions: readonly Definition[]): Definition[] {
  const positions = new Map(definitions.map((definition, index) => [definition, index]));
  const byName = new Map(definitions.flatMap((each) => bindingsOf(each).map(({ name }) => [name, each])));
  const found = components(
    definitions,
    (name) => byName.get(name),
    (definition) => positions.get(definition)!,
  );
  return found.flatMap(merge);
}
