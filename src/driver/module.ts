/** A module as the driver holds it, between checking and linking. */
import type { CoreModule } from '../core/module.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Comment } from '../lexer/comment.js';
import type { Module as SurfaceModule } from '../parser/tree.js';
import type { ModuleExports } from '../resolve/exports.js';
import type { NameIndex } from '../resolve/name-index.js';
import type { Id } from '../resolve/symbols.js';
import type { Module as ResolvedModule } from '../resolve/tree.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import type { ModuleInterface } from '../typecheck/interface.js';
import type { TypedModule } from '../typecheck/typed-tree.js';

/** What importers and the linker need, whether it comes from source or from the stored library. */
export interface CompiledModule {
  readonly name: string;
  readonly file: SourceFile;
  readonly imports: readonly CompiledModule[];
  readonly exports: ModuleExports;
  readonly interface: ModuleInterface;
  /** Its own, in source order; not those of its imports. */
  readonly diagnostics: readonly Diagnostic[];
  /** Set if the file was refused whole, so that nothing is known of its names. */
  readonly isRefused?: boolean;
  /** Only for a module without errors. */
  core(): CoreModule;
}

/** A module checked from source, with the trees that tools look into. */
export interface CheckedModule extends CompiledModule {
  readonly surface: SurfaceModule;
  readonly comments: readonly Comment[];
  readonly resolved: ResolvedModule;
  /** The top-level variables that each definition mentions, imported ones too. */
  readonly uses: ReadonlyMap<Id, ReadonlySet<Id>>;
  readonly typed: TypedModule;
  /** Whether it has a construct that Timber 1.0.3 read differently. */
  readonly hasLegacyReading: boolean;
  /** Present if only an excerpt has been checked so far. To ask for any tree of the whole then costs a full check. */
  readonly excerpt?: CheckedModule;
  /** Present with `excerpt`. It checks another, which has all of the declaration at an offset. */
  readonly excerptAt?: (offset: number) => CheckedModule | undefined;
  /** An excerpt may know a stretch of the text that has all of the definition at an offset, with its comments. */
  readonly textAround?: (offset: number) => Pick<Span, 'start' | 'end'> | undefined;
  /** The lint's findings, if they came with the check. */
  readonly unusedCode?: readonly Diagnostic[];
  /** Those of its diagnostics that come from the phases before the type checker. */
  readonly earlyDiagnostics: readonly Diagnostic[];
  names(): NameIndex;
}

/** Enough of a module for its imports and its top-level names and types. Some functions may lack their bodies. */
export function topLevelOf(module: CheckedModule): CheckedModule {
  return module.excerpt ?? module;
}

/** Enough of a module for that, and for the names and types in the declaration at an offset. */
export function partAt(module: CheckedModule, offset: number): CheckedModule {
  return module.excerptAt?.(offset) ?? module;
}

/** The modules and all that they import, each once and after its own imports. */
export function withDependencies(modules: readonly CompiledModule[]): CompiledModule[] {
  const ordered = new Set<CompiledModule>();
  const visit = (module: CompiledModule): void => {
    if (ordered.has(module)) return;
    module.imports.forEach(visit);
    ordered.add(module);
  };
  modules.forEach(visit);
  return [...ordered];
}

/** Computes a value when it is first asked for, and keeps it. */
export function once<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: compute() }).value;
}
