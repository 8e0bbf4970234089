/**
 * A file is formatted a paragraph at a time where it can be. The trees of one are then garbage before the next is
 * read, and one that is tidy already is not parsed twice. Cuts are guessed from the text, and the parser confirms them.
 */
import type { Declaration, Import } from '../parser/tree.js';
import { isRejected, type Reading } from './reading.js';

/** Comments, which are passed over, or an empty line before a declaration at the margin. */
const COMMENT_OR_CUT = /--.*|\{-[^]*?(?:-\}|$)|\n[ \t]*\n(?=(?:--.*\n){0,200}[a-z(])/g;

export function cutIntoParagraphs(text: string): string[] {
  const paragraphs: string[] = [];
  let start = 0;
  for (const { 0: found, index } of text.matchAll(COMMENT_OR_CUT)) {
    if (!found.startsWith('\n')) continue;
    paragraphs.push(text.slice(start, index + 1));
    start = index + found.length;
  }
  return [...paragraphs, text.slice(start)].filter((paragraph) => paragraph.trim() !== '');
}

/** Follows the paragraphs of a file, to tell whether each means on its own what it means in its place. */
export class Outline {
  private hasTokens = false;
  private hasDeclarations = false;
  private privateParts = 0;

  admits(paragraph: Reading): boolean {
    const { name, imports, declarations, privateDeclarations } = paragraph.module;
    const { tokens } = paragraph.lexed;
    const isInOrder = !(name && this.hasTokens) && !(imports.length > 0 && this.hasDeclarations);
    this.hasTokens ||= tokens.length > 1;
    this.hasDeclarations ||= declarations.length > 0;
    for (const { type } of tokens) if (type === 'private') this.privateParts++;
    const firsts = [imports.at(0), declarations.at(0), privateDeclarations.at(0)];
    return (
      isInOrder &&
      this.privateParts <= 1 &&
      !isRejected(paragraph) &&
      !hasOuterBraces(paragraph) &&
      firsts.every((first) => !first || startsAtMargin(first, paragraph))
    );
  }
}

function startsAtMargin({ span }: Declaration | Import, { file }: Reading): boolean {
  return span.start === 0 || file.text[span.start - 1] === '\n';
}

/** Those of a module or of its private part. */
function hasOuterBraces({ module, lexed: { tokens } }: Reading): boolean {
  const afterPrivate = tokens.findIndex(({ type }) => type === 'private') + 1;
  // The header is `module`, a name and `where`.
  return tokens[module.name ? 3 : 0]?.type === '{' || tokens[afterPrivate].type === '{';
}
