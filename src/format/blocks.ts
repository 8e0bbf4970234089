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
  isLeaf,
  isPhrase,
  phraseOf,
  spansLines,
  startsLine,
  type Block,
  type Item,
  type Leaf,
  type Tree,
} from './concrete-tree.js';
import { blankBefore, moveBreak, printCommentLines, printLeaf } from './gaps.js';
import { print } from './printer.js';

/** `trees` are the header, the declarations and the tokens between them, and last the end of the file. */
export function printModule(trees: readonly Tree[]): Document {
  const end = trees[trees.length - 1] as Leaf;
  const items: Item[] = [];
  for (let at = 0; at < trees.length - 1; at++) {
    let tree = trees[at];
    if (isLeaf(tree, '{')) {
      const start = at;
      while (!isLeaf(trees[at], '}')) at++;
      tree = phraseOf('brackets', trees.slice(start, at + 1));
    }
    const semicolon = isLeaf(trees[at + 1], ';') ? (trees[++at] as Leaf) : undefined;
    if (semicolon) moveBreak(semicolon, semicolon.next!);
    items.push({ tree, semicolon });
  }
  return sequence(block(printItems(items), printCommentLines(end.gap.ownLines)), itemLine);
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
      semicolon ? printLeaf(semicolon, at < tree.items.length - 1 ? ifBroken('', ';') : '') : '',
    ),
  );
  const row = block(concatenated(items));
  return isBeside ? sequence(' ', group(row)) : group(indent(line, row));
}

export function printBlock({ items, closingComments }: Block): Document {
  return block(printItems(items), printCommentLines(closingComments));
}

/** Each on a line of its own, where it needs no semicolon. */
function printItems(items: readonly Item[]): Document {
  const { start, rows } = tabulate(
    items.map(({ tree }) => tree),
    print,
  );
  const lines = items.map(({ tree, semicolon }, at) =>
    sequence(
      at > 0 ? sequence(blankBefore(firstLeaf(tree)), itemLine) : start,
      rows[at],
      semicolon ? printLeaf(semicolon, '') : '',
    ),
  );
  return concatenated(lines);
}

/** Whether a phrase ends in a block below it whose last item could have a `where` of its own. */
export function takesWhere(tree: Tree): boolean {
  let last = tree;
  while (last.kind === 'phrase') last = last.parts[last.parts.length - 1];
  if (last.kind !== 'block' || !(startsLine(last) || spansLines(last))) return false;
  const item = last.items[last.items.length - 1].tree;
  return ['binding', 'alternative', 'handler', 'statementAlternative'].some((rule) => isPhrase(item, rule));
}
