import type { Type } from '../types.js';

/** `sub < sup`, kept for later because one side is still unknown. */
export interface SubtypeConstraint {
  readonly sub: Type;
  readonly sup: Type;
}
