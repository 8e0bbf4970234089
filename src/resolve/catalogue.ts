/**
 * Everything imported is exported again, so a module at the end of a chain sees all the others. To spare each
 * one a walk down that chain, a workspace keeps which modules define each name, and which each module reaches.
 * A set of modules is a bit set: the union of two is one `|`.
 */
import type { ModuleExports, ModuleImport, Surroundings } from './exports.js';
import type { Namespace } from './symbols.js';

export interface Reach {
  readonly all: bigint;
  /** The modules that a chain of `import`s without a `use` reaches: their names need no qualifier. */
  readonly opened: bigint;
  /** Whether some module on the way could not be loaded. */
  readonly hasGap: boolean;
}

const GAP: Reach = { all: 0n, opened: 0n, hasGap: true };

export class Catalogue {
  private readonly bits = new Map<string, bigint>();
  private readonly reaches = new WeakMap<ModuleExports, Reach>();
  private readonly definers: Record<Namespace, Map<string, string[]>> = {
    value: new Map(),
    constructor: new Map(),
    type: new Map(),
    selector: new Map(),
  };

  reachOf(imports: readonly ModuleImport[], exportsOf: Surroundings['exportsOf']): Reach {
    let [all, opened, hasGap] = [0n, 0n, false];
    for (const edge of imports) {
      const module = exportsOf(edge.module);
      const reach = module ? this.enter(module, exportsOf) : GAP;
      all |= reach.all;
      if (!edge.qualifiedOnly) opened |= reach.opened;
      hasGap ||= reach.hasGap;
    }
    return { all, opened, hasGap };
  }

  has(modules: bigint, name: string): boolean {
    return (modules & (this.bits.get(name) ?? 0n)) !== 0n;
  }

  /** Those of `modules` that define a name, or did before an edit, in alphabetical order. */
  definersOf(namespace: Namespace, name: string, modules: bigint): string[] {
    const found = (this.definers[namespace].get(name) ?? []).filter((module) => this.has(modules, module));
    return found.sort();
  }

  /** Gives what a module reaches, itself included. */
  private enter(module: ModuleExports, exportsOf: Surroundings['exportsOf']): Reach {
    const known = this.reaches.get(module);
    if (known) return known;
    // This is what a cycle of imports finds, and the driver has reported that.
    this.reaches.set(module, GAP);
    const isEdited = this.bits.has(module.name);
    const bit = this.bits.get(module.name) ?? 1n << BigInt(this.bits.size);
    this.bits.set(module.name, bit);
    const { values: value, constructors: constructor, types: type, selectors: selector } = module;
    for (const [namespace, definitions] of Object.entries({ value, constructor, type, selector })) {
      const table = this.definers[namespace as Namespace];
      for (const { name } of definitions) {
        const definers = table.get(name);
        if (!definers) table.set(name, [module.name]);
        else if (!isEdited || !definers.includes(module.name)) definers.push(module.name);
      }
    }
    const { all, opened, hasGap } = this.reachOf(module.imports, exportsOf);
    const reach = { all: all | bit, opened: opened | bit, hasGap };
    this.reaches.set(module, reach);
    return reach;
  }
}
