/** How the names of modules and the paths of files correspond, and which modules need no import. */
import type { Module as SurfaceModule } from '../parser/tree.js';
import type { ModuleImport } from '../resolve/exports.js';
import { PRELUDES } from '../resolve/preludes.js';
import type { FileHost } from './file-host.js';

/** What a module imports without saying so. Each of the Preludes sees only those before it. */
export function implicitImports(name: string): ModuleImport[] {
  const visible = PRELUDES.includes(name) ? PRELUDES.slice(0, PRELUDES.indexOf(name)) : PRELUDES;
  return visible.map((module) => ({ module, qualifiedOnly: false }));
}

/** The first two patterns are far quicker to make, and settle most names. */
function isModuleName(text: string): boolean {
  if (/^[A-Z]\w*$/.test(text)) return true;
  return !/^[a-z]/.test(text) && /^(?:\p{Lu}[\p{L}\p{N}_']*(?:\.(?!$)|$))+$/u.test(text);
}

/** With its final separator, and empty for the current folder, so that a file name can be appended. */
export function folderOf(path: string): string {
  return path.slice(0, path.search(/[^/\\]*$/));
}

function nestedPath(name: string): string {
  return `${name.replaceAll('.', '/')}.t`;
}

/** The full name of a module that is given by its path. `A.B.C.t` may have the header `module C`. */
export function nameOfRoot(path: string, { name: header, declarations }: SurfaceModule): string {
  const stem = path.slice(folderOf(path).length).replace(/\.t$/, '').normalize();
  const isNamedByFile = isModuleName(stem) && (!header || stem.endsWith(`.${header.text}`));
  const name = isNamedByFile ? stem : header?.text;
  // Only a module that declares the primitives can take the Prelude's place.
  const isImpostor =
    PRELUDES.some((prelude) => prelude === name) && !declarations.some(({ kind }) => kind === 'extern');
  return name === undefined || isImpostor ? 'Main' : name;
}

/** A module that is given by its path, and not found through an import. */
export interface Root {
  readonly path: string;
  readonly name: string;
  readonly imports: readonly string[];
}

/** Where a program's modules are looked for: beside its root, then in the folders given with `-I`. */
export function searchFolders(root: Root, includes: readonly string[], files: FileHost): string[] {
  const nested = nestedPath(root.name);
  const isNested = `/${root.path.replaceAll('\\', '/')}`.endsWith(`/${nested}`);
  const own = folderOf(root.path);
  const behindLink = folderOf(files.identify(root.path));
  const isLink = behindLink !== '' && files.identify(behindLink) !== files.identify(own);
  const folders = [
    isNested ? root.path.slice(0, -nested.length) : own,
    ...(isLink ? [behindLink] : []),
    ...includes.map((folder) => folder.replace(/[^/\\]$/, '$&/')),
  ];
  return [...new Set(folders)];
}

/** `A.B.C` is in `A.B.C.t` or in `A/B/C.t`. */
export function candidatePaths(name: string, folders: readonly string[]): string[] {
  const spellings = [...new Set([`${name}.t`, nestedPath(name)])];
  return folders.flatMap((folder) => spellings.map((spelling) => folder + spelling));
}

/** The module that is sought at this path beneath a search folder, if any is. */
export function moduleNameOf(path: string): string | undefined {
  const name = path.replace(/\.t$/, '').replace(/[/\\]/g, '.').normalize();
  const isSought = candidatePaths(name, ['']).includes(path.replaceAll('\\', '/').normalize());
  return isSought && isModuleName(name) ? name : undefined;
}
