/** Checks modules in the company of those that they import. */
import type { Module as SurfaceModule } from '../parser/tree.js';
import type { SourceFile } from '../source/source-file.js';
import { libraryModule } from './library.js';
import type { CheckedModule } from './module.js';
import { checkSource, type PipelineOptions, type Placement } from './pipeline.js';
import { implicitImports } from './preludes.js';

/** The name of a module that has no header. */
const DEFAULT_NAME = 'Main';

export class Workspace {
  check(file: SourceFile, options: PipelineOptions = {}): CheckedModule {
    return checkSource(file, (surface) => this.place(surface), options);
  }

  private place(surface: SurfaceModule): Placement {
    const name = surface.name?.text ?? DEFAULT_NAME;
    const imports = implicitImports(name);
    const loaded = imports.flatMap(({ module }) => libraryModule(module) ?? []);
    return { name, imports, loaded, diagnostics: [] };
  }
}
