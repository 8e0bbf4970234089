import { PRELUDE, PRELUDE_EXTRA } from './builtins.js';
import { PRELUDES } from './preludes.js';

/** No file of a program can take the place of these. */
export function isFixedModule(name: string): boolean {
  return name === PRELUDE || name === PRELUDE_EXTRA;
}

/** A program may have a module named like a Prelude that was added later. Its ids get a prime, to keep the two apart. */
export function ownModuleName(written: string): string {
  return PRELUDES.includes(written) && !isFixedModule(written) ? `${written}'` : written;
}
