import { tupleSize } from '../resolve/builtins.js';
import type { Id } from '../resolve/symbols.js';
import { BUILTIN_TYPE_INFOS, tupleInfo } from './builtin-types.js';
import { InstanceTable } from './classes/instance-table.js';
import type { Shape } from './coverage/shapes.js';
import { Hierarchy } from './hierarchy.js';
import type { ConstructorInfo, ModuleInterface, SelectorInfo, SubtypeFact, TypeInfo } from './interface.js';
import type { NamedType, Scheme } from './types.js';

/** All that is declared rather than inferred: the built-in types, the imports, and the module's own declarations. */
export class Environment {
  private readonly types = new Map<Id, TypeInfo>();
  private readonly constructors = new Map<Id, ConstructorInfo>();
  private readonly selectors = new Map<Id, SelectorInfo>();
  private readonly values = new Map<Id, Scheme>();
  private readonly abstractTypes = new Set<Id>();
  private readonly patternShapes = new Map<Id, Shape>();
  private readonly allConstructors = new Map<Id, readonly ConstructorInfo[]>();
  private readonly allSelectors = new Map<Id, readonly SelectorInfo[]>();
  readonly hierarchy = new Hierarchy((id) => this.types.get(id));
  readonly instances = new InstanceTable(this.hierarchy);

  /** `imported` is in dependency order. */
  constructor(imported: readonly ModuleInterface[]) {
    this.addTypes(BUILTIN_TYPE_INFOS);
    for (const { types, abstractTypes, values, patternShapes, instances, preferences } of imported) {
      this.addTypes(types);
      for (const id of abstractTypes) this.abstractTypes.add(id);
      for (const [id, scheme] of values) this.addValue(id, scheme);
      for (const [id, shape] of patternShapes) this.patternShapes.set(id, shape);
      for (const instance of instances) this.instances.add(instance);
      for (const preference of preferences) this.instances.prefer(preference);
    }
  }

  addTypes(types: readonly TypeInfo[]): void {
    for (const type of types) {
      this.types.set(type.id, type);
      if (type.form === 'data') for (const info of type.constructors) this.constructors.set(info.id, info);
      if (type.form === 'struct') for (const info of type.selectors) this.selectors.set(info.id, info);
      if (type.form === 'ability') for (const info of type.operations) this.selectors.set(info.id, info);
    }
    for (const type of types) this.hierarchy.add(type);
  }

  addValue(id: Id, scheme: Scheme): void {
    this.values.set(id, scheme);
  }

  /** The type of an imported value, or of one of the module's own methods, externs and top-level instances. */
  valueScheme(id: Id): Scheme | undefined {
    return this.values.get(id);
  }

  typeInfo(id: Id): TypeInfo | undefined {
    if (!this.types.has(id)) this.addIfTuple(id);
    return this.types.get(id);
  }

  constructorInfo(id: Id): ConstructorInfo | undefined {
    if (!this.constructors.has(id)) this.addIfTuple(id);
    return this.constructors.get(id);
  }

  selectorInfo(id: Id): SelectorInfo | undefined {
    return this.selectors.get(id);
  }

  /** What an imported named pattern tests. */
  patternShape(id: Id): Shape | undefined {
    return this.patternShapes.get(id);
  }

  /** Whether a type was imported without its constructors or selectors. */
  isAbstract(id: Id): boolean {
    return this.abstractTypes.has(id);
  }

  parameters(id: Id): readonly string[] {
    return this.typeInfo(id)?.parameters ?? [];
  }

  /** Every selector of a struct, the inherited ones first. */
  selectorsOf(id: Id): readonly SelectorInfo[] {
    return this.members(id, this.allSelectors, (type) => (type.form === 'struct' ? type.selectors : []));
  }

  /** Every constructor of a data type, those of its subtypes first. */
  constructorsOf(id: Id): readonly ConstructorInfo[] {
    return this.members(id, this.allConstructors, (type) => (type.form === 'data' ? type.constructors : []));
  }

  supertypesOf(id: Id): ReadonlySet<Id> {
    return this.hierarchy.supertypesOf(id);
  }

  subtypesOf(id: Id): ReadonlySet<Id> {
    return this.hierarchy.subtypesOf(id);
  }

  subtypeFact(sub: Id, sup: Id): SubtypeFact | undefined {
    return this.hierarchy.fact(sub, sup);
  }

  /** `type` seen as the type `id` that declares one of its selectors or constructors. */
  viewAs(type: NamedType, id: Id): NamedType | undefined {
    return this.hierarchy.viewAs(type, id);
  }

  /** What a type and its ancestors declare. It is asked for at every pattern, so the answers are kept. */
  private members<Member>(
    id: Id,
    known: Map<Id, readonly Member[]>,
    own: (type: TypeInfo) => readonly Member[],
  ): readonly Member[] {
    let members = known.get(id);
    if (members === undefined) {
      members = [...this.hierarchy.ancestorsOf(id).keys(), id]
        .flatMap((each) => this.typeInfo(each) ?? [])
        .flatMap(own);
      known.set(id, members);
    }
    return members;
  }

  /** There are tuples of every size, so each is declared when it is first met. */
  private addIfTuple(id: Id): void {
    const size = tupleSize(id);
    if (size !== undefined) this.addTypes([tupleInfo(size)]);
  }
}
