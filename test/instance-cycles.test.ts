import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instanceCycles } from './support/programs/instance-cycles.js';
import { propertySettings } from './support/properties.js';
import { MODES, run } from './support/timber.js';

test('a cycle through instances or overloaded values ends as the same cycle through plain functions does', async () => {
  const property = fc.asyncProperty(instanceCycles, async ({ source, twin }) => {
    for (const mode of MODES) {
      const expected = await run(twin, { mode });
      expect([undefined, 'illegal-forward-reference'], expected.stderr).toContain(expected.code);
      for (const optimised of [false, true]) {
        const { code, stdout, stderr } = await run(source, { mode, optimised });
        expect(code, `${mode}: ${stderr}`).toBe(expected.code);
        if (code === undefined) expect(stdout).toBe(expected.stdout);
      }
    }
  });
  await fc.assert(property, propertySettings(40));
});
