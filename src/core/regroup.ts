/** Puts definitions in dependency order by what their core mentions. */
import { stronglyConnectedComponents, type Component } from '../support/strongly-connected-components.js';
import { bindingsOf, forEachInBinding, walk } from './traverse.js';
import type { Binding, Definition } from './tree.js';

/** The local names and global ids that some bindings mention. */
export function mentionsOf(bindings: readonly Binding[]): Set<string> {
  const mentions = new Set<string>();
  for (const binding of bindings) {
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
 * All that `roots` lead to, each after what it needs. `find` gives the definition of a name, if it is one of
 * those being ordered, and `position` its place in the original order.
 */
export function inDependencyOrder(
  roots: Iterable<Definition>,
  find: (name: string) => Definition | undefined,
  position: (definition: Definition) => number,
): Definition[] {
  const needs = (definition: Definition): Definition[] =>
    Array.from(mentionsOf(bindingsOf(definition)), find).filter((needed) => needed !== undefined);
  return stronglyConnectedComponents(roots, needs, position).flatMap(merge);
}

/** The definitions that a component amounts to. */
function merge({ members: definitions, isCyclic }: Component<Definition>): Definition[] {
  if (!isCyclic) return definitions;
  const bindings: Binding[] = [];
  for (const definition of definitions) {
    const offset = bindings.length;
    for (const { name, value, ordered } of bindingsOf(definition)) {
      bindings.push({ name, value, ordered: ordered && { ...ordered, rank: ordered.rank + offset } });
    }
  }
  return [{ kind: 'group', bindings }];
}

/** Orders a closed list of definitions, and keeps only what `roots` lead to. */
export function regroup(
  definitions: readonly Definition[],
  roots: readonly Definition[] = definitions,
): Definition[] {
  const positions = new Map(definitions.map((definition, index) => [definition, index]));
  const byName = new Map(definitions.flatMap((each) => bindingsOf(each).map(({ name }) => [name, each])));
  return inDependencyOrder(
    roots,
    (name) => byName.get(name),
    (definition) => positions.get(definition)!,
  );
}
