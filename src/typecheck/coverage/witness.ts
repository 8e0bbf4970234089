/** Examples of values, and how to write them as Timber patterns. */
import { tupleSize } from '../../resolve/builtins.js';
import { nameOf, type Id } from '../../resolve/symbols.js';
import {
  ALL_VALUES,
  fractionAt,
  isFraction,
  ordinalOf,
  type FractionKind,
  type Interval,
} from './intervals.js';

export type Witness =
  /** `isOfSupertype` marks a constructor that no pattern can name, since the value's type is a variable. */
  | { readonly kind: 'any'; readonly isOfSupertype?: true }
  | {
      readonly kind: 'constructor' | 'array' | 'type';
      readonly tag: string;
      readonly parts: readonly Witness[];
    }
  | ({ readonly kind: 'interval' } & Interval)
  /** With a `back`, any number of elements lie between the two. */
  | { readonly kind: 'list'; readonly front: readonly Witness[]; readonly back?: readonly Witness[] }
  | {
      readonly kind: 'struct';
      readonly id: Id;
      readonly selectors: readonly Id[];
      readonly parts: readonly Witness[];
    };

export const ANY_VALUE: Witness = { kind: 'any' };

export function involvesSupertype(witness: Witness): boolean {
  if (witness.kind === 'any' || witness.kind === 'interval') return 'isOfSupertype' in witness;
  const parts = witness.kind === 'list' ? [...witness.front, ...(witness.back ?? [])] : witness.parts;
  return parts.some(involvesSupertype);
}

type Position = 'anywhere' | 'operand' | 'argument';

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\\': '\\\\' };
/** Where any of many characters would do, one of these makes the clearest example. */
const PLAIN_CHARACTERS = Array.from('abcdefghijklmnopqrstuvwxyzABCXYZ0123456789?! ~', (c) => c.charCodeAt(0));

export function printWitness(witness: Witness, position: Position = 'anywhere'): string {
  const application = (text: string): string => (position === 'argument' ? `(${text})` : text);
  const operation = (text: string): string => (position === 'anywhere' ? text : `(${text})`);
  switch (witness.kind) {
    case 'any':
      return '_';
    case 'interval': {
      const text = printInterval(witness);
      return text.startsWith('-') ? application(text) : text;
    }
    case 'array':
      return application(`array [${commaSeparated(witness.parts)}]`);
    case 'type':
      return witness.parts.length === 0
        ? `(type ${witness.tag})`
        : `(${printWitness(witness.parts[0])} :: ${witness.tag})`;
    case 'constructor': {
      const { tag, parts } = witness;
      const name = nameOf(tag);
      if (tupleSize(tag) !== undefined) return `(${commaSeparated(parts)})`;
      if (parts.length === 0) return name;
      if (name.startsWith(':'))
        return operation(parts.map((part) => printWitness(part, 'operand')).join(` ${name} `));
      return application([name, ...parts.map((part) => printWitness(part, 'argument'))].join(' '));
    }
    case 'struct': {
      const { id, selectors, parts } = witness;
      const fields = parts.flatMap((part, i) =>
        part.kind === 'any' ? [] : `${nameOf(selectors[i])} = ${printWitness(part)}`,
      );
      if (fields.length === 0) return '_';
      return application(
        `${nameOf(id)} {${[...fields, ...(fields.length < parts.length ? ['..'] : [])].join(', ')}}`,
      );
    }
    case 'list': {
      const { front, back } = witness;
      if (back === undefined) return asString(front) ?? `[${commaSeparated(front)}]`;
      const isBackOpen = back.every(({ kind }) => kind === 'any');
      const elements = (isBackOpen ? [...front, ...back] : front).map((part) =>
        printWitness(part, 'operand'),
      );
      if (isBackOpen && elements.length === 0) return '_';
      return operation([...elements, isBackOpen ? '_' : `_ ++ [${commaSeparated(back)}]`].join(' : '));
    }
  }
}

function commaSeparated(parts: readonly Witness[]): string {
  return parts.map((part) => printWitness(part)).join(', ');
}

function asString(elements: readonly Witness[]): string | undefined {
  const characters = elements.flatMap((element) =>
    element.kind === 'interval' && element.of === 'char' ? [element] : [],
  );
  if (elements.length === 0 || characters.length < elements.length) return undefined;
  // `\&` keeps a numeric escape from swallowing a digit that follows it.
  return `"${characters.map((interval) => printCharacter(interval, '"').replace(/^\\\d+$/, '$&\\&')).join('')}"`;
}

/** Integers are shown as a range. Of characters and floats, one example reads better. */
function printInterval(interval: Interval): string {
  const { of, low, high } = interval;
  if (of === 'char') return `'${printCharacter(interval, "'")}'`;
  if (isFraction(of)) return low === ALL_VALUES[of].high ? '_ {- NaN -}' : printFraction(of, interval);
  if (low === high) return String(low);
  const [from, to] = [
    low === ALL_VALUES[of].low ? '' : `${low} `,
    high === ALL_VALUES[of].high ? '' : ` ${high}`,
  ];
  return from === '' && to === '' ? '_' : `(${from}..${to})`;
}

function printCharacter({ low, high }: Interval, delimiter: string): string {
  const code = PLAIN_CHARACTERS.find((plain) => low <= plain && plain <= high) ?? Number(low);
  const character = String.fromCodePoint(code);
  if (character === delimiter) return `\\${character}`;
  return ESCAPES[character] ?? (/[\p{L}\p{N}\p{P}\p{S} ]/u.test(character) ? character : `\\${code}`);
}

const MOST_DIGITS = { float: 9, double: 17 };
/** A literal that rounds to infinity. */
const TOO_LARGE = { float: '1.0e39', double: '1.0e309' };

/** The number with the fewest digits that it finds in the interval. */
function printFraction(of: FractionKind, { low, high }: Interval): string {
  const [from, to] = [fractionAt(of, low), fractionAt(of, high)];
  const rounded = Array.from({ length: MOST_DIGITS[of] }, (_, digits) =>
    Number((from / 2 + to / 2).toPrecision(digits + 1)),
  );
  const guesses = [
    0,
    Math.ceil(from),
    Math.floor(to),
    Math.ceil(from) + 1,
    Math.floor(to) - 1,
    ...rounded,
    from,
    to,
  ]
    .filter(Number.isFinite)
    .sort((a, b) => String(a).length - String(b).length);
  const value = guesses.find((guess) => low <= ordinalOf(of, guess) && ordinalOf(of, guess) <= high);
  if (value === undefined) return (from < 0 ? '-' : '') + TOO_LARGE[of];
  return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
}
