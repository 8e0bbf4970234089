/**
 * Where the left operand of `++` ends in cells that are written out, builds them straight onto the right operand.
 * `concatMap` over a function that mostly gives `[c]` then appends nothing at those turns.
 *
 *     (case c of '<' -> "&lt;"; _ -> [c]) ++ go cs        case c of '<' -> "&lt;" ++ go cs; _ -> c : go cs
 */
import { LIST } from '../../resolve/builtins.js';
import { cons } from '../build.js';
import type { NameSupply } from '../names.js';
import { mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Primitive, Program } from '../tree.js';
import { isCons } from './list-loops.js';
import { copy, mapTails, sizeOf, tailsOf } from './terms.js';

/** How much code the copies of a right operand may add. */
const LARGEST_COPIES = 24;
const LONGEST_LIST = 8;

export function unfoldAppends(program: Program, names: NameSupply): Program {
  const unfold = (append: Primitive, front: Expression, back: Expression): Expression => {
    const tails = tailsOf(front);
    if (!tails.some((tail) => isWrittenOut(tail)) || (tails.length - 1) * sizeOf(back) > LARGEST_COPIES)
      return { ...append, args: [front, back] };
    return mapTails(front, (tail) => {
      const rest = tails.length > 1 ? copy(names, back) : back;
      if (!isWrittenOut(tail)) return { ...append, args: [tail, rest] };
      if (tail.kind === 'list')
        return tail.elements.reduceRight((list, element) => cons(element, list), rest);
      return isCons(tail) ? cons(tail.args[0], unfold(append, tail.args[1], rest)) : rest;
    });
  };
  const rewrite = (original: Expression): Expression => {
    const node = mapChildren(original, rewrite);
    const isAppend =
      node.kind === 'primitive' && (node.name === 'primAppend' || node.name === 'primStrictAppend');
    return isAppend ? unfold(node, node.args[0], node.args[1]) : node;
  };
  return mapProgram(program, rewrite);
}

/** Whether `node` is a few cells and then the empty list. */
function isWrittenOut(node: Expression, room = LONGEST_LIST): boolean {
  if (node.kind === 'list') return node.elements.length <= room;
  if (isCons(node)) return room > 0 && isWrittenOut(node.args[1], room - 1);
  return node.kind === 'construct' && node.id === LIST;
}
