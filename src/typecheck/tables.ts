import type { Id } from '../resolve/symbols.js';
import type { Shape } from './coverage/shapes.js';
import type { ConstructorInfo, ModuleInterface, SelectorInfo, TypeInfo } from './interface.js';
import type { Scheme } from './types.js';

/** Declarations by their ids. */
export class Tables {
  readonly types = new Map<Id, TypeInfo>();
  readonly constructors = new Map<Id, ConstructorInfo>();
  readonly selectors = new Map<Id, SelectorInfo>();
  readonly values: Map<Id, Scheme>;
  readonly patternShapes: Map<Id, Shape>;

  constructor({ types = [], values = [], patternShapes = [] }: Partial<ModuleInterface>) {
    this.values = new Map(values);
    this.patternShapes = new Map(patternShapes);
    this.addTypes(types);
  }

  addTypes(types: readonly TypeInfo[]): void {
    for (const type of types) {
      this.types.set(type.id, type);
      if (type.form === 'data') for (const info of type.constructors) this.constructors.set(info.id, info);
      if (type.form === 'struct') for (const info of type.selectors) this.selectors.set(info.id, info);
      if (type.form === 'ability') for (const info of type.operations) this.selectors.set(info.id, info);
    }
  }
}

const shared = new WeakMap<ModuleInterface, Tables>();

/** They are built once and shared by all importers, or a long chain of imports would copy them at each link. */
export function tablesOf(imported: ModuleInterface): Tables {
  return shared.get(imported) ?? shared.set(imported, new Tables(imported)).get(imported)!;
}
