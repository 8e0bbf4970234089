/** A diagnostic as the command would print it, with its places as links into the editor. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { renderExcerpt, type Mark } from '../../diagnostics/excerpt.js';
import { PLAIN } from '../../diagnostics/palette.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import { html } from '../page/dom.js';
import { prose } from '../page/prose.js';

export function diagnosticView(
  diagnostic: Diagnostic,
  file: SourceFile,
  reveal: (span: Span) => void,
): HTMLElement {
  const { severity, code, message, notes = [], hint } = diagnostic;
  const marks = marksOf(diagnostic).filter(({ span }) => span.file === file.path && span.end > 0);
  const link = ({ span, label }: Mark): HTMLElement => {
    const { line, column } = file.positionAt(span.start);
    const onclick = (event: Event): void => {
      event.preventDefault();
      reveal(span);
    };
    return html('a', { href: '', title: label, onclick }, `${file.path}:${line}:${column}`);
  };
  // The links take the place of the excerpt's heading, and of the empty row below that.
  const excerpt = marks.length > 0 && renderExcerpt(file, marks, PLAIN).slice(2).join('\n');
  return html(
    'article',
    { class: `run-diagnostic ${severity}` },
    html('header', {}, html('span', { class: 'run-code' }, `${severity}[${code}]`), ...marks.map(link)),
    html('p', { class: 'run-message' }, ...prose(message)),
    excerpt && html('pre', {}, excerpt),
    ...notes.map((note) => html('p', {}, ...prose(note))),
    hint && html('p', {}, html('strong', {}, 'Hint: '), ...prose(hint)),
  );
}

function marksOf({ span, label, related = [] }: Diagnostic): Mark[] {
  const marks: Mark[] = related.map((place) => ({ ...place, symbol: '-', paint: PLAIN.related }));
  return span ? [{ span, label, symbol: '^', paint: PLAIN.error }, ...marks] : marks;
}
