/** `Small.t`, written by hand. */
export const mix = (a, b) => (Math.imul(a, 31) + b) | 0;

export function divisor(a, b) {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export const square = ({ x, y }) => x * x + y * y;

export const greet = (name) => `Hello, ${name}`;
