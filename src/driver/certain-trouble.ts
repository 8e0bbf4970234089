import { foresee } from '../core/foresee/foresee.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { isStackOverflow } from '../eval/runtime/fault.js';
import type { CheckResult } from '../typecheck/check.js';
import { once, withDependencies, type CompiledModule } from './module.js';
import { isLibraryPath } from './stored-module.js';

/** The warnings of certain trouble, for a module that has no errors of its own. */
export function certainTrouble(checked: CheckResult, imports: readonly CompiledModule[]): Diagnostic[] {
  const usable = once(() => {
    const modules = withDependencies(imports);
    const isBroken = modules.some(({ diagnostics }) => hasErrors(diagnostics));
    return isBroken ? undefined : new Map(modules.map((module) => [module.name, module]));
  });
  try {
    return foresee(
      checked.module,
      () => usable() && checked.asProgram(),
      (name) => {
        const module = usable()?.get(name);
        return module && { core: module.core(), isLibrary: isLibraryPath(module.file.path) };
      },
    );
  } catch (error) {
    // A module is not refused for the sake of a warning.
    if (isStackOverflow(error)) return [];
    throw error;
  }
}
