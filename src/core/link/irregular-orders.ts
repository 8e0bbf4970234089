/**
 * Finds code that may give `Data.Map` keys which are not in a total order. Without any, a map can trust one three-way
 * comparison, and can take keys with the same text to be the same.
 */
import { extraId, numbersId, preludeId } from '../../resolve/builtins.js';
import { forEachChild } from '../traverse.js';
import type { Expression } from '../tree.js';

/** NaN has no place in these. */
const FRACTIONAL_ORDERS = new Set([preludeId('ordFloat'), numbersId('ordDouble')]);
/** These use an instance for their own operands only. */
const PLAIN_COMPARISONS = new Set(['<', '<=', '>', '>=', 'max', 'min', 'abs'].map(preludeId));

export function mayMakeIrregularOrder(node: Expression): boolean {
  if (node.kind === 'global') return node.id === extraId('ordFrom') || FRACTIONAL_ORDERS.has(node.id);
  if (isOrdByHand(node)) return true;
  const isPlain =
    node.kind === 'call' && node.callee.kind === 'global' && PLAIN_COMPARISONS.has(node.callee.id);
  let found = false;
  forEachChild(node, (child) => {
    if (!isPlain || child.kind !== 'global') found ||= mayMakeIrregularOrder(child);
  });
  return found;
}

function isOrdByHand(node: Expression): boolean {
  if (node.kind !== 'struct') return false;
  const has = (method: string): boolean => node.fields.some(({ selector }) => selector === method);
  return has(preludeId('<')) && !has(extraId('ownCompare'));
}
