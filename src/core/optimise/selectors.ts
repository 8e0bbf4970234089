/**
 * Selects every variable of a pattern binding right where it is bound. A later selection would keep all the
 * parts alive, and in `(front, rest) = span p xs`, whatever needs only `rest` would keep all of `front`.
 *
 *     let parts = … in f parts.part0 parts.part1        let parts = … in
 *                                                       let a = parts.part0 in let b = parts.part1 in f a b
 *
 * The emitter makes such neighbours selector thunks: see `eval/runtime/selectors.ts`.
 */
import { memoise } from '../../support/collections.js';
import { bind, local, select } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachChild, mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Name, Program } from '../tree.js';

/** A part of a pattern binding, as lowering selects it. */
export function partSelectedBy(node: Expression): { whole: Name; selector: string } | undefined {
  return node.kind === 'select' && node.struct.kind === 'local' && /^part\d+$/.test(node.selector)
    ? { whole: node.struct.name, selector: node.selector }
    : undefined;
}

export function selectParts(program: Program, names: NameSupply): Program {
  return mapProgram(program, (root) => {
    const wholes = onlySelectedFrom(root);
    if (wholes.size === 0) return root;
    /** For each of those that is in scope, its variables by selector. */
    const parts = new Map<Name, Map<string, Name>>();
    const rewrite = (node: Expression): Expression => {
      const part = partSelectedBy(node);
      const known = part && parts.get(part.whole);
      if (known) return local(memoise(known, part.selector, () => names.fresh('part')));
      if (node.kind === 'let' && wholes.has(node.name))
        return { ...node, value: rewrite(node.value), body: selectingFrom([node.name], node.body) };
      // Other passes may have made the whole a parameter.
      if (node.kind === 'lambda')
        return {
          ...node,
          body: selectingFrom(
            node.parameters.filter((name) => wholes.has(name)),
            node.body,
          ),
        };
      return mapChildren(node, rewrite);
    };
    const selectingFrom = (bound: readonly Name[], body: Expression): Expression => {
      for (const whole of bound) parts.set(whole, new Map());
      let result = rewrite(body);
      for (const whole of bound) {
        for (const [selector, name] of [...parts.get(whole)!].reverse())
          result = bind('lazy', name, select(local(whole), selector), result);
      }
      return result;
    };
    return rewrite(root);
  });
}

/** The variables whose parts are selected, and that have no other use. */
function onlySelectedFrom(root: Expression): Set<Name> {
  const selected = new Set<Name>();
  const used = new Set<Name>();
  const visit = (node: Expression): void => {
    const part = partSelectedBy(node);
    if (part) selected.add(part.whole);
    else if (node.kind === 'local') used.add(node.name);
    else forEachChild(node, visit);
  };
  visit(root);
  return new Set([...selected].filter((name) => !used.has(name)));
}
