/** A place in a file as people count it: from 1, and in characters rather than UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const TAB_STOP = 8;

/** The column that follows a tab standing at `column`. */
export function columnAfterTab(column: number): number {
  return column + TAB_STOP - ((column - 1) % TAB_STOP);
}

/** The column that follows `text`, as the layout rule counts: a tab moves to the next stop, and an accent adds nothing. */
export function columnAfter(text: string, start: number): number {
  if (!/[^ -~]/.test(text)) return start + text.length;
  let column = start;
  for (const character of text.normalize()) {
    if (character === '\n') column = 1;
    else column = character === '\t' ? columnAfterTab(column) : column + 1;
  }
  return column;
}

export function commonestLineEnd(text: string): string {
  if (!text.includes('\r')) return '\n';
  const ends = text.match(/\r\n?|\n/g)!;
  const count = (end: string): number => ends.filter((each) => each === end).length;
  return ['\n', '\r\n', '\r'].reduce((best, end) => (count(end) > count(best) ? end : best));
}

/** The text of one file, with line feeds for line ends, and the means to turn offsets into positions. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  /** How most lines ended as the file was given, for text that is written back. */
  readonly lineEnd: string;
  private lineStartCache: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.lineEnd = commonestLineEnd(text);
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  lineStart(line: number): number {
    return this.lineStarts[line - 1] ?? this.text.length;
  }

  lineText(line: number): string {
    const end = line < this.lineCount ? this.lineStart(line + 1) - 1 : this.text.length;
    return this.text.slice(this.lineStart(line), end);
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: columnAfter(this.text.slice(this.lineStart(line), offset), 1) };
  }

  private get lineStarts(): number[] {
    if (this.lineStartCache) return this.lineStartCache;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return (this.lineStartCache = starts);
  }
}

/** Finds the file that a span names. */
export type SourceLookup = (path: string) => SourceFile | undefined;
