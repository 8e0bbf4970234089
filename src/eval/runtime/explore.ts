import { firstElements, isArray } from './arrays.js';
import { isStackOverflow, Stop } from './fault.js';
import { PackedText } from './packed-text.js';
import { look } from './thunk.js';
import type { Value } from './values.js';

/** How many parts of a value are evaluated in order to explain a failure. */
const BUDGET = 1000;

/** Evaluates values breadth first, as far as the budget goes, and hands any failure to `onFailure`. */
export function explore(values: readonly Value[], onFailure: (stop: Stop | RangeError) => void): void {
  const queue = values.slice(0, BUDGET);
  for (let index = 0; index < queue.length; index++) {
    try {
      const part = look(queue[index]);
      queue.push(...partsOf(part).slice(0, BUDGET - queue.length));
    } catch (error) {
      if (!(error instanceof Stop || isStackOverflow(error))) throw error;
      onFailure(error);
    }
  }
}

/** Constructors and structs are plain objects. A function, an object or a message has no parts to show. */
function partsOf(value: Value): Value[] {
  if (isArray(value)) return firstElements(value, BUDGET);
  if (value instanceof PackedText) return [value.rest];
  return Object.getPrototypeOf(value) === Object.prototype ? (Object.values(value) as Value[]) : [];
}
