/** Notices changes to the files that were read, or looked for in vain. Not every editor can report them. */
import type { SourceFile } from '../source/source-file.js';
import type { Disk } from './project.js';

export interface VersionedDisk extends Disk {
  /** Changes whenever the file does, and is cheaper to get than its text. Nothing if there is no such file. */
  versionOf(path: string): string | undefined;
}

export class WatchedDisk implements Disk {
  private readonly versions = new Map<string, string | undefined>();

  constructor(private readonly disk: VersionedDisk) {}

  read(path: string): SourceFile | undefined {
    if (!this.versions.has(path)) this.versions.set(path, this.disk.versionOf(path));
    return this.disk.read(path);
  }

  identify(path: string): string {
    return this.disk.identify(path);
  }

  pathsIn(folder: string): string[] {
    return this.disk.pathsIn(folder);
  }

  hasChanged(): boolean {
    return [...this.versions].some(([path, version]) => this.disk.versionOf(path) !== version);
  }

  /** From now on, only the files that are read again are watched. */
  forget(): void {
    this.versions.clear();
  }
}
