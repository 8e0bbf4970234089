/**
 * Occurrence analysis (Peyton Jones and Marlow, "Secrets of the Glasgow Haskell Compiler inliner", 2002): counts how
 * each local variable and label is used. Uses inside dead code do not count.
 *
 *     let a = … in let b = … in let c = b in \x -> a x        a: one call, inside a lambda;  b and c: unused
 */
import { forEachChild, forEachInBinding } from '../traverse.js';
import type { Expression, Name } from '../tree.js';

export interface Occurrence {
  count: number;
  /** How many of the uses call it. */
  calls: number;
  /** Some use is in a lambda or recursive binding that the binder is outside of. Inlining there could repeat work. */
  isInsideLambda: boolean;
}

/** Has no entry for a name that is not used. */
export type Occurrences = ReadonlyMap<Name, Occurrence>;

export function occurrences(root: Expression): Occurrences {
  const uses = new Map<Name, Occurrence>();
  const depths = new Map<Name, number>();
  let depth = 0;

  const note = (name: Name): Occurrence => {
    let use = uses.get(name);
    if (!use) uses.set(name, (use = { count: 0, calls: 0, isInsideLambda: false }));
    use.count++;
    use.isInsideLambda ||= depths.get(name) !== depth;
    return use;
  };

  const visit = (node: Expression): void => {
    switch (node.kind) {
      case 'local':
        return void note(node.name);
      case 'call':
        if (node.callee.kind === 'local') note(node.callee.name).calls++;
        else visit(node.callee);
        return node.args.forEach(visit);
      case 'lambda':
        depth++;
        for (const name of node.parameters) depths.set(name, depth);
        visit(node.body);
        depth--;
        return;
      case 'let':
        depths.set(node.name, depth);
        visit(node.body);
        if (uses.has(node.name) || (node.timing === 'strict' && node.value.kind !== 'lambda'))
          visit(node.value);
        return;
      case 'letrec':
        visit(node.body);
        if (!node.bindings.some(({ name, ordered }) => ordered || uses.has(name))) return;
        depth++;
        for (const binding of node.bindings) forEachInBinding(binding, visit);
        depth--;
        return;
      case 'join':
        for (const name of node.parameters) depths.set(name, depth);
        visit(node.body);
        if (uses.has(node.label)) visit(node.target);
        return;
      case 'jump':
        note(node.label);
        return node.args.forEach(visit);
      case 'global':
      case 'literal':
      case 'string':
      case 'site':
      case 'primitive':
      case 'construct':
      case 'list':
      case 'struct':
      case 'select':
      case 'case':
      case 'fail':
        return forEachChild(node, visit);
    }
    return node satisfies never;
  };
  visit(root);
  return uses;
}
