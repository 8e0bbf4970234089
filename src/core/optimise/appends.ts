/**
 * Hands `++` to the runtime, whose versions stay quick however deeply appends are nested. Both join packed text in
 * constant time, and the lazy one copies any other cell only once: see `runtime/append.ts` and `strict-append.ts`.
 *
 *     (++) xs ys        #primAppend xs ys
 */
import { preludeId } from '../../resolve/builtins.js';
import { lambda, local, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Program } from '../tree.js';
import { variableOf } from './terms.js';

const APPEND = preludeId('++');

export function flattenAppends(program: Program, names: NameSupply): Program {
  const append = program.mode === 'lazy' ? 'primAppend' : 'primStrictAppend';
  const rewrite = (node: Expression): Expression => {
    if (node.kind === 'call' && variableOf(node.callee) === APPEND && node.args.length === 2)
      return primitive(append, node.args.map(rewrite));
    if (variableOf(node) !== APPEND) return mapChildren(node, rewrite);
    const operands = [names.fresh('xs'), names.fresh('ys')];
    return lambda(operands, primitive(append, operands.map(local)));
  };
  return mapProgram(program, rewrite);
}
