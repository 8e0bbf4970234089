/**
 * Lambda lifting (Johnsson, 1985). A local function that is only ever called moves to the top level and
 * takes its free variables as parameters, so it needs no closure and its calls are direct.
 *
 *     \n -> letrec go = \i -> … n … go (i + 1) in go 0        go = \n i -> … n … go n (i + 1)
 *
 * In lazy mode, so do the functions in the recursive group of an array. They take the array as one of those
 * variables, and evaluate it first, because a call may be what sets the group up.
 */
import { andThen, call, global, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachChild, isFunction, mapChildren, mapProgram } from '../traverse.js';
import type { Binding, Definition, Expression, Name, Program } from '../tree.js';
import { isLoop } from './list-loops.js';
import { contains, copy, freeVariables } from './terms.js';

/** With more, every call and every delayed call would carry too much. */
const MOST_FREE_VARIABLES = 6;
/** The loop of a comprehension keeps no frames, and can be fused once it is lifted. */
const MOST_FOR_A_LOOP = 10;

export function liftLambdas(program: Program, names: NameSupply): Program {
  const added: Definition[] = [];
  /** What to put for the name of a lifted function: its global, and the variables that it takes first. */
  const lifted = new Map<Name, { id: string; free: readonly Name[] }>();
  const escaping = new Set<Name>();

  /** The variables that a group would have to be given, unless it cannot be lifted. */
  const needsOf = (bindings: readonly Binding[]): Name[] | undefined => {
    if (bindings.length === 0 || !bindings.every(isFunction)) return undefined;
    const used = bindings.flatMap(({ value }) => [...freeVariables(value)]);
    const free = new Set(used.flatMap((name) => lifted.get(name)?.free ?? name));
    for (const { name } of bindings) free.delete(name);
    if (bindings.some(({ name }) => escaping.has(name))) return free.size === 0 ? [] : undefined;
    const isWorthIt =
      free.size <= MOST_FREE_VARIABLES || (free.size <= MOST_FOR_A_LOOP && bindings.every(isLoop));
    return isWorthIt ? [...free] : undefined;
  };

  const rewrite = (node: Expression): Expression => {
    const [head, args] = node.kind === 'call' ? [node.callee, node.args] : [node, []];
    const target = head.kind === 'local' ? lifted.get(head.name) : undefined;
    if (target) return call(global(target.id), [...target.free.map(local), ...args.map(rewrite)]);
    if (node.kind !== 'let' && node.kind !== 'letrec') return mapChildren(node, rewrite);

    const group: readonly Binding[] = node.kind === 'let' ? [node] : node.bindings;
    const [staying, bindings] =
      program.mode === 'lazy' && isTable(group) ? separate(names, group) : [[], group];
    const free = needsOf(bindings);
    if (!free) return mapChildren(node, rewrite);
    for (const { name } of bindings) lifted.set(name, { id: names.global(name), free });
    for (const binding of bindings) {
      const value = rewrite(binding.value);
      if (value.kind !== 'lambda') continue;
      const closed = copy(names, { ...value, parameters: [...free, ...value.parameters] });
      added.push({ kind: 'single', timing: 'lazy', name: lifted.get(binding.name)!.id, value: closed });
    }
    if (staying.length === 0) return rewrite(node.body);
    return mapChildren({ kind: 'letrec', bindings: staying, body: node.body }, rewrite);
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

function isTable(group: readonly Binding[]): boolean {
  const makesArray = (node: Expression): boolean =>
    node.kind === 'primitive' && (node.name === 'array' || node.name === 'primTabulate');
  return (
    group.some(({ ordered, value }) => ordered && contains(value, makesArray)) &&
    group.every((binding) => (binding.ordered ? !binding.ordered.isCreation : isFunction(binding)))
  );
}

/** The values of a group, and its functions, each of which now sets the group up by itself. */
function separate(names: NameSupply, group: readonly Binding[]): [Binding[], Binding[]] {
  const values = group.filter(({ ordered }) => ordered);
  const functions = group.filter(isFunction).map(({ name, value }) => ({
    name,
    value: { ...value, body: andThen(names, local(values[0].name), value.body) },
  }));
  return [values, functions];
}
