/**
 * Two values of an existential constructor may hide different types. They surely hide the same one if
 * they come from one value by writes through `mut`, so such a write passes on the value's origin.
 */
import { origins } from './state.js';

export function keepOrigin<Cell extends object>(old: object, changed: Cell): Cell {
  origins.set(changed, origins.get(old) ?? old);
  return changed;
}

export function originOf(cell: object): object {
  return origins.get(cell) ?? cell;
}
