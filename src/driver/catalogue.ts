/**
 * Everything imported is exported again, so a module at the end of a chain sees all the others. To spare each
 * one a walk down that chain, their declarations are filed once, here, and a module is told only of those
 * that it reaches. A set of modules is a bit set: the union of two is one `|`.
 */
import type { ModuleImport } from '../resolve/exports.js';
import type { Imported, Index } from '../resolve/imported.js';
import { append, memoise } from '../support/collections.js';
import type { CompiledModule } from './module.js';

/** Without its trees, so that an editor's old versions of a module can be freed. */
type Summary = Pick<CompiledModule, 'exports' | 'interface'>;

interface Reach {
  readonly all: bigint;
  readonly opened: bigint;
  readonly hasGap: boolean;
}

interface Table<Item> {
  /** How many of the modules have been filed. */
  filed: number;
  readonly entries: Map<string, { readonly bit: bigint; readonly item: Item }[]>;
}

const GAP: Reach = { all: 0n, opened: 0n, hasGap: true };

/** For one set of search folders, in which a name stands for one module. */
export class Catalogue {
  private readonly modules: { readonly bit: bigint; readonly summary: Summary }[] = [];
  private readonly bits = new Map<string, bigint>();
  private readonly reaches = new WeakMap<CompiledModule, Reach>();
  private readonly tables = new Map<Index<Summary, unknown>, Table<unknown>>();

  /** `loaded` has those of the `imports` that could be loaded. */
  seenThrough(imports: readonly ModuleImport[], loaded: readonly CompiledModule[]): Imported<Summary> {
    const { all, opened, hasGap } = this.reachThrough(imports, loaded);
    return {
      find: (index, key) => this.find(index, key, all),
      isOpened: (name) => (opened & (this.bits.get(name) ?? 0n)) !== 0n,
      hasGap,
    };
  }

  private *find<Item>(index: Index<Summary, Item>, key: string, among: bigint): Iterable<Item> {
    for (const { bit, item } of this.tableFor(index).entries.get(key) ?? []) if (among & bit) yield item;
  }

  private tableFor<Item>(index: Index<Summary, Item>): Table<Item> {
    const table = memoise(this.tables, index, () => ({ filed: 0, entries: new Map() })) as Table<Item>;
    while (table.filed < this.modules.length) {
      const { bit, summary } = this.modules[table.filed++];
      // A start files thousands of these before V8 has optimised anything, and iterators are slow until then.
      index(summary).forEach((entry) => append(table.entries, entry[0], { bit, item: entry[1] }));
    }
    return table;
  }

  private reachThrough(imports: readonly ModuleImport[], loaded: readonly CompiledModule[]): Reach {
    const byName = new Map(loaded.map((module) => [module.name, module]));
    let [all, opened, hasGap] = [0n, 0n, false];
    for (const edge of imports) {
      const module = byName.get(edge.module);
      const reach = module && !module.isRefused ? (this.reaches.get(module) ?? this.enter(module)) : GAP;
      all |= reach.all;
      if (!edge.qualifiedOnly) opened |= reach.opened;
      hasGap ||= reach.hasGap;
    }
    return { all, opened, hasGap };
  }

  /** Gives what a module reaches, itself included. */
  private enter(module: CompiledModule): Reach {
    const { all, opened, hasGap } = this.reachThrough(module.exports.imports, module.imports);
    const bit = 1n << BigInt(this.modules.length);
    this.modules.push({ bit, summary: { exports: module.exports, interface: module.interface } });
    this.bits.set(module.name, bit | (this.bits.get(module.name) ?? 0n));
    const reach = { all: all | bit, opened: opened | bit, hasGap };
    this.reaches.set(module, reach);
    return reach;
  }
}
