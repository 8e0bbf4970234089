import fc from 'fast-check';
import { expect, test } from 'vitest';
import { handlerMutants, handlerPrograms } from './support/programs/handlers.js';
import { propertySettings } from './support/properties.js';
import { check, run } from './support/timber.js';

test('a program whose requests all reach handlers of their own type checks, and gets their answers', async () => {
  const property = fc.asyncProperty(handlerPrograms, async ({ source, files, result }) => {
    expect(await run(source, { files })).toMatchObject({ stderr: '', stdout: `${result}\n` });
  });
  await fc.assert(property, propertySettings(40));
});

test('a program in which a request reaches a handler of another type is rejected', () => {
  const wrong = handlerMutants.filter(({ result }) => Number.isNaN(result));
  const property = fc.property(wrong, ({ source, files }) => {
    const { codes, text } = check(source, { files });
    expect(new Set(codes), text).toEqual(new Set(['ability-clash']));
  });
  fc.assert(property, propertySettings(40));
});

const LIBRARY = `module Library where
import Abilities

data Seed = Seed s \\\\ s

seeded :: Seed -> Eff e a -> Eff e a
seeded (Seed s) m = evalState s m

from :: s -> Eff e a -> Eff e a
from s m = evalState s m

orElse :: Eff e a -> Eff e a -> Eff e a
orElse m other = recover (\\_ -> other) m
`;

test.each([
  [`from 'a' (put 'b')`, []],
  [`from 'a' (put True)`, ['ability-clash']],
  [`seeded (Seed 'a') (fail 'b')`, []],
  [`seeded (Seed True) (put 'b')`, ['ability-clash']],
  [`(fail 'a' \`orElse\` return (), fail True \`orElse\` return ())`, []],
])('the conditions of an imported function hold in %s', (use, codes) => {
  const source = `import Abilities\nimport Library\nexample = ${use}`;
  expect(check(source, { files: { 'Library.t': LIBRARY } }).codes).toEqual(codes);
});
