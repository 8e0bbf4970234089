/** The back half of the compiler, for a whole program: core modules → one program → JavaScript. */
import { link } from '../core/link/link.js';
import { type CoreObserver, optimise } from '../core/optimise/optimise.js';
import type { Mode, Program } from '../core/tree.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { emit, type Emitted } from '../eval/emit/program.js';
import { withinStack } from './limits.js';
import { withDependencies, type CheckedModule, type CompiledModule } from './module.js';
import { noEntryPoint } from './messages/modules.js';
import { reportOn, type Report } from './report.js';
import { isLibraryPath } from './stored-module.js';

export interface Built extends Emitted {
  readonly program: Program;
}

export interface Compilation extends Report {
  /** Absent if there are errors. */
  readonly built?: Built;
}

export interface ProgramOptions {
  readonly mode: Mode;
  /** The optimiser runs unless this is false. */
  readonly optimised?: boolean;
  /** The name of the entry point, if it is neither `root` nor `main`. */
  readonly entry?: string;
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

function build(root: CheckedModule, { mode, optimised = true, observeCore }: ProgramOptions): Built {
  const linked = linkProgram(root, mode);
  observeCore?.('link', linked);
  const program = optimised ? optimise(linked, observeCore) : linked;
  return { program, ...emit(program) };
}

/** The core of `root` must have an entry point. */
export function linkProgram(root: CompiledModule, mode: Mode): Program {
  const modules = withDependencies([root]);
  const libraries = new Set(modules.filter(({ file }) => isLibraryPath(file.path)).map(({ name }) => name));
  const cores = modules.map((module) => module.core());
  return link(cores, { mode, isLibrary: (name) => libraries.has(name) });
}
