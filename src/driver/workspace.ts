/**
 * Checks modules in the company of those that they import. It remembers its results, and reuses one while
 * the module's text and its imports are the same. So after an edit, only what depends on it is checked again.
 */
import { hasErrors } from '../diagnostics/diagnostic.js';
import type { Module as SurfaceModule } from '../parser/tree.js';
import type { SourceFile } from '../source/source-file.js';
import { withCertainTrouble } from './certain-trouble.js';
import { memoryFiles, type FileHost } from './file-host.js';
import { deferredModule } from './incremental/deferred-module.js';
import { paragraphsOf, reparse } from './incremental/paragraphs.js';
import {
  baselineOf,
  checkAffected,
  isEditOf,
  parsesAt,
  recheck,
  type Baseline,
} from './incremental/recheck.js';
import { standInFor } from './incremental/stand-in.js';
import { libraryExports } from './library.js';
import { ModuleGraph } from './module-graph.js';
import { once, type CheckedModule } from './module.js';
import { checkSource, type Excerpt, type PipelineOptions, type Place, type Placement } from './pipeline.js';
import { nameOfRoot, searchFolders, type Root } from './search-path.js';

export interface WorkspaceOptions {
  readonly files?: FileHost;
  /** Folders to search after the program's own. */
  readonly includes?: readonly string[];
  /** Chooses all the folders to search, in the place of the usual rule and `includes`. */
  readonly foldersFor?: (root: Root) => readonly string[];
  readonly warnings?: boolean;
  /** In a module of at least so many characters, only the definitions that an edit affects are checked again. */
  readonly incrementalFrom?: number;
}

/** What makes a module the root of a program. */
export type RootOptions = Omit<PipelineOptions, 'warnings'>;

/** One look at the files, during which they are taken not to change. */
interface Pass {
  readonly graphs: Map<string, ModuleGraph>;
  /** By the identity of their files. */
  readonly imported: Map<string, CheckedModule>;
}

interface Entry {
  readonly module: CheckedModule;
  readonly placement: Placement;
  /** A tree with the module's name and imports. To ask the module for its own may cost a full check. */
  readonly header: SurfaceModule;
  /** The baseline for the next version of the file. */
  readonly baseline?: (next: SourceFile) => Baseline | undefined;
  /** Whether no stand-in could be found, though the next version differs only inside definitions. */
  readonly isHopeless?: (next: SourceFile) => boolean;
}

export class Workspace {
  private readonly files: FileHost;
  private readonly shared: PipelineOptions;
  private readonly cache = new Map<string, Entry>();

  constructor(private readonly options: WorkspaceOptions = {}) {
    this.files = options.files ?? memoryFiles({});
    this.shared = { warnings: options.warnings, library: libraryExports };
  }

  check(file: SourceFile, root?: RootOptions): CheckedModule {
    const place = this.placeRoot(file, newPass());
    if (!root) return this.checkCached(file, place);
    return this.checkAfresh(file, place, root);
  }

  /**
   * Checks the first of some variants of a module in which the declaration at `offset` parses, and remembers
   * nothing of it. The result is good for the top-level names and for that declaration: others may lack their bodies.
   */
  draft(variants: readonly SourceFile[], offset: number): CheckedModule | undefined {
    const place = this.placeRoot(variants[0], newPass());
    const earlier = this.cache.get(this.files.identify(variants[0].path));
    const baseline = baselineFor(variants[0], place, earlier);
    const file = variants.find((variant) => parsesAt(baseline, variant, offset));
    if (!file) return undefined;
    const check = (excerpt?: Excerpt): CheckedModule =>
      checkSource(file, place, { ...this.shared, isDraft: true }, excerpt);
    return (baseline && checkAffected(baseline, file, check)?.excerpt) ?? check();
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
    if (earlier?.module.file.text === file.text && isSame(earlier.placement, place(earlier.header))) {
      return earlier.module;
    }
    const entry = (earlier && this.checkEdits(file, place, earlier)) ?? this.checkWhole(file, place, earlier);
    this.cache.set(identity, entry);
    return entry.module;
  }

  private checkWhole(file: SourceFile, place: Place, earlier: Entry | undefined): Entry {
    let placement!: Placement;
    const module = this.checkAfresh(file, (surface) => (placement = place(surface)));
    const entry = { module, placement, header: module.surface };
    if (file.text.length < (this.options.incrementalFrom ?? Infinity)) return entry;
    if (!hasErrors(module.diagnostics)) return { ...entry, baseline: once(() => baselineOf(module)) };
    const isInPlace = earlier !== undefined && isSame(earlier.placement, placement);
    const inherited = isInPlace ? earlier.baseline?.(file) : undefined;
    if (inherited && isEditOf(inherited, file)) return { ...entry, baseline: () => inherited };
    // A search that has failed is not made again at every keystroke.
    const isHopeless = isInPlace && earlier.isHopeless?.(file);
    return { ...entry, ...this.standInBaseline(module, placement, inherited, isHopeless) };
  }

  /** A stand-in costs a full check, so it is sought only once an edit comes that it could serve. */
  private standInBaseline(
    module: CheckedModule,
    placement: Placement,
    inherited: Baseline | undefined,
    isHopeless = false,
  ): Pick<Entry, 'baseline' | 'isHopeless'> {
    const paragraphs = once(() => paragraphsOf(module.file, module.surface) ?? []);
    const couldServe = (next: SourceFile): boolean =>
      paragraphs().length > 0 && reparse(paragraphs(), next) !== undefined;
    const standIn = once(() => {
      const check = (file: SourceFile): CheckedModule => this.checkAfresh(file, () => placement);
      const found = isHopeless ? undefined : standInFor(module, check);
      return found && baselineOf(found);
    });
    return {
      baseline: (next) => {
        if (inherited && isEditOf(inherited, next)) return inherited;
        return (couldServe(next) ? standIn() : undefined) ?? inherited;
      },
      isHopeless: (next) => couldServe(next) && !standIn(),
    };
  }

  private checkEdits(file: SourceFile, place: Place, earlier: Entry): Entry | undefined {
    const baseline = baselineFor(file, place, earlier);
    const { placement } = earlier;
    const result =
      baseline &&
      recheck(baseline, file, (excerpt) => checkSource(file, () => placement, this.shared, excerpt));
    if (!result) return undefined;
    const draft = (excerpt: Excerpt): CheckedModule =>
      checkSource(file, () => placement, { ...this.shared, isDraft: true }, excerpt);
    const module = deferredModule(
      result.excerpt,
      (offset) => checkAffected(result.baseline, file, draft, offset)?.excerpt,
      () => this.checkAfresh(file, () => placement),
    );
    return { module, placement, header: baseline.outline.header, baseline: () => result.baseline };
  }
}

/** A baseline holds for as long as the module's header and all that it imports are the same. */
function baselineFor(file: SourceFile, place: Place, earlier: Entry | undefined): Baseline | undefined {
  const baseline = earlier?.baseline?.(file);
  if (!earlier || !baseline || !file.text.startsWith(baseline.headerText)) return undefined;
  return isSame(earlier.placement, place(baseline.outline.header)) ? baseline : undefined;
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
