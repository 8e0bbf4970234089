import { Stop, type Site } from './fault.js';
import type { Value } from './values.js';

export function uniformArray(site: Site, size: number, element: Value): Value[] {
  if (size < 0) throw new Stop({ kind: 'bad-size', site, size });
  return new Array<Value>(size).fill(element);
}

export function elementAt(site: Site, array: readonly Value[], index: number): Value {
  checkIndex(site, array, index);
  return array[index];
}

export function updatedArray(site: Site, array: readonly Value[], index: number, element: Value): Value[] {
  checkIndex(site, array, index);
  const copy = array.slice();
  copy[index] = element;
  return copy;
}

function checkIndex(site: Site, array: readonly Value[], index: number): void {
  if (index < 0 || index >= array.length)
    throw new Stop({ kind: 'bad-index', site, index, size: array.length });
}
