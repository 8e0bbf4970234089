/**
 * Lays out whatever stands in brackets or braces. If a list is broken, each line starts with its punctuation:
 *
 *     [ 1, 2, 3        { x = 1        { put 1
 *     , 4, 5, 6        , y = 2        ; get
 *     ]                }              }
 */
import {
  align,
  block,
  concatenated,
  continuationLine,
  group,
  ifBroken,
  indent,
  line,
  sequence,
  softLine,
  type Document,
} from '../support/pretty.js';
import { tabulate } from './alignment.js';
import {
  phraseOf,
  spansLines,
  splitBefore,
  startsLine,
  type Leaf,
  type Phrase,
  type Tree,
} from './concrete-tree.js';
import { flow } from './flow.js';
import { blankBefore, hasComments, moveBreak, printLeaf } from './gaps.js';
import { print } from './printer.js';
import { mayTouch } from './spacing.js';

/** The braces of a block hold items, and not fields. */
function isExplicitBlock({ first }: Phrase): boolean {
  return first.type === 'open';
}

function separatorsOf(brackets: Phrase): Leaf[] {
  const types = isExplicitBlock(brackets) ? [';'] : [',', '|'];
  return brackets.parts.filter((part): part is Leaf => part.kind === 'leaf' && types.includes(part.type));
}

/** Whether the author put the members of a list on several lines. */
export function isBrokenList(tree: Tree): boolean {
  if (tree.kind !== 'phrase' || tree.rule !== 'brackets' || !spansLines(tree)) return false;
  if (isExplicitBlock(tree)) return true;
  const separators = separatorsOf(tree);
  if (separators.some((leaf) => startsLine(leaf) || startsLine(leaf.next!)))
    return hasMembers(tree, separators);
  const { parts, first, last } = tree;
  if (!hasMembers(tree, separators) || !(startsLine(parts[1]) || startsLine(last))) return false;
  // Parentheses need no lines of their own around a phrase that has several.
  return separators.length > 0 || first.type !== '(' || !spansLines(parts[1], parts[parts.length - 2]);
}

/** `[]` and `(,,)` have none. */
function hasMembers({ parts }: Phrase, separators: readonly Leaf[]): boolean {
  return parts.length - 2 > separators.length;
}

export function breakBeforeSeparators(separators: readonly Leaf[]): void {
  for (const separator of separators) moveBreak(separator.next!, separator);
}

export function printBrackets(brackets: Phrase): Document {
  const separators = separatorsOf(brackets);
  const isList = separators.length > 0 || isExplicitBlock(brackets) || isBrokenList(brackets);
  return isList && hasMembers(brackets, separators)
    ? printList(brackets, separators)
    : printEnclosed(brackets);
}

/** Brackets around one phrase stay on its first line and its last. */
function printEnclosed({ parts, first: open, last: close }: Phrase): Document {
  const inside = parts.slice(1, -1);
  const contents =
    inside.length === 0
      ? ''
      : sequence(spaceBefore(open.next!), belowComments(open, flow(inside, 'brackets')));
  return sequence(printLeaf(open), contents, spaceBefore(close), printLeaf(close));
}

function printList(brackets: Phrase, separators: readonly Leaf[]): Document {
  const { parts, first: open, last: close } = brackets;
  const isBlock = isExplicitBlock(brackets);
  const isBroken = isBrokenList(brackets);
  breakBeforeSeparators(separators);
  const marks = [open, ...separators];
  const isMark = new Set<Tree>(marks);
  // Only the last `;` of a block can have no member after it.
  const members = splitBefore(parts.slice(0, -1), (part) => isMark.has(part))
    .filter((piece) => piece.length > 1)
    .map((piece) => phraseOf('member', piece.slice(1)));
  const printMember = (member: Tree): Document => (isBlock ? block(print(member)) : print(member));
  const isTable = isBroken && (isBlock || (open.type === '{' && separators.every(startsLine)));
  const { start, rows } = isTable
    ? tabulate(members, printMember, '{ '.length)
    : { start: '', rows: members.map(printMember) };
  const edge = (leaf: Leaf): Document => (isBlock ? ' ' : spaceBefore(leaf));
  // The author's rows are kept. A long list of single tokens, such as a table of numbers, fills its lines.
  const fills = isBroken || (!isBlock && members.every((member) => member.kind === 'leaf'));

  const lines = marks.map((mark, at) => {
    if (at >= rows.length) return printLeaf(mark, '');
    const row = belowComments(mark, isBroken ? align(rows[at]) : ifBroken(align(rows[at]), rows[at]));
    if (at === 0)
      return sequence(start, printLeaf(mark), isBroken ? ' ' : ifBroken(' ', edge(mark.next!)), row);
    const member = sequence(printLeaf(mark), ' ', row);
    if (isBroken && (isBlock || startsLine(mark)))
      return sequence(blankBefore(mark), continuationLine, member);
    const gap = mark.type === '|' ? line : softLine;
    return fills ? group(gap, member) : sequence(gap, member);
  });
  const [body, closing] = [concatenated(lines), printLeaf(close)];
  const broken = align(body, continuationLine, closing);
  return isBroken ? broken : group(ifBroken(broken, sequence(body, edge(close), closing)));
}

function spaceBefore(leaf: Leaf): Document {
  return mayTouch(leaf.previous!, leaf) ? '' : ' ';
}

/** Comments after an opening bracket or a separator put the member on a later line. */
function belowComments({ next }: Leaf, member: Document): Document {
  return next!.gap.breaksLine && hasComments(next!.gap) ? indent(continuationLine, member) : member;
}
