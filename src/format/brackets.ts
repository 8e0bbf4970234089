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
  firstLeaf,
  isLeaf,
  isPhrase,
  phraseOf,
  spansLines,
  startsLine,
  type Leaf,
  type Phrase,
  type Tree,
} from './concrete-tree.js';
import { blankBefore, hasComments, moveBreak, printLeaf } from './gaps.js';
import { flow, print, splitBefore } from './printer.js';
import { mayTouch } from './spacing.js';

/** The braces of a block, which hold items and not fields. Those of a module were never seen by layout. */
function isExplicitBlock({ parts, first }: Phrase): boolean {
  const before = first.previous;
  return (
    first.type === 'open' ||
    (first.type === '{' &&
      (!before ||
        before.type === 'private' ||
        (before.type === 'where' &&
          !isPhrase(parts[1], 'field') &&
          before.previous?.previous?.type === 'module')))
  );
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
  if (separators.length === 0) return false;
  return (
    startsLine(tree.parts[1]) ||
    startsLine(tree.last) ||
    separators.some((leaf) => startsLine(leaf) || startsLine(leaf.next!))
  );
}

export function breakBeforeSeparators(separators: readonly Leaf[]): void {
  for (const separator of separators) moveBreak(separator.next!, separator);
}

export function printBrackets(brackets: Phrase): Document {
  const { parts, first: open, last: close } = brackets;
  const isBlock = isExplicitBlock(brackets);
  const separators = separatorsOf(brackets);
  const inside = parts.slice(1, -1);
  const isPlain = inside.length === separators.length || (separators.length === 0 && !isBlock);
  if (isPlain) {
    const contents = inside.length === 0 ? '' : flow(inside, 'brackets');
    const space = (leaf: Leaf): string => (mayTouch(leaf.previous!, leaf) ? '' : ' ');
    const isBelow = inside.length > 0 && open.next!.gap.breaksLine && hasComments(open.next!.gap);
    const body = isBelow
      ? indent(continuationLine, contents)
      : sequence(inside.length === 0 ? '' : space(open.next!), contents);
    return sequence(printLeaf(open), body, space(close), printLeaf(close));
  }
  const isBroken = isBrokenList(brackets);
  breakBeforeSeparators(separators);
  const punctuation = new Set<Tree>(separators);
  const pieces = splitBefore(parts.slice(0, -1), (part) => punctuation.has(part));
  // Only a block's last `;` can have nothing after it.
  const members = pieces
    .filter((piece) => piece.length > 1)
    .map((piece) => phraseOf('member', piece.slice(1)));
  const printMember = (member: Tree): Document => (isBlock ? block(print(member)) : print(member));
  const isTable = isBroken && (isBlock || (open.type === '{' && separators.every(startsLine)));
  const { start, rows } = isTable
    ? tabulate(members, printMember, 2)
    : { start: '', rows: members.map(printMember) };
  const edge = (leaf: Leaf): Document => (isBlock || !mayTouch(leaf.previous!, leaf) ? ' ' : '');
  // A long list of single tokens, such as a table of numbers, fills its lines.
  const fills = !isBlock && members.every((member) => member.kind === 'leaf');

  const lines = pieces.map(([mark], at) => {
    const leaf = firstLeaf(mark);
    if (at >= rows.length) return printLeaf(leaf, '');
    const row = isBroken ? align(rows[at]) : ifBroken(align(rows[at]), rows[at]);
    if (at === 0)
      return sequence(
        start,
        printLeaf(leaf),
        isBroken ? ' ' : ifBroken(' ', edge(leaf.next!)),
        belowComments(leaf, row),
      );
    const gap = isLeaf(leaf, '|') ? line : softLine;
    const member = sequence(printLeaf(leaf), ' ', belowComments(leaf, row));
    if (isBroken && (isBlock || startsLine(leaf)))
      return sequence(blankBefore(leaf), continuationLine, member);
    return isBroken || fills ? group(gap, member) : sequence(gap, member);
  });
  const body = concatenated(lines);
  if (isBroken) return align(body, continuationLine, printLeaf(close));
  return group(
    ifBroken(align(body, continuationLine, printLeaf(close)), sequence(body, edge(close), printLeaf(close))),
  );
}

/** Comments after an opening bracket or a separator put the member on a later line. */
function belowComments({ next }: Leaf, member: Document): Document {
  return next!.gap.breaksLine && hasComments(next!.gap) ? indent(continuationLine, member) : member;
}
