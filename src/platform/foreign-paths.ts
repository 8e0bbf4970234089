/** Finds the `.extern.mjs` files of a compiled program. */
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Built } from '../driver/program.js';
import type { ForeignPath } from '../eval/hosts/node-foreign.js';

/** Those that exist, each beside the source of a module whose externs the program uses. */
export function foreignPaths(
  { foreignSources }: Pick<Built, 'foreignSources'>,
  exists: (path: string) => boolean = existsSync,
): ForeignPath[] {
  return foreignSources
    .map(({ module, path }) => ({ module, path: `${path.replace(/\.t$/, '')}.extern.mjs` }))
    .filter(({ path }) => exists(path));
}

/** The paths as a built file at `output` holds them. Standard output counts as a file in the current folder. */
export function relativeTo(output: string, paths: readonly ForeignPath[]): ForeignPath[] {
  if (paths.length === 0) return [];
  const folder = dirname(realPath(resolve(output)));
  return paths.map(({ module, path }) => ({
    module,
    path: relative(folder, join(realPath(dirname(path)), basename(path))).replaceAll(sep, '/'),
  }));
}

/** Node follows links before it runs a file. The end of the path need not exist yet. */
function realPath(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync(path);
  return join(realPath(dirname(path)), basename(path));
}
