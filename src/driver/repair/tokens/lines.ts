/** A module as lines of tokens. Slips are sought in these, since a declaration with a syntax error has no tree. */
import { lex } from '../../../lexer/lex.js';
import type { Token } from '../../../lexer/token.js';
import type { SourceFile } from '../../../source/source-file.js';
import { spanning, type Span } from '../../../source/span.js';

export interface Line {
  readonly tokens: readonly Token[];
  readonly column: number;
  readonly span: Span;
  /** The nearest line above that is indented less. */
  readonly parent: Line | undefined;
  /** The lines whose parent this is. */
  readonly children: readonly Line[];
}

export function linesOf(file: SourceFile): Line[] {
  const rows: Token[][] = [];
  for (const token of lex(file).tokens) {
    if (token.type === 'eof') break;
    if (token.startsLine || rows.length === 0) rows.push([]);
    rows[rows.length - 1].push(token);
  }
  const open: (Line & { children: Line[] })[] = [];
  return rows.map((tokens) => {
    const { column } = tokens[0];
    while (open.length > 0 && open[open.length - 1].column >= column) open.pop();
    const parent = open.at(-1);
    const line = { tokens, column, span: spanOfTokens(tokens), parent, children: [] };
    parent?.children.push(line);
    open.push(line);
    return line;
  });
}

export function spanOfTokens(tokens: readonly Token[]): Span {
  return spanning(tokens[0], tokens[tokens.length - 1]);
}

export function before({ file, start }: Span): Span {
  return { file, start, end: start };
}

export function after({ file, end }: Span): Span {
  return { file, start: end, end };
}

export function isBlockKeyword({ type }: Token): boolean {
  return type === 'action' || type === 'request' || type === 'do' || type === 'class';
}

/** The keyword of the innermost block that the line stands in. */
export function enclosingKeyword({ parent }: Line): Token | undefined {
  let line = parent;
  while (line && !line.tokens.some(isBlockKeyword)) line = line.parent;
  return line?.tokens.findLast(isBlockKeyword);
}

/** The definitions of the innermost class that the line stands in. */
export function membersAround(line: Line): readonly Line[] {
  let outer = line.parent;
  while (outer && outer.tokens.at(-1)?.type !== 'class') outer = outer.parent;
  return outer?.children ?? [];
}

export function startsIn(span: Span | undefined, { start, end }: Span): boolean {
  return span !== undefined && start <= span.start && span.start < end;
}
