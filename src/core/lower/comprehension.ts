/**
 * A comprehension builds its list in one pass, with no list in between (Wadler, "List Comprehensions",
 * in Peyton Jones 1987). Each generator is a loop that knows what comes after its last element.
 *
 *     [f x | x <- xs, p x]        letrec go []       = []
 *                                        go (x : ys) = if p x then f x : go ys else go ys
 *                                 in go xs
 */
import { CONS, LIST } from '../../resolve/builtins.js';
import type * as Source from '../../resolve/tree.js';
import { call, conditional, cons, lambda, local, NIL } from '../build.js';
import type { Expression } from '../tree.js';
import { lowerGroups } from './bindings.js';
import { matchOne } from './clauses.js';
import type { Context } from './context.js';
import { lowerExpression } from './expression.js';

export function lowerComprehension(
  context: Context,
  { qualifiers, element }: Source.Comprehension,
): Expression {
  /** `tail` is small and binds nothing, so it may be repeated. */
  const from = (index: number, tail: Expression): Expression => {
    if (index === qualifiers.length) return cons(lowerExpression(context, element), tail);
    const qualifier = qualifiers[index];
    switch (qualifier.kind) {
      case 'let':
        return lowerGroups(context, qualifier.groups, () => from(index + 1, tail));
      case 'test':
        return conditional(lowerExpression(context, qualifier.condition), from(index + 1, tail), tail);
      case 'generator': {
        const list = lowerExpression(context, qualifier.value);
        const step = (item: Expression, next: Expression): Expression =>
          matchOne(
            context,
            qualifier.pattern,
            item,
            () => from(index + 1, next),
            () => next,
          );
        // `Just y <- [f x]` is the usual way to match one value, and needs no loop.
        const isSingleton = list.kind === 'list' && list.elements.length === 1;
        return isSingleton ? step(list.elements[0], tail) : loopOver(context, list, tail, step);
      }
    }
  };
  return from(0, NIL);
}

/** A loop over `list` that ends in `done`. `step` is given an element and the code that goes on to the next. */
export function loopOver(
  context: Context,
  list: Expression,
  done: Expression,
  step: (item: Expression, next: Expression) => Expression,
): Expression {
  const [go, items, item, rest] = ['go', 'items', 'item', 'rest'].map((hint) => context.names.fresh(hint));
  const alternatives = [
    { tag: LIST, fields: [], body: done },
    { tag: CONS, fields: [item, rest], body: step(local(item), call(local(go), [local(rest)])) },
  ];
  const value = lambda([items], { kind: 'case', scrutinee: local(items), alternatives });
  return { kind: 'letrec', bindings: [{ name: go, value }], body: call(local(go), [list]) };
}
