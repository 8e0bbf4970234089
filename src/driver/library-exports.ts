/** Decides which public values of a module `timber build --library` exports. */
import { crossingOf } from '../core/foreign/derive.js';
import type { ForeignExport } from '../core/foreign/types.js';
import { printScheme } from '../typecheck/print-type.js';
import type { CheckedModule } from './module.js';

export interface Omission {
  readonly name: string;
  /** As Timber writes it. */
  readonly type: string;
  readonly reason: string;
}

export interface LibraryExports {
  readonly exported: readonly ForeignExport[];
  readonly leftOut: readonly Omission[];
}

/** Both lists are in source order. Instances are in neither, since nobody would look for them. */
export function exportsOf(module: CheckedModule): LibraryExports {
  const schemes = new Map(module.interface.values);
  const values = module.exports.values
    .flatMap(({ id, name, span, isInstance }) => {
      const scheme = schemes.get(id);
      return scheme && span && !isInstance ? [{ id, name, span, scheme }] : [];
    })
    .sort((one, other) => one.span.start - other.span.start);

  const exported: ForeignExport[] = [];
  const leftOut: Omission[] = [];
  for (const { id, name, span, scheme } of values) {
    const crossing = crossingOf(module.typed.environment, scheme, 'out');
    if (crossing.kind === 'crosses') exported.push({ id, name, span, signature: crossing });
    else leftOut.push({ name, type: printScheme(scheme), reason: crossing.reason });
  }
  return { exported, leftOut };
}
