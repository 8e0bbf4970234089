/** Makes a string of character codes. Most are a few long, and an array for each would cost more than the string. */
import { codes } from './state.js';

/** The text of the first codes in the buffer. */
export function textOfCodes(count: number): string {
  if (count === 1) return String.fromCharCode(codes[0]);
  if (count > 8) return String.fromCharCode(...codes.slice(0, count));
  // A stale code above 255 would make V8 store the whole text in two bytes a character.
  for (let index = count; index < 8; index++) codes[index] = 0;
  return String.fromCharCode(
    codes[0],
    codes[1],
    codes[2],
    codes[3],
    codes[4],
    codes[5],
    codes[6],
    codes[7],
  ).slice(0, count);
}
