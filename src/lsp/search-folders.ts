/**
 * Where an open file's imports are looked for. A command is told which file is the program's root. An editor
 * may open any module, so the folder of its program has to be guessed.
 */
import { folderOf, type Root } from '../driver/search-path.js';

/** A buffer that is no file, such as a revision from Git, has a path like `<its URI>/folder/File.t`. */
const VIRTUAL_PREFIX = /^<[^>]*:[^>]*>/;

export function virtualPath(uri: string, path: string): string {
  return `<${uri.replace(/[/\\>]/g, encodeURIComponent)}>${path}`;
}

export function isVirtual(path: string): boolean {
  return VIRTUAL_PREFIX.test(path);
}

/** The file that a virtual buffer is a version of. */
export function pathOnDisk(path: string): string {
  return path.replace(VIRTUAL_PREFIX, '');
}

/** The nearest first: what the names of modules imply, the way up to an open folder, and the open folders. */
export function likelyRoots({ path, name, imports }: Root, openFolders: readonly string[]): string[] {
  const open = openFolders.map((folder) => folder.replace(/[^/\\]$/, '$&/'));
  const own = withSlashes(folderOf(path));
  const qualifiers = [name, ...imports].map((module) => module.split('.').slice(0, -1));
  const isLikely = (folder: string): boolean =>
    open.some((top) => withSlashes(folder).startsWith(withSlashes(top))) ||
    qualifiers.some((parts) => parts.length > 0 && own.startsWith(`${withSlashes(folder)}${parts[0]}/`));
  return [...foldersAbove(path).filter(isLikely), ...open];
}

function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/[/\\]/g), ({ index }) => path.slice(0, index + 1)).reverse();
}

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
