/** Integers, characters and floats as intervals of whole numbers, so that one piece of code covers all three. */
import type { Interval, NumberKind } from '../pattern-space.js';

const INFINITY_ORDINAL = 0x7f800000;
/** No pattern but a wildcard matches NaN, so it stands just beyond the reach of every range. */
export const NAN_ORDINAL = INFINITY_ORDINAL + 1;

export const ALL_VALUES: Readonly<Record<NumberKind, Interval>> = {
  int: { of: 'int', low: -(2 ** 31), high: 2 ** 31 - 1 },
  char: { of: 'char', low: 0, high: 0x10ffff },
  float: { of: 'float', low: -INFINITY_ORDINAL, high: NAN_ORDINAL },
};

const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

/** The values from `low` to `high`. An absent end is open. */
export function ordinalRange(of: NumberKind, low: number | undefined, high: number | undefined): Interval {
  if (of === 'float')
    return { of, low: ordinalOfFloat(low ?? -Infinity), high: ordinalOfFloat(high ?? Infinity) };
  return { of, low: low ?? ALL_VALUES[of].low, high: high ?? ALL_VALUES[of].high };
}

/** Neighbouring floats of one sign have neighbouring bit patterns. */
export function ordinalOfFloat(value: number): number {
  asFloat[0] = Math.abs(value);
  return value < 0 ? -asBits[0] : asBits[0];
}

export function floatOfOrdinal(ordinal: number): number {
  asBits[0] = Math.abs(ordinal);
  return ordinal < 0 ? -asFloat[0] : asFloat[0];
}
