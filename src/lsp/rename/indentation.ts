/**
 * A longer or shorter name moves any block that starts further along its line. The block's other lines
 * must move with it, or the layout rule would read them differently.
 *
 *     go n = do a <- get          walk n = do a <- get
 *               put (a + n)                   put (a + n)
 */
import type { Edit } from '../../diagnostics/diagnostic.js';
import type { CheckedModule } from '../../driver/module.js';
import { columnAfter } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import { append } from '../../support/collections.js';
import { occurrencesIn, tokenIndexAt } from '../occurrences.js';
import { nodesOf, type SurfaceNode } from './nodes.js';

/** The edits to indentation that keep the blocks of a module whole after `edits`. */
export function reindent(module: CheckedModule, edits: readonly Edit[]): Edit[] {
  const { file } = module;
  const { tokens } = occurrencesIn(module);
  const editsByLine = new Map<number, Edit[]>();
  for (const edit of edits) append(editsByLine, file.lineAt(edit.span.start), edit);
  const indents = new Map<number, Edit>();

  function newColumn(offset: number): number {
    const line = file.lineAt(offset);
    const earlier = [indents.get(line) ?? [], editsByLine.get(line) ?? []]
      .flat()
      .filter(({ span }) => span.end <= offset)
      .sort((a, b) => a.span.start - b.span.start);
    let [text, copied] = ['', file.lineStart(line)];
    for (const edit of earlier) {
      text += file.text.slice(copied, edit.span.start) + edit.text;
      copied = edit.span.end;
    }
    return columnAfter(text + file.text.slice(copied, offset), 1);
  }

  function shiftLine(line: number, shift: number): void {
    const start = file.lineStart(line);
    const text = file.lineText(line);
    const length = text.search(/[^ \t]/);
    const isInString = tokens[tokenIndexAt(tokens, start)].start < start;
    if (length < 0 || isInString) return;
    const width = Math.max(columnAfter(text.slice(0, length), 1) - 1 + shift, 0);
    if (shift === 0) indents.delete(line);
    else
      indents.set(line, { span: { file: file.path, start, end: start + length }, text: ' '.repeat(width) });
  }

  // An inner block comes after the one around it, so it has the last word on its own lines.
  for (const { start, end } of blocksOf(module)) {
    const shift = newColumn(start) - file.positionAt(start).column;
    if (shift === 0 && indents.size === 0) continue;
    for (let line = file.lineAt(start) + 1; line <= file.lineAt(end); line++) shiftLine(line, shift);
  }
  return [...indents.values()];
}

/** From the first item of each block to its last, in source order. */
function blocksOf(module: CheckedModule): Pick<Span, 'start' | 'end'>[] {
  return nodesOf(module)
    .flatMap((node) =>
      itemListsOf(node).map((items) => ({
        start: items.reduce((start, { span }) => Math.min(start, span.start), Infinity),
        // The `..` of a struct is an item too.
        end: node.stuffed ? node.span.end : items.reduce((end, { span }) => Math.max(end, span.end), 0),
      })),
    )
    .sort((a, b) => a.start - b.start);
}

function itemListsOf(node: SurfaceNode): SurfaceNode[][] {
  const { bindings, alternatives, body, operations, fields, defaults, wheres = [] } = node;
  const members = defaults && [fields, defaults].flat();
  return [bindings, alternatives, body, node.else, operations, members, ...(wheres as unknown[])].filter(
    (items): items is SurfaceNode[] => Array.isArray(items) && items.length > 0,
  );
}
