/**
 * The chart of one parse. What a column holds is worked out in `item-set.ts`, once for all the columns that are
 * alike. This adds what differs between them: where each item of the kernel began, and what it has read.
 */
import type nearley from 'nearley';
import type { TokenType } from '../lexer/token.js';
import { ItemSet, PREDICTED, type Move } from './item-set.js';
import type { Lookahead } from './lookahead.js';

/** Is told of a parse from the leaves up, and from left to right. */
export interface ParseListener {
  /** The next token is read. */
  shift(): void;
  /** The latest symbols make up a rule. */
  reduce(rule: nearley.Rule): void;
}

interface Column {
  readonly set: ItemSet;
  /** The first column has none: its items have read nothing, and nothing waits for them. */
  readonly kernel: readonly Item[];
}

interface Item {
  readonly move: Move;
  /** The column where it began, unless it is the whole phrase. */
  readonly origin: Column | undefined;
  /** The item that it was before the move. */
  readonly left: Item | undefined;
  /** The complete item that it moved over, or nothing for a token. */
  readonly right: Item | undefined;
}

export class Chart {
  /** The ways in which the tokens so far are a whole phrase. */
  parses: readonly Item[] = [];
  private column: Column;
  // Room for `read` to work in, which would otherwise be allocated for each token.
  private readonly waiting: Item[] = [];
  private readonly completed: Item[] = [];

  /** `lookahead` is that of the first token. */
  constructor(start: string, lookahead: Lookahead) {
    let set = ItemSet.empty(lookahead);
    for (const rule of lookahead.predictions[start] ?? []) set = set.with({ rule, dot: 0 });
    this.column = { set, kernel: [] };
  }

  /** The items that hold after the tokens read so far. */
  get itemSet(): ItemSet {
    return this.column.set;
  }

  /** Reads a token that some item awaits, and gives the items after it. `lookahead` is that of the token after it. */
  read(type: TokenType, lookahead: Lookahead): ItemSet {
    const { waiting, completed } = this;
    let set = ItemSet.empty(lookahead);
    let size = 0;
    let column = this.column;
    let right: Item | undefined;
    let moves = column.set.movesOverToken(type, lookahead);
    for (;;) {
      for (let i = 0; i < moves.length; i++) {
        const move = moves[i];
        const left = move.from === PREDICTED ? undefined : column.kernel[move.from];
        const item: Item = { move, origin: move.from === PREDICTED ? column : left?.origin, left, right };
        if (!move.isComplete) {
          set = set.with(move);
          waiting[size++] = item;
        } else if (item.origin) completed.push(item);
        else this.parses = [...this.parses, item];
      }
      right = completed.pop();
      if (!right) break;
      column = right.origin!;
      moves = column.set.movesOverPhrase(right.move.rule.name, lookahead);
    }
    this.column = { set, kernel: firstOf(waiting, size) };
    return set;
  }

  /** Goes through the first of the parses. */
  replay<Listener extends ParseListener>(listener: Listener): Listener {
    replayItem(this.parses[0], listener, []);
    return listener;
  }
}

/** Most kernels have one or two items, and a literal is much quicker to make than a slice. */
function firstOf(items: readonly Item[], count: number): Item[] {
  return count === 1 ? [items[0]] : count === 2 ? [items[0], items[1]] : items.slice(0, count);
}

/** Lists recurse to the left, so the way to an item's first token is kept in `path`: a long list needs no deep stack. */
function replayItem(whole: Item, listener: ParseListener, path: Item[]): void {
  const outer = path.length;
  for (let item: Item | undefined = whole; item !== undefined; item = item.left ?? item.right) {
    path.push(item);
    if (item.left === undefined && item.move.before.length > 0) reduceAll(item.move.before, listener);
  }
  listener.shift();
  while (path.length > outer) {
    const { move, left, right } = path.pop()!;
    if (left !== undefined) {
      if (move.before.length > 0) reduceAll(move.before, listener);
      if (right === undefined) listener.shift();
      else replayItem(right, listener, path);
    }
    const { after } = move;
    for (let i = 0; i < after.length; i++) listener.reduce(after[i]);
  }
}

function reduceAll(rules: readonly nearley.Rule[], listener: ParseListener): void {
  for (let i = 0; i < rules.length; i++) listener.reduce(rules[i]);
}
