/** A file as the formatter needs it: parsed under one of its two readings, with nothing of its text left out. */
import { lex, type Lexed } from '../lexer/lex.js';
import type { ParseTree } from '../parser/engine.js';
import { parseModule, type ParsedModule, type ParseOptions } from '../parser/parse.js';
import type { SourceFile } from '../source/source-file.js';

export interface Reading extends ParsedModule {
  readonly file: SourceFile;
  /** Whether it is that of Timber 1.0.3. */
  readonly legacy: boolean;
  readonly lexed: Lexed;
  readonly trees: readonly ParseTree[];
}

export function readingOf(file: SourceFile, legacy = false): Reading {
  const lexed = lex(file);
  const trees: ParseTree[] = [];
  const options: ParseOptions = { legacy, lexed, onParsed: (tree) => trees.push(tree) };
  const { module, comments, diagnostics, hasLegacyReading } = parseModule(file, options);
  return { module, comments, diagnostics, hasLegacyReading, file, legacy, lexed, trees };
}

export function isRejected({ diagnostics }: Reading): boolean {
  return diagnostics.length > 0;
}

/** The current reading, unless only that of 1.0.3 parses. */
export function usableReadingOf(file: SourceFile): Reading {
  const current = readingOf(file);
  const legacy = isRejected(current) && current.hasLegacyReading ? readingOf(file, true) : undefined;
  return legacy && !isRejected(legacy) ? legacy : current;
}
