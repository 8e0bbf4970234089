import type { Fixity } from '../parser/tree.js';
import type { Span } from '../source/span.js';
import type { Imported } from './imported.js';
import type { Id, Namespace } from './symbols.js';

/** The public names that a module defines, and the modules that it passes on. Plain JSON data. */
export interface ModuleExports {
  readonly name: string;
  /** Direct imports. Everything imported is exported again. */
  readonly imports: readonly ModuleImport[];
  readonly values: readonly ValueDefinition[];
  readonly constructors: readonly ConstructorDefinition[];
  readonly types: readonly TypeDefinition[];
  readonly selectors: readonly SelectorDefinition[];
  /** The ids that yield silently to a definition of the same name in another imported module. */
  readonly weak: readonly Id[];
  /** For a library module: the ids that it has gained since the first release. They yield to weak ones too. */
  readonly added?: readonly Id[];
  /** For a library module: values of the Preludes that its name may qualify too, as in `Data.List.map`. */
  readonly borrowed?: readonly ValueDefinition[];
  /** Names of the private part, kept only to explain why an importer cannot use them. */
  readonly privateNames: readonly string[];
  /** Names whose declarations were rejected. An importer that uses one has made no new mistake. */
  readonly brokenNames: readonly string[];
}

export interface ModuleImport {
  readonly module: string;
  /** True for `use`, false for `import`. */
  readonly qualifiedOnly: boolean;
}

export interface Definition {
  readonly id: Id;
  readonly name: string;
  /** Absent for what is built in. */
  readonly span?: Span;
  /** Present for a variable or constructor whose module declares one. */
  readonly fixity?: Fixity;
}

export interface ValueDefinition extends Definition {
  /** Present for an operation of an ability: how many arguments a request carries. */
  readonly operationArity?: number;
  /** Present for an instance, which programs seldom name. */
  readonly isInstance?: true;
}

/** A data constructor, or a named pattern. */
export interface ConstructorDefinition extends Definition {
  readonly arity: number;
  /** The data type that declares it, unless it is built in or a named pattern. */
  readonly of?: Id;
  /** Present for a named pattern: what each of its parameters takes. */
  readonly takes?: readonly ('pattern' | 'expression')[];
  /** Present for a named pattern that matches lists of one length only. */
  readonly listLength?: number;
}

export interface TypeDefinition extends Definition {
  /** Present for a data type or struct that has parameters: how many. */
  readonly arity?: number;
  /** Present for a struct or class that is not abstract: every selector, the inherited ones first. */
  readonly selectors?: readonly Id[];
  /** Present for a synonym whose right side starts with a named type: that type. */
  readonly standsFor?: Id;
}

export interface SelectorDefinition extends Definition {
  /** The struct that declares it. */
  readonly struct: Id;
}

/** What a name stands for in each namespace. */
export interface Definitions {
  value: ValueDefinition;
  constructor: ConstructorDefinition;
  type: TypeDefinition;
  selector: SelectorDefinition;
}

/** An imported module, as the resolver sees it. */
export interface Exporter {
  readonly exports: ModuleExports;
}

/** What the driver tells the resolver about the world around a module. */
export interface Surroundings {
  /** The module's full name, which its ids start with. */
  readonly name: string;
  /** Direct imports by their full names, the implicit Prelude modules included. */
  readonly imports: readonly ModuleImport[];
  /** The names after `as`. They are not passed on to importers. */
  readonly aliases: readonly { readonly alias: string; readonly module: string }[];
  readonly imported: Imported<Exporter>;
  /** The modules of the library, asked for only to suggest an import for an unknown name. */
  readonly library?: () => readonly ModuleExports[];
  /** The top-level functions whose bodies an editor's check leaves out, by name, each with what its body uses. */
  readonly skipped?: ReadonlyMap<string, readonly Id[]>;
  readonly omitted?: Omitted;
}

export type Tables = { readonly [N in Namespace]: Map<string, Definitions[N]> };

/** What an editor's check knows of the declarations that are missing from its tree. */
export interface Omitted {
  /** What those declarations define. */
  readonly own: Tables;
  /** What the whole module defines, in its order. */
  readonly all: Tables;
}
