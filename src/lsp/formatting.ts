import type { TextEdit } from 'vscode-languageserver';
import { formatSource } from '../format/format.js';
import { describeAlteration } from '../format/verify.js';
import type { SourceFile } from '../source/source-file.js';
import { rangeOf } from './places.js';

/** There are none for a file with a syntax error, which the editor shows already. A bug of the formatter throws. */
export function formattingEdits(file: SourceFile): TextEdit[] | undefined {
  const result = formatSource(file);
  if ('alteration' in result) throw new Error(describeAlteration(file, result.alteration));
  if ('diagnostics' in result) return undefined;
  return result.text === file.text ? [] : [changedLines(file, result.text)];
}

/** The lines that are the same at either end are left out, so that the editor keeps its marks in them. */
function changedLines(file: SourceFile, text: string): TextEdit {
  const [before, after] = [file.text, text].map((whole) => whole.split(/(?<=\n)/));
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    range: rangeOf(file, { start: file.lineStart(head + 1), end: file.lineStart(before.length - tail + 1) }),
    newText: after
      .slice(head, after.length - tail)
      .join('')
      .replaceAll('\n', file.lineEnd),
  };
}
