/** The formatter's entry point. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { refusalOf, withinStack } from '../driver/limits.js';
import { columnAfter, SourceFile } from '../source/source-file.js';
import { render, type Page } from '../support/render.js';
import { WIDTH } from './alignment.js';
import { printModule } from './blocks.js';
import { cutIntoParagraphs, Outline } from './paragraphs.js';
import { readConcreteTree } from './read.js';
import { isRejected, readingOf, usableReadingOf, type Reading } from './reading.js';
import { findAlteration, type Alteration } from './verify.js';

/** The text, with line feeds for line ends; or the mistakes in the file; or what the safety check refused. */
export type Formatted =
  | { readonly text: string }
  | { readonly diagnostics: readonly Diagnostic[] }
  | { readonly alteration: Alteration };

/** Without tabs, accents or tokens of several lines, the width of a text is its length. */
function pageFor({ file, lexed: { tokens, comments } }: Reading): Page {
  const spansLines = ({ text }: { text: string }): boolean => text.includes('\n');
  const isPlain = !/[^\n -~]/.test(file.text) && !tokens.some(spansLines) && !comments.some(spansLines);
  return {
    width: WIDTH,
    looksAhead: true,
    columnAfter: isPlain ? undefined : (text, column) => columnAfter(text, column + 1) - 1,
  };
}

const MOST_PASSES = 8;

export interface FormatOptions {
  /** For a caller that asks only whether the file would change. After the first paragraph that does, it is only parsed. */
  readonly stopsAtChange?: boolean;
}

export function formatSource(file: SourceFile, options: FormatOptions = {}): Formatted {
  // An empty file is no module yet, but an editor may well save it.
  if (file.text.trim() === '') return { text: '' };
  const refuse = (why: Diagnostic): Formatted => ({ diagnostics: [why] });
  const refusal = refusalOf(file);
  const format = (): Formatted => formatByParagraph(file, options) ?? formatReading(usableReadingOf(file));
  return refusal ? refuse(refusal) : withinStack(file, format, refuse);
}

/** Gives nothing if the file must be taken whole, as it must to report a mistake. */
function formatByParagraph(
  { path, text }: SourceFile,
  { stopsAtChange }: FormatOptions,
): Formatted | undefined {
  const outline = new Outline();
  const texts: string[] = [];
  let hasChanged = false;
  for (const paragraph of cutIntoParagraphs(text)) {
    const reading = readingOf(new SourceFile(path, paragraph));
    if (!outline.admits(reading)) return undefined;
    const formatted: Formatted = stopsAtChange && hasChanged ? { text: paragraph } : formatReading(reading);
    if (!('text' in formatted)) return undefined;
    hasChanged ||= formatted.text !== paragraph;
    texts.push(formatted.text);
  }
  return { text: texts.join('\n') };
}

/**
 * A break that the formatter makes is one that the author made, the next time. That can change the shape of the
 * phrases around it, so the text is laid out until it stays as it is. Spaces matter only before a comment.
 */
export function formatReading(original: Reading): Formatted {
  if (isRejected(original)) return { diagnostics: original.diagnostics };
  let current = original;
  for (let pass = 0; pass < MOST_PASSES && !isRejected(current); pass++) {
    const { file, lexed, trees, legacy } = current;
    const text = render(printModule(readConcreteTree(file, lexed, trees)), pageFor(current));
    if (text === file.text) break;
    current = readingOf(new SourceFile(file.path, text), legacy);
    if (current.comments.length === 0 && withoutSpaces(text) === withoutSpaces(file.text)) break;
  }
  const alteration = current === original ? undefined : findAlteration(original, current);
  return alteration ? { alteration } : { text: current.file.text };
}

function withoutSpaces(text: string): string {
  return text.replaceAll(' ', '');
}
