/**
 * Divides the values of a type into *cells*, so that each test of a column accepts all of a cell or none of it.
 * Maranget's algorithm has a cell for each constructor. Here ranges and list lengths have cells too: the tests
 * `[]` and `[x, y] ++ _` give the cells "empty" and "two or more", and leave over the lists of one element.
 */
import { CONS, LIST } from '../../resolve/builtins.js';
import type { Id } from '../../resolve/symbols.js';
import { ALL_VALUES, shifted, type Ordinal } from './intervals.js';
import {
  ANYTHING,
  type Disjunction,
  type IntervalTest,
  type ListTest,
  type Normaliser,
  type StructTest,
  type TagTest,
  type Test,
} from './normal-form.js';
import { OPEN_TYPE, type SpaceContext } from './space-reader.js';
import { ANY_VALUE, type Witness } from './witness.js';

export interface Partition<T = Test> {
  readonly cells: readonly Cell<T>[];
  /** The positions of the cells that pass a test. Each passes it wholly or not at all. */
  cellsPassing(test: T): Iterable<number>;
  /** The values that pass no test. */
  leftOver(): Iterable<Witness>;
}

export interface Cell<T = Test> {
  /** How many parts its values have. */
  readonly arity: number;
  /** What a test that the cell passes asks of those parts. */
  partsOf(test: T): readonly Disjunction[];
  witness(parts: readonly Witness[]): Witness;
}

type Constructors = SpaceContext['constructorsOf'];

/** The tests are those of well-typed patterns, and so all of one kind. */
export function partition(
  tests: readonly Test[],
  constructorsOf: Constructors,
  normaliser: Normaliser,
): Partition {
  switch (tests[0]?.kind) {
    case undefined:
      return { cells: [], cellsPassing: () => [], leftOver: () => [ANY_VALUE] };
    case 'interval':
      return byInterval(tests as IntervalTest[]);
    case 'list':
      return byLength(tests as ListTest[], normaliser);
    case 'struct':
      return asStruct(tests as StructTest[]);
    case 'array':
    case 'constructor':
    case 'type':
      return byTag(tests as TagTest[], constructorsOf);
  }
}

function byTag(tests: readonly TagTest[], constructorsOf: Constructors): Partition<TagTest> {
  const positions = new Map<string, number>();
  const cells: Cell<TagTest>[] = [];
  for (const { kind, tag, parts } of tests) {
    if (positions.has(tag)) continue;
    positions.set(tag, cells.length);
    cells.push({
      arity: parts.length,
      partsOf: (test) => test.parts,
      witness: (parts) => (kind === 'constructor' && tag === LIST ? parts[0] : { kind, tag, parts }),
    });
  }
  function* leftOver(): Iterable<Witness> {
    const { kind } = tests[0];
    if (kind === 'type') yield ANY_VALUE;
    if (kind === 'array') {
      let size = 0;
      while (positions.has(String(size))) size++;
      yield { kind, tag: String(size), parts: anyValues(size) };
    }
    if (kind === 'constructor') {
      const types = new Set(tests.map(({ type }) => type!));
      if (types.delete(OPEN_TYPE)) return yield { kind: 'any', isOfSupertype: true };
      const largest = Array.from(types, constructorsOf).reduce((a, b) => (b.length > a.length ? b : a));
      for (const { id, fields } of largest)
        if (!positions.has(id === CONS ? LIST : id)) yield { kind, tag: id, parts: anyValues(fields.length) };
    }
  }
  return { cells, cellsPassing: ({ tag }) => [positions.get(tag)!], leftOver };
}

