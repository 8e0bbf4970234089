/**
 * Hands `++` to the runtime, whose version copies each cell once however deeply appends are nested. It relies on
 * thunks, so it is for lazy mode. `runtime/append.ts` says how it works.
 *
 *     (++) xs ys        #primAppend xs ys
 */
import { preludeId } from '../../resolve/builtins.js';
import { lambda, local, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Program } from '../tree.js';
import { variableOf } from './terms.js';

export const APPEND = preludeId('++');

export function flattenAppends(program: Program, names: NameSupply): Program {
  const rewrite = (node: Expression): Expression => {
    if (node.kind === 'call' && variableOf(node.callee) === APPEND && node.args.length === 2)
      return primitive('primAppend', node.args.map(rewrite));
    if (variableOf(node) !== APPEND) return mapChildren(node, rewrite);
    const operands = [names.fresh('xs'), names.fresh('ys')];
    return lambda(operands, primitive('primAppend', operands.map(local)));
  };
  return mapProgram(program, rewrite);
}
