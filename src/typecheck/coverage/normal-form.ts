/**
 * The disjunctive normal form of a pattern space: a list of disjuncts, each with a single test of the outermost
 * form of a value. `||` makes more disjuncts, and `&&` intersects their tests:
 * `(Just (1 .. 5) || Nothing) && Just (3 ..)` has the one disjunct `Just (3 .. 5)`.
 */
import { LIST } from '../../resolve/builtins.js';
import type { Id } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import type { PatternSpace } from '../pattern-space.js';
import { readOrdinal, type Interval } from './intervals.js';

/** In the order in which they are tried. With none, nothing matches. */
export type Disjunction = readonly Disjunct[];

export interface Disjunct {
  /** Absent if any value will do. */
  readonly test?: Test;
  /** False if it may fail even for a value that passes the test. */
  readonly isSure: boolean;
  /** The sides of `||` that this disjunct goes through. */
  readonly sides: readonly Span[];
}

export type Test = TagTest | IntervalTest | ListTest | StructTest;

/** Tests of one kind exclude each other unless they have the same `tag`: a constructor, a size or a type. */
export interface TagTest {
  readonly kind: 'constructor' | 'array' | 'type';
  readonly tag: string;
  /** For a constructor, the type of the matched value. */
  readonly type?: Id;
  readonly parts: readonly Disjunction[];
}

export interface IntervalTest extends Interval {
  readonly kind: 'interval';
}

/** A list of `length` elements, or at least that many, that starts with `front` and ends with `back`. The two may overlap. */
export interface ListTest {
  readonly kind: 'list';
  readonly length: number;
  readonly isExact: boolean;
  readonly front: readonly Disjunction[];
  readonly back: readonly Disjunction[];
}

export interface StructTest {
  readonly kind: 'struct';
  readonly id: Id;
  readonly fields: ReadonlyMap<Id, Disjunction>;
}

export const ANYTHING: Disjunction = [{ isSure: true, sides: [] }];
const ANY_LIST: ListTest = { kind: 'list', length: 0, isExact: false, front: [], back: [] };

export class Normaliser {
  constructor(
    private readonly budget: Budget,
    private readonly coversEverything: (disjuncts: Disjunction) => boolean,
  ) {}

  /** `args` are those of the named pattern whose body this is. */
  normalise(space: PatternSpace, args: readonly Disjunction[] = []): Disjunction {
    this.budget.spend(1);
    const parts = 'parts' in space ? space.parts.map((part) => this.normalise(part, args)) : [];
    switch (space.kind) {
      case 'any':
        return ANYTHING;
      case 'may-fail':
        return [{ isSure: false, sides: [] }];
      case 'constructor':
        return only({ kind: 'constructor', tag: space.id, type: space.type, parts });
      case 'array':
        return only({ kind: 'array', tag: String(parts.length), parts });
      case 'type':
        return only({ kind: 'type', tag: space.name, parts });
      case 'interval':
        return only({
          kind: 'interval',
          of: space.of,
          low: readOrdinal(space.low),
          high: readOrdinal(space.high),
        });
      case 'list':
        return only({ kind: 'list', length: parts.length, isExact: true, front: parts, back: [] });
      case 'struct':
        return only({
          kind: 'struct',
          id: space.id,
          fields: new Map(space.selectors.map((id, i) => [id, parts[i]])),
        });
      case 'split':
        return this.combine(
          this.normalise(space.left, args),
          this.normalise(space.right, args),
          (left, right) => this.concatenate(asList(left), asList(right), space.fixed, space.length),
        );
      case 'and':
        return parts.reduce((left, right) => this.intersect(left, right), ANYTHING);
      case 'or':
        return parts.flatMap((disjuncts, i) => {
          const side = space.sides?.[i];
          return side
            ? disjuncts.map((disjunct) => ({ ...disjunct, sides: [side, ...disjunct.sides] }))
            : disjuncts;
        });
      case 'elsewhere': {
        const disjuncts = this.normalise(space.space, args);
        return [
          {
            isSure: this.coversEverything(disjuncts),
            sides: disjunctsWithin(disjuncts).flatMap(({ sides }) => sides),
          },
        ];
      }
      case 'named':
        return this.normalise(space.body, parts).map((disjunct) => matchedAt(space.type, disjunct));
      case 'widened':
        return this.normalise(space.space, args).map((disjunct) => matchedAt(space.type, disjunct));
      case 'parameter':
        return args[space.position];
    }
  }

  /** The disjuncts of `left && right`. */
  intersect(left: Disjunction, right: Disjunction): Disjunction {
    if (left === ANYTHING || right === ANYTHING) return left === ANYTHING ? right : left;
    return this.combine(left, right, (a, b) => (a && b ? this.intersectTests(a, b) : (a ?? b)));
  }

