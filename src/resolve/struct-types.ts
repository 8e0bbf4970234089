/** Which selectors each struct type has, and which struct type a set of selectors stands for. */
import type * as Surface from '../parser/tree.js';
import { append, memoise } from '../support/collections.js';
import type { Exporter, TypeDefinition } from './exports.js';
import type { Globals } from './globals.js';
import type { Index } from './imported.js';
import { nameOf, type Id } from './symbols.js';

export interface StructType extends TypeDefinition {
  readonly selectors: readonly Id[];
}

const BY_SELECTOR_NAMES: Index<Exporter, StructType> = ({ exports }) =>
  exports.types.filter(isStruct).map((struct) => [keyOf(struct), struct]);

export class StructTypes {
  /** Structs whose list of selectors has gaps, through a mistake that is already reported. */
  readonly incomplete = new Set<Id>();
  private readonly selectorTables = new Map<Id, Map<string, Id[]>>();
  private ownBySelectorNames: Map<string, StructType[]> | undefined;

  constructor(private readonly globals: Globals) {}

  /** The struct that a type is, or that a synonym stands for. */
  asStruct(type: TypeDefinition | undefined): StructType | undefined {
    const seen = new Set<Id>();
    while (type?.standsFor !== undefined && !seen.has(type.id)) {
      seen.add(type.id);
      type = this.globals.withId('type', type.standsFor);
    }
    return type && isStruct(type) ? type : undefined;
  }

  /** The selectors of a struct by name, the inherited ones first. Those of different modules may share a name. */
  selectorsOf(struct: StructType): ReadonlyMap<string, readonly Id[]> {
    return memoise(this.selectorTables, struct.id, () => {
      const table = new Map<string, Id[]>();
      for (const id of struct.selectors) append(table, nameOf(id), id);
      return table;
    });
  }

  /** The selector of a struct that a written field stands for. Of namesakes, it is the last one in scope. */
  selectorFor(struct: StructType, field: Surface.Name): Id | undefined {
    const namesakes = this.selectorsOf(struct).get(field.text) ?? [];
    if (namesakes.length <= 1) return namesakes[0];
    return namesakes.filter((id) => this.mayMean(field, id)).at(-1) ?? namesakes.at(-1);
  }

  /** The visible structs that have exactly these selectors. */
  withExactly(fields: readonly Surface.Name[]): StructType[] {
    this.ownBySelectorNames ??= this.indexOwnStructs();
    const key = setKey(fields.map((field) => field.text));
    const candidates = [
      ...(this.ownBySelectorNames.get(key) ?? []),
      ...this.globals.imported.find(BY_SELECTOR_NAMES, key),
    ];
    const fitting = candidates.filter((struct) => fields.every((field) => this.has(struct, field)));
    const complete = fitting.filter(({ selectors }) => selectors.length === fields.length);
    return complete.length > 0 ? complete : fitting;
  }

  /** The struct that was most likely meant: it has most of these selectors, and fewest others. */
  closestTo(fields: readonly Surface.Name[]): StructType | undefined {
    let closest: StructType | undefined;
    let most = 0;
    for (const struct of this.all()) {
      const shared = fields.filter((field) => this.has(struct, field)).length;
      const isSmaller = closest && struct.selectors.length < closest.selectors.length;
      if (shared > most || (shared === most && isSmaller)) [closest, most] = [struct, shared];
    }
    return closest;
  }

  private has(struct: StructType, field: Surface.Name): boolean {
    return this.mayMean(field, this.selectorFor(struct, field));
  }

  private mayMean(field: Surface.Name, id: Id | undefined): boolean {
    return this.globals.find('selector', field).some((selector) => selector.id === id);
  }

  private all(): StructType[] {
    const imported = [...this.globals.modules.values()].flatMap((module) => module.types);
    return [...this.globals.own.type.values(), ...imported].filter(isStruct);
  }

  private indexOwnStructs(): Map<string, StructType[]> {
    const index = new Map<string, StructType[]>();
    for (const type of this.globals.own.type.values()) if (isStruct(type)) append(index, keyOf(type), type);
    return index;
  }
}

function isStruct(type: TypeDefinition): type is StructType {
  return type.selectors !== undefined;
}

function keyOf({ selectors }: StructType): string {
  return setKey(selectors.map(nameOf));
}

function setKey(names: Iterable<string>): string {
  return [...new Set(names)].sort().join(' ');
}
