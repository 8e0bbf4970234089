import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pureMutants, purePrograms, reactiveMutants, reactivePrograms } from './support/programs/index.js';
import { propertySettings } from './support/properties.js';
import { run } from './support/timber.js';

/** The only ways in which a generated program can go wrong. A fault inside JavaScript is thrown instead. */
const FAILURES = [undefined, 'division-by-zero', 'illegal-forward-reference'];

test.each([
  ['pure', purePrograms],
  ['reactive', reactivePrograms],
])(
  'a well-typed %s program checks, and prints the same in every mode in which it finishes',
  async (_, programs) => {
    const property = fc.asyncProperty(programs, async ({ source, files }) => {
      const results = {};
      for (const mode of ['strict', 'lazy'] as const) {
        const plain = await run(source, { files, mode, optimised: false });
        expect(FAILURES, plain.stderr).toContain(plain.code);
        expect(await run(source, { files, mode, optimised: true })).toEqual(plain);
        results[mode] = plain;
      }
      if (results['strict'].status === 0) expect(results['lazy']).toEqual(results['strict']);
    });
    await fc.assert(property, propertySettings(25));
  },
);

test.each([
  ['pure', pureMutants],
  ['reactive', reactiveMutants],
])('a %s program with a wrong type in one place is rejected, or runs as any other', async (_, mutants) => {
  let rejected = 0;
  const property = fc.asyncProperty(mutants, async ({ source, files }) => {
    const { status, code, stderr } = await run(source, { files });
    if (status === 1) rejected++;
    else expect(FAILURES, stderr).toContain(code);
  });
  await fc.assert(property, propertySettings(15));
  expect(rejected).toBeGreaterThan(0);
});
