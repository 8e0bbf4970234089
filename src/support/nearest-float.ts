/** Every point halfway between two single-precision numbers is a whole multiple of 2 to the minus this. */
const HALFWAY_BITS = 150;
/** What would follow the largest single-precision number, if its exponent could grow. */
const FIRST_OVERFLOW = 2 ** 128;

/**
 * The single-precision number nearest to a decimal. The nearest double may lie exactly halfway
 * between two of them when the decimal does not, so near such a point exact arithmetic decides.
 */
export function nearestFloat(decimal: string): number {
  if (decimal.startsWith('-')) return -nearestFloat(decimal.slice(1));
  const double = Number(decimal);
  const below = Math.fround(double * (1 - Number.EPSILON));
  const above = Math.fround(double * (1 + Number.EPSILON));
  if (below === above) return below;

  const halfway = (below + Math.min(above, FIRST_OVERFLOW)) / 2;
  const [, whole, fraction = '', exponent = '0'] = /^(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(decimal)!;
  const power = Number(exponent) - fraction.length;
  const written = (BigInt(whole + fraction) * 10n ** BigInt(Math.max(power, 0))) << BigInt(HALFWAY_BITS);
  const boundary = BigInt(halfway * 2 ** HALFWAY_BITS) * 10n ** BigInt(Math.max(-power, 0));
  if (written === boundary) return Math.fround(halfway);
  return written < boundary ? below : above;
}
