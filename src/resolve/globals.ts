/** The top-level names that a module can see: its own, the imported ones and the built-in ones. */
import type * as Surface from '../parser/tree.js';
import { BUILTIN_TYPES, PRELUDE, PRELUDE_EXTRA, tupleSize } from './builtins.js';
import type {
  Definition,
  Definitions,
  Exporter,
  ModuleExports,
  ModuleImport,
  Surroundings,
  Tables,
} from './exports.js';
import type { Imported, Index } from './imported.js';
import type { LibraryOffer } from './problems.js';
import { ownModuleName } from './namesakes.js';
import { isWeakPrelude, PRELUDES } from './preludes.js';
import { Strength, strongest } from './strength.js';
import { globalId, moduleOf, nameOf, type Id, type Namespace } from './symbols.js';

type Spelling = Pick<Surface.Name, 'text' | 'qualifier'>;

function tablesOf(source: Partial<ModuleExports>): Tables {
  const byName = <D extends Definition>(definitions: readonly D[] = []): Map<string, D> =>
    definitions.reduce((table, definition) => table.set(definition.name, definition), new Map<string, D>());
  return {
    value: byName(source.values),
    constructor: byName(source.constructors),
    type: byName(source.types),
    selector: byName(source.selectors),
  };
}

const BUILTINS = tablesOf({
  types: BUILTIN_TYPES.map(({ id }) => ({ id, name: id })),
  constructors: BUILTIN_TYPES.flatMap(({ constructors = {} }) =>
    Object.entries(constructors).map(([id, fields]) => ({ id, name: id, arity: fields.length })),
  ),
});

const exportedTables = new WeakMap<object, Tables>();

function exported(module: ModuleExports): Tables {
  if (!exportedTables.has(module)) exportedTables.set(module, tablesOf(module));
  return exportedTables.get(module)!;
}

function borrowedBy(values: readonly Definitions['value'][]): Tables {
  if (!exportedTables.has(values)) exportedTables.set(values, tablesOf({ values }));
  return exportedTables.get(values)!;
}

function defines(module: ModuleExports, namespace: Namespace, name: string): boolean {
  return exported(module)[namespace].has(name);
}

function strengthOf(module: ModuleExports, name: string): Strength {
  const id = globalId(module.name, name);
  if (module.added?.includes(id)) return Strength.added;
  return isWeakPrelude(module.name) || module.weak.includes(id) ? Strength.weak : Strength.strong;
}

function definersIn(namespace: Namespace): Index<Exporter, ModuleExports> {
  return ({ exports }) => [...exported(exports)[namespace].keys()].map((name) => [name, exports]);
}

const DEFINERS: Record<Namespace, Index<Exporter, ModuleExports>> = {
  value: definersIn('value'),
  constructor: definersIn('constructor'),
  type: definersIn('type'),
  selector: definersIn('selector'),
};
const BY_NAME: Index<Exporter, ModuleExports> = ({ exports }) => [[exports.name, exports]];
/** `DataFunctionalList` is another name for `Data.Functional.List`. */
const BY_JOINED_NAME: Index<Exporter, ModuleExports> = ({ exports }) => [
  [exports.name.replaceAll('.', ''), exports],
];
const BROKEN_NAMES: Index<Exporter, true> = ({ exports }) => exports.brokenNames.map((key) => [key, true]);

export class Globals {
  readonly own: Tables;
  readonly imported: Imported<Exporter>;
  private readonly ownQualifiers: readonly string[];
  private readonly broken = new Set<string>();
  /** What the names that the module does not define have been found to stand for. */
  private readonly foreign: Record<Namespace, Map<string, readonly Definition[]>> = {
    value: new Map(),
    constructor: new Map(),
    type: new Map(),
    selector: new Map(),
  };
  private listed: Map<string, ModuleExports> | undefined;

  constructor(
    private readonly surroundings: Surroundings,
    header: string | undefined,
  ) {
    this.ownQualifiers = [surroundings.name, header ?? surroundings.name];
    this.imported = surroundings.imported;
    const omitted = surroundings.omitted?.own;
    this.own = tablesOf({
      values: omitted && [...omitted.value.values()],
      constructors: omitted && [...omitted.constructor.values()],
      types: omitted && [...omitted.type.values()],
    });
  }

  /** The names of omitted declarations were entered first, but suggestions follow the written order. */
  restoreOrder<N extends Namespace>(namespace: N, whole: Tables): void {
    const table = this.own[namespace];
    for (const name of whole[namespace].keys()) {
      const definition = table.get(name);
      if (definition && table.delete(name)) table.set(name, definition);
    }
  }

  /** Every module that is imported, directly or not. Finding a name does not need this list. */
  get modules(): ReadonlyMap<string, ModuleExports> {
    if (this.listed) return this.listed;
    const listed = (this.listed = new Map());
    const visit = ({ module: name }: ModuleImport): void => {
      const module = listed.has(name) ? undefined : this.first(BY_NAME, name);
      if (module) listed.set(name, module);
      module?.imports.forEach(visit);
    };
    this.surroundings.imports.forEach(visit);
    return listed;
  }

  /** What a name may stand for: nothing if it is unknown or broken, and several things if imports clash. */
  find<N extends Namespace>(namespace: N, { text, qualifier }: Spelling): readonly Definitions[N][] {
    if (qualifier !== undefined) return this.findQualified(namespace, text, qualifier);
    const own = this.own[namespace].get(text);
    if (own) return [own];
    let found = this.foreign[namespace].get(text);
    if (!found) this.foreign[namespace].set(text, (found = this.findImported(namespace, text)));
    return found as readonly Definitions[N][];
  }

