/** Converts between the protocol's URIs and the paths of this system. */
import { fileURLToPath, pathToFileURL } from 'node:url';

/** A buffer that is not a file, such as one never saved, has no path, so its URI serves as one. */
export function pathOf(uri: string): string {
  return uri.startsWith('file:') ? fileURLToPath(uri) : uri;
}

export function fileUri(path: string): string {
  return pathToFileURL(path).href;
}
