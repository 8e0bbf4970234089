import { PRELUDE, PRELUDE_EXTRA } from '../resolve/builtins.js';
import type { ModuleImport } from '../resolve/exports.js';

export const PRELUDES = [PRELUDE, PRELUDE_EXTRA];

/** What a module imports without saying so. Each of the Preludes sees only those before it. */
export function implicitImports(name: string): ModuleImport[] {
  const visible = PRELUDES.includes(name) ? PRELUDES.slice(0, PRELUDES.indexOf(name)) : PRELUDES;
  return visible.map((module) => ({ module, qualifiedOnly: false }));
}