  withId<N extends Namespace>(namespace: N, id: Id): Definitions[N] | undefined {
    return this.findIn(moduleOf(id) ?? PRELUDE, namespace, nameOf(id));
  }

  /** Everything that can be written with this qualifier, or without one; the module's own first. */
  visible<N extends Namespace>(namespace: N, qualifier?: string): Definitions[N][] {
    const isOpened = ({ name }: ModuleExports): boolean => this.imported.isOpened(name);
    const sources =
      qualifier === undefined
        ? [this.own, ...[...this.modules.values()].filter(isOpened).map(exported), BUILTINS]
        : this.modulesCalled(qualifier).flatMap((module) => this.tablesNamed(module));
    return sources
      .flatMap((tables) => [...tables[namespace].values()])
      .filter((definition) =>
        this.find(namespace, { text: definition.name, qualifier }).includes(definition),
      );
  }

  /** The library modules that define a name but are not imported. */
  libraryModulesWith(namespace: Namespace, name: string): LibraryOffer[] {
    const isTaken = (module: ModuleExports, { name }: Definition): boolean =>
      strengthOf(module, name) === Strength.strong &&
      this.openedWith('value', name).some((other) => strengthOf(other, name) === Strength.strong);
    return (this.surroundings.library?.() ?? [])
      .filter((module) => !this.modules.has(module.name) && defines(module, namespace, name))
      .map((module) => ({
        name: module.name,
        clashes: module.values.some((value) => isTaken(module, value)),
      }));
  }

  isQualifier(qualifier: string): boolean {
    return this.modulesCalled(qualifier).some((module) => this.tablesNamed(module).length > 0);
  }

  get aliases(): string[] {
    return this.surroundings.aliases.map(({ alias }) => alias);
  }

  /** How this module would qualify the names of another: by its alias, if it has one. */
  qualifierFor(module: string): string {
    return this.surroundings.aliases.find((each) => each.module === module)?.alias ?? module;
  }

  /** Notes a name whose declaration has been rejected, so that its uses are not reported as well. */
  markBroken(namespace: Namespace, name: string): void {
    this.broken.add(`${namespace} ${name}`);
    this.foreign[namespace].set(name, []);
  }

  get brokenNames(): string[] {
    return [...this.broken];
  }

  /** Whether a mistake that is already reported may be the reason why this name is not found. */
  isErrorSuppressed(namespace: Namespace, name: string): boolean {
    const key = `${namespace} ${name}`;
    return this.imported.hasGap || this.broken.has(key) || this.first(BROKEN_NAMES, key) !== undefined;
  }

  /** What is built in yields to any import. */
  private findImported(namespace: Namespace, name: string): readonly Definition[] {
    const size = tupleSize(name);
    if (size !== undefined) return [{ id: name, name, arity: size } as Definitions['constructor']];
    const sources = this.openedWith(namespace, name);
    const winners = sources.length > 1 ? strongest(sources, (module) => strengthOf(module, name)) : sources;
    const tables = winners.length > 0 ? winners.map(exported) : [BUILTINS];
    return tables.flatMap((table) => table[namespace].get(name) ?? []);
  }

  /** Modules may share an alias. Their names then clash as unqualified ones do. */
  private findQualified<N extends Namespace>(
    namespace: N,
    name: string,
    qualifier: string,
  ): Definitions[N][] {
    const found = this.modulesCalled(qualifier).flatMap(
      (module) => this.findIn(module, namespace, name) ?? [],
    );
    if (found.length <= 1) return found;
    return strongest([...new Map(found.map((each) => [each.id, each])).values()], ({ id }) => {
      const home = this.first(BY_NAME, moduleOf(id) ?? PRELUDE);
      return home ? strengthOf(home, name) : Strength.strong;
    });
  }

  private findIn<N extends Namespace>(
    module: string,
    namespace: N,
    name: string,
  ): Definitions[N] | undefined {
    return this.tablesNamed(module)
      .find((tables) => tables[namespace].has(name))
      ?.[namespace].get(name);
  }

  private modulesCalled(qualifier: string): string[] {
    const aliased = this.surroundings.aliases.filter(({ alias }) => alias === qualifier);
    return [qualifier, ...aliased.map(({ module }) => module)];
  }

  private tablesNamed(qualifier: string): Tables[] {
    const tables = this.ownQualifiers.includes(qualifier) ? [this.own] : [];
    const module =
      this.first(BY_NAME, qualifier) ??
      (tables.length === 0 ? this.first(BY_JOINED_NAME, qualifier) : undefined);
    const namesake = this.first(BY_NAME, ownModuleName(qualifier));
    if (namesake && namesake !== module) tables.push(exported(namesake));
    if (module) tables.push(exported(module));
    if (module?.borrowed) tables.push(borrowedBy(module.borrowed));
    if (qualifier !== PRELUDE && qualifier !== PRELUDE_EXTRA) return tables;
    // To a program, the weak Preludes are parts of both of these.
    const parts = PRELUDES.filter(isWeakPrelude).flatMap((name) => this.first(BY_NAME, name) ?? []);
    return [...tables, ...parts.map(exported), ...(qualifier === PRELUDE ? [BUILTINS] : [])];
  }

  private first<Item>(index: Index<Exporter, Item>, key: string): Item | undefined {
    const [item] = this.imported.find(index, key);
    return item;
  }

  /** The modules in which a name needs no qualifier, in alphabetical order. */
  private openedWith(namespace: Namespace, name: string): ModuleExports[] {
    return [...this.imported.find(DEFINERS[namespace], name)]
      .filter((module) => this.imported.isOpened(module.name))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}
