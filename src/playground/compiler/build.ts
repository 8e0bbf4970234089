import { lowerModule } from '../../core/lower/module.js';
import type { Mode } from '../../core/tree.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { once } from '../../driver/module.js';
import { compileProgram } from '../../driver/program.js';
import { warningsForRun } from '../../driver/report.js';
import type { Emitted } from '../../eval/emit/program.js';
import { forBrowser } from './problems.js';
import { sourceOf, workspace } from './program.js';

export interface Build {
  /** Absent if there are errors. */
  readonly code?: Emitted;
  /** What `timber run` would show before it starts. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles the program for a run whose timeline is recorded. */
export function buildProgram({ text, mode }: { readonly text: string; readonly mode: Mode }): Build {
  const root = workspace.check(sourceOf(text), { entry: {} });
  const core = once(() => lowerModule(root.typed, { namesObjects: true }));
  const { built, diagnostics } = compileProgram({ ...root, core }, { mode, smallStack: true });
  if (!built)
    return { diagnostics: diagnostics.filter(({ severity }) => severity === 'error').map(forBrowser) };
  const { javascript, runtimeNames } = built;
  return { code: { javascript, runtimeNames }, diagnostics: warningsForRun(diagnostics) };
}
