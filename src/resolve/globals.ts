/** The top-level names that a module can see: its own, the imported ones and the built-in ones. */
import type * as Surface from '../parser/tree.js';
import { BUILTIN_CONSTRUCTORS, BUILTIN_TYPES, PRELUDE, PRELUDE_EXTRA, tupleSize, LIST } from './builtins.js';
import { Catalogue, type Reach } from './catalogue.js';
import type { Definition, Definitions, ModuleExports, ModuleImport, Surroundings } from './exports.js';
import type { LibraryOffer } from './problems.js';
import { globalId, moduleOf, nameOf, type Id, type Namespace } from './symbols.js';

type Tables = { readonly [N in Namespace]: Map<string, Definitions[N]> };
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
  types: [...BUILTIN_TYPES, LIST].map((name) => ({ id: name, name })),
  constructors: BUILTIN_CONSTRUCTORS.map(([name, arity]) => ({ id: name, name, arity })),
});

const exportedTables = new WeakMap<ModuleExports, Tables>();

function exported(module: ModuleExports): Tables {
  if (!exportedTables.has(module)) exportedTables.set(module, tablesOf(module));
  return exportedTables.get(module)!;
}

function defines(module: ModuleExports, namespace: Namespace, name: string): boolean {
  return exported(module)[namespace].has(name);
}

function isWeak(module: ModuleExports, name: string): boolean {
  return module.name === PRELUDE_EXTRA || module.weak.includes(globalId(module.name, name));
}

export class Globals {
  readonly own: Tables = tablesOf({});
  private readonly catalogue: Catalogue;
  private readonly reach: Reach;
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
    this.catalogue = surroundings.catalogue ?? new Catalogue();
    this.reach = this.catalogue.reachOf(surroundings.imports, surroundings.exportsOf);
  }

  /** Every module that is imported, directly or not. Finding a name does not need this list. */
  get modules(): ReadonlyMap<string, ModuleExports> {
    if (this.listed) return this.listed;
    const listed = (this.listed = new Map());
    const visit = ({ module: name }: ModuleImport): void => {
      const module = listed.has(name) ? undefined : this.reached(name);
      if (module) listed.set(name, module);
      module?.imports.forEach(visit);
    };
    this.surroundings.imports.forEach(visit);
    return listed;
  }

  /** What a name may stand for: nothing if it is unknown or broken, and several things if imports clash. */
  find<N extends Namespace>(namespace: N, { text, qualifier }: Spelling): readonly Definitions[N][] {
    if (qualifier !== undefined) {
      const found = this.tablesNamed(qualifier).find((tables) => tables[namespace].has(text));
      return found ? [found[namespace].get(text)!] : [];
    }
    const own = this.own[namespace].get(text);
    if (own) return [own];
    let found = this.foreign[namespace].get(text);
    if (!found) this.foreign[namespace].set(text, (found = this.findImported(namespace, text)));
    return found as readonly Definitions[N][];
  }

  withId<N extends Namespace>(namespace: N, id: Id): Definitions[N] | undefined {
    return this.find(namespace, { text: nameOf(id), qualifier: moduleOf(id) ?? PRELUDE })[0];
  }

  /** Everything that can be written with this qualifier, or without one; the module's own first. */
  visible<N extends Namespace>(namespace: N, qualifier?: string): Definitions[N][] {
    const isOpened = ({ name }: ModuleExports): boolean => this.catalogue.has(this.reach.opened, name);
    const sources =
      qualifier === undefined
        ? [this.own, ...[...this.modules.values()].filter(isOpened).map(exported), BUILTINS]
        : this.tablesNamed(qualifier);
    return sources
      .flatMap((tables) => [...tables[namespace].values()])
      .filter((definition) =>
        this.find(namespace, { text: definition.name, qualifier }).includes(definition),
      );
  }

  /** The library modules that define a name but are not imported. */
  libraryModulesWith(namespace: Namespace, name: string): LibraryOffer[] {
    const isTaken = (value: Definition): boolean =>
      this.openedWith('value', value.name).some((module) => !isWeak(module, value.name));
    return (this.surroundings.library?.() ?? [])
      .filter((module) => !this.modules.has(module.name) && defines(module, namespace, name))
      .map((module) => ({ name: module.name, clashes: module.values.some(isTaken) }));
  }

  isQualifier(qualifier: string): boolean {
    return this.tablesNamed(qualifier).length > 0;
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
  isExcused(namespace: Namespace, name: string): boolean {
    const key = `${namespace} ${name}`;
    if (this.reach.hasGap || this.broken.has(key)) return true;
    return [...this.modules.values()].some((module) => module.brokenNames.includes(key));
  }

  /** The additions to the Prelude are weak, and so are primitives and what is built in: all yield to any import. */
  private findImported(namespace: Namespace, name: string): readonly Definition[] {
    const size = tupleSize(name);
    if (size !== undefined) return [{ id: name, name, arity: size } as Definitions['constructor']];
    const sources = this.openedWith(namespace, name);
    const strong = sources.length > 1 ? sources.filter((module) => !isWeak(module, name)) : sources;
    const tables = strong.length > 0 ? strong.map(exported) : [BUILTINS];
    return tables.flatMap((table) => table[namespace].get(name) ?? []);
  }

  private tablesNamed(qualifier: string): Tables[] {
    const tables = this.ownQualifiers.includes(qualifier) ? [this.own] : [];
    const module = this.reached(qualifier) ?? this.moduleRunTogether(qualifier);
    if (module) tables.push(exported(module));
    if (qualifier !== PRELUDE) return tables;
    const extra = this.reached(PRELUDE_EXTRA);
    return [...tables, ...(extra ? [exported(extra)] : []), BUILTINS];
  }

  /** `DataFunctionalList` is another name for `Data.Functional.List`. */
  private moduleRunTogether(qualifier: string): ModuleExports | undefined {
    if (this.ownQualifiers.includes(qualifier)) return undefined;
    return [...this.modules.values()].find((module) => module.name.replaceAll('.', '') === qualifier);
  }

  private reached(name: string): ModuleExports | undefined {
    return this.catalogue.has(this.reach.all, name) ? this.surroundings.exportsOf(name) : undefined;
  }

  /** The modules in which a name needs no qualifier. */
  private openedWith(namespace: Namespace, name: string): ModuleExports[] {
    return this.catalogue
      .definersOf(namespace, name, this.reach.opened)
      .flatMap((module) => this.surroundings.exportsOf(module) ?? [])
      .filter((module) => defines(module, namespace, name));
  }
}
