import { tupleSize } from '../resolve/builtins.js';
import type { Id } from '../resolve/symbols.js';
import { BUILTIN_TYPE_INFOS, tupleInfo } from './builtin-types.js';
import { InstanceTable } from './classes/instance-table.js';
import type { Shape } from './coverage/shapes.js';
import { Hierarchy } from './hierarchy.js';
import { Imports } from './imports.js';
import type { ConstructorInfo, ModuleInterface, SelectorInfo, SubtypeFact, TypeInfo } from './interface.js';
import { Tables, tablesOf } from './tables.js';
import type { NamedType, Scheme } from './types.js';

/** All that is declared rather than inferred: the built-in types, the imports, and the module's own declarations. */
export class Environment {
  /** The module's own declarations and the built-in ones, and those of the imports that have been asked for. */
  private readonly near = new Tables({ types: BUILTIN_TYPE_INFOS });
  private readonly imports: Imports;
  private readonly allConstructors = new Map<Id, readonly ConstructorInfo[]>();
  private readonly allSelectors = new Map<Id, readonly SelectorInfo[]>();
  readonly hierarchy = new Hierarchy((id) => this.typeInfo(id));
  readonly instances: InstanceTable;

  /** `imported` is in dependency order. */
  constructor(imported: readonly ModuleInterface[]) {
    this.imports = new Imports(imported);
    for (const { types } of imported) for (const type of types) this.hierarchy.add(type);
    this.instances = new InstanceTable(this.hierarchy, this.imports);
  }

  addTypes(types: readonly TypeInfo[]): void {
    this.near.addTypes(types);
    for (const type of types) this.hierarchy.add(type);
  }

  addValue(id: Id, scheme: Scheme): void {
    this.near.values.set(id, scheme);
  }

  /** The type of an imported value, or of one of the module's own methods, externs and top-level instances. */
  valueScheme(id: Id): Scheme | undefined {
    return this.find(id, ({ values }) => values);
  }

  typeInfo(id: Id): TypeInfo | undefined {
    if (!this.near.types.has(id)) this.addIfTuple(id);
    return this.find(id, ({ types }) => types);
  }

  constructorInfo(id: Id): ConstructorInfo | undefined {
    if (!this.near.constructors.has(id)) this.addIfTuple(id);
    return this.find(id, ({ constructors }) => constructors);
  }

  selectorInfo(id: Id): SelectorInfo | undefined {
    return this.find(id, ({ selectors }) => selectors);
  }

  /** What an imported named pattern tests. */
  patternShape(id: Id): Shape | undefined {
    return this.find(id, ({ patternShapes }) => patternShapes);
  }

  /** Whether a type was imported without its constructors or selectors. */
  isAbstract(id: Id): boolean {
    return this.imports.all.some(({ abstractTypes }) => abstractTypes.includes(id));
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

  private find<Entry>(id: Id, table: (tables: Tables) => Map<Id, Entry>): Entry | undefined {
    const known = table(this.near).get(id);
    if (known !== undefined) return known;
    const declares = (module: ModuleInterface): boolean => table(tablesOf(module)).has(id);
    // A module that takes its name from a file may have one that is no qualifier.
    const home = this.imports.homesOf(id).find(declares) ?? this.imports.all.find(declares);
    return (
      home &&
      table(this.near)
        .set(id, table(tablesOf(home)).get(id)!)
        .get(id)
    );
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
