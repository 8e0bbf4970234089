import type { SourceFile } from '../source/source-file.js';
import type { Edit } from './diagnostic.js';

/** The text that an edit puts in. Items of a block are set apart by indentation, or by `;` if it has braces. */
export function textOfEdit({ text, alignedWith }: Edit, file: SourceFile): string {
  if (alignedWith === undefined) return text;
  const hasBraces = file.text.slice(0, alignedWith).trimEnd().endsWith('{');
  return text.replaceAll('\n', hasBraces ? '; ' : `\n${' '.repeat(file.positionAt(alignedWith).column - 1)}`);
}
