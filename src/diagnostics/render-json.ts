import type { SourceLookup } from '../source/source-file.js';
import type { Code } from './codes.js';
import type { Diagnostic, Related, Severity } from './diagnostic.js';

/** A diagnostic as tools read it. Lines and columns count from 1; the end is exclusive. */
export interface JsonDiagnostic {
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
  readonly notes: readonly string[];
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

export function toJson(diagnostic: Diagnostic, sources: SourceLookup): JsonDiagnostic {
  const { severity, code, message, span, label, related = [], notes = [], hint } = diagnostic;
  const allNotes = [label, ...related.map((place) => describe(place, sources)), ...notes, hint];
  const withoutPlace = { severity, code, message, notes: allNotes.filter((note) => note !== undefined) };

  const file = span && sources(span.file);
  if (!span || !file) return withoutPlace;
  const end = file.positionAt(span.end);
  return {
    ...withoutPlace,
    file: file.path,
    ...file.positionAt(span.start),
    endLine: end.line,
    endColumn: end.column,
  };
}

function describe({ span, label }: Related, sources: SourceLookup): string {
  const position = sources(span.file)?.positionAt(span.start);
  return position ? `${span.file}:${position.line}:${position.column}: ${label}` : label;
}
