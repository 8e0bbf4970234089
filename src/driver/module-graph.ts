/** Follows imports, depth first, for the programs that share one list of search folders. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Name, Module as SurfaceModule } from '../parser/tree.js';
import { isFixedModule, ownModuleName } from '../resolve/namesakes.js';
import { PRELUDES } from '../resolve/preludes.js';
import { memoise } from '../support/collections.js';
import type { SourceFile } from '../source/source-file.js';
import { Catalogue } from './catalogue.js';
import type { FileHost } from './file-host.js';
import { LIBRARY_NAMES, libraryModule } from './library.js';
import type { CompiledModule } from './module.js';
import type { Place, Placement } from './pipeline.js';
import {
  hiddenLibrary,
  importCycle,
  missingModule,
  wrongHeader,
  type ImportStep,
} from './messages/modules.js';
import { candidatePaths, implicitImports } from './search-path.js';
import { isLibraryPath } from './stored-module.js';

/** Checks an imported file, or recalls the result of doing so. */
type Check = (file: SourceFile, place: Place) => CompiledModule;

export class ModuleGraph {
  private readonly modules = new Map<string, CompiledModule | undefined>();
  private readonly catalogue = new Catalogue();
  private readonly trail: ImportStep[] = [];
  /** Where each importer stands on the trail. */
  private readonly depths = new Map<string, number>();

  constructor(
    private readonly folders: readonly string[],
    private readonly files: FileHost,
    private readonly check: Check,
  ) {}

  /** Loads all that a module imports. */
  place(name: string, surface: SurfaceModule, importedAs: string = name): Placement {
    const imports = implicitImports(name);
    const loaded = imports.flatMap(({ module }) => libraryModule(module) ?? []);
    const diagnostics: Diagnostic[] = [];
    this.depths.set(importedAs, this.trail.length);
    for (const { kind, module: imported } of surface.imports) {
      this.trail.push({ importer: importedAs, imported });
      const module = this.follow(imported, diagnostics);
      this.trail.pop();
      imports.push({ module: module?.name ?? imported.text, qualifiedOnly: kind === 'use' });
      if (module) loaded.push(module);
    }
    this.depths.delete(importedAs);
    return { name, imports, loaded, diagnostics, catalogue: this.catalogue };
  }

  private follow(imported: Name, diagnostics: Diagnostic[]): CompiledModule | undefined {
    const name = imported.text;
    const start = this.depths.get(name);
    if (start !== undefined) {
      diagnostics.push(importCycle(this.trail.slice(start)));
      return undefined;
    }
    const module = memoise(this.modules, name, () => this.load(imported));
    if (!module) diagnostics.push(missingModule(imported, candidatePaths(name, this.folders), LIBRARY_NAMES));
    if (module && isLibraryPath(module.file.path)) diagnostics.push(...this.clashes(imported, module));
    return module;
  }

  /** A library module was compiled against the library, whatever the program has under the same names. */
  private clashes(imported: Name, library: CompiledModule): Diagnostic[] {
    return library.imports.flatMap(({ name }) => {
      const file = PRELUDES.includes(name) ? undefined : this.findFile(name);
      return file ? [hiddenLibrary(imported, name, file.path)] : [];
    });
  }

  private findFile(name: string): SourceFile | undefined {
    for (const path of isFixedModule(name) ? [] : candidatePaths(name, this.folders)) {
      const file = this.files.read(path);
      if (file) return file;
    }
    return undefined;
  }

  private load(imported: Name): CompiledModule | undefined {
    const file = this.findFile(imported.text);
    if (!file) return libraryModule(imported.text);
    return this.check(file, (surface) => this.placeImported(file, surface, imported));
  }

  private placeImported(file: SourceFile, surface: SurfaceModule, imported: Name): Placement {
    const placement = this.place(ownModuleName(imported.text), surface, imported.text);
    const header = surface.name;
    const fits = header && (imported.text === header.text || imported.text.endsWith(`.${header.text}`));
    if (fits) return placement;
    return { ...placement, diagnostics: [...placement.diagnostics, wrongHeader(file, header, imported)] };
  }
}
