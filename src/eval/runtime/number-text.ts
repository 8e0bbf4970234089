/** Numbers as text, and text as numbers. */
import { nearestFloat } from '../../support/nearest-float.js';
import { textOf } from './thunk.js';
import { listOf, NIL, type List, type Value } from './values.js';

const FRACTION_DIGITS = 6;
/** No double has more binary places, and so none has more decimals. */
const MOST_DECIMALS = 1074;

/** A `Float` as C's `%e` writes it: `2.500000e+00`. */
export function formatFloat(number: number): string {
  if (Number.isNaN(number)) return 'nan';
  const sign = signOf(number);
  if (!Number.isFinite(number)) return `${sign}inf`;
  return sign + roundedToEven(Math.abs(number)).replace(/e([+-])(\d)$/, 'e$10$2');
}

/** On an exact tie, `toExponential` rounds up where C rounds to the even digit. */
function roundedToEven(number: number): string {
  const [digits, exponent] = number.toExponential(100).split('e');
  const kept = digits.slice(0, FRACTION_DIGITS + 2);
  const roundsDown = /^[02468]50*$/.test(digits.slice(kept.length - 1));
  return roundsDown ? `${kept}e${exponent}` : number.toExponential(FRACTION_DIGITS);
}

/** The fewest digits that read back, always with a decimal point. */
export function formatDouble(number: number): string {
  return (
    signOf(number) +
    String(Math.abs(number))
      .replace(/^\d+(?=e|$)/, '$&.0')
      .replace('e+', 'e')
  );
}

/** As C's `%.*f`. `toFixed` would round a tie up, and gives up at 1e21 and at 100 decimals. */
export function formatFixed(decimals: number, number: number): string {
  if (!Number.isFinite(number)) return formatDouble(number);
  const places = Math.min(Math.max(decimals, 0), MOST_DECIMALS);
  const digits = String(scaledAndRounded(Math.abs(number), places)).padStart(places + 1, '0');
  const point = digits.length - places;
  const fraction = places > 0 ? `.${digits.slice(point).padEnd(decimals, '0')}` : '';
  return signOf(number) + digits.slice(0, point) + fraction;
}

/** The whole number nearest to `number * 10 ** places`, and the even one on a tie. */
function scaledAndRounded(number: number, places: number): bigint {
  let doublings = 0;
  for (; !Number.isInteger(number); doublings++) number *= 2;
  const numerator = BigInt(number) * 10n ** BigInt(places);
  const denominator = 1n << BigInt(doublings);
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

function signOf(number: number): string {
  return number < 0 || Object.is(number, -0) ? '-' : '';
}

/** Each parser gives a list of one number, or of none. */
export function parseInteger(text: Value): List {
  const digits = textOf(text).trim();
  return /^-?\d+$/.test(digits) ? listOf([BigInt(digits)]) : NIL;
}

export function parseSingle(text: Value): List {
  return parseFraction(textOf(text).trim(), nearestFloat);
}

export function parseDouble(text: Value): List {
  return parseFraction(textOf(text).trim(), Number);
}

/** It reads a literal, and whatever `show` writes for either type. */
function parseFraction(text: string, round: (decimal: string) => number): List {
  if (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text)) return listOf([round(text)]);
  if (/^-?(inf|Infinity)$/.test(text)) return listOf([text.startsWith('-') ? -Infinity : Infinity]);
  return text === 'nan' || text === 'NaN' ? listOf([NaN]) : NIL;
}
