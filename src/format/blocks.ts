/** Lays out indented blocks, and the declarations of a module. */
import {
  block,
  concatenated,
  continuationLine,
  group,
  ifBroken,
  indent,
  itemLine,
  line,
  sequence,
  type Document,
} from '../support/pretty.js';
import { tabulate } from './alignment.js';
import {
  firstLeaf,
  isPhrase,
  spansLines,
  startsLine,
  type Block,
  type Item,
  type Leaf,
  type Module,
  type Tree,
} from './concrete-tree.js';
import { blankBefore, printCommentLines, printLeaf } from './gaps.js';
import { print } from './printer.js';
import { isOperator } from './spacing.js';

export function printModule({ items, end }: Module): Document {
  // Braces around the declarations turn the offside rule off.
  const printDeclaration = (tree: Tree): Document =>
    isPhrase(tree, 'brackets') ? print(tree) : block(looksLikeField(tree) ? '; ' : '', print(tree));
  return sequence(printItems(items, printDeclaration), printCommentLines(end.gap.ownLines), itemLine);
}

/** In `struct S where; x :: Int` the struct is empty. Without the `;`, the signature is taken for a misplaced field. */
function looksLikeField(tree: Tree): boolean {
  const { previous, next } = firstLeaf(tree);
  return (
    previous?.type === ';' &&
    previous.previous?.type === 'where' &&
    (next?.type === '::' || next?.type === ',')
  );
}

/** In `do a; + b`, only the `;` ends the block before the operator. */
function endingOf(semicolon: Leaf): string {
  const next = semicolon.next!;
  return next.followsBlock &&
    !startsLine(next) &&
    (isOperator(next) || next.type === '`' || next.type === '::')
    ? ';'
    : '';
}

/** Where a block goes that the author began on its keyword's line. A `fitting` one stays there if it is one line. */
export type Placement = 'below' | 'beside' | 'fitting';

/** A block after its keyword: on that line, or indented below it. */
export function printHanging(tree: Block, placement: Placement = 'fitting'): Document {
  const below = (document: Document): Document => indent(continuationLine, document);
  if (placement === 'below' || startsLine(tree)) return below(printBlock(tree));
  // A `do` that is all of a branch has its own block below it.
  const isBeside =
    placement === 'beside' ||
    tree.first.previous!.type === 'let' ||
    (tree.items.length === 1 && tree.first.type === 'do');
  if (spansLines(tree)) return isBeside ? sequence(' ', printBlock(tree)) : below(printBlock(tree));
  const items = tree.items.map(({ tree: item, semicolon }, at) =>
    sequence(
      at > 0 ? ifBroken(itemLine, ' ') : '',
      print(item),
      semicolon
        ? printLeaf(semicolon, at < tree.items.length - 1 ? ifBroken('', ';') : endingOf(semicolon))
        : '',
    ),
  );
  const row = block(concatenated(items));
  return isBeside ? sequence(' ', group(row)) : group(indent(line, row));
}

export function printBlock({ items, closingComments }: Block): Document {
  return block(printItems(items, print), printCommentLines(closingComments));
}

/** Each on a line of its own, where it needs no semicolon. */
function printItems(items: readonly Item[], printItem: (tree: Tree) => Document): Document {
  const { start, rows } = tabulate(
    items.map(({ tree }) => tree),
    printItem,
  );
  const lines = items.map(({ tree, semicolon }, at) =>
    sequence(
      at > 0 ? sequence(blankBefore(firstLeaf(tree)), itemLine) : start,
      rows[at],
      semicolon ? printLeaf(semicolon, endingOf(semicolon)) : '',
    ),
  );
  return concatenated(lines);
}
