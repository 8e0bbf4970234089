/** The entry point of a library, which has a root for each export. */
import { call, lambda, local, NIL } from '../build.js';
import type { ForeignExport } from '../foreign/types.js';
import { NameSupply } from '../names.js';
import type { Entry, Expression } from '../tree.js';

export function libraryEntry(exports: readonly ForeignExport[]): Entry {
  const names = new NameSupply('export');
  // `\x y -> f x y` takes the arguments that JavaScript passes, however `f` is written, and leaves `f` alone until then.
  const elements = exports.map(({ id, span, signature: { type } }): Expression => {
    const parameters = type.kind === 'function' ? type.parameters.map(() => names.fresh('x')) : [];
    return lambda(parameters, call({ kind: 'global', id, span }, parameters.map(local)));
  });
  return { kind: 'library', exports, value: elements.length > 0 ? { kind: 'list', elements } : NIL };
}
