import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import type { Code } from './codes.js';

export type Severity = 'error' | 'warning';

/** A second place that helps to explain a diagnostic. */
export interface Related {
  readonly span: Span;
  readonly label: string;
}

/** An empty span inserts. */
export interface Edit {
  readonly span: Span;
  readonly text: string;
  /** The offset of a block's first item. Each line break in `text` then starts another item: see `textOfEdit`. */
  readonly alignedWith?: number;
}

/** A change that an editor can apply to cure a diagnostic. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** One mistake, in words. Source text is quoted between backticks. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly code: Code;
  /** One sentence that makes sense without the source beside it. */
  readonly message: string;
  /** Absent only where no place is to blame, as for a full heap. */
  readonly span?: Span;
  /** A few words beside the underline. */
  readonly label?: string;
  readonly related?: readonly Related[];
  /** The calls that led to a failure at run time, innermost first. */
  readonly calls?: readonly Related[];
  /** Paragraphs that explain. Line breaks in them are kept. */
  readonly notes?: readonly string[];
  /** What to do about it. */
  readonly hint?: string;
  readonly fixes?: readonly Fix[];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** The text that an edit puts in. Items of a block are set apart by indentation, or by `;` if it has braces. */
export function textOfEdit({ text, alignedWith }: Edit, file: SourceFile): string {
  if (alignedWith === undefined) return text;
  const hasBraces = file.text.slice(0, alignedWith).trimEnd().endsWith('{');
  return text.replaceAll('\n', hasBraces ? '; ' : `\n${' '.repeat(file.positionAt(alignedWith).column - 1)}`);
}
