/** The back half of the compiler, for a whole program: core modules → one program → JavaScript. */
import { libraryEntry } from '../core/link/library.js';
import { link } from '../core/link/link.js';
import { type CoreObserver, optimise } from '../core/optimise/optimise.js';
import { sitesInFunctions, traceCalls } from '../core/trace.js';
import type { Mode, Program } from '../core/tree.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { emit, type Emitted } from '../eval/emit/program.js';
import type { EmitOptions } from '../eval/emit/unit.js';
import { append } from '../support/collections.js';
import { exportsOf, type LibraryExports } from './library-exports.js';
import { withinStack } from './limits.js';
import { withDependencies, type CheckedModule, type CompiledModule } from './module.js';
import { noEntryPoint } from './messages/modules.js';
import { reportOn, type Report } from './report.js';
import { isLibraryPath } from './stored-module.js';

export interface Built extends Emitted {
  readonly program: Program;
  /** The program as linking left it, unless it is traced. */
  readonly untraced?: Program;
  /** The modules whose foreign files it needs, with the paths of their sources. */
  readonly foreignSources: readonly { readonly module: string; readonly path: string }[];
}

export interface Compilation extends Report {
  /** Absent if there are errors. */
  readonly built?: Built;
}

export interface ProgramOptions extends EmitOptions {
  readonly mode: Mode;
  /** The optimiser runs unless this is false. */
  readonly optimised?: boolean;
  /** The name of the entry point, if it is neither `root` nor `main`. */
  readonly entry?: string;
  /** Whether a failure lists the calls that led to it. */
  readonly trace?: boolean;
  readonly observeCore?: CoreObserver;
}

/** `root` must have been checked with the `entry` option. */
export function compileProgram(root: CheckedModule, options: ProgramOptions): Compilation {
  const report = reportOn([root]);
  const refuse = (why: Diagnostic): Compilation => ({ ...report, diagnostics: [...report.diagnostics, why] });
  if (hasErrors(report.diagnostics)) return report;
  if (!root.typed.entry) return refuse(noEntryPoint(root, options.entry));
  return withinStack(root.file, () => ({ ...report, built: build(root, options) }), refuse);
}

export interface LibraryCompilation extends Report {
  /** Absent if there are errors. */
  readonly built?: Built & LibraryExports;
}

/** The same for `timber build --library`, where the public values of `root` take the place of an entry point. */
export function compileLibrary(root: CheckedModule, options: ProgramOptions): LibraryCompilation {
  const report = reportOn([root]);
  if (hasErrors(report.diagnostics)) return report;
  const compile = (): LibraryCompilation => {
    const exports = exportsOf(root);
    const core = { ...root.core(), entry: libraryEntry(exports.exported) };
    return { ...report, built: { ...build({ ...root, core: () => core }, options), ...exports } };
  };
  return withinStack(root.file, compile, (why) => ({ ...report, diagnostics: [...report.diagnostics, why] }));
}

function build(root: CheckedModule, options: ProgramOptions): Built {
  const { mode, optimised = true, trace, observeCore } = options;
  const linked = linkProgram(root, mode);
  const traced = trace ? traceCalls(linked, libraryTest(withDependencies([root]))) : linked;
  observeCore?.('link', traced);
  const program = optimised ? optimise(traced, observeCore) : traced;
  const foreignSources = withDependencies([root])
    .filter(({ name }) => linked.foreign.some(({ module }) => module === name))
    .map(({ name, file }) => ({ module: name, path: file.path }));
  return { program, untraced: trace ? undefined : linked, foreignSources, ...emit(program, options) };
}

/** By file, the offsets of the places whose failure `--trace` would say more about. */
export function traceablePlaces({ untraced }: Built): [file: string, starts: number[]][] {
  const places = new Map<string, number[]>();
  for (const { file, start } of untraced ? sitesInFunctions(untraced) : [])
    if (!isLibraryPath(file)) append(places, file, start);
  return [...places];
}

/** The core of `root` must have an entry point. */
export function linkProgram(root: CompiledModule, mode: Mode): Program {
  const modules = withDependencies([root]);
  const cores = modules.map((module) => module.core());
  return link(cores, { mode, isLibrary: libraryTest(modules) });
}

function libraryTest(modules: readonly CompiledModule[]): (module: string) => boolean {
  const libraries = new Set(modules.filter(({ file }) => isLibraryPath(file.path)).map(({ name }) => name));
  return (name) => libraries.has(name);
}