/** `(1 .. 5)` and `(3 .. 9)` give the cells 1 to 2, 3 to 5 and 6 to 9. */
function byInterval(tests: readonly IntervalTest[]): Partition<IntervalTest> {
  const all = ALL_VALUES[tests[0].of];
  /** How many tests start to hold at each ordinal, less those that stop. */
  const changes = new Map<Ordinal, number>([
    [all.low, 0],
    [shifted(all.high, 1n), 0],
  ]);
  for (const { low, high } of tests) {
    changes.set(low, (changes.get(low) ?? 0) + 1);
    const after = shifted(high, 1n);
    changes.set(after, (changes.get(after) ?? 0) - 1);
  }
  const borders = [...changes.keys()].sort((a, b) => (a < b ? -1 : 1));
  const cellsBefore = new Map<Ordinal, number>();
  const cells: Cell<IntervalTest>[] = [];
  const gaps: Witness[] = [];
  let holding = 0;
  for (const [i, low] of borders.entries()) {
    cellsBefore.set(low, cells.length);
    holding += changes.get(low)!;
    if (i === borders.length - 1) break;
    const witness: Witness = { kind: 'interval', of: all.of, low, high: shifted(borders[i + 1], -1n) };
    if (holding > 0) cells.push({ arity: 0, partsOf: () => [], witness: () => witness });
    else gaps.push(witness);
  }
  return {
    cells,
    cellsPassing: ({ low, high }) => upTo(cellsBefore.get(low)!, cellsBefore.get(shifted(high, 1n))!),
    leftOver: () => gaps,
  };
}

/**
 * Each short length is a cell. From some length on, no test is exact and the ends that they look at no
 * longer meet, so all longer lists are one cell, whose parts are those ends.
 */
function byLength(tests: readonly ListTest[], normaliser: Normaliser): Partition<ListTest> {
  const open = tests.filter(({ isExact }) => !isExact);
  const exactLengths = new Set(tests.filter(({ isExact }) => isExact).map(({ length }) => length));
  const backLength = largest(open, ({ back }) => back.length);
  const endsLength = largest(open, ({ front }) => front.length) + backLength;
  const long = Math.max(
    endsLength,
    largest(tests, ({ length, isExact }) => (isExact ? length + 1 : length)),
  );
  const shortestOpen = open.reduce((least, { length }) => Math.min(least, length), Infinity);

  const positions = new Map<number, number>();
  const cells: Cell<ListTest>[] = [];
  const gaps: number[] = [];
  const witness = (parts: readonly Witness[]): Witness =>
    parts.length < long
      ? { kind: 'list', front: parts }
      : { kind: 'list', front: parts.slice(0, long - backLength), back: parts.slice(long - backLength) };
  for (const length of upTo(0, long + 1)) {
    if (length < shortestOpen && !exactLengths.has(length)) {
      gaps.push(length);
    } else {
      positions.set(length, cells.length);
      cells.push({ arity: length, partsOf: (test) => normaliser.elements(test, length), witness });
    }
  }
  return {
    cells,
    cellsPassing: ({ length, isExact }) =>
      isExact ? [positions.get(length)!] : upTo(positions.get(length)!, cells.length),
    *leftOver() {
      for (const length of gaps) yield witness(anyValues(length));
    },
  };
}

/** Patterns for a struct and for its parents may share a column, so the parts are all the fields that any of them names. */
function asStruct(tests: readonly StructTest[]): Partition<StructTest> {
  const selectors: Id[] = [...new Set(tests.flatMap(({ fields }) => [...fields.keys()]))];
  const { id } = tests.reduce((a, b) => (b.fields.size > a.fields.size ? b : a));
  const cell: Cell<StructTest> = {
    arity: selectors.length,
    partsOf: ({ fields }) => selectors.map((selector) => fields.get(selector) ?? ANYTHING),
    witness: (parts) => ({ kind: 'struct', id, selectors, parts }),
  };
  return { cells: [cell], cellsPassing: () => [0], leftOver: () => [] };
}

function anyValues(amount: number): Witness[] {
  return new Array<Witness>(amount).fill(ANY_VALUE);
}

function largest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}

function* upTo(from: number, end: number): Iterable<number> {
  for (let i = from; i < end; i++) yield i;
}
