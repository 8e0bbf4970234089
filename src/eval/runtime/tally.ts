/**
 * The state of `Data.Map.fromListWith`: a slot for each distinct key, which is overwritten in place. A text that has
 * been seen before finds its slot by hashing, without a search of the tree.
 */
import { finished } from './finished.js';
import { isWholeRun, runOf } from './packed-text.js';
import type { Value } from './values.js';

/** A `Map` of V8's cannot be much larger. */
const MOST_TEXTS = 2 ** 23;

export class Tally {
  private readonly entries: Value[] = [];
  private readonly slotsByText = new Map<string, number>();

  /** Gives -1 if the key is new, or is no text that can be read without evaluation. */
  slotOf(key: Value): number {
    const text = finished(key);
    return (isWholeRun(text) ? this.slotsByText.get(runOf(text)) : undefined) ?? -1;
  }

  remember(slot: number, key: Value): number {
    const text = finished(key);
    if (isWholeRun(text) && this.slotsByText.size < MOST_TEXTS) this.slotsByText.set(runOf(text), slot);
    return slot;
  }

  read(slot: number): Value {
    return this.entries[slot];
  }

  /** A new slot is the next after those in use. */
  write(slot: number, entry: Value): number {
    this.entries[slot] = entry;
    return slot;
  }
}
