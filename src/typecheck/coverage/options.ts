/**
 * The normal form of a shape: a list of options, each with a single test of the outermost form of a value.
 * `||` makes more options, and `&&` merges tests: `(Just (1 .. 5) || Nothing) && Just (3 ..)` has the one
 * option `Just (3 .. 5)`.
 */
import { LIST } from '../../resolve/builtins.js';
import type { Id } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import type { Budget } from './budget.js';
import type { Interval } from './numbers.js';
import type { Shape } from './shapes.js';

/** In the order in which they are tried. With none, nothing matches. */
export type Options = readonly Option[];

export interface Option {
  /** Absent if any value will do. */
  readonly test?: Test;
  /** False if it may fail even for a value that passes the test. */
  readonly isSure: boolean;
  /** The sides of `||` that this option goes through. */
  readonly sides: readonly Span[];
}

export type Test = TagTest | IntervalTest | ListTest | StructTest;

/** Tests of one kind exclude each other unless they have the same `tag`: a constructor, a size or a type. */
export interface TagTest {
  readonly kind: 'constructor' | 'array' | 'type';
  readonly tag: string;
  /** For a constructor, the type of the matched value. */
  readonly type?: Id;
  readonly parts: readonly Options[];
}

export interface IntervalTest extends Interval {
  readonly kind: 'interval';
}

/** A list of `length` elements, or at least that many, that starts with `front` and ends with `back`. The two may overlap. */
export interface ListTest {
  readonly kind: 'list';
  readonly length: number;
  readonly isExact: boolean;
  readonly front: readonly Options[];
  readonly back: readonly Options[];
}

export interface StructTest {
  readonly kind: 'struct';
  readonly id: Id;
  readonly fields: ReadonlyMap<Id, Options>;
}

export const ANYTHING: Options = [{ isSure: true, sides: [] }];
const ANY_LIST: ListTest = { kind: 'list', length: 0, isExact: false, front: [], back: [] };

export class Normaliser {
  constructor(
    private readonly budget: Budget,
    private readonly coversEverything: (options: Options) => boolean,
  ) {}

  /** `args` are those of the named pattern whose body this is. */
  optionsOf(shape: Shape, args: readonly Options[] = []): Options {
    this.budget.spend(1);
    const parts = 'parts' in shape ? shape.parts.map((part) => this.optionsOf(part, args)) : [];
    switch (shape.kind) {
      case 'any':
        return ANYTHING;
      case 'may-fail':
        return [{ isSure: false, sides: [] }];
      case 'constructor':
        return only({ kind: 'constructor', tag: shape.id, type: shape.type, parts });
      case 'array':
        return only({ kind: 'array', tag: String(parts.length), parts });
      case 'type':
        return only({ kind: 'type', tag: shape.name, parts });
      case 'interval':
        return only({ kind: 'interval', ...shape.interval });
      case 'list':
        return only({ kind: 'list', length: parts.length, isExact: true, front: parts, back: [] });
      case 'struct':
        return only({
          kind: 'struct',
          id: shape.id,
          fields: new Map(shape.selectors.map((id, i) => [id, parts[i]])),
        });
      case 'split':
        return this.combine(
          this.optionsOf(shape.left, args),
          this.optionsOf(shape.right, args),
          (left, right) => this.concatenate(asList(left), asList(right), shape.fixed, shape.length),
        );
      case 'and':
        return parts.reduce((left, right) => this.meet(left, right), ANYTHING);
      case 'or':
        return parts.flatMap((options, i) => {
          const side = shape.sides?.[i];
          return side ? options.map((option) => ({ ...option, sides: [side, ...option.sides] })) : options;
        });
      case 'elsewhere': {
        const options = this.optionsOf(shape.shape, args);
        return [
          {
            isSure: this.coversEverything(options),
            sides: optionsWithin(options).flatMap(({ sides }) => sides),
          },
        ];
      }
      case 'named':
        return this.optionsOf(shape.body, parts).map((option) => matchedAt(shape.type, option));
      case 'widened':
        return this.optionsOf(shape.shape, args).map((option) => matchedAt(shape.type, option));
      case 'parameter':
        return args[shape.position];
    }
  }

  /** The options of `left && right`. */
  meet(left: Options, right: Options): Options {
    if (left === ANYTHING || right === ANYTHING) return left === ANYTHING ? right : left;
    return this.combine(left, right, (a, b) => (a && b ? this.meetTests(a, b) : (a ?? b)));
  }

  /** What a test asks of each element of a list that has `length` of them. */
  elements({ front, back }: ListTest, length: number): Options[] {
    const backStart = length - back.length;
    return Array.from({ length }, (_, i) =>
      this.meet(front[i] ?? ANYTHING, i >= backStart ? back[i - backStart] : ANYTHING),
    );
  }

  private combine(
    left: Options,
    right: Options,
    merge: (a?: Test, b?: Test) => Test | undefined | 'impossible',
  ): Options {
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

  private meetTests(a: Test, b: Test): Test | 'impossible' {
    if (a.kind === 'interval' && b.kind === 'interval') {
      const [low, high] = [Math.max(a.low, b.low), Math.min(a.high, b.high)];
      return low <= high ? { ...a, low, high } : 'impossible';
    }
    if (a.kind === 'list' && b.kind === 'list') {
      const length = Math.max(a.length, b.length);
      if ((a.isExact && a.length < length) || (b.isExact && b.length < length)) return 'impossible';
      const back = this.meetEach(a.back.toReversed(), b.back.toReversed()).reverse();
      return {
        kind: 'list',
        length,
        isExact: a.isExact || b.isExact,
        front: this.meetEach(a.front, b.front),
        back,
      };
    }
    if (a.kind === 'struct' && b.kind === 'struct') {
      const fields = new Map(a.fields);
      for (const [id, options] of b.fields) fields.set(id, this.meet(fields.get(id) ?? ANYTHING, options));
      return { ...(a.fields.size >= b.fields.size ? a : b), fields };
    }
    return 'tag' in a && 'tag' in b && a.tag === b.tag
      ? { ...a, parts: this.meetEach(a.parts, b.parts) }
      : 'impossible';
  }

  private meetEach(left: readonly Options[], right: readonly Options[]): Options[] {
    const length = Math.max(left.length, right.length);
    return Array.from({ length }, (_, i) => this.meet(left[i] ?? ANYTHING, right[i] ?? ANYTHING));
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

function only(test: Test): Options {
  return [{ test, isSure: true, sides: [] }];
}

function asList(test: Test | undefined): ListTest {
  return test?.kind === 'list' ? test : ANY_LIST;
}

/** A pattern may be used at a larger data type than its own. There all lists count as one constructor, with the list as its part. */
function matchedAt(type: Id | undefined, option: Option): Option {
  if (type && type !== LIST && option.test?.kind === 'list')
    return { ...option, test: { kind: 'constructor', tag: LIST, type, parts: [only(option.test)] } };
  return type && option.test?.kind === 'constructor' ? { ...option, test: { ...option.test, type } } : option;
}

/** The options, and those for the parts of the value at any depth. */
export function optionsWithin(options: Options): Option[] {
  return options.flatMap((option) => [option, ...partsOf(option.test).flatMap(optionsWithin)]);
}

function partsOf(test: Test | undefined): readonly Options[] {
  if (test === undefined || test.kind === 'interval') return [];
  if (test.kind === 'list') return [...test.front, ...test.back];
  return test.kind === 'struct' ? [...test.fields.values()] : test.parts;
}
