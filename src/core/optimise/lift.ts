/**
 * Lambda lifting (Johnsson, 1985). A local function that is only ever called moves to the top level and
 * takes its free variables as parameters, so it needs no closure and its calls are direct.
 *
 *     \n -> letrec go = \i -> … n … go (i + 1) in go 0        go = \n i -> … n … go n (i + 1)
 */
import { call, global, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachChild, isFunction, mapChildren, mapProgram } from '../traverse.js';
import type { Binding, Definition, Expression, Name, Program } from '../tree.js';
import { copy, freeVariables } from './terms.js';

/** With more, every call and every delayed call would carry too much. */
const MOST_FREE_VARIABLES = 6;

export function liftLambdas(program: Program, names: NameSupply): Program {
  const added: Definition[] = [];
  /** What to put for the name of a lifted function: its global, and the variables that it takes first. */
  const lifted = new Map<Name, { id: string; free: readonly Name[] }>();
  const escaping = new Set<Name>();

  /** The variables that a group would have to be given, unless it cannot be lifted. */
  const needsOf = (bindings: readonly Binding[]): Name[] | undefined => {
    if (!bindings.every(isFunction)) return undefined;
    const used = bindings.flatMap(({ value }) => [...freeVariables(value)]);
    const free = new Set(used.flatMap((name) => lifted.get(name)?.free ?? name));
    for (const { name } of bindings) free.delete(name);
    const most = bindings.some(({ name }) => escaping.has(name)) ? 0 : MOST_FREE_VARIABLES;
    return free.size <= most ? [...free] : undefined;
  };

  const rewrite = (node: Expression): Expression => {
    const [head, args] = node.kind === 'call' ? [node.callee, node.args] : [node, []];
    const target = head.kind === 'local' ? lifted.get(head.name) : undefined;
    if (target) return call(global(target.id), [...target.free.map(local), ...args.map(rewrite)]);
    if (node.kind !== 'let' && node.kind !== 'letrec') return mapChildren(node, rewrite);

    const bindings: readonly Binding[] = node.kind === 'let' ? [node] : node.bindings;
    const free = needsOf(bindings);
    if (!free) return mapChildren(node, rewrite);
    for (const { name } of bindings) lifted.set(name, { id: names.global(name), free });
    for (const binding of bindings) {
      const value = rewrite(binding.value);
      if (value.kind !== 'lambda') continue;
      const closed = copy(names, { ...value, parameters: [...free, ...value.parameters] });
      added.push({ kind: 'single', timing: 'lazy', name: lifted.get(binding.name)!.id, value: closed });
    }
    return rewrite(node.body);
  };

  const findEscaping = (node: Expression): void => {
    if (node.kind === 'local') escaping.add(node.name);
    else if (node.kind === 'call' && node.callee.kind === 'local') node.args.forEach(findEscaping);
    else forEachChild(node, findEscaping);
  };

  const rewritten = mapProgram(program, (value) => {
    findEscaping(value);
    return rewrite(value);
  });
  return { ...rewritten, definitions: [...rewritten.definitions, ...added] };
}
