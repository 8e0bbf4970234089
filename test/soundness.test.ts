import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  mutMutants,
  mutPrograms,
  SENSIBLE_OUTPUT,
  subtypingMutants,
  subtypingPrograms,
} from './support/programs/subtyping.js';
import { propertySettings } from './support/properties.js';
import { MODES, run } from './support/timber.js';

const REJECTED = 1;

/** A fault inside JavaScript, which the command would report with status 70, is thrown by `run`. */
async function expectSense(source: string, failures: readonly string[]) {
  for (const mode of MODES) {
    for (const optimised of [false, true]) {
      const { code, stdout, stderr } = await run(source, { mode, optimised });
      expect([undefined, ...failures], stderr).toContain(code);
      expect(stdout).toMatch(SENSIBLE_OUTPUT);
    }
  }
}

/** A write through `mut` fails if the state no longer fits the pattern. Nothing else can. */
const FAMILIES = [
  {
    name: 'bounds, existentials and Any',
    programs: subtypingPrograms,
    mutants: subtypingMutants,
    failures: [],
  },
  { name: 'mut', programs: mutPrograms, mutants: mutMutants, failures: ['match-failure'] },
];

test.each(FAMILIES)(
  'a well-typed program with $name checks and makes sense',
  async ({ programs, failures }) => {
    await fc.assert(
      fc.asyncProperty(programs, ({ source }) => expectSense(source, failures)),
      propertySettings(8),
    );
  },
);

test.each(FAMILIES)('a mutant with $name is rejected or makes sense', async ({ mutants, failures }) => {
  let rejected = 0;
  const property = fc.asyncProperty(mutants, async ({ source }) => {
    const { status } = await run(source, { optimised: false });
    if (status === REJECTED) rejected++;
    else await expectSense(source, failures);
  });
  await fc.assert(property, propertySettings(20));
  expect(rejected).toBeGreaterThan(0);
});
