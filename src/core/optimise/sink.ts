/**
 * Moves delayed bindings into the branches that use them (Peyton Jones, Partain and Santos,
 * "Let-floating", 1996). The other branches then build no thunk, and these may find that they need none.
 *
 *     let y = f x in if c then y + y else 0        if c then (let y = f x in y + y) else 0
 */
import { bind, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachChild, mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Let, Name, Program } from '../tree.js';
import { copy, sizeOf } from './terms.js';

/** Sinking searches the scope of each binding, so it leaves huge definitions alone. */
const LARGEST_DEFINITION = 1500;
/** A value up to this size may be copied into several branches. */
const LARGEST_COPY = 12;

export function sinkBindings(program: Program, names: NameSupply): Program {
  const rewrite = (original: Expression): Expression => {
    const node = mapChildren(original, rewrite);
    return node.kind === 'let' && node.timing === 'lazy' ? sink(names, node, node.body) : node;
  };
  return mapProgram(program, (value) => (sizeOf(value) <= LARGEST_DEFINITION ? rewrite(value) : value));
}

function sink(names: NameSupply, binding: Let, body: Expression): Expression {
  const { name, value } = binding;
  const here = bind('lazy', name, value, body);
  if (!mentions(body, name)) return body;
  if (body.kind === 'let') {
    if (mentions(body.value, name)) return here;
    const sunk = sink(names, binding, body.body);
    // Delayed neighbours keep their order. It is likely the order of need, and then both can be evaluated early.
    const isOnlySwapped = body.timing === 'lazy' && sunk.kind === 'let' && sunk.name === name;
    return isOnlySwapped ? here : { ...body, body: sunk };
  }
  if (body.kind !== 'join' && (body.kind !== 'case' || mentions(body.scrutinee, name))) return here;

  let users = 0;
  forEachChild(body, (branch) => (users += Number(mentions(branch, name))));
  if (users === 1) return mapChildren(body, (branch) => sink(names, binding, branch));
  if (body.kind === 'join' || sizeOf(value) > LARGEST_COPY) return here;
  return mapChildren(body, (branch) => {
    if (!mentions(branch, name)) return branch;
    const own = { ...binding, name: names.like(name), value: copy(names, value) };
    return sink(names, own, copy(names, branch, new Map([[name, local(own.name)]])));
  });
}

function mentions(node: Expression, name: Name): boolean {
  let found = node.kind === 'local' && node.name === name;
  forEachChild(node, (child) => (found ||= mentions(child, name)));
  return found;
}
