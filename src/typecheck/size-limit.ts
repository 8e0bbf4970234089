/**
 * A short program can have an enormous type: after `f x = (x, x)`, each `f` in `f (f (f x))` doubles it.
 * The parts are shared, so such a type is cheap to build and endless to walk. Walks therefore keep count.
 */
import type { Name } from '../resolve/symbols.js';

export const MOST_TYPE_PARTS = 100_000;

/** Ends the checking of a module. `checkModule` turns it into a diagnostic. */
export class TypeTooLarge extends Error {
  /** The definition that was being worked on. */
  at: Name | undefined;
}

/** Does `work`, and blames `definition` if it meets a type that is too large. */
export function onBehalfOf<Result>(definition: Name | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof TypeTooLarge) error.at ??= definition;
    throw error;
  }
}

export class PartCounter {
  private left = MOST_TYPE_PARTS;

  restart(): void {
    this.left = MOST_TYPE_PARTS;
  }

  count(): void {
    if (--this.left < 0) throw new TypeTooLarge();
  }
}
