/**
 * Let-floating for long chains of thunks. A thunk copies its free variables, so in a chain of nested thunks each would
 * copy those of all the later ones, which is quadratic. So after every `LINKS_PER_PIECE` links, the rest of the chain
 * is bound to a variable outside it. With pieces of two links:
 *
 *     a ++ (b ++ (c ++ d))        let rest = c ++ d in a ++ (b ++ rest)
 */
import { enclose, isAtom, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { mapChildren, mapProgram } from '../traverse.js';
import type { Definition, Expression, Name, Program } from '../tree.js';
import { bindersOf, freeVariables } from './terms.js';

const LINKS_PER_PIECE = 24;

interface Chain {
  readonly pieces: Definition[];
  /** The variables that are bound inside it. A piece that uses one cannot leave. */
  readonly bound: Set<Name>;
  isStuck: boolean;
}

export function cutChains(program: Program, names: NameSupply): Program {
  const outside = (node: Expression): Expression => {
    if (!delaysArguments(node)) return mapChildren(node, outside);
    const chain: Chain = { pieces: [], bound: new Set(), isStuck: false };
    const start = inside(node, chain, 0);
    return enclose(chain.pieces, start);
  };

  const inside = (node: Expression, chain: Chain, links: number): Expression => {
    if (node.kind === 'lambda' || node.kind === 'letrec') return outside(node);
    for (const name of bindersOf(node)) chain.bound.add(name);
    if (!delaysArguments(node)) return mapChildren(node, (child) => inside(child, chain, links));
    const callee = node.kind === 'call' ? node.callee : undefined;
    return mapChildren(node, (child) => {
      if (isAtom(child)) return child;
      if (child === callee) return inside(child, chain, links);
      const value = inside(child, chain, links + 1);
      return (links + 1) % LINKS_PER_PIECE === 0 ? cut(value, chain) : value;
    });
  };

  const cut = (value: Expression, chain: Chain): Expression => {
    chain.isStuck ||= [...freeVariables(value)].some((name) => chain.bound.has(name));
    if (chain.isStuck) return value;
    const name = names.fresh('rest');
    chain.pieces.push({ kind: 'single', timing: 'lazy', name, value });
    return local(name);
  };

  return mapProgram(program, outside);
}

function delaysArguments(node: Expression): boolean {
  if (node.kind === 'primitive') return node.name === 'primAppend';
  return node.kind === 'call' || node.kind === 'construct';
}
