import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failingFolds } from './support/programs/failing-folds.js';
import { propertySettings } from './support/properties.js';
import { MODES, run } from './support/timber.js';

test('of the many failures in a program of folds, the optimiser reports the same one', async () => {
  const property = fc.asyncProperty(failingFolds, async (source) => {
    for (const mode of MODES) {
      const expected = await run(source, { mode, optimised: false });
      expect([0, 3], expected.stderr).toContain(expected.status);
      expect(await run(source, { mode })).toEqual(expected);
    }
  });
  await fc.assert(property, propertySettings(60));
});
