/** Calls one function of a module many times, and prints the sum of the results and the nanoseconds for each call. */
import { pathToFileURL } from 'node:url';

const [path, name, count] = process.argv.slice(2);
const { mix, divisor, square, greet } = await import(pathToFileURL(path));
const NAMES = ['Ada', 'Grace', 'Edsger', 'Barbara'];

const step = {
  mix: (index) => mix(index, index >> 3),
  divisor: (index) => divisor(index, 360),
  square: (index) => square({ x: index & 255, y: 0.5 }),
  greet: (index) => greet(NAMES[index & 3]).length,
}[name];

function loop(calls) {
  let sum = 0;
  for (let index = 0; index < calls; index++) sum = (sum + step(index)) | 0;
  return sum;
}

const start = performance.now();
const sum = loop(Number(count));
console.log(JSON.stringify({ sum, nanoseconds: ((performance.now() - start) * 1e6) / count }));
