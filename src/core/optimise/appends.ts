/**
 * Hands `++` to the runtime, whose versions stay quick however deeply appends are nested. Both join packed text in
 * constant time, and the lazy one copies any other cell only once: see `runtime/append.ts` and `strict-append.ts`.
 *
 *     (++) xs ys        #primAppend xs ys
 */
import { CONS, LIST, preludeId } from '../../resolve/builtins.js';
import { call, cons, global, lambda, local, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import type { PrimitiveName } from '../primitives.js';
import { mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Lambda, Program } from '../tree.js';
import { variableOf } from './terms.js';

const APPEND = preludeId('++');

export function flattenAppends(program: Program, names: NameSupply): Program {
  const append = program.mode === 'lazy' ? 'primAppend' : 'primStrictAppend';
  const rewrite = (node: Expression): Expression => {
    if (node.kind === 'call' && variableOf(node.callee) === APPEND && node.args.length === 2)
      return primitive(append, node.args.map(rewrite));
    return variableOf(node) === APPEND ? appendFunction(names, append) : mapChildren(node, rewrite);
  };
  return mapProgram(program, rewrite);
}

export function appendFunction(names: NameSupply, append: PrimitiveName): Expression {
  const operands = [names.fresh('xs'), names.fresh('ys')];
  return lambda(operands, primitive(append, operands.map(local)));
}

/** `++` as its two equations, for the function called `id`. */
export function appendLoop(names: NameSupply, id: string): Lambda {
  const [xs, ys, x, rest] = ['xs', 'ys', 'x', 'rest'].map((hint) => names.fresh(hint));
  const alternatives = [
    { tag: LIST, fields: [], body: local(ys) },
    { tag: CONS, fields: [x, rest], body: cons(local(x), call(global(id), [local(rest), local(ys)])) },
  ];
  return { kind: 'lambda', parameters: [xs, ys], body: { kind: 'case', scrutinee: local(xs), alternatives } };
}
