/** Counts how each local variable and label is used. Uses inside dead code do not count. */
import { forEachChild, forEachInBinding } from '../traverse.js';
import type { Expression, Name } from '../tree.js';

export interface Use {
  count: number;
  /** How many of the uses call it. */
  calls: number;
  /** Some use may run many times, or on another binding's behalf, for each time that it is bound. */
  isRemote: boolean;
}

/** Has no entry for a name that is not used. */
export type Uses = ReadonlyMap<Name, Use>;

export function occurrences(root: Expression): Uses {
  const uses = new Map<Name, Use>();
  const depths = new Map<Name, number>();
  let depth = 0;

  const note = (name: Name): Use => {
    let use = uses.get(name);
    if (!use) uses.set(name, (use = { count: 0, calls: 0, isRemote: false }));
    use.count++;
    use.isRemote ||= depths.get(name) !== depth;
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
      default:
        return forEachChild(node, visit);
    }
  };
  visit(root);
  return uses;
}
