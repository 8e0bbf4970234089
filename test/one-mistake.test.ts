/** One mistake should give one error, on its own line. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filesIn, readText } from './support/corpus.js';
import { propertySettings } from './support/properties.js';
import { check } from './support/timber.js';
import { slipsOf } from './support/token-slips.js';

/** Some slips are rightly found elsewhere, as when a parameter is misspelt and its use is not. */
const LEAST_SHARE = 0.86;

test('a slip in one token of an example mostly gives one error, on that line', () => {
  const slips = filesIn(['examples']).flatMap((path) => slipsOf(readText(path)));
  const misses: string[] = [];
  let rejected = 0;
  for (const index of fc.sample(fc.noBias(fc.nat(slips.length - 1)), propertySettings(400))) {
    const { source, line, description } = slips[index]();
    const { diagnostics, module } = check(source);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) continue;
    rejected++;
    if (errors.length > 1 || module.file.lineAt(errors[0].span.start) !== line)
      misses.push(
        `${description} in ${source.split('\n')[line - 1].trim()}: ${errors.map(({ code }) => code)}`,
      );
  }
  expect(1 - misses.length / rejected, misses.join('\n')).toBeGreaterThanOrEqual(LEAST_SHARE);
});
