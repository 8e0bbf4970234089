/**
 * The static argument transformation (Santos, 1995). A recursive function that passes a function on to
 * itself unchanged becomes a wrapper around a loop. The wrapper is not recursive, so it can be inlined,
 * and then the loop calls a known function.
 *
 *     map = \f xs -> … map f ys …        map = \f xs -> letrec go = \xs -> … go ys … in go xs
 */
import { call, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachChild, mapChildren } from '../traverse.js';
import type { Expression, Lambda } from '../tree.js';
import { variableOf } from './terms.js';

export function dropStaticArguments(names: NameSupply, name: string, value: Lambda): Lambda | undefined {
  const { parameters, origin } = value;
  const isStatic = parameters.map(() => true);
  const called = new Set<string | undefined>();
  const inspect = (node: Expression): void => {
    if (variableOf(node) === name) isStatic.fill(false);
    if (node.kind !== 'call') return forEachChild(node, inspect);
    called.add(variableOf(node.callee));
    if (variableOf(node.callee) !== name) return forEachChild(node, inspect);
    parameters.forEach(
      (each, at) => (isStatic[at] &&= at < node.args.length && variableOf(node.args[at]) === each),
    );
    node.args.forEach(inspect);
  };
  inspect(value.body);
  if (isStatic.every(Boolean) || !parameters.some((each, at) => isStatic[at] && called.has(each)))
    return undefined;

  const go = names.fresh('go');
  const changing = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => !isStatic[at]);
  const redirect = (original: Expression): Expression => {
    const node = mapChildren(original, redirect);
    return node.kind === 'call' && variableOf(node.callee) === name
      ? call(local(go), changing(node.args))
      : node;
  };
  const outer = parameters.map((each, at) => (isStatic[at] ? each : names.like(each)));
  const loop: Lambda = {
    kind: 'lambda',
    parameters: changing(parameters),
    body: redirect(value.body),
    origin,
  };
  const body = call(local(go), changing(outer).map(local));
  return {
    kind: 'lambda',
    parameters: outer,
    body: { kind: 'letrec', bindings: [{ name: go, value: loop }], body },
  };
}
