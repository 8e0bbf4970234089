import fc from 'fast-check';
import { expect, test } from 'vitest';
import { originalArray, updatedArray, type ArrayValue } from '../src/eval/runtime/arrays.js';

const site = { span: { file: 'Main.t', start: 0, end: 0 } };

test('every version of an array keeps its elements, whichever versions are updated', () => {
  // Most updates go to the newest version, so that logs fill up.
  const age = fc.oneof({ arbitrary: fc.constant(0), weight: 100 }, { arbitrary: fc.nat(), weight: 1 });
  const updates = fc.array(fc.tuple(age, fc.nat(4), fc.integer()), { maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(updates, (steps) => {
      const versions: ArrayValue[] = [originalArray([0, 1, 2, 3, 4])];
      const copies = [[0, 1, 2, 3, 4]];
      for (const [back, index, element] of steps) {
        const from = versions.length - 1 - (back % versions.length);
        versions.push(updatedArray(site, versions[from], index, element));
        copies.push(copies[from].with(index, element));
      }
      expect(versions.map((each) => copies[0].map((index) => each.at(index)))).toEqual(copies);
    }),
    { seed: 1, numRuns: 40 },
  );
});
