/**
 * Arrays are values, yet an update takes constant time, so that `a!i := x` in a loop is cheap and no
 * earlier snapshot ever sees it.
 *
 * An array is a `Version`: a moment in the history of a store that is changed in place, and that logs what older
 * versions still need. These are the "fat nodes" of Driscoll, Sarnak, Sleator and Tarjan, "Making Data Structures
 * Persistent". An *original* array, which no update made, keeps its store to itself, so the first update copies it.
 *
 *     a = array "abc";  b = a with 0 := 'x';  c = b with 0 := 'y'
 *
 * Here `b` and `c` share the store "ybc". Its log says that index 0 held 'x' until just after `b`.
 *
 * A version that only its state variable has seen is *owned*, and is simply overwritten. Generated code
 * calls `share` when it lets one be seen elsewhere. An owned array of arrays may own its rows. Sharing it
 * gives those up too, since it is never written again, and its successor is a different owner.
 */
import type { Closure } from './calls.js';
import { Stop, type Site } from './fault.js';
import { MemoTable } from './memo-tables.js';
import { memory, rowOwners } from './state.js';
import { look } from './thunk.js';
import { CONS_TAG, type List, type Value } from './values.js';

export type ArrayValue = Version | MemoTable;

/** A log may grow as long as the array, or to this length. Then the store is copied, which bounds its memory. */
const SHORTEST_LOG_LIMIT = 64;
/** V8 aborts on an array not much larger. */
export const LARGEST_ARRAY = 100_000_000;
/** Beyond this, `new Array` makes a hash table. */
const LARGEST_PLAIN_ALLOCATION = 1 << 24;
const BYTES_PER_ELEMENT = 8;
/** An array of up to this many elements fits in the reserve that Node keeps. */
export const SMALL_ARRAY = 1 << 19;

/** Owners are numbers, which V8 compares without looking at the heap. Those above these two are tokens. */
const NOBODY = 0;
export const STATE_VARIABLE = 1;

const NO_ELEMENTS: readonly Value[] = [];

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
  length: number;
  private moment: number;
  /** The store's elements while this is its newest version. An older one has none here, and is read with `at`. */
  current: readonly Value[];
  /** While it is owned: `STATE_VARIABLE`, or the `token` of the array whose row it is. */
  owner = NOBODY;
  /** Stands for it as the owner of its rows. */
  token = NOBODY;
  isOriginal = false;
  private loggedWrites = 0;

  constructor(
    public elements: Value[],
    /** A store has none while it has a single version. */
    public log: Log | null,
    /** The moment of the version that it was made from. */
    private birth: number,
  ) {
    this.length = elements.length;
    this.moment = birth;
    this.current = elements;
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

  /** Code that finds no current element asks for it in this way, in case the array is a `MemoTable`. */
  compute(index: number): Value {
    return this.at(index);
  }

  /** An equal version that nobody else has seen. It must be written before any other is made from this one. */
  successor(): Version {
    if (this.isOriginal) return new Version(copied(this.elements), null, 0);
    if (this.current === NO_ELEMENTS) return new Version(firstElements(this, this.length), null, 0);
    this.current = NO_ELEMENTS;
    return new Version(this.elements, (this.log ??= new Log(this.length)), this.moment);
  }

  ownedBy(owner: number): this {
    this.isOriginal = false;
    this.owner = owner;
    this.token = STATE_VARIABLE + ++rowOwners.count;
    return this;
  }

  write(index: number, element: Value): void {
    if (this.log !== null) this.preserve(this.log, index);
    this.elements[index] = element;
  }

  /** Keeps an element for the older versions. Once enough writes have paid for a copy, it leaves them the store. */
  private preserve({ latest, overwritten, previous }: Log, index: number): void {
    if (Math.max(overwritten.length, this.loggedWrites++) >= Math.max(this.length, SHORTEST_LOG_LIMIT)) {
      this.current = this.elements = copied(this.elements);
      this.log = null;
      this.moment = this.birth = 0;
    } else if (latest[index] <= this.birth) {
      pushed(previous, latest[index]);
      latest[index] = this.moment = pushed(overwritten, this.elements[index]);
    }
  }
}

/** The array takes the elements over. */
export function originalArray(elements: Value[]): Version {
  const array = new Version(elements, null, 0);
  array.isOriginal = true;
  return array;
}

/** There is at least one row. */
export function tabulate(
  firstRow: number,
  lastRow: number,
  firstColumn: number,
  lastColumn: number,
  formula: Closure,
): ArrayValue {
  if (firstColumn > lastColumn) return originalArray([]);
  const columns = lastColumn - firstColumn + 1;
  const length = (lastRow - firstRow + 1) * columns;
  if (length > LARGEST_ARRAY) throw new Stop({ kind: 'no-room' });
  return new MemoTable(blank(length), firstRow, firstColumn, columns, formula);
}

function successorOf(array: ArrayValue): Version {
  return array instanceof Version ? array.successor() : new Version(firstElements(array, Infinity), null, 0);
}

export function isArray(value: Value): value is ArrayValue {
  return value instanceof Version || value instanceof MemoTable;
}

export function uniformArray(site: Site, size: number, element: Value): Version {
  if (size < 0 || size > LARGEST_ARRAY) throw new Stop({ kind: 'bad-size', site, size });
  return originalArray(filled(size, element));
}

/** A small array is left with holes, which read as `undefined`, since it is much quicker to make. */
function blank(size: number): undefined[] {
  if (size > LARGEST_PLAIN_ALLOCATION) return filled(size, undefined);
  makeSureOfRoom(size);
  return new Array<undefined>(size);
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
  for (let index = 0; index < elements.length; index++) elements[index] = array.at(index);
  return elements;
}

/** Looks into the spine of a list. The elements stay as they are. */
export function arrayOf(list: Value): Version {
  return pushAll(originalArray([]), list);
}

export function pushAll(array: Version, list: Value): Version {
  for (let rest = look(list) as List; rest.tag === CONS_TAG; rest = look(rest.b) as List) push(array, rest.a);
  return array;
}

/** Lengthens an array that nothing else has seen yet. */
export function push(array: Version, element: Value): void {
  array.length = pushed(array.elements, element);
}

/** Adds an element, and gives the new length. A full array moves to one that is half as large again. */
export function pushed<Element>(elements: Element[], element: Element): number {
  if (elements.length === LARGEST_ARRAY) throw new Stop({ kind: 'no-room' });
  if (elements.length % SMALL_ARRAY === 0) makeSureOfRoom(1.5 * elements.length);
  return elements.push(element);
}

export function updatedArray(site: Site, array: ArrayValue, index: number, element: Value): Version {
  const updated = successorOf(array);
  if (index < 0 || index >= array.length) throw badIndex(site, array, index);
  updated.write(index, element);
  return updated;
}

export function share(value: Value): void {
  if (value instanceof Version) value.owner = NOBODY;
}

/** An owned version of the array in a state variable, to take its place. */
export function ownState(array: Value): Version {
  return successorOf(look(array) as ArrayValue).ownedBy(STATE_VARIABLE);
}

/** A state variable can own an array that nothing else has seen without copying it. */
export function ownNew(array: Version): Version {
  return array.ownedBy(STATE_VARIABLE);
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
