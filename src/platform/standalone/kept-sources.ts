/** A built file keeps those lines of its sources that a failure could show, and only the lengths of the rest. */
import type { Program } from '../../core/tree.js';
import { SourceFile, type SourceLookup } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';

export type KeptSources = readonly (readonly [path: string, lines: readonly (string | number)[]])[];

export function keepSources(program: Program, sources: SourceLookup): KeptSources {
  const wanted = new Map<SourceFile, Set<number>>();
  forEachSpan(program, ({ file: path, start, end }) => {
    const file = sources(path);
    if (!file) return;
    const lines = wanted.get(file) ?? new Set();
    wanted.set(file, lines);
    for (let line = file.lineAt(start), last = file.lineAt(end); line <= last; line++) lines.add(line);
  });
  return [...wanted].map(([{ path, text }, lines]) => [
    path,
    text.split('\n').map((line, index) => (lines.has(index + 1) ? line : line.length)),
  ]);
}

export function restoreSources(kept: KeptSources): SourceLookup {
  const files = new Map<string, SourceFile>();
  return (path) => {
    const lines = kept.find(([keptPath]) => keptPath === path)?.[1];
    if (lines && !files.has(path)) {
      const text = lines.map((line) => (typeof line === 'string' ? line : ' '.repeat(line))).join('\n');
      files.set(path, new SourceFile(path, text));
    }
    return files.get(path);
  };
}

function forEachSpan(data: unknown, visit: (span: Span) => void): void {
  if (typeof data !== 'object' || data === null) return;
  if ('file' in data && 'start' in data) visit(data as Span);
  else for (const part of Object.values(data)) forEachSpan(part, visit);
}
