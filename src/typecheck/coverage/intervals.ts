/** Numbers and characters as intervals of whole numbers, their ordinals, so that one piece of code covers them all. */
import type { ValueRange } from '../literal-values.js';
import type { NumberKind } from '../pattern-space.js';

/** `Integer` has no ends, so the two infinities stand for them. */
export type Ordinal = bigint | number;

/** The ordinals from `low` to `high`, both included. */
export interface Interval {
  readonly of: NumberKind;
  readonly low: Ordinal;
  readonly high: Ordinal;
}

export type FractionKind = 'float' | 'double';

const INFINITY_ORDINAL = { float: 0x7f800000n, double: 0x7ff0000000000000n };

/** No pattern but a wildcard matches NaN, so it is the last value, just beyond the reach of every range. */
export const ALL_VALUES: Readonly<Record<NumberKind, Interval>> = {
  int: { of: 'int', low: -(2n ** 31n), high: 2n ** 31n - 1n },
  integer: { of: 'integer', low: -Infinity, high: Infinity },
  char: { of: 'char', low: 0n, high: 0x10ffffn },
  float: { of: 'float', low: -INFINITY_ORDINAL.float, high: INFINITY_ORDINAL.float + 1n },
  double: { of: 'double', low: -INFINITY_ORDINAL.double, high: INFINITY_ORDINAL.double + 1n },
};

export function isFraction(of: NumberKind): of is FractionKind {
  return of === 'float' || of === 'double';
}

export function intervalOf({ of, low, high }: ValueRange): Interval {
  if (isFraction(of))
    return {
      of,
      low: ordinalOf(of, Number(low ?? -Infinity)),
      high: ordinalOf(of, Number(high ?? Infinity)),
    };
  const all = ALL_VALUES[of];
  return {
    of,
    low: low === undefined ? all.low : BigInt(low),
    high: high === undefined ? all.high : BigInt(high),
  };
}

export function readOrdinal(text: string): Ordinal {
  return text.endsWith('Infinity') ? Number(text) : BigInt(text);
}

export function shifted(ordinal: Ordinal, step: bigint): Ordinal {
  return typeof ordinal === 'bigint' ? ordinal + step : ordinal;
}

const bits = new DataView(new ArrayBuffer(8));

/** Neighbouring fractions of one sign have neighbouring bit patterns. */
export function ordinalOf(of: FractionKind, value: number): bigint {
  if (value < 0) return -ordinalOf(of, -value);
  if (of === 'float') bits.setFloat32(0, Math.abs(value));
  else bits.setFloat64(0, Math.abs(value));
  return of === 'float' ? BigInt(bits.getUint32(0)) : bits.getBigUint64(0);
}

/** The ordinal of NaN gives infinity. */
export function fractionAt(of: FractionKind, ordinal: Ordinal): number {
  if (ordinal < 0) return -fractionAt(of, -ordinal);
  if (ordinal > INFINITY_ORDINAL[of]) return Infinity;
  if (of === 'float') bits.setUint32(0, Number(ordinal));
  else bits.setBigUint64(0, BigInt(ordinal));
  return of === 'float' ? bits.getFloat32(0) : bits.getFloat64(0);
}
