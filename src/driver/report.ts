import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceLookup } from '../source/source-file.js';
import { abridged } from './limits.js';
import { withLint } from './lint/lint.js';
import { withDependencies, type CompiledModule } from './module.js';

/** Diagnostics, with the files that are needed to show them. */
export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: SourceLookup;
}

/** All that was found in the modules and in what they import, each mistake once. */
export function reportOn(roots: readonly CompiledModule[], { lint = false } = {}): Report {
  const modules = withDependencies(roots);
  // Programs that share a module may each have checked it, with different neighbours.
  const distinct = new Map(
    modules
      .flatMap((module) => (lint ? withLint(module) : module.diagnostics))
      .map((each) => [keyOf(each), each]),
  );
  return { diagnostics: abridged([...distinct.values()]), sources: filesOf(modules) };
}

/** Warnings are for `timber check`, but for one: a literal that wraps makes a run give wrong answers in silence. */
export function warningsForRun(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ code }) => code === 'literal-out-of-range');
}

/** The files of the modules and of all that they import. */
export function sourcesOf(roots: readonly CompiledModule[]): SourceLookup {
  return filesOf(withDependencies(roots));
}

function filesOf(modules: readonly CompiledModule[]): SourceLookup {
  const files = new Map(modules.map(({ file }) => [file.path, file]));
  return (path) => files.get(path);
}

function keyOf({ span, message }: Diagnostic): string {
  return `${span?.file}:${span?.start}:${message}`;
}
