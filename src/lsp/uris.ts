/** Converts between the protocol's URIs and the paths of this system. */
import { fileURLToPath, pathToFileURL } from 'node:url';
import { virtualPath } from './search-folders.js';

export function pathOf(uri: string): string {
  const path = localPath(uri.replace(/^[^:/]*:(?=\/)/, 'file:'));
  return path !== undefined && /^file:/i.test(uri) ? path : virtualPath(uri, path ?? '');
}

export function fileUri(path: string): string {
  return pathToFileURL(path).href;
}

/** Nothing for a buffer that was never saved, or for a file on another machine. */
function localPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
