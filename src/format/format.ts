/** The formatter's entry point. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { refusalOf, withinStack } from '../driver/limits.js';
import { columnAfter, SourceFile } from '../source/source-file.js';
import { render, type Page } from '../support/render.js';
import { WIDTH } from './alignment.js';
import { printModule } from './blocks.js';
import { readConcreteTree } from './read.js';
import { isRejected, readingOf, usableReadingOf, type Reading } from './reading.js';
import { findAlteration, type Alteration } from './verify.js';

/** The text, with line feeds for line ends; or the mistakes in the file; or what the safety check refused. */
export type Formatted =
  | { readonly text: string }
  | { readonly diagnostics: readonly Diagnostic[] }
  | { readonly alteration: Alteration };

const PAGE: Page = {
  width: WIDTH,
  looksAhead: true,
  columnAfter: (text, column) => columnAfter(text, column + 1) - 1,
};

const MOST_PASSES = 8;

export function formatSource(file: SourceFile): Formatted {
  // An empty file is no module yet, but an editor may well save it.
  if (file.text.trim() === '') return { text: '' };
  const refuse = (why: Diagnostic): Formatted => ({ diagnostics: [why] });
  const refusal = refusalOf(file);
  return refusal ? refuse(refusal) : withinStack(file, () => formatReading(usableReadingOf(file)), refuse);
}

/**
 * A break that the formatter makes is one that the author made, the next time. That can change the shape of the
 * phrases around it, so the text is laid out until it stays as it is.
 */
function formatReading(original: Reading): Formatted {
  if (isRejected(original)) return { diagnostics: original.diagnostics };
  let current = original;
  for (let pass = 0; pass < MOST_PASSES && !isRejected(current); pass++) {
    const { file, lexed, trees, legacy } = current;
    const text = render(printModule(readConcreteTree(file, lexed, trees)), PAGE);
    if (text === file.text) break;
    current = readingOf(new SourceFile(file.path, text), legacy);
  }
  const alteration = current === original ? undefined : findAlteration(original, current);
  return alteration ? { alteration } : { text: current.file.text };
}
