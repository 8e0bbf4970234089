/** Small questions about the resolved tree that several phases ask. */
import type { Binder, Binding, Type } from './tree.js';

export function bindersOf(binding: Binding): readonly Binder[] {
  return 'binder' in binding ? [binding.binder] : binding.binders;
}

/** The types directly inside a written type. */
export function partsOfType(written: Type): readonly Type[] {
  switch (written.kind) {
    case 'named':
    case 'variable':
      return written.args;
    case 'function':
      return [written.parameter, written.result];
    case 'qualified':
      return [written.type, ...written.predicates.flatMap((p) => (p.kind === 'class' ? [p.type] : []))];
    case 'row':
      return written.rest ? [...written.abilities, written.rest] : written.abilities;
    default:
      return [];
  }
}
