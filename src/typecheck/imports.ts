import { moduleOf, type Id } from '../resolve/symbols.js';
import type { ModuleInterface } from './interface.js';

/** The modules that a module depends on, in dependency order. */
export class Imports {
  private readonly byName = new Map<string | undefined, readonly ModuleInterface[]>([[undefined, []]]);

  constructor(readonly all: readonly ModuleInterface[]) {}

  /** Those that the qualifier of `id` names, so that a look-up need not ask every module. */
  homesOf(id: Id): readonly ModuleInterface[] {
    const name = moduleOf(id);
    let homes = this.byName.get(name);
    if (homes === undefined)
      this.byName.set(name, (homes = this.all.filter(({ module }) => module === name)));
    return homes;
  }
}
