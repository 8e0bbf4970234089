/** Three constructs have one spelling and two meanings. This is the one place that chooses between them. */
import { hasErrors } from '../diagnostics/diagnostic.js';
import { legacyReading } from './messages/modules.js';
import type { CheckedModule } from './module.js';

export interface Attempt {
  readonly module: CheckedModule;
  /** Whether the module has a construct that Timber 1.0.3 read differently. */
  readonly hasLegacyReading: boolean;
}

/** The 2013 reading stands, unless it is rejected and that of 1.0.3 is not. */
export function chooseReading(attempt: (legacy: boolean) => Attempt): CheckedModule {
  const { module, hasLegacyReading } = attempt(false);
  const error = module.diagnostics.find(({ severity }) => severity === 'error');
  if (!error || !hasLegacyReading) return module;

  const legacy = attempt(true).module;
  if (hasErrors(legacy.diagnostics)) return module;
  return { ...legacy, diagnostics: [legacyReading(error), ...legacy.diagnostics] };
}
