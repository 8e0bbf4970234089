/** The front half of the compiler, for one module: text → tree → symbols → types → core. */
import { lowerModule } from '../core/lower/module.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { parseModule, type ParsedModule } from '../parser/parse.js';
import type { Module as SurfaceModule } from '../parser/tree.js';
import type { ModuleImport, Surroundings } from '../resolve/exports.js';
import { indexModule, resolveModule } from '../resolve/module.js';
import { SourceFile } from '../source/source-file.js';
import { checkModule, type CheckOptions } from '../typecheck/check.js';
import type { Catalogue } from './catalogue.js';
import { chooseReading } from './legacy-reading.js';
import { refusalOf, withinStack } from './limits.js';
import { once, type CheckedModule, type CompiledModule } from './module.js';
import { withMistakesExplained } from './repair/explain.js';
import { Trials } from './repair/trials.js';

/** A module's place among the others. */
export interface Placement {
  readonly name: string;
  readonly imports: readonly ModuleImport[];
  /** Those of the imports that could be loaded. */
  readonly loaded: readonly CompiledModule[];
  /** Why the others could not. */
  readonly diagnostics: readonly Diagnostic[];
  readonly catalogue: Catalogue;
}

export interface PipelineOptions extends CheckOptions, Pick<Surroundings, 'library'> {
  /** Adds declarations that are not in the file. */
  readonly extend?: (module: SurfaceModule) => SurfaceModule;
  /** Only names and types are wanted, so the causes of errors are not sought. */
  readonly isDraft?: boolean;
}

/** Loads the imports of a module that has been parsed. */
export type Place = (surface: SurfaceModule) => Placement;

/** A module without the bodies of some functions. See `incremental/recheck.ts`. */
export interface Excerpt extends Pick<Surroundings, 'skipped' | 'omitted'>, Pick<CheckOptions, 'knownTypes'> {
  parse(legacy: boolean): ParsedModule;
}

export function checkSource(
  file: SourceFile,
  place: Place,
  options: PipelineOptions = {},
  excerpt?: Excerpt,
): CheckedModule {
  const attempt = (legacy: boolean): CheckedModule =>
    analyse(file, excerpt?.parse(legacy) ?? parseModule(file, { legacy }), place, options, excerpt);
  const trials = new Trials(file, (variant) => analyse(variant, parseModule(variant), place, options));
  const check = (): CheckedModule =>
    options.isDraft ? attempt(false) : withMistakesExplained(chooseReading(attempt, trials), trials);
  const refuse = (why: Diagnostic): CheckedModule => {
    const nothing = analyse(file, parseModule(new SourceFile(file.path, '')), place, {});
    return { ...nothing, diagnostics: [why], earlyDiagnostics: [why], isRefused: true };
  };
  const refusal = options.extend && file.text === '' ? undefined : refusalOf(file);
  return refusal ? refuse(refusal) : withinStack(file, check, refuse);
}

/** Every phase runs even after a mistake, so that one run reports all that are independent. */
function analyse(
  file: SourceFile,
  parsed: ParsedModule,
  place: Place,
  options: PipelineOptions,
  excerpt?: Excerpt,
): CheckedModule {
  const { skipped, omitted, knownTypes } = excerpt ?? {};
  const surface = options.extend?.(parsed.module) ?? parsed.module;
  const placement = place(surface);
  const { name, imports, loaded, catalogue } = placement;
  const imported = catalogue.seenThrough(imports, loaded);

  const aliases = surface.imports.flatMap(({ module, alias }) =>
    alias ? { alias: alias.text, module: module.text } : [],
  );
  const surroundings: Surroundings = {
    name,
    imports,
    aliases,
    imported,
    library: options.library,
    skipped,
    omitted,
  };
  // Only an editor checks an excerpt, and it always asks for the index.
  const resolved = (skipped ? indexModule : resolveModule)(surface, surroundings);
  const checked = checkModule(resolved.module, imported, { ...options, knownTypes });
  const earlyDiagnostics = inSourceOrder([parsed, placement, resolved].flatMap((phase) => phase.diagnostics));
  return {
    name,
    file,
    imports: loaded,
    surface,
    comments: parsed.comments,
    exports: resolved.exports,
    resolved: resolved.module,
    uses: resolved.uses,
    typed: checked.module,
    hasLegacyReading: parsed.hasLegacyReading,
    names: once(() => resolved.index ?? indexModule(surface, surroundings).index),
    interface: checked.interface,
    earlyDiagnostics,
    diagnostics: inSourceOrder([...earlyDiagnostics, ...checked.diagnostics]),
    core: once(() => lowerModule(checked.module)),
  };
}

function inSourceOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
}
