/** What the checker knows of `lib/Prelude/IO.t`. */
import { globalId, type Id } from '../resolve/symbols.js';
import type { Module } from '../resolve/tree.js';
import { shallow, type Type } from './types.js';

export function scriptId(name: string): Id {
  return globalId('Prelude.IO', name);
}

/** Whether this is the Prelude's `IO t`, rather than the `Cmd () t` that it stands for. */
export function isWrittenAsIO(type: Type): boolean {
  const written = shallow(type);
  return written.kind === 'synonym' && written.id === scriptId('IO');
}

/** Whether a module uses names that timberc lacks, so that it cannot rely on timberc's dropping of final calls. */
export function isScript({ usedModules }: Module): boolean {
  return usedModules.includes('Prelude.IO') || usedModules.includes('Prelude.Monad');
}
