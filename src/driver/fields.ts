import type { Definition } from '../resolve/exports.js';
import { resolve, type Type } from '../typecheck/types.js';
import type { CheckedModule } from './module.js';

/** What may follow a dot after a value of this type: its fields if the type is known, and otherwise every field. */
export function fieldsOf(module: CheckedModule, type: Type | undefined): Definition[] {
  const { globals } = module.names();
  const known = type && resolve(type);
  if (!known || ['meta', 'error', 'bound', 'rigid'].includes(known.kind)) return globals.visible('selector');
  const selectors = known.kind === 'named' ? module.typed.environment.selectorsOf(known.id) : [];
  return selectors.flatMap(({ id }) => globals.withId('selector', id) ?? []);
}
