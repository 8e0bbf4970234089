/**
 * Takes the place of `library.generated.ts` in the command's bundle. It holds the same text, but in files,
 * so that a start does not pay to load the parts that it never uses.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredModule } from '../driver/stored-module.js';

const FOLDER = join(__dirname, 'library');

function storedIn(name: string): StoredModule {
  return { name, read: (part) => readFileSync(join(FOLDER, name, part), 'utf8') };
}

export const STORED_MODULES: readonly StoredModule[] = readdirSync(FOLDER).map(storedIn);
