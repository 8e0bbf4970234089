/** The formatter's entry point. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { lex } from '../lexer/lex.js';
import type { ParseTree } from '../parser/engine.js';
import { parseModule } from '../parser/parse.js';
import { columnAfter, SourceFile } from '../source/source-file.js';
import { render, type Page } from '../support/pretty.js';
import { WIDTH } from './alignment.js';
import { printModule } from './blocks.js';
import { readConcreteTrees } from './read.js';

/** The text has line feeds for line ends. */
export type Formatted = { readonly text: string } | { readonly diagnostics: readonly Diagnostic[] };

const PAGE: Page = {
  width: WIDTH,
  looksAhead: true,
  columnAfter: (text, column) => columnAfter(text, column + 1) - 1,
};

const MOST_PASSES = 8;

/**
 * A break that the formatter makes is one that the author made, the next time. That can change the shape of the
 * phrases around it, so the text is laid out until it stays as it is.
 */
export function formatSource(file: SourceFile): Formatted {
  let current = file;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const result = layOut(current);
    // The safety check reports an output that does not parse.
    if ('diagnostics' in result) return pass === 0 ? result : { text: current.text };
    if (result.text === current.text) break;
    current = new SourceFile(file.path, result.text);
  }
  return { text: current.text };
}

function layOut(file: SourceFile): Formatted {
  const current = parse(file, false);
  const reading = current.diagnostics.length > 0 && current.hasLegacyReading ? parse(file, true) : current;
  if (reading.diagnostics.length > 0) return { diagnostics: current.diagnostics };
  return render(printModule(readConcreteTrees(file, lex(file), reading.trees)), PAGE);
}

interface Reading {
  readonly trees: readonly ParseTree[];
  readonly diagnostics: readonly Diagnostic[];
  readonly hasLegacyReading: boolean;
}

function parse(file: SourceFile, legacy: boolean): Reading {
  const trees: ParseTree[] = [];
  const { diagnostics, hasLegacyReading } = parseModule(file, {
    legacy,
    onParsed: (tree) => trees.push(tree),
  });
  return { trees, diagnostics, hasLegacyReading };
}
