/** The places in one file that mean the symbol under the cursor. */
import { DocumentHighlightKind, type DocumentHighlight } from 'vscode-languageserver';
import type { CheckedModule } from '../driver/module.js';
import type { Span } from '../source/span.js';
import { occurrenceAt, occurrencesIn, tokenIndexAt } from './occurrences.js';
import { rangeOf } from './places.js';

export function highlightsAt(module: CheckedModule, offset: number): DocumentHighlight[] {
  const target = occurrenceAt(module, offset);
  if (!target) return [];
  const { tokens, written, stuffed } = occurrencesIn(module);
  const definition = module.names().definitionOf(target);
  const isWritten = (span: Span): boolean =>
    (definition?.file === span.file && definition.start <= span.start && span.end <= definition.end) ||
    tokens.at(tokenIndexAt(tokens, span.start) + 1)?.type === ':=';
  const spans = [
    ...written.filter(({ symbol }) => symbol === target.symbol).map(({ span }) => span),
    ...stuffed
      .filter(({ field, variable }) => field === target.symbol || variable === target.symbol)
      .map(({ dots }) => tokens[dots]),
  ];
  return [...new Map(spans.map((span) => [span.start, span])).values()]
    .sort((a, b) => a.start - b.start)
    .map((span) => ({
      range: rangeOf(module.file, span),
      kind: isWritten(span) ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
}
