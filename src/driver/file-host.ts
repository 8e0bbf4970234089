import { SourceFile } from '../source/source-file.js';

/** Where source files come from: a disk, an editor's buffers, or memory. */
export interface FileHost {
  /** Nothing if there is no such file. */
  read(path: string): SourceFile | undefined;
  /** The same for all paths that lead to one file or folder, as symbolic links do. */
  identify(path: string): string;
}

/** A host whose files are these texts, by path. */
export function memoryFiles(texts: Readonly<Record<string, string>>): FileHost {
  return {
    read: (path) => (Object.hasOwn(texts, path) ? new SourceFile(path, texts[path]) : undefined),
    identify: (path) => path,
  };
}
