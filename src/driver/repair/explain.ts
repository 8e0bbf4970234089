/**
 * The checker reports where a program first stops making sense. That may be far from the mistake, and one mistake
 * may show in several places. So after an error we try likely repairs on the text, and check it again. One that works
 * names the mistake, and its one message replaces all the errors that it cures. The repairs follow Heeren, Hage and
 * Swierstra's Helium; trying them on an unchanged checker follows Lerner and others, "Searching for type-error
 * messages" (2007).
 */
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { CheckedModule } from '../module.js';
import { withHabitsExplained } from './habits/search.js';
import { findPrivateState } from './tokens/private-state.js';
import { slipsInTokens } from './tokens/propose.js';
import { withOrigin } from './tree/describe.js';
import { isRepairable, repairsIn } from './tree/propose.js';
import { suspectsFor } from './tree/suspect.js';
import { errorsOf, uncured, type Finding, type Trials } from './trials.js';

/** A module with more errors than this has no single slip in an expression to blame. */
const MOST_ERRORS = 20;

/** Reports each mistake that a repair reveals in place of the errors that follow from it. */
export function withMistakesExplained(module: CheckedModule, trials: Trials): CheckedModule {
  if (!hasErrors(module.diagnostics)) return module;
  const translated = withHabitsExplained(module, trials);
  if (translated) return translated;

  const errors = errorsOf(module);
  const findings = trials.search(module, errors, slipsInTokens(module.file, errors, trials.left));
  findings.push(...findPrivateState(module.file, uncured(errors, findings)));
  if (errors.length <= MOST_ERRORS && !errors.some(({ code }) => code === 'input-too-large'))
    findings.push(...findInTree(module, uncured(errors, findings), trials));

  const replaced = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
    [
      ...findings
        .filter(({ cured }) => cured.some((error) => diagnostics.includes(error)))
        .map(({ diagnostic }) => diagnostic),
      ...uncured(diagnostics, findings),
    ].sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  const { diagnostics, earlyDiagnostics } = module;
  return { ...module, diagnostics: replaced(diagnostics), earlyDiagnostics: replaced(earlyDiagnostics) };
}

function findInTree(module: CheckedModule, errors: readonly Diagnostic[], trials: Trials): Finding[] {
  let open = errors.filter((error) => isRepairable(module, error));
  const findings: Finding[] = [];
  for (const error of [...open]) {
    for (const suspect of suspectsFor(module, error, open)) {
      if (trials.left <= 0 || !open.includes(error)) break;
      findings.push(...trials.search(module, open, repairsIn(suspect, error)));
      open = uncured(open, findings);
    }
  }
  return [...findings, ...open.map((error) => ({ diagnostic: withOrigin(module, error), cured: [error] }))];
}
