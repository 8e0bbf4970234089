/** What a written number stands for once its type is known. Until then it is exact, so it is rounded only once. */
import type { Literal, Pattern, RangePattern } from '../resolve/tree.js';
import { nearestFloat } from '../support/nearest-float.js';
import type { NumberKind } from './pattern-space.js';
import type { Findings } from './typed-tree.js';
import { isNamed } from './types.js';

/** An `Integer` is a bigint. An `Int` wraps to 32 bits. */
export function valueAs(kind: NumberKind, { value }: Literal): number | bigint {
  switch (kind) {
    case 'integer':
      return BigInt(value);
    case 'int':
      return Number(BigInt.asIntN(32, BigInt(value)));
    case 'float':
      return nearestFloat(String(value));
    case 'double':
    case 'char':
      return Number(value);
  }
}

export function fitsInt(value: bigint): boolean {
  return BigInt.asIntN(32, value) === value;
}

/** The values from `low` to `high`. An absent end is open. */
export interface ValueRange {
  readonly of: NumberKind;
  readonly low?: number | bigint;
  readonly high?: number | bigint;
}

/** What a range matches, or a literal other than a string. */
export function valuesMatching(
  pattern: RangePattern | Extract<Pattern, { kind: 'literal' }>,
  { matchedTypes }: Findings,
): ValueRange {
  const [low, high] =
    pattern.kind === 'range' ? [pattern.low, pattern.high] : [pattern.literal, pattern.literal];
  const type = matchedTypes.get(pattern);
  const written = (low ?? high)!.kind as NumberKind;
  const of =
    type && isNamed(type, 'Integer') ? 'integer' : type && isNamed(type, 'Double') ? 'double' : written;
  return { of, low: low && valueAs(of, low), high: high && valueAs(of, high) };
}
