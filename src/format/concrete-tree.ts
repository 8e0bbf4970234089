/**
 * The tree that the formatter prints. Unlike the surface tree it has every token of the file, once and in order,
 * so printing it can lose no parenthesis, spelling or comment.
 *
 *     f (x : xs) = g x 1        binding[ f  brackets[ ( expression[ x : xs ] ) ]  =  operand[ g x 1 ] ]
 */
import type { TokenType } from '../lexer/token.js';
import type { Padding } from '../support/pretty.js';

export interface Module {
  /** The header, the imports, the declarations and `private`. */
  readonly items: readonly Item[];
  /** The end of the file. Its gap holds the last comments. */
  readonly end: Leaf;
}

export type Tree = Leaf | Phrase | Block;

export interface Leaf {
  readonly kind: 'leaf';
  readonly type: TokenType;
  /** As written. */
  readonly text: string;
  readonly column: number;
  /** Two leaves have the same number if no line starts between them. */
  readonly line: number;
  readonly previous: Leaf | undefined;
  /** Nothing only for the end of the file. */
  next: Leaf | undefined;
  /** What stands between the previous leaf and this one. */
  gap: Gap;
  /** Whether an indented block ends just before it. */
  readonly followsBlock: boolean;
  /** Set where it may be lined up with the leaves above and below. */
  padding: Padding | undefined;
}

export interface Gap {
  /** Whether the two tokens touch. */
  readonly isEmpty: boolean;
  readonly breaksLine: boolean;
  /** The comments that start on the line of the token before. */
  readonly trailing: string | undefined;
  /** Comments on the next lines that go on with the trailing one, in its column. */
  readonly continued: readonly string[];
  /** The comments on lines of their own. */
  ownLines: readonly CommentLine[];
  /** Whether an empty line stands right before the token after. */
  readonly endsBlank: boolean;
}

export interface CommentLine {
  readonly text: string;
  readonly column: number;
  readonly followsBlank: boolean;
}

/** Two or more parts. Lists and chains are not phrases of their own: their members are parts of the phrase around. */
export interface Phrase {
  readonly kind: 'phrase';
  /** A nonterminal of the grammar, or `brackets`, which include the braces of an explicit block. */
  readonly rule: string;
  readonly parts: readonly Tree[];
  readonly first: Leaf;
  readonly last: Leaf;
}

/** A block that layout opened and closed. An empty one is left out of the tree. */
export interface Block {
  readonly kind: 'block';
  readonly items: readonly Item[];
  /** The comments below its last item that are indented as far as its items. */
  readonly closingComments: readonly CommentLine[];
  readonly first: Leaf;
  readonly last: Leaf;
}

export interface Item {
  readonly tree: Tree;
  /** The one after it, if it was written. */
  readonly semicolon: Leaf | undefined;
}

export function firstLeaf(tree: Tree): Leaf {
  return tree.kind === 'leaf' ? tree : tree.first;
}

export function lastLeaf(tree: Tree): Leaf {
  return tree.kind === 'leaf' ? tree : tree.last;
}

/** One part stands for itself. */
export function phraseOf(rule: string, parts: readonly Tree[]): Tree {
  if (parts.length === 1) return parts[0];
  return { kind: 'phrase', rule, parts, first: firstLeaf(parts[0]), last: lastLeaf(parts[parts.length - 1]) };
}

export function isLeaf(tree: Tree | undefined, type: TokenType): boolean {
  return tree?.kind === 'leaf' && tree.type === type;
}

export function isPhrase(tree: Tree | undefined, ...rules: string[]): boolean {
  return tree?.kind === 'phrase' && rules.includes(tree.rule);
}

export function isGuard(tree: Tree | undefined): boolean {
  return isPhrase(tree, 'guardedBody', 'guardedOutcome', 'guardedBlock');
}

export function isLambda(tree: Tree | undefined): boolean {
  return isPhrase(tree, 'openTerm') && firstLeaf(tree!).type === '\\';
}

/** The parts of a phrase. Anything else is its own only part. */
export function partsOf(tree: Tree): readonly Tree[] {
  return tree.kind === 'phrase' ? tree.parts : [tree];
}

export function startsLine(tree: Tree): boolean {
  return firstLeaf(tree).gap.breaksLine;
}

/** Whether the author broke a line anywhere from the start of `from` to the end of `to`. */
export function spansLines(from: Tree, to: Tree = from): boolean {
  return firstLeaf(from).line !== lastLeaf(to).line;
}

export function splitBefore(
  parts: readonly Tree[],
  startsPiece: (part: Tree, at: number) => boolean,
): Tree[][] {
  const pieces: Tree[][] = [];
  parts.forEach((part, at) => {
    if (at === 0 || startsPiece(part, at)) pieces.push([]);
    pieces[pieces.length - 1].push(part);
  });
  return pieces;
}
