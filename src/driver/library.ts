/** The modules of `lib/`, which the build has compiled. Each is parsed only when a program imports it. */
import type { ModuleExports } from '../resolve/exports.js';
import { SourceFile } from '../source/source-file.js';
import { STORED_MODULES } from './library.generated.js';
import { once, type CompiledModule } from './module.js';
import { libraryPath, readCore, readInterface, type StoredModule } from './stored-module.js';

const loaded = new Map<string, CompiledModule>();

export const LIBRARY_NAMES: readonly string[] = STORED_MODULES.map(({ name }) => name);

/** `DataFunctionalList` is another name for `Data.Functional.List`. */
export function libraryModule(name: string): CompiledModule | undefined {
  const stored = STORED_MODULES.find((each) => each.name === name || each.name.replaceAll('.', '') === name);
  if (stored && !loaded.has(stored.name)) loaded.set(stored.name, load(stored));
  return stored && loaded.get(stored.name);
}

export function libraryExports(): ModuleExports[] {
  return LIBRARY_NAMES.map((name) => libraryModule(name)!.exports);
}

function load(stored: StoredModule): CompiledModule {
  const exports = JSON.parse(stored.read('exports.json')) as ModuleExports;
  return {
    name: stored.name,
    file: new SourceFile(libraryPath(stored.name), stored.read('source.t')),
    imports: exports.imports.flatMap(({ module }) => libraryModule(module) ?? []),
    exports,
    interface: readInterface(stored),
    diagnostics: [],
    core: once(() => readCore(stored)),
  };
}
