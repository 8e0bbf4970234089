/**
 * Inlines a top-level value (a constant applicative form, or CAF) that is used once, and not inside a function.
 * A CAF stays in memory for the whole run. Once it has moved, a long list, `main` above all, is freed as it is consumed.
 *
 *     numbers = upTo 1 1000000        total = sum (upTo 1 1000000)
 *     total   = sum numbers
 */
import type { NameSupply } from '../names.js';
import { forEachChild, forEachInBinding, mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Program } from '../tree.js';
import { copy } from './terms.js';

export function moveConstants(program: Program, names: NameSupply): Program {
  const uses = new Map<string, number>();
  const count = (node: Expression, weight: number): void => {
    if (node.kind === 'global') uses.set(node.id, (uses.get(node.id) ?? 0) + weight);
    const mayRepeat = node.kind === 'lambda' || node.kind === 'letrec';
    forEachChild(node, (child) =>
      count(child, mayRepeat && child !== bodyOfLetrec(node) ? Infinity : weight),
    );
  };
  count(program.entry.value, 1);
  for (const definition of program.definitions) {
    if (definition.kind === 'single') count(definition.value, 1);
    else
      for (const binding of definition.bindings) forEachInBinding(binding, (value) => count(value, Infinity));
  }

  const moving = new Map<string, Expression>();
  const definitions = program.definitions.filter((definition) => {
    if (definition.kind === 'group' || definition.value.kind === 'lambda' || uses.get(definition.name) !== 1)
      return true;
    moving.set(definition.name, definition.value);
    return false;
  });
  const rewrite = (node: Expression): Expression => {
    const value = node.kind === 'global' ? moving.get(node.id) : undefined;
    return value ? rewrite(copy(names, value)) : mapChildren(node, rewrite);
  };
  return mapProgram({ ...program, definitions }, rewrite);
}

function bodyOfLetrec(node: Expression): Expression | undefined {
  return node.kind === 'letrec' ? node.body : undefined;
}
