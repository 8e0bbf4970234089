const FRACTION_DIGITS = 6;

/** A `Float` as C's `%e` writes it: `2.500000e+00`. */
export function formatFloat(number: number): string {
  if (Number.isNaN(number)) return 'nan';
  const sign = number < 0 || Object.is(number, -0) ? '-' : '';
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
