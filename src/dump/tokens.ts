/** The dumps `tokens` and `layout`: the tokens before and after the offside rule. */
import type { Token } from '../lexer/token.js';
import type { SourceFile } from '../source/source-file.js';
import { inColumns } from './text.js';

/** One token a line: its place, its type and its text. */
export function printTokens(file: SourceFile, tokens: readonly Token[]): string[] {
  return inColumns(
    tokens
      .filter(isWritten)
      .map((token) => [`${file.lineAt(token.start)}:${token.column}`, token.type, textOf(file, token)]),
  );
}

/**
 * The lines of the source without their comments, and with the marks that layout has added.
 *
 *     f = let ‹open› a = 1 ‹;›
 *             b = 2 ‹close› in a ‹end›
 */
export function printLayout(
  file: SourceFile,
  tokens: readonly Token[],
  accepted: readonly Token[],
): string[] {
  // A mark may share its offset with the token after it. The sort is stable, so the mark stays first.
  const stream = [...accepted.filter(isMark), ...tokens.filter(isWritten)].sort((a, b) => a.start - b.start);
  const lines: string[] = [];
  let previous: Token | undefined;
  for (const token of stream) {
    const text = isMark(token) ? `‹${token.type}›` : textOf(file, token);
    if (!previous || token.startsLine) {
      lines.push(' '.repeat(token.column - 1) + text);
    } else {
      const touches = previous.end === token.start && !isMark(previous) && !isMark(token);
      lines[lines.length - 1] += touches ? text : ` ${text}`;
    }
    previous = token;
  }
  return lines;
}

function isWritten({ type }: Token): boolean {
  return type !== 'eof';
}

function isMark({ start, end }: Token): boolean {
  return start === end;
}

/** A string with a gap runs over several lines, and is shown on one. */
function textOf(file: SourceFile, { start, end }: Token): string {
  return file.text.slice(start, end).replace(/\n\s*/g, ' ');
}
