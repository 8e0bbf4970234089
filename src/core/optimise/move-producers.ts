/**
 * In strict mode, inlining has given each list a name. This puts its producer back where the list is used, so that
 * `fuse.ts` sees the two loops together.
 *
 *     let !xs = upTo 1 in sum 0 xs        sum 0 (upTo 1)
 */
import { isAtom } from '../build.js';
import { mapChildren } from '../traverse.js';
import type { Expression, Let, Name } from '../tree.js';
import type { Producers } from './list-loops.js';
import { occurrences, type Occurrences } from './occurrences.js';
import { variableOf } from './terms.js';

export function moveProducers(producers: Producers, root: Expression): Expression {
  let uses: Occurrences | undefined;
  const moving = new Map<Name, Expression>();
  const isMovable = ({ name, value, body }: Let): boolean => {
    if (!producers.produces(value) || !(isUsedAtOnce(name, body) || producers.isUnobservable(value)))
      return false;
    const use = (uses ??= occurrences(root)).get(name);
    return use?.count === 1 && !use.isInsideLambda;
  };
  const move = (node: Expression): Expression => {
    if (node.kind === 'local') return moving.get(node.name) ?? node;
    if (node.kind !== 'let' || !isMovable(node)) return mapChildren(node, move);
    moving.set(node.name, move(node.value));
    return move(node.body);
  };
  return move(root);
}

/** Whether `body` starts with a call that takes the variable, and whose other arguments need no work. */
function isUsedAtOnce(name: Name, body: Expression): boolean {
  const next = firstStepOf(body);
  return (
    next.kind === 'call' &&
    next.callee.kind === 'global' &&
    next.args.some((each) => variableOf(each) === name) &&
    next.args.every((each) => (isAtom(each) && each.kind !== 'global') || each.kind === 'string')
  );
}

/** The part of `node` that is evaluated before any other. */
function firstStepOf(node: Expression): Expression {
  if (node.kind === 'let' && node.timing === 'strict') return firstStepOf(node.value);
  return node.kind === 'case' ? firstStepOf(node.scrutinee) : node;
}
