/**
 * The classes behind `div`, `/`, `sqrt` and the like. In timberc these work on `Int` or on `Float` alone, and
 * programs rely on that to fix a type. So each class has a *usual type*, which is taken unless another is needed.
 */
import { numbersId } from '../../resolve/builtins.js';
import type { Id } from '../../resolve/symbols.js';
import { DOUBLE, FLOAT, FLOATING_ID, INT, INTEGER } from '../builtin-types.js';
import { isNamed, type NamedType, type Type } from '../types.js';

export interface NumberKind {
  readonly adjective: 'whole' | 'fractional';
  readonly usual: NamedType;
  readonly wide: NamedType;
}

export const WHOLE: NumberKind = { adjective: 'whole', usual: INT, wide: INTEGER };
export const FRACTIONAL: NumberKind = { adjective: 'fractional', usual: FLOAT, wide: DOUBLE };

const BY_CLASS = new Map<Id, NumberKind>([
  [numbersId('Integral'), WHOLE],
  [numbersId('Fractional'), FRACTIONAL],
  [FLOATING_ID, FRACTIONAL],
]);

export function kindOfClass(classId: Id): NumberKind | undefined {
  return BY_CLASS.get(classId);
}

export function kindOfNumber(type: Type): NumberKind | undefined {
  return [WHOLE, FRACTIONAL].find(({ usual, wide }) => isNamed(type, usual.id) || isNamed(type, wide.id));
}
