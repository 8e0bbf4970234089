/** Three constructs have one spelling and two meanings. This is the one place that chooses between them. */
import { hasErrors } from '../diagnostics/diagnostic.js';
import { legacyReading } from './messages/modules.js';
import { asLegacyReading } from './messages/slips.js';
import type { CheckedModule } from './module.js';
import { missingResults } from './repair/tokens/propose.js';
import { errorsOf, uncured, type Trials } from './repair/trials.js';

/** The 2013 reading stands, unless it is rejected and that of 1.0.3 is not. */
export function chooseReading(attempt: (legacy: boolean) => CheckedModule, trials: Trials): CheckedModule {
  const module = attempt(false);
  const errors = errorsOf(module);
  if (errors.length === 0 || !module.hasLegacyReading) return module;

  const legacy = attempt(true);
  if (hasErrors(legacy.diagnostics)) return module;
  // The error is where a value is missed, which may be far from the block that drops it.
  const slips = trials.search(module, errors, missingResults(module.file, errors));
  const warnings = slips.map(({ diagnostic }) => asLegacyReading(diagnostic));
  const [unexplained] = uncured(errors, slips);
  if (unexplained) warnings.push(legacyReading(unexplained));
  return { ...legacy, diagnostics: [...warnings, ...legacy.diagnostics] };
}
