/** Finds the core of a global. Only what a trial reaches is lowered or unpacked. */
import { bindersOf } from '../../resolve/parts.js';
import { moduleOf } from '../../resolve/symbols.js';
import type * as Source from '../../resolve/tree.js';
import { memoise } from '../../support/collections.js';
import type { TypedModule } from '../../typecheck/typed-tree.js';
import { expandExtern } from '../link/externs.js';
import { lowerDefinitions } from '../lower/bindings.js';
import { Context } from '../lower/context.js';
import { lowerModule } from '../lower/module.js';
import { namesOf, unpackDefinition, type CoreModule } from '../module.js';
import { NameSupply } from '../names.js';
import type { Definition, Global } from '../tree.js';

export type ImportedCore = (module: string) => { core: CoreModule; isLibrary: boolean } | undefined;

export class Definitions {
  private readonly names = new NameSupply('t');
  private readonly context: Context;
  private readonly homes = new Map<string, Source.Group>();
  private readonly lowered = new Map<Source.Group, Definition[]>();
  private readonly found = new Map<string, Definition | undefined>();
  /** The module's methods and operations, without its bindings. */
  private readonly declared: CoreModule;

  constructor(
    typed: TypedModule,
    private readonly imported: ImportedCore,
  ) {
    this.context = new Context(typed);
    this.declared = lowerModule({ ...typed, module: { ...typed.module, groups: [] } });
    for (const group of typed.module.groups)
      for (const { id } of group.bindings.flatMap(bindersOf)) this.homes.set(id, group);
  }

  of(group: Source.Group): Definition[] {
    return memoise(this.lowered, group, () => {
      const definitions = lowerDefinitions(this.context, [group]);
      definitions.forEach((definition) => this.keep(definition));
      return definitions;
    });
  }

  find(use: Global): Definition | undefined {
    const home = this.homes.get(use.id);
    if (home) this.of(home);
    return memoise(this.found, use.id, () => this.load(use));
  }

  private load(use: Global): Definition | undefined {
    const name = moduleOf(use.id) ?? '';
    const module =
      name === this.declared.name ? { core: this.declared, isLibrary: false } : this.imported(name);
    if (module?.core.externs.includes(use.id)) {
      const value = expandExtern(this.names, use, [], module.isLibrary, {
        mode: 'lazy',
        hasIrregularOrder: () => true,
      });
      return { kind: 'single', timing: 'lazy', name: use.id, value };
    }
    const stored = module?.core.definitions.find((each) => namesOf(each).includes(use.id));
    return stored && this.keep(unpackDefinition(stored));
  }

  private keep(definition: Definition): Definition {
    for (const name of namesOf(definition)) this.found.set(name, definition);
    return definition;
  }
}
