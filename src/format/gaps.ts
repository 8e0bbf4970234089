/** What stands between two tokens: line breaks, empty lines and comments. It is read here, and printed here. */
import type { Comment } from '../lexer/comment.js';
import type { SourceFile } from '../source/source-file.js';
import {
  align,
  blankLine,
  concatenated,
  freshLine,
  itemLine,
  lineSuffix,
  sequence,
  type Document,
} from '../support/pretty.js';
import type { CommentLine, Gap, Leaf } from './concrete-tree.js';

const TOUCHING: Gap = {
  isEmpty: true,
  breaksLine: false,
  trailing: undefined,
  continued: [],
  ownLines: [],
  endsBlank: false,
};
const SPACE: Gap = { ...TOUCHING, isEmpty: false };
const BREAK: Gap = { ...SPACE, breaksLine: true };
const BLANK: Gap = { ...BREAK, endsBlank: true };

/** `comments` are those from `start` to `end`. No token stands before offset 0. */
export function readGap(
  file: SourceFile,
  start: number,
  end: number,
  comments: readonly Comment[],
  breaksLine: boolean,
): Gap {
  const breaksBetween = (from: number, to: number): number =>
    file.text.slice(from, to).split('\n').length - 1;
  if (comments.length === 0) {
    if (!breaksLine) return start === end ? TOUCHING : SPACE;
    return start > 0 && breaksBetween(start, end) > 1 ? BLANK : BREAK;
  }
  const lines: CommentLine[] = [];
  let [position, isFirstTrailing] = [start, false];
  for (const comment of comments) {
    const breaks = breaksBetween(position, comment.start);
    const text = comment.text.trimEnd();
    const earlier = breaks === 0 ? lines.pop() : undefined;
    if (position === start) isFirstTrailing = start > 0 && breaks === 0;
    if (earlier) lines.push({ ...earlier, text: `${earlier.text} ${text}` });
    else
      lines.push({
        text,
        column: file.positionAt(comment.start).column,
        followsBlank: position > 0 && breaks > 1,
      });
    position = comment.end;
  }
  const trailing = isFirstTrailing ? lines.shift() : undefined;
  const continues = ({ text, column, followsBlank }: CommentLine): boolean =>
    column === trailing?.column && !followsBlank && text.startsWith('--') && trailing.text.startsWith('--');
  const others = lines.findIndex((line) => !continues(line));
  const continued = lines.splice(0, others < 0 ? lines.length : others).map(({ text }) => text);
  return {
    isEmpty: false,
    breaksLine,
    trailing: trailing?.text,
    continued,
    ownLines: lines,
    endsBlank: breaksBetween(position, end) > 1,
  };
}

export function hasComments({ trailing, ownLines }: Gap): boolean {
  return trailing !== undefined || ownLines.length > 0;
}

/** Where a separator moves to the other side of a line break, the comments stay with their lines. */
export function moveBreak(from: Leaf, to: Leaf): void {
  if (!from.gap.breaksLine || hasComments(to.gap)) return;
  to.gap = from.gap;
  from.gap = SPACE;
}

/** Takes from the gap before `next` the comments that are indented as far as a block in `column`. */
export function takeClosingComments(next: Leaf, column: number): readonly CommentLine[] {
  const { ownLines } = next.gap;
  if (ownLines.length === 0 || next.column >= column) return [];
  const outer = ownLines.findIndex((comment) => comment.column < column);
  const count = outer < 0 ? ownLines.length : outer;
  next.gap.ownLines = ownLines.slice(count);
  return ownLines.slice(0, count);
}

/** An empty line, if the author left one before the leaf and its comments. */
export function blankBefore({ gap }: Leaf): Document {
  return (gap.ownLines[0]?.followsBlank ?? gap.endsBlank) ? blankLine : '';
}

/** Each comment on a line of its own, at the margin. */
export function printCommentLines(comments: readonly CommentLine[]): Document {
  return concatenated(
    comments.flatMap(({ text, followsBlank }) => [followsBlank ? blankLine : '', itemLine, text]),
  );
}

/** A token with the comments above it and those after it. */
export function printLeaf(leaf: Leaf, text: Document = leaf.text): Document {
  const { gap, padding, next } = leaf;
  // Only a new line is sure to end a block, but no block can take a closing bracket.
  const needsLine =
    gap.breaksLine &&
    (hasComments(gap) || (leaf.followsBlock && !isClosingBracket(leaf) && leaf.type !== ';'));
  const trailing = next?.gap.trailing === undefined ? undefined : printTrailing(leaf, next.gap);
  if (!needsLine && !padding && !trailing) return text;
  return sequence(needsLine ? freshLine : '', printLeading(gap), padding ?? '', text, trailing ?? '');
}

function isClosingBracket({ text }: Leaf): boolean {
  return text === ')' || text === ']' || text === '}';
}

function printLeading({ ownLines, endsBlank }: Gap): Document {
  if (ownLines.length === 0) return '';
  return align(ownLines[0].text, printCommentLines(ownLines.slice(1)), endsBlank ? blankLine : '', itemLine);
}

function printTrailing(leaf: Leaf, { trailing, continued, breaksLine }: Gap): Document {
  if (breaksLine)
    return concatenated([
      lineSuffix(trailing!),
      ...continued.flatMap((text) => [itemLine, lineSuffix(text)]),
    ]);
  return leaf.text === '(' || leaf.text === '[' ? trailing! : sequence(' ', trailing!);
}
