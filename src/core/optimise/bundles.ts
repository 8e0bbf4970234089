/**
 * Shared closure environments for deeply nested lambdas. A flat closure copies its free variables. In a `do` block of
 * thousands of steps, each step is a closure inside the last and would copy the variables of all the earlier ones,
 * which is quadratic. So variables that are used many lambdas further in are put in one struct, a *bundle*, and the
 * closures in between copy only that.
 *
 *     \a -> \b -> … \z -> a + b        \a -> \b -> let far = {a, b} in … \z -> far.a + far.b
 */
import { bind, local, select } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachChild, mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Name, Program } from '../tree.js';
import { bindersOf } from './terms.js';

/** How many lambdas lie between one bundle and the next. The second round bundles the bundles. */
const SPACINGS = [32, 1024];

export function bundleCaptures(program: Program, names: NameSupply): Program {
  return mapProgram(program, (value) => {
    const depth = lambdaDepth(value);
    return SPACINGS.reduce(
      (node, spacing) => (depth < 2 * spacing ? node : bundled(node, spacing, names)),
      value,
    );
  });
}

function lambdaDepth(node: Expression): number {
  let deepest = 0;
  forEachChild(node, (child) => (deepest = Math.max(deepest, lambdaDepth(child))));
  return node.kind === 'lambda' ? deepest + 1 : deepest;
}

function bundled(root: Expression, spacing: number, names: NameSupply): Expression {
  /** Those around the current place, outermost first. */
  const bundles: { readonly name: Name; readonly members: Set<Name> }[] = [];
  /** For each variable, the position of the first bundle that is made in its scope. */
  const positions = new Map<Name, number>();

  const rewrite = (node: Expression, depth: number): Expression => {
    if (node.kind === 'local') {
      const position = positions.get(node.name) ?? 0;
      if (bundles.length - position < 2) return node;
      bundles[position].members.add(node.name);
      return select(local(bundles[position].name), node.name);
    }
    for (const name of bindersOf(node)) positions.set(name, bundles.length);
    const inner = node.kind === 'lambda' ? depth + 1 : depth;
    if (node.kind !== 'lambda' || inner % spacing !== 0)
      return mapChildren(node, (child) => rewrite(child, inner));

    bundles.push({ name: names.fresh('far'), members: new Set() });
    const body = rewrite(node.body, inner);
    const { name, members } = bundles.pop()!;
    const fields = Array.from(members, (member) => ({ selector: member, value: local(member) }));
    return { ...node, body: bind('lazy', name, { kind: 'struct', id: 'bundle', fields, lazy: true }, body) };
  };
  return rewrite(root, 0);
}