  /** What a test asks of each element of a list that has `length` of them. */
  elements({ front, back }: ListTest, length: number): Disjunction[] {
    const backStart = length - back.length;
    return Array.from({ length }, (_, i) =>
      this.intersect(front[i] ?? ANYTHING, i >= backStart ? back[i - backStart] : ANYTHING),
    );
  }

  private combine(
    left: Disjunction,
    right: Disjunction,
    merge: (a?: Test, b?: Test) => Test | undefined | 'impossible',
  ): Disjunction {
    this.budget.spend(left.length * right.length);
    return left.flatMap((a) =>
      right.flatMap((b) => {
        const test = merge(a.test, b.test);
        return test === 'impossible'
          ? []
          : { test, isSure: a.isSure && b.isSure, sides: [...a.sides, ...b.sides] };
      }),
    );
  }

  private intersectTests(a: Test, b: Test): Test | 'impossible' {
    if (a.kind === 'interval' && b.kind === 'interval') {
      const [low, high] = [a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high];
      return low <= high ? { ...a, low, high } : 'impossible';
    }
    if (a.kind === 'list' && b.kind === 'list') {
      const length = Math.max(a.length, b.length);
      if ((a.isExact && a.length < length) || (b.isExact && b.length < length)) return 'impossible';
      const back = this.intersectEach(a.back.toReversed(), b.back.toReversed()).reverse();
      return {
        kind: 'list',
        length,
        isExact: a.isExact || b.isExact,
        front: this.intersectEach(a.front, b.front),
        back,
      };
    }
    if (a.kind === 'struct' && b.kind === 'struct') {
      const fields = new Map(a.fields);
      for (const [id, disjuncts] of b.fields)
        fields.set(id, this.intersect(fields.get(id) ?? ANYTHING, disjuncts));
      return { ...(a.fields.size >= b.fields.size ? a : b), fields };
    }
    return 'tag' in a && 'tag' in b && a.tag === b.tag
      ? { ...a, parts: this.intersectEach(a.parts, b.parts) }
      : 'impossible';
  }

  private intersectEach(left: readonly Disjunction[], right: readonly Disjunction[]): Disjunction[] {
    const length = Math.max(left.length, right.length);
    return Array.from({ length }, (_, i) => this.intersect(left[i] ?? ANYTHING, right[i] ?? ANYTHING));
  }

  private concatenate(
    left: ListTest,
    right: ListTest,
    fixed: 'left' | 'right',
    length: number,
  ): Test | 'impossible' {
    const [known, other] = fixed === 'left' ? [left, right] : [right, left];
    if (known.length > length || (known.isExact && known.length < length)) return 'impossible';
    const elements = this.elements(known, length);
    const ends =
      fixed === 'left' ? { front: [...elements, ...other.front] } : { back: [...other.back, ...elements] };
    return { ...other, ...ends, length: length + other.length };
  }
}

function only(test: Test): Disjunction {
  return [{ test, isSure: true, sides: [] }];
}

function asList(test: Test | undefined): ListTest {
  return test?.kind === 'list' ? test : ANY_LIST;
}

/**
 * A pattern may be matched against a supertype of its own type. In a data type that includes lists, all lists
 * count as one constructor, whose only field is the list.
 */
function matchedAt(type: Id | undefined, disjunct: Disjunct): Disjunct {
  if (type && type !== LIST && disjunct.test?.kind === 'list')
    return { ...disjunct, test: { kind: 'constructor', tag: LIST, type, parts: [only(disjunct.test)] } };
  return type && disjunct.test?.kind === 'constructor'
    ? { ...disjunct, test: { ...disjunct.test, type } }
    : disjunct;
}

/** The disjuncts, and those for the parts of the value at any depth. */
export function disjunctsWithin(disjuncts: Disjunction): Disjunct[] {
  return disjuncts.flatMap((disjunct) => [disjunct, ...partsOf(disjunct.test).flatMap(disjunctsWithin)]);
}

function partsOf(test: Test | undefined): readonly Disjunction[] {
  switch (test?.kind) {
    case undefined:
    case 'interval':
      return [];
    case 'list':
      return [...test.front, ...test.back];
    case 'struct':
      return [...test.fields.values()];
    case 'constructor':
    case 'array':
    case 'type':
      return test.parts;
  }
}

/** Whether patterns cover everything is NP-hard to decide, so each match gets only so many steps. */
export class Budget {
  constructor(private stepsLeft: number) {}

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new BudgetSpent();
  }
}

export class BudgetSpent extends Error {}
