/** The form in which the build keeps a compiled library module. */
import { packModule } from '../core/module.js';
import type { CompiledModule } from './module.js';

/** The three compiled parts are JSON text. */
export interface StoredModule {
  readonly name: string;
  readonly source: string;
  readonly exports: string;
  readonly interface: string;
  readonly core: string;
}

const LIBRARY_FOLDER = '<library>/';

/** How messages name the file of a library module. */
export function libraryPath(name: string): string {
  return `${LIBRARY_FOLDER}${name.replaceAll('.', '/')}.t`;
}

export function isLibraryPath(path: string): boolean {
  return path.startsWith(LIBRARY_FOLDER);
}

export function storeModule(module: CompiledModule): StoredModule {
  return {
    name: module.name,
    source: module.file.text,
    exports: JSON.stringify(module.exports),
    interface: JSON.stringify(module.interface),
    core: JSON.stringify(packModule(module.core())),
  };
}
