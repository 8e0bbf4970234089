import { foresee } from '../core/foresee/foresee.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { withinStack } from './limits.js';
import { once, withDependencies, type CheckedModule } from './module.js';
import { isLibraryPath } from './stored-module.js';

/** Adds the warnings of certain trouble to a module that has no errors. */
export function withCertainTrouble(module: CheckedModule): CheckedModule {
  if (hasErrors(module.diagnostics)) return module;
  // A module is not refused for the sake of a warning.
  const warnings = withinStack(
    module.file,
    () => warningsFor(module),
    () => [],
  );
  if (warnings.length === 0) return module;
  const diagnostics = [...module.diagnostics, ...warnings];
  return { ...module, diagnostics: diagnostics.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0)) };
}

function warningsFor({ typed, imports }: CheckedModule): Diagnostic[] {
  const usable = once(() => {
    const modules = withDependencies(imports);
    const isBroken = modules.some(({ diagnostics }) => hasErrors(diagnostics));
    return isBroken ? undefined : new Map(modules.map((module) => [module.name, module]));
  });
  return foresee(
    typed,
    () => usable() && typed.asProgram?.(),
    (name) => {
      const module = usable()?.get(name);
      return module && { core: module.core(), isLibrary: isLibraryPath(module.file.path) };
    },
  );
}
