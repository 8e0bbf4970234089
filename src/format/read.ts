/** Makes the concrete tree of a file, from its tokens, its comments and the parse tree of each declaration. */
import type { Lexed } from '../lexer/lex.js';
import { closesBracket, opensBracket, type Token } from '../lexer/token.js';
import type { ParseTree } from '../parser/engine.js';
import type { SourceFile } from '../source/source-file.js';
import {
  firstLeaf,
  isLeaf,
  lastLeaf,
  phraseOf,
  type Block,
  type Item,
  type Leaf,
  type Module,
  type Tree,
} from './concrete-tree.js';
import { moveBreak, readGap, takeClosingComments } from './gaps.js';

/** The nonterminals that become phrases. The parts of any other join the phrase around it. */
// prettier-ignore
const PHRASES = new Set([
  'header', 'topLevel', 'declaration', 'dataConstructor', 'derivingClause', 'newOperator',
  'binding', 'classMember', 'signature', 'qualifier', 'field', 'guardedBody', 'guardedOutcome', 'guardedBlock',
  'appliedType', 'predicate', 'relation',
  'expression', 'operation', 'operand', 'term', 'openOperand', 'openTerm', 'keywordTerm', 'repeatable', 'action',
  'braces', 'infixOperator', 'patternOperand', 'parameter',
  'alternative', 'handler', 'statementAlternative', 'statement', 'ifArm', 'elsifArm', 'elseBlock',
]);

export function readConcreteTree(file: SourceFile, lexed: Lexed, parses: readonly ParseTree[]): Module {
  return new Reader(file, lexed).read(parses);
}

/** A `;` that layout supplied. */
const NEW_ITEM = undefined;
type Part = Tree | typeof NEW_ITEM;

class Reader {
  private readonly tokens: readonly Token[];
  private readonly leaves: Mutable<Leaf>[];
  /** The index of the next token and its leaf. */
  private position = 0;
  /** The parts of all the phrases, brackets and blocks that have begun. */
  private readonly parts: Part[] = [];
  /** Where the parts of each open bracket or block start. */
  private readonly openings: number[] = [];

  constructor(file: SourceFile, lexed: Lexed) {
    this.tokens = lexed.tokens;
    this.leaves = leavesOf(file, lexed);
  }

  read(parses: readonly ParseTree[]): Module {
    for (const parse of parses) {
      this.takeBetweenDeclarations(firstToken(parse).start);
      this.walk(parse);
    }
    this.takeBetweenDeclarations(Infinity);
    const end = this.parts.pop() as Leaf;
    // Each part is an item, whether or not a `;` follows it.
    const parts = this.parts.flatMap((part) => (isLeaf(part, ';') ? [part] : [NEW_ITEM, part]));
    return { items: itemsOf(parts), end };
  }

  /** `private`, and the braces and semicolons of the module, are in no parse tree. */
  private takeBetweenDeclarations(end: number): void {
    while (this.position < this.tokens.length && this.tokens[this.position].start < end) {
      const token = this.tokens[this.position];
      if (token.type === '{') this.takeToken({ ...token, type: 'open' });
      else if (token.type === '}') this.takeToken({ ...token, type: 'close' });
      else this.parts.push(this.leaves[this.position++]);
    }
  }

  /** Lists recurse to the left, so this keeps a stack of its own. */
  private walk(root: ParseTree): void {
    const pending: (ParseTree | Token | { readonly ends: string; readonly start: number })[] = [root];
    for (let step = pending.pop(); step; step = pending.pop()) {
      if ('type' in step) this.takeToken(step);
      else if ('ends' in step) this.endPhrase(step.ends, step.start);
      else {
        const { rule, parts } = step;
        if (PHRASES.has(rule)) pending.push({ ends: rule, start: this.parts.length });
        for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
      }
    }
  }

  private endPhrase(rule: string, start: number): void {
    if (this.parts.length === start + 1) return;
    // An `else` may start an item of the block that its `if` is in.
    const parts = this.parts.splice(start).filter((part) => part !== NEW_ITEM);
    this.parts.push(phraseOf(rule, parts));
  }

  private takeToken(token: Token): void {
    if (token.text === '') return this.takeMark(token);
    // Layout passes over the `do` of `then do`.
    this.takeUpTo(token.start);
    if (opensBracket(token) || token.type === 'open') this.openings.push(this.parts.length);
    this.leaves[this.position].type = token.type;
    // An `elsif` may have been written `else if`.
    this.takeUpTo(token.end);
    if (closesBracket(token) || token.type === 'close') this.endPhrase('brackets', this.openings.pop()!);
  }

  private takeMark({ type, start }: Token): void {
    if (type === ';') this.parts.push(NEW_ITEM);
    else if (type === 'open') {
      this.takeUpTo(start);
      this.openings.push(this.parts.length);
    } else if (type === 'close') {
      const parts = this.parts.splice(this.openings.pop()!);
      this.leaves[this.position].followsBlock = true;
      if (parts.length > 0) this.parts.push(blockOf(parts));
    }
  }

  private takeUpTo(offset: number): void {
    while (this.position < this.tokens.length && this.tokens[this.position].start < offset)
      this.parts.push(this.leaves[this.position++]);
  }
}

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

function leavesOf(file: SourceFile, { tokens, comments }: Lexed): Leaf[] {
  let previous: Leaf | undefined;
  let [offset, line, nextComment] = [0, 0, 0];
  return tokens.map(({ type, start, end, column, startsLine }) => {
    const gapEnd = type === 'eof' ? file.text.length : start;
    const firstComment = nextComment;
    while (nextComment < comments.length && comments[nextComment].start < gapEnd) nextComment++;
    const gap = readGap(file, offset, gapEnd, comments.slice(firstComment, nextComment), startsLine);
    if (startsLine) line++;
    const text = file.text.slice(start, end);
    const leaf: Leaf = {
      kind: 'leaf',
      type,
      text,
      column,
      line,
      previous,
      next: undefined,
      gap,
      followsBlock: false,
      padding: undefined,
    };
    if (previous) previous.next = leaf;
    offset = end;
    return (previous = leaf);
  });
}

function firstToken(tree: ParseTree | Token): Token {
  let node = tree;
  while ('rule' in node) node = node.parts[0];
  return node;
}

function blockOf(parts: readonly Part[]): Block {
  const items = itemsOf(parts);
  const { tree, semicolon } = items[items.length - 1];
  const [first, last] = [firstLeaf(items[0].tree), semicolon ?? lastLeaf(tree)];
  const hasOwnLines = first.gap.breaksLine || first.line !== last.line;
  const closingComments = hasOwnLines ? takeClosingComments(last.next!, first.column) : [];
  return { kind: 'block', items, closingComments, first, last };
}

/** Cuts the parts of a block at each `;`. */
function itemsOf(parts: readonly Part[]): Item[] {
  const items: Item[] = [];
  let start = 0;
  for (let at = 0; at <= parts.length; at++) {
    const part = parts.at(at);
    if (part !== NEW_ITEM && !isLeaf(part, ';')) continue;
    const semicolon = part as Leaf | undefined;
    if (semicolon) moveBreak(semicolon, semicolon.next!);
    if (start < at) items.push({ tree: phraseOf('item', parts.slice(start, at) as Tree[]), semicolon });
    start = at + 1;
  }
  return items;
}
