/** The files that an editor has open, laid over those on disk, and what the compiler makes of them. */
import type { FileHost } from '../driver/file-host.js';
import { withDependencies, type CheckedModule } from '../driver/module.js';
import { folderOf, moduleNameOf, searchFolders, type Root } from '../driver/search-path.js';
import { Workspace } from '../driver/workspace.js';
import { SourceFile } from '../source/source-file.js';
import { isVirtual, likelyRoots, pathOnDisk } from './search-folders.js';

export interface Disk extends FileHost {
  /** Every Timber file beneath a folder. */
  pathsIn(folder: string): string[];
}

/** Stuffing, as in `Point {..}`, mentions names without writing them. */
export const STUFFING = '..';

/** In characters. A shorter module is checked whole in less time than anyone notices. */
const LONG_MODULE = 10_000;

export class Project {
  /** The folders that the editor has open. */
  folders: readonly string[] = [];
  private readonly buffers = new Map<string, SourceFile>();
  private readonly files: FileHost;
  private readonly workspace: Workspace;

  constructor(
    private readonly disk: Disk,
    private readonly includes: readonly string[],
  ) {
    this.files = {
      read: (path) => this.buffers.get(disk.identify(path)) ?? disk.read(path),
      identify: (path) => disk.identify(path),
    };
    const foldersFor = (root: Root): string[] => this.foldersFor(root);
    this.workspace = new Workspace({
      files: this.files,
      foldersFor,
      warnings: true,
      incrementalFrom: LONG_MODULE,
    });
  }

  edit(path: string, text: string): void {
    // A file's identity changes when it is first saved beneath a symbolic link.
    this.close(path);
    this.buffers.set(this.disk.identify(path), new SourceFile(path, text));
  }

  close(path: string): void {
    for (const [identity, file] of this.buffers) if (file.path === path) this.buffers.delete(identity);
  }

  /** The open files and all that they import. The workspace checks again only what an edit has reached. */
  checkOpen(): CheckedModule[] {
    return this.workspace.checkAll([...this.buffers.values()]);
  }

  moduleAt(path: string): CheckedModule | undefined {
    return this.checkOpen().find(({ file }) => file.path === path);
  }

  /** Checks another text in the place of a module's own, and remembers nothing of it. */
  tryText({ file }: CheckedModule, text: string): CheckedModule {
    return this.workspace.check(new SourceFile(file.path, text), {});
  }

  /** Checks several texts together in the place of their files, and remembers nothing of them. */
  tryFiles(files: readonly SourceFile[]): CheckedModule[] {
    const trial = new Project(this.disk, this.includes);
    trial.folders = this.folders;
    for (const { path, text } of [...this.buffers.values(), ...files]) trial.edit(path, text);
    return trial.workspace.checkAll(files);
  }

  /** Every module of the open folders, or else the open files and all that they import. */
  allModules(): CheckedModule[] {
    return this.folders.length > 0 ? this.modulesWith([''], '') : this.checkOpen();
  }

  /** Checks the first text that parses at `offset`, as far as completion needs: see `Workspace.draft`. */
  draft({ file }: CheckedModule, texts: readonly string[], offset: number): CheckedModule | undefined {
    return this.workspace.draft(
      texts.map((text) => new SourceFile(file.path, text)),
      offset,
    );
  }

  /** The modules, open or not, whose text has one of the words. They are sought near `path` if no folder is open. */
  modulesWith(words: readonly string[], path: string): CheckedModule[] {
    const folders = this.folders.length > 0 ? this.folders : [folderOf(pathOnDisk(path)) || '.'];
    const saved = folders
      .flatMap((folder) => this.disk.pathsIn(folder))
      .flatMap((found) => this.files.read(found) ?? []);
    const hasWord = ({ text }: SourceFile): boolean => words.some((word) => text.normalize().includes(word));
    // An old revision that is open beside its file is no part of the program.
    const open = [...this.buffers.values()].filter((file) => file.path === path || !isVirtual(file.path));
    return this.workspace.checkAll([...open, ...saved.filter(hasWord)]);
  }

  /** The names under which a module could import the project's other files. */
  importableBy({ file, name, surface }: CheckedModule): string[] {
    const imports = surface.imports.map(({ module }) => module.text);
    return this.foldersFor({ path: file.path, name, imports }).flatMap((folder) =>
      [...this.disk.pathsIn(folder), ...Array.from(this.buffers.values(), ({ path }) => path)]
        .filter((path) => path.startsWith(folder) && path !== pathOnDisk(file.path))
        .flatMap((path) => moduleNameOf(path.slice(folder.length)) ?? []),
    );
  }

  private foldersFor(opened: Root): string[] {
    const root = { ...opened, path: pathOnDisk(opened.path) };
    return searchFolders(root, [...this.includes, ...likelyRoots(root, this.folders)], this.files);
  }
}

/** Whether a module is the file at `path`, or imports it, directly or not. */
export function dependsOn(module: CheckedModule, path: string): boolean {
  return withDependencies([module]).some(({ file }) => file.path === path);
}
