/** The form in which the build keeps a compiled library module. */
import { packModule } from '../core/module.js';
import type { CompiledModule } from './module.js';

export type Part = 'source.t' | 'exports.json' | 'interface.json' | 'core.json';

export interface StoredModule {
  readonly name: string;
  read(part: Part): string;
}

export const LIBRARY_FOLDER = '<library>/';

/** How messages name the file of a library module. */
export function libraryPath(name: string): string {
  return `${LIBRARY_FOLDER}${name.replaceAll('.', '/')}.t`;
}

export function isLibraryPath(path: string): boolean {
  return path.startsWith(LIBRARY_FOLDER);
}

export function partsOf(module: CompiledModule): Record<Part, string> {
  return {
    'source.t': module.file.text,
    'exports.json': JSON.stringify(module.exports),
    'interface.json': JSON.stringify(module.interface),
    'core.json': JSON.stringify(packModule(module.core())),
  };
}
