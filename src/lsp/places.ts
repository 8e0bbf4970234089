/** Converts between the compiler's paths and offsets and the protocol's URIs and positions. */
import type { Location, Position, Range } from 'vscode-languageserver';
import { isLibraryPath, LIBRARY_FOLDER } from '../driver/stored-module.js';
import type { SourceFile, SourceLookup } from '../source/source-file.js';
import type { Span } from '../source/span.js';

/** The protocol counts lines from 0, and characters in UTF-16 units as offsets do. */
export function offsetOf(file: SourceFile, { line, character }: Position): number {
  if (line >= file.lineCount) return file.text.length;
  return file.lineStart(line + 1) + Math.min(character, file.lineText(line + 1).length);
}

export function positionOf(file: SourceFile, offset: number): Position {
  const line = file.lineAt(offset);
  return { line: line - 1, character: offset - file.lineStart(line) };
}

export function rangeOf(file: SourceFile, { start, end }: Pick<Span, 'start' | 'end'>): Range {
  return { start: positionOf(file, start), end: positionOf(file, end) };
}

export class Places {
  /** The editor's own spelling of each open file, which may differ from ours in how it is escaped. */
  readonly uris = new Map<string, string>();

  /** `libraryFolder` holds the source of the library. */
  constructor(
    private readonly libraryFolder: string,
    private readonly fileUri: (path: string) => string,
  ) {}

  uriOf(path: string): string {
    const onDisk = isLibraryPath(path) ? `${this.libraryFolder}/${path.slice(LIBRARY_FOLDER.length)}` : path;
    return this.uris.get(onDisk) ?? this.fileUri(onDisk);
  }

  locationOf(span: Span, sources: SourceLookup): Location | undefined {
    const file = sources(span.file);
    return file && { uri: this.uriOf(span.file), range: rangeOf(file, span) };
  }
}
