/**
 * Selector thunks: the variables of a lazy pattern binding (Sparud, "Fixing Some Space Leaks without a Garbage
 * Collector", 1993). In `(front, rest) = span p xs`, a `rest` that waited to select from the pair would keep all
 * of `front`. So the selectors of one binding form a ring, and the first to be needed gives each its part.
 *
 * In a selector, `a` is the whole, `b` the property to select, and `c` the next selector of the ring.
 */
import { Thunk } from './thunk.js';
import type { Value } from './values.js';

type Parts = Readonly<Record<string, Value>>;

/** A selector for `property` of `whole`, in the ring of `sibling` if there is one. */
export function newSelector(whole: Value, property: string, sibling?: Thunk): Thunk {
  const selector = new Thunk(select, whole, property as unknown as Value, 0);
  selector.c = sibling ? sibling.c : selector;
  if (sibling) sibling.c = selector;
  return selector;
}

export function select(selector: Thunk): Value {
  // A part may be a selector in turn. Following those in a loop needs no stack.
  do if (selector.a instanceof Thunk) selector.a.force();
  while (distribute(selector));
  return forward(selector);
}

/** Gives each selector of a ring its part of the evaluated whole. Tells whether `running` has to select again. */
export function distribute(running: Thunk): boolean {
  const whole = running.a;
  const parts = (whole instanceof Thunk ? whole.a : whole) as unknown as Parts;
  for (let other = running.c as Thunk; other !== running;) {
    const next = other.c as Thunk;
    if (!receive(other, whole, parts)) other.code = other.a instanceof Thunk ? forward : null;
    other = next;
  }
  return receive(running, whole, parts);
}

/**
 * If the part is a selector of another binding, `selector` takes its place in that ring, and the result is true.
 * Otherwise a recursive function would leave a chain of selectors, as long as the list that it has split.
 */
function receive(selector: Thunk, whole: Value, parts: Parts): boolean {
  const part = parts[selector.b as unknown as string];
  if (!(part instanceof Thunk) || part.code !== select || part.a === whole) {
    selector.a = part;
    selector.b = selector.c = 0;
    return false;
  }
  let previous = part;
  while (previous.c !== part) previous = previous.c as Thunk;
  previous.c = selector;
  selector.a = part.a;
  selector.b = part.b;
  selector.c = part.c;
  part.code = forward;
  part.a = selector;
  part.b = part.c = 0;
  return true;
}

/** The code of a thunk that stands for what is in its first slot. */
export function forward(thunk: Thunk): Value {
  const { a: target } = thunk;
  return target instanceof Thunk ? target.force() : target;
}
