/** Makes weak whatever the library has gained since the release that `lib/released.json` lists. */
import { readFileSync } from 'node:fs';
import type { CheckedModule } from '../src/driver/module.js';
import { PRELUDES } from '../src/resolve/preludes.js';
import { Strength } from '../src/resolve/strength.js';
import { nameOf, type Id } from '../src/resolve/symbols.js';

const RELEASED = JSON.parse(readFileSync('lib/released.json', 'utf8')) as Record<string, string | undefined>;

/** A name may move from one of the Preludes to another. */
function releasedIn(module: string): Set<string> {
  const homes = PRELUDES.includes(module) ? PRELUDES : [module];
  return new Set(homes.flatMap((home) => RELEASED[home]?.split(' ') ?? []));
}

export function markAdditions(module: CheckedModule): CheckedModule {
  const released = releasedIn(module.name);
  const isAdded = (id: Id): boolean => !released.has(nameOf(id));
  const { values, constructors, types, selectors } = module.exports;
  const ids = new Set([...values, ...constructors, ...types, ...selectors].map(({ id }) => id));
  const instances = module.interface.instances.map((instance) =>
    isAdded(instance.id) ? { ...instance, strength: Strength.added } : instance,
  );
  return {
    ...module,
    exports: { ...module.exports, added: [...ids].filter(isAdded) },
    interface: { ...module.interface, instances },
  };
}
