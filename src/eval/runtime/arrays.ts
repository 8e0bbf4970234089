/**
 * Arrays are values, yet an update takes constant time, so that `a!i := x` in a loop is cheap and no
 * earlier snapshot ever sees it.
 *
 * An array that was never updated is a JavaScript array. An update gives a `Version`: a moment in the
 * history of a store that is changed in place, and that logs what older versions still need. These are the
 * "fat nodes" of Driscoll, Sarnak, Sleator and Tarjan, "Making Data Structures Persistent".
 *
 *     a = array "abc";  b = a with 0 := 'x';  c = b with 0 := 'y'
 *
 * Here `b` and `c` share the store "ybc". Its log says that index 0 held 'x' until just after `b`.
 *
 * A version that only its state variable has seen is *owned*, and is simply overwritten. Generated code
 * calls `share` when it lets one be seen elsewhere. An owned array of arrays may own its rows. Sharing it
 * gives those up too, since it is never written again, and its successor is a different owner.
 */
import { Stop, type Site } from './fault.js';
import { memory } from './state.js';
import { look } from './thunk.js';
import { CONS_TAG, type List, type Value } from './values.js';

export type ArrayValue = readonly Value[] | Version;

/** A log may grow as long as the array, or to this length. Then the store is copied, which bounds its memory. */
const SHORTEST_LOG_LIMIT = 64;
/** V8 aborts on an array not much larger. */
export const LARGEST_ARRAY = 100_000_000;
/** Beyond this, `new Array` makes a hash table. */
const LARGEST_PLAIN_ALLOCATION = 1 << 24;
const BYTES_PER_ELEMENT = 8;
/** An array of up to this many elements fits in the reserve that Node keeps. */
const SMALL_ARRAY = 1 << 19;

class Log {
  /** The values that were overwritten, oldest first. A moment is a length of this list. */
  readonly overwritten: Value[] = [];
  /** For each entry, the moment just after the previous entry for the same index, or 0. */
  readonly previous: number[] = [];
  /** For each index, the moment just after its last entry, or 0. */
  readonly latest: number[];

  constructor(size: number) {
    this.latest = filled(size, 0);
  }
}

/** Generated code reads the public fields itself in the common cases: see `emit/state.ts`. */
export class Version {
  readonly length: number;
  private moment: number;
  /** While it is owned: the state of its object, or the `token` of the array whose row it is. */
  owner: object | null = null;
  /** Stands for it as the owner of its rows. A row that pointed to the array itself would keep an old one alive. */
  token: object | null = null;

  constructor(
    public elements: Value[],
    /** A store has none while it has a single version. */
    public log: Log | null,
    /** The moment of the version that it was made from. */
    private birth: number,
  ) {
    this.length = elements.length;
    this.moment = birth;
  }

  at(index: number): Value {
    let element = this.elements[index];
    if (this.log === null) return element;
    const { latest, overwritten, previous } = this.log;
    for (let after = latest[index]; after > this.moment; after = previous[after - 1]) {
      element = overwritten[after - 1];
    }
    return element;
  }

  /** An equal version that nobody else has seen. It must be written before any other is made from this one. */
  successor(): Version {
    if (!this.isNewest()) return new Version(firstElements(this, this.length), null, 0);
    return new Version(this.elements, (this.log ??= new Log(this.length)), this.moment);
  }

  ownedBy(owner: object | null): this {
    this.owner = owner;
    this.token = {};
    return this;
  }

  write(index: number, element: Value): void {
    if (this.log !== null && this.log.latest[index] <= this.birth) this.preserve(this.log, index);
    this.elements[index] = element;
  }

  private preserve({ latest, overwritten, previous }: Log, index: number): void {
    if (overwritten.length >= Math.max(this.length, SHORTEST_LOG_LIMIT)) {
      this.elements = copied(this.elements);
      this.log = null;
      this.moment = this.birth = 0;
      return;
    }
    pushed(previous, latest[index]);
    latest[index] = this.moment = pushed(overwritten, this.elements[index]);
  }

  private isNewest(): boolean {
    return this.log === null || this.moment === this.log.overwritten.length;
  }
}

function successorOf(array: ArrayValue): Version {
  return array instanceof Version ? array.successor() : new Version(copied(array), null, 0);
}

export function isArray(value: Value): value is ArrayValue {
  return Array.isArray(value) || value instanceof Version;
}

export function uniformArray(site: Site, size: number, element: Value): Value[] {
  if (size < 0 || size > LARGEST_ARRAY) throw new Stop({ kind: 'bad-size', site, size });
  return filled(size, element);
}

function filled<Element>(size: number, element: Element): Element[] {
  makeSureOfRoom(size);
  if (size <= LARGEST_PLAIN_ALLOCATION) return new Array<Element>(size).fill(element);
  const half = size >> 1;
  const [front, back] = [filled(half, element), filled(size - half, element)];
  makeSureOfRoom(size);
  return front.concat(back);
}

function copied(elements: readonly Value[]): Value[] {
  makeSureOfRoom(elements.length);
  return elements.slice();
}

export function firstElements(array: ArrayValue, most: number): Value[] {
  const elements = filled<Value>(Math.min(array.length, most), 0);
  for (let index = 0; index < elements.length; index++) elements[index] = elementAt(array, index);
  return elements;
}

/** Looks into the spine of a list. The elements stay as they are. */
export function arrayOf(list: Value): Value[] {
  return pushAll([], list);
}

export function pushAll(elements: Value[], list: Value): Value[] {
  for (let rest = look(list) as List; rest.tag === CONS_TAG; rest = look(rest.b) as List)
    push(elements, rest.a);
  return elements;
}

export function push(elements: Value[], element: Value): Value[] {
  if (elements.length === LARGEST_ARRAY) throw new Stop({ kind: 'no-room' });
  pushed(elements, element);
  return elements;
}

/** Adds an element, and gives the new length. A full array moves to one that is half as large again. */
function pushed<Element>(elements: Element[], element: Element): number {
  if (elements.length % SMALL_ARRAY === 0) makeSureOfRoom(1.5 * elements.length);
  return elements.push(element);
}

/** The caller has checked the index. */
export function elementAt(array: ArrayValue, index: number): Value {
  return array instanceof Version ? array.at(index) : array[index];
}

export function updatedArray(site: Site, array: ArrayValue, index: number, element: Value): Version {
  const updated = successorOf(array);
  if (index < 0 || index >= array.length) throw badIndex(site, array, index);
  updated.write(index, element);
  return updated;
}

export function share(value: Value): void {
  if (value instanceof Version) value.owner = null;
}

/** Gives a state variable an owned version of its array. */
export function ownState({ state }: { state: Value[] }, slot: number): Version {
  return (state[slot] = successorOf(look(state[slot]) as ArrayValue).ownedBy(state));
}

/** Gives an owned array of arrays an owned version of one of its rows. The caller has checked the index. */
export function ownRow(rows: Version, index: number): Version {
  const owned = successorOf(look(rows.at(index)) as ArrayValue).ownedBy(rows.token);
  rows.write(index, owned);
  return owned;
}

export function badIndex(site: Site, { length }: ArrayValue, index: number): Stop {
  return new Stop({ kind: 'bad-index', site, index, size: length });
}

/**
 * A heap that fills bit by bit stops the thread in good order. One large allocation that does not fit makes
 * V8 abort the whole process, so each asks first.
 */
function makeSureOfRoom(elements: number): void {
  if (elements > SMALL_ARRAY && !memory.hasRoomFor(elements * BYTES_PER_ELEMENT))
    throw new Stop({ kind: 'no-room' });
}
