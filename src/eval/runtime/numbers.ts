/** The arithmetic that JavaScript has no operator for. */
import { nearestFloat } from '../../support/nearest-float.js';

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend < 0n !== divisor < 0n && quotient * divisor !== dividend ? quotient - 1n : quotient;
}

export function floorModulo(dividend: bigint, divisor: bigint): bigint {
  const remainder = dividend % divisor;
  return remainder !== 0n && remainder < 0n !== divisor < 0n ? remainder + divisor : remainder;
}

export function roundHalfToEven(number: number): number {
  const rounded = Math.round(number);
  return rounded - number === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Where a double cannot hold the integer, going through one would round twice. */
export function integerToFloat(integer: bigint): number {
  const double = Number(integer);
  const needsCare = Number.isFinite(double) && !Number.isSafeInteger(double);
  return needsCare ? nearestFloat(String(integer)) : Math.fround(double);
}

const LARGE_INTEGER = 2n ** 1024n;
const LARGE_NEGATIVE_INTEGER = -(2n ** 1024n);

export function isLargeInteger(integer: bigint): boolean {
  return integer > LARGE_INTEGER || integer < LARGE_NEGATIVE_INTEGER;
}
