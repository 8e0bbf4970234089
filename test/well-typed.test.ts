import { propertySettings } from './support/properties.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wellTypedPrograms } from './support/programs.js';
import { run } from './support/timber.js';

/** The only ways in which a generated program can go wrong. A fault inside JavaScript is thrown instead. */
const FAILURES = [undefined, 'division-by-zero', 'illegal-forward-reference'];

test('a well-typed program checks, and prints the same in every mode in which it finishes', async () => {
  const property = fc.asyncProperty(wellTypedPrograms, async (source) => {
    const results = {};
    for (const mode of ['strict', 'lazy'] as const) {
      const plain = await run(source, { mode, optimised: false });
      expect(FAILURES, plain.stderr).toContain(plain.code);
      expect(await run(source, { mode, optimised: true })).toEqual(plain);
      results[mode] = plain;
    }
    if (results['strict'].status === 0) expect(results['lazy']).toEqual(results['strict']);
  });
  await fc.assert(property, propertySettings(30));
}, 600_000);
