/** A stretch of one source file. Offsets index `SourceFile.text`; `end` is exclusive. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** Stands for a file as a whole, where no part of it is to blame. */
export function wholeFile(file: string): Span {
  return { file, start: 0, end: 0 };
}

/** The span that runs from the start of `first` to the end of `last`. */
export function spanning(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}
