/** A file with some edits, and where its offsets end up after them. */
import type { Edit } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';

export class Revision {
  /** In source order. They do not overlap. */
  readonly edits: readonly Edit[];
  readonly text: string;
  /** How much longer the text is after each number of edits. */
  private readonly growth = [0];

  constructor(file: SourceFile, edits: readonly Edit[]) {
    this.edits = edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
    let [text, copied] = ['', 0];
    for (const edit of this.edits) {
      text += file.text.slice(copied, edit.span.start) + edit.text;
      copied = edit.span.end;
      this.growth.push(text.length - copied);
    }
    this.text = text + file.text.slice(copied);
  }

  /** Where something that started at `offset` starts now: after any text that is inserted there. */
  start(offset: number): number {
    return offset + this.growth[this.countWhile(({ span }) => span.end <= offset)];
  }

  /** Where something that ended at `offset` ends now: before any text that is inserted there. */
  end(offset: number): number {
    return offset + this.growth[this.countWhile(({ span }) => span.end <= offset && span.start < offset)];
  }

  /** Where the text of one of the edits ends. */
  endOf(edit: Edit): number {
    return edit.span.end + this.growth[this.edits.indexOf(edit) + 1];
  }

  private countWhile(holds: (edit: Edit) => boolean): number {
    let [low, high] = [0, this.edits.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(this.edits[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
