import type { SourceFile, SourceLookup } from '../source/source-file.js';
import { append } from '../support/collections.js';
import type { Diagnostic, Related } from './diagnostic.js';
import { printable } from './display.js';
import { renderExcerpt, type Mark } from './excerpt.js';
import { PLAIN, type Palette } from './palette.js';

/** A diagnostic as people read it: the message, the source underlined, then notes and a hint. */
export function renderText(diagnostic: Diagnostic, sources: SourceLookup, palette: Palette = PLAIN): string {
  const { severity, code, message, notes = [], hint } = diagnostic;
  const lines = [`${palette[severity](`${severity}[${code}]`)}: ${palette.emphasis(printable(message))}`];
  for (const [file, marks] of marksByFile(diagnostic, sources, palette)) {
    lines.push(...renderExcerpt(file, marks, palette));
  }
  for (const note of notes) lines.push('', indented(note));
  if (diagnostic.calls) lines.push('', indented(callList(diagnostic.calls, sources)));
  if (hint) lines.push('', indented(hint).replace(/^ */, `  ${palette.emphasis('hint:')} `));
  return `${lines.join('\n')}\n`;
}

function marksByFile(
  diagnostic: Diagnostic,
  sources: SourceLookup,
  palette: Palette,
): Map<SourceFile, Mark[]> {
  const { span, label, severity, related = [] } = diagnostic;
  const marks: Mark[] = related.map((place) => ({ ...place, symbol: '-', paint: palette.related }));
  if (span) marks.unshift({ span, label, symbol: '^', paint: palette[severity] });

  const byFile = new Map<SourceFile, Mark[]>();
  for (const mark of marks) {
    const file = sources(mark.span.file);
    if (file) append(byFile, file, mark);
  }
  return byFile;
}

function callList(calls: readonly Related[], sources: SourceLookup): string {
  const places = calls.map(({ span }) => {
    const position = sources(span.file)?.positionAt(span.start);
    return position ? `${span.file}:${position.line}:${position.column}` : span.file;
  });
  const width = Math.max(...places.map((place) => place.length));
  const rows = calls.map(({ label }, index) => `  ${places[index].padEnd(width)}  ${label}`);
  return ['The calls that led here, innermost first:', ...rows].join('\n');
}

function indented(paragraph: string): string {
  return printable(paragraph).replace(/^(?=.)/gm, '  ');
}
