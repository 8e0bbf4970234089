import { PRELUDE, PRELUDE_EXTRA } from './builtins.js';

/** The modules that need no import. Each sees only those before it. */
export const PRELUDES = [
  PRELUDE,
  'Prelude.List',
  PRELUDE_EXTRA,
  'Prelude.Functions',
  'Prelude.Monad',
  'Prelude.Primitives',
  'Prelude.Numbers',
  'Prelude.IO',
];

/** All but timberc's own Prelude yield to what a program defines or imports. */
export function isWeakPrelude(module: string): boolean {
  return PRELUDES.indexOf(module) > 0;
}
