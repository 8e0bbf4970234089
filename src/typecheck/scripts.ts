/** What the checker knows of `lib/Prelude/IO.t`. */
import { globalId, type Id } from '../resolve/symbols.js';
import { shallow, type Type } from './types.js';

export function scriptId(name: string): Id {
  return globalId('Prelude.IO', name);
}

/** Whether this is the Prelude's `IO t`, rather than the `Cmd () t` that it stands for. */
export function isWrittenAsIO(type: Type): boolean {
  const written = shallow(type);
  return written.kind === 'synonym' && written.id === scriptId('IO');
}
