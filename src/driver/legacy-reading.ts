/** Three constructs have one spelling and two meanings. This is the one place that chooses between them. */
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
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

function legacyReading({ span, message }: Diagnostic): Diagnostic {
  return {
    severity: 'warning',
    code: 'legacy-reading',
    message: 'This module is right only as Timber 1.0.3 read it, so it is read that way throughout.',
    span,
    label: 'the current reading fails here',
    notes: [
      message,
      'In 1.0.3:\n' +
        '  `f v!i` means `(f v)!i`, not `f (v!i)`;\n' +
        '  `x = new f $ y` means `x = new (f y)`;\n' +
        '  a block that ends in a command `c` gives its result, as `result <- c` does.',
    ],
    hint: 'Add the parentheses or the `result <-`, and the module means the same in both readings.',
  };
}
