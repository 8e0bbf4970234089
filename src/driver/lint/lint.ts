/** Warnings about code that works but is untidy. They are given only when asked for. */
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { CheckedModule, CompiledModule } from '../module.js';
import { unusedImports } from './imports.js';
import { shadowedNames, unusedNames } from './names.js';

/** The module's own diagnostics together with those of the lint, in source order. */
export function withLint(module: CompiledModule): readonly Diagnostic[] {
  if (!canBeLinted(module)) return module.diagnostics;
  return [
    ...module.diagnostics,
    ...unusedImports(module),
    ...unusedNames(module),
    ...shadowedNames(module),
  ].sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
}

/** What an editor shows faded. The modules in `alsoUsed` count as used. */
export function unusedCode(module: CheckedModule, alsoUsed: readonly string[] = []): readonly Diagnostic[] {
  if (module.unusedCode) return module.unusedCode;
  return canBeLinted(module) ? [...unusedImports(module, alsoUsed), ...unusedNames(module)] : [];
}

/** The stored library has no trees, and an error can hide the uses of a name. */
function canBeLinted(module: CompiledModule): module is CheckedModule {
  return 'names' in module && !hasErrors(module.diagnostics);
}
