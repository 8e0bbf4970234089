import { tupleSize } from '../resolve/builtins.js';
import type { Imported, Index } from '../resolve/imported.js';
import { moduleOf, type Id } from '../resolve/symbols.js';
import { memoise } from '../support/collections.js';
import { BUILTIN_TYPE_INFOS, tupleInfo } from './builtin-types.js';
import { Hierarchy } from './hierarchy.js';
import { InstanceTable } from './instance-table.js';
import type {
  ConstructorInfo,
  Declarer,
  DefaultMethod,
  SelectorInfo,
  SubtypeFact,
  TypeInfo,
} from './interface.js';
import { outlineOf } from './outline.js';
import type { PatternSpace } from './pattern-space.js';
import type { NamedType, Scheme } from './types.js';

const TYPES: Index<Declarer, TypeInfo> = (module) => byId(module.interface.types);
const CONSTRUCTORS: Index<Declarer, ConstructorInfo> = (module) =>
  byId(module.interface.types.flatMap(ownConstructors));
const SELECTORS: Index<Declarer, SelectorInfo> = (module) =>
  byId(module.interface.types.flatMap(ownSelectors));
const VALUES: Index<Declarer, () => Scheme> = (module) => outlineOf(module).values;
const PATTERN_SPACES: Index<Declarer, PatternSpace> = (module) => module.interface.patternSpaces;
const DEFAULT_METHODS: Index<Declarer, DefaultMethod> = (module) => byId(module.interface.defaultMethods);
const ABSTRACT_TYPES: Index<Declarer, true> = (module) =>
  module.interface.abstractTypes.map((id) => [id, true]);

/** All that is declared rather than inferred: the built-in types, the imports, and the module's own declarations. */
export class Environment {
  // These hold the module's own declarations, the built-in ones, and those of the imports that have been asked for.
  private readonly types = new Map<Id, TypeInfo>();
  private readonly constructors = new Map<Id, ConstructorInfo>();
  private readonly selectors = new Map<Id, SelectorInfo>();
  private readonly values = new Map<Id, Scheme>();

  private readonly allConstructors = new Map<Id, readonly ConstructorInfo[]>();
  private readonly allSelectors = new Map<Id, readonly SelectorInfo[]>();
  readonly hierarchy: Hierarchy;
  readonly instances: InstanceTable;

  constructor(private readonly imported: Imported<Declarer>) {
    this.hierarchy = new Hierarchy((id) => this.typeInfo(id), imported);
    this.instances = new InstanceTable(this.hierarchy, imported);
    this.addTypes(BUILTIN_TYPE_INFOS);
  }

  addTypes(types: readonly TypeInfo[]): void {
    for (const type of types) {
      this.types.set(type.id, type);
      for (const info of ownConstructors(type)) this.constructors.set(info.id, info);
      for (const info of ownSelectors(type)) this.selectors.set(info.id, info);
    }
    for (const type of types) this.hierarchy.add(type);
  }

  addValue(id: Id, scheme: Scheme): void {
    this.values.set(id, scheme);
  }

  /** The type of an imported value, or of one of the module's own methods, externs and top-level instances. */
  valueScheme(id: Id): Scheme | undefined {
    const scheme = this.values.get(id) ?? this.find(id, VALUES)?.();
    if (scheme) this.values.set(id, scheme);
    return scheme;
  }

  typeInfo(id: Id): TypeInfo | undefined {
    if (!this.types.has(id)) this.addIfTuple(id);
    return this.find(id, TYPES, this.types);
  }

  constructorInfo(id: Id): ConstructorInfo | undefined {
    if (!this.constructors.has(id)) this.addIfTuple(id);
    return this.find(id, CONSTRUCTORS, this.constructors);
  }

  selectorInfo(id: Id): SelectorInfo | undefined {
    return this.find(id, SELECTORS, this.selectors);
  }

  /** What an imported named pattern tests. */
  patternSpace(id: Id): PatternSpace | undefined {
    return this.find(id, PATTERN_SPACES);
  }

  isDeclaredHere(type: Id): boolean {
    return moduleOf(type) !== undefined && this.find(type, TYPES) === undefined;
  }

  importedDefault(id: Id): DefaultMethod | undefined {
    return this.find(id, DEFAULT_METHODS);
  }

  /** Whether a type was imported without its constructors or selectors. */
  isAbstract(id: Id): boolean {
    return this.find(id, ABSTRACT_TYPES) ?? false;
  }

  parameters(id: Id): readonly string[] {
    return this.typeInfo(id)?.parameters ?? [];
  }

  /** Every selector of a struct, the inherited ones first. */
  selectorsOf(id: Id): readonly SelectorInfo[] {
    return this.members(id, this.allSelectors, ownSelectors);
  }

  /** Every constructor of a data type, those of its subtypes first. */
  constructorsOf(id: Id): readonly ConstructorInfo[] {
    return this.members(id, this.allConstructors, ownConstructors);
  }

  supertypesOf(id: Id): ReadonlySet<Id> {
    return this.hierarchy.supertypesOf(id);
  }

  subtypesOf(id: Id): ReadonlySet<Id> {
    return this.hierarchy.subtypesOf(id);
  }

  hasSubtypes(id: Id): boolean {
    return this.hierarchy.hasSubtypes(id);
  }

  subtypeFact(sub: Id, sup: Id): SubtypeFact | undefined {
    return this.hierarchy.fact(sub, sup);
  }

  /** `type` seen as the type `id` that declares one of its selectors or constructors. */
  viewAs(type: NamedType, id: Id): NamedType | undefined {
    return this.hierarchy.viewAs(type, id);
  }

  private find<Entry>(id: Id, index: Index<Declarer, Entry>, near?: Map<Id, Entry>): Entry | undefined {
    const known = near?.get(id);
    if (known !== undefined) return known;
    const [entry] = this.imported.find(index, id);
    if (entry !== undefined) near?.set(id, entry);
    return entry;
  }

  /** What a type and its ancestors declare. It is asked for at every pattern, so the answers are kept. */
  private members<Member>(
    id: Id,
    known: Map<Id, readonly Member[]>,
    own: (type: TypeInfo) => readonly Member[],
  ): readonly Member[] {
    return memoise(known, id, () =>
      [...this.hierarchy.ancestorsOf(id).keys(), id]
        .flatMap((each) => this.typeInfo(each) ?? [])
        .flatMap(own),
    );
  }

  /** There are tuples of every size, so each is declared when it is first met. */
  private addIfTuple(id: Id): void {
    const size = tupleSize(id);
    if (size !== undefined) this.addTypes([tupleInfo(size)]);
  }
}

function ownConstructors(type: TypeInfo): readonly ConstructorInfo[] {
  return type.form === 'data' ? type.constructors : [];
}

/** The fields of a struct, or the operations of an ability. */
function ownSelectors(type: TypeInfo): readonly SelectorInfo[] {
  return type.form === 'struct' ? type.selectors : type.form === 'ability' ? type.operations : [];
}

function byId<Info extends { readonly id: Id }>(infos: readonly Info[]): [Id, Info][] {
  return infos.map((info) => [info.id, info]);
}
