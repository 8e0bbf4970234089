/**
 * Evaluates a long chain of thunks from its far end, which takes no stack.
 *
 * In `f n = map g (f (n - 1))`, each level leaves a thunk that starts by forcing the next. Such a thunk is a *link*.
 * Forcing the last link first does the same work in the same order.
 */
import { chains } from './state.js';
import type { Thunk, ThunkCode } from './thunk.js';
import { DELAYED } from './values.js';

/** Looking for a chain has a cost, so only one force in so many does it. A shorter chain is left to the stack. */
const LONG_CHAIN = 1024;

/** Declares that the first thing which `code` does is to force the slot `a` of its thunk. */
export function asLink(code: ThunkCode): ThunkCode {
  chains.links.set(code, 'forced');
  return code;
}

/** The same, for code whose thunk is better left to whoever needs it, as an append is. */
export function asPassedLink(code: ThunkCode): ThunkCode {
  chains.links.set(code, 'passed');
  return code;
}

/** `running` is about to run `code`. If it is the first link of a long chain, this forces the others. */
export function shortenChain(running: Thunk, code: ThunkCode): void {
  chains.untilNextLook = LONG_CHAIN;
  if (!chains.links.has(code)) return;
  const chain = linksFrom(running.a as Thunk);
  if (chain.length < LONG_CHAIN) return;
  // Links that are passed may be met again, so the next look waits until this one has been paid for.
  chains.untilNextLook = chain.length;
  for (let link = chain.pop(); link; link = chain.pop())
    if (chains.links.get(link.code!) === 'forced') link.force();
}

/** It gives none if they form a cycle, which is found as in Brent's algorithm. */
function linksFrom(start: Thunk): Thunk[] {
  const chain: Thunk[] = [];
  let landmark: Thunk | undefined;
  for (let link = start; link.tag === DELAYED && chains.links.has(link.code!); link = link.a as Thunk) {
    if (link === landmark) return [];
    const length = chain.push(link);
    if ((length & (length - 1)) === 0) landmark = link;
  }
  return chain;
}
