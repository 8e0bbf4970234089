/**
 * Checks modules in the company of those that they import. It remembers its results, and reuses one while
 * the module's text and its imports are the same. So after an edit, only what depends on it is checked again.
 */
import type { SourceFile } from '../source/source-file.js';
import { withCertainTrouble } from './certain-trouble.js';
import { memoryFiles, type FileHost } from './file-host.js';
import { libraryExports } from './library.js';
import { ModuleGraph } from './module-graph.js';
import type { CheckedModule } from './module.js';
import { checkSource, type PipelineOptions, type Place, type Placement } from './pipeline.js';
import { nameOfRoot, searchFolders, type Root } from './search-path.js';

export interface WorkspaceOptions {
  readonly files?: FileHost;
  /** Folders to search after the program's own. */
  readonly includes?: readonly string[];
  /** Chooses all the folders to search, in the place of the usual rule and `includes`. */
  readonly foldersFor?: (root: Root) => readonly string[];
  readonly warnings?: boolean;
}

/** What makes a module the root of a program. */
export type RootOptions = Omit<PipelineOptions, 'warnings'>;

/** One look at the files, during which they are taken not to change. */
interface Pass {
  readonly graphs: Map<string, ModuleGraph>;
  /** By the identity of their files. */
  readonly imported: Map<string, CheckedModule>;
}

export class Workspace {
  private readonly files: FileHost;
  private readonly shared: PipelineOptions;
  private readonly cache = new Map<string, { module: CheckedModule; placement: Placement }>();

  constructor(private readonly options: WorkspaceOptions = {}) {
    this.files = options.files ?? memoryFiles({});
    this.shared = { warnings: options.warnings, library: libraryExports };
  }

  check(file: SourceFile, root?: RootOptions): CheckedModule {
    const place = this.placeRoot(file, newPass());
    if (!root) return this.checkCached(file, place);
    return this.checkAfresh(file, place, root);
  }

  /** Checks each file once, whether it is listed, imported by another, or both. */
  checkAll(files: readonly SourceFile[]): CheckedModule[] {
    const pass = newPass();
    const roots = new Map<string, CheckedModule>();
    // Importers are usually nearer the top, and they know the full names of the modules beneath.
    for (const file of files.toSorted((a, b) => depthOf(a) - depthOf(b))) {
      const identity = this.files.identify(file.path);
      if (!pass.imported.has(identity))
        roots.set(identity, this.checkCached(file, this.placeRoot(file, pass)));
    }
    return [...new Map([...roots, ...pass.imported]).values()];
  }

  private placeRoot({ path }: SourceFile, pass: Pass): Place {
    return (surface) => {
      const name = nameOfRoot(path, surface);
      const root = { path, name, imports: surface.imports.map(({ module }) => module.text) };
      const { foldersFor, includes = [] } = this.options;
      const folders = foldersFor?.(root) ?? searchFolders(root, includes, this.files);
      return this.graphFor(folders, pass).place(name, surface);
    };
  }

  private graphFor(folders: readonly string[], pass: Pass): ModuleGraph {
    const key = JSON.stringify(folders);
    const graph =
      pass.graphs.get(key) ??
      new ModuleGraph(folders, this.files, (file, place) => {
        const module = this.checkCached(file, place);
        pass.imported.set(this.files.identify(file.path), module);
        return module;
      });
    pass.graphs.set(key, graph);
    return graph;
  }

  private checkAfresh(file: SourceFile, place: Place, root?: RootOptions): CheckedModule {
    const module = checkSource(file, place, { ...root, ...this.shared });
    // With an entry point that is asked for, the program is about to run, and will show its own failures.
    return this.shared.warnings && !root?.entry ? withCertainTrouble(module) : module;
  }

  private checkCached(file: SourceFile, place: Place): CheckedModule {
    const identity = this.files.identify(file.path);
    const earlier = this.cache.get(identity);
    if (earlier?.module.file.text === file.text && isSame(earlier.placement, place(earlier.module.surface))) {
      return earlier.module;
    }
    let placement!: Placement;
    const module = this.checkAfresh(file, (surface) => (placement = place(surface)));
    this.cache.set(identity, { module, placement });
    return module;
  }
}

function newPass(): Pass {
  return { graphs: new Map(), imported: new Map() };
}

function depthOf({ path }: SourceFile): number {
  return path.split(/[/\\]/).length;
}

function isSame(before: Placement, now: Placement): boolean {
  return (
    before.name === now.name &&
    before.loaded.length === now.loaded.length &&
    before.loaded.every((module, index) => module === now.loaded[index]) &&
    JSON.stringify(before.diagnostics) === JSON.stringify(now.diagnostics)
  );
}
