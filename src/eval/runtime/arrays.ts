/**
 * Arrays are values, yet an update takes constant time, so that `a!i := x` in a loop is cheap and no
 * earlier snapshot ever sees it.
 *
 * An array that was never updated is a JavaScript array. An update gives a `Version`: a moment in the
 * history of a store that is changed in place, and that logs what it overwrites. These are the "fat nodes"
 * of Driscoll, Sarnak, Sleator and Tarjan, "Making Data Structures Persistent".
 *
 *     a = array "abc";  b = a with 0 := 'x';  c = b with 0 := 'y'
 *
 * Here `b` and `c` share the store "ybc". Its log says that index 0 held 'x' until just after `b`.
 */
import { Stop, type Site } from './fault.js';
import type { Value } from './values.js';

export type ArrayValue = readonly Value[] | Version;

/** A log may grow as long as the array, or to this length. Then the store is copied, which bounds its memory. */
const SHORTEST_LOG_LIMIT = 64;

class Store {
  /** The values that were overwritten, oldest first. A moment is a length of this log. */
  readonly overwritten: Value[] = [];
  /** For each entry of the log, the moment just after the previous update of the same index, or 0. */
  readonly previous: number[] = [];
  /** For each index, the moment just after its last update, or 0. */
  readonly latest: number[];

  constructor(readonly elements: Value[]) {
    this.latest = new Array<number>(elements.length).fill(0);
  }
}

export class Version {
  constructor(
    private readonly store: Store,
    private readonly moment: number,
    readonly length: number,
  ) {}

  at(index: number): Value {
    const { elements, latest, overwritten, previous } = this.store;
    let element = elements[index];
    for (let after = latest[index]; after > this.moment; after = previous[after - 1]) {
      element = overwritten[after - 1];
    }
    return element;
  }

  with(index: number, element: Value): Version {
    const { store, moment, length } = this;
    const { elements, latest, overwritten, previous } = store;
    const isNewest = moment === overwritten.length;
    if (isNewest && Object.is(elements[index], element)) return this;
    if (!isNewest || moment >= Math.max(length, SHORTEST_LOG_LIMIT))
      return firstVersion(this.slice(), index, element);
    overwritten.push(elements[index]);
    previous.push(latest[index]);
    latest[index] = moment + 1;
    elements[index] = element;
    return new Version(store, moment + 1, length);
  }

  slice(): Value[] {
    const { elements, overwritten } = this.store;
    return this.moment === overwritten.length ? elements.slice() : elements.map((_, index) => this.at(index));
  }
}

function firstVersion(copy: Value[], index: number, element: Value): Version {
  copy[index] = element;
  return new Version(new Store(copy), 0, copy.length);
}

export function isArray(value: Value): value is ArrayValue {
  return Array.isArray(value) || value instanceof Version;
}

export function uniformArray(site: Site, size: number, element: Value): Value[] {
  if (size < 0) throw new Stop({ kind: 'bad-size', site, size });
  return new Array<Value>(size).fill(element);
}

/** The caller has checked the index. */
export function elementAt(array: ArrayValue, index: number): Value {
  return array instanceof Version ? array.at(index) : array[index];
}

export function updatedArray(site: Site, array: ArrayValue, index: number, element: Value): Version {
  if (index < 0 || index >= array.length) throw badIndex(site, array, index);
  return array instanceof Version ? array.with(index, element) : firstVersion(array.slice(), index, element);
}

export function badIndex(site: Site, { length }: ArrayValue, index: number): Stop {
  return new Stop({ kind: 'bad-index', site, index, size: length });
}
