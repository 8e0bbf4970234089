/**
 * Everything that depends on the inside of nearley, whose exact version is pinned for that reason.
 *
 * nearley implements Earley, "An efficient context-free parsing algorithm" (1970). Between each two tokens it keeps
 * a column of items: rules that have been read up to a dot. After `if x`, one of them is
 *
 *     expression → "if" expression • "then" expression "else" expression
 *
 * The items that began in earlier columns are the column's kernel. The predictor adds the rules for a nonterminal
 * that follows a dot, and the completer moves dots over a nonterminal that has been found.
 *
 * What those two do depends on the kernel's rules and dots, and not on the place in the text. So nearley fills a
 * column only once for each kernel, and moves it only once over each symbol. The answers form an automaton much
 * like an LR parser's, built as it is needed. Compare Aycock and Horspool, "Practical Earley parsing" (2002).
 */
import nearley from 'nearley';
import type { TokenType } from '../lexer/token.js';
import type { DottedRule, Lookahead, RuleTable } from './lookahead.js';

/** What an item of a column becomes, when a symbol has been found that starts at the column. */
export interface Move extends DottedRule {
  /** The item's index in the kernel, or `PREDICTED`. */
  readonly from: number;
  readonly isComplete: boolean;
  /** The rules that were completed on the way, innermost first: empty ones before the symbol, and any after it. */
  readonly before: readonly nearley.Rule[];
  readonly after: readonly nearley.Rule[];
}

export const PREDICTED = -1;

/** nearley's item. */
interface State extends DottedRule {
  /** The index of the column where it began. */
  readonly reference: number;
  readonly isComplete: boolean;
  /** The same rule, one symbol earlier. */
  readonly left: State | undefined;
  /** What was found for the symbol before the dot. */
  readonly right: Found;
  readonly data: Trace;
  nextState(found: Found): State;
}

type Found = Pick<State, 'data' | 'reference'>;

/** The rules that have been completed, in order, and among them the symbol that a column is moved over. */
type Trace = typeof SYMBOL | nearley.Rule | readonly Trace[];

const SYMBOL = 'symbol';

interface Column {
  readonly index: number;
  readonly states: State[];
  /** Those that wait for a token. */
  readonly scannable: readonly State[];
  /** Those that wait for each nonterminal. */
  readonly wants: Record<string, readonly State[] | undefined>;
  /** Fills the column, by running the predictor and the completer. */
  process(): void;
  /** Moves `waiting` past the nonterminal that has been found. */
  complete(waiting: State, found: Found): void;
}

// nearley does not export the classes of its chart, so they are taken from a sample.
const sampleParser = new nearley.Parser(new nearley.Grammar([new nearley.Rule('sample', [{ type: 'eof' }])]));
const [sample] = (sampleParser as unknown as { table: Column[] }).table;
const NearleyColumn = sample.constructor as new (grammar: { byName: RuleTable }, index: number) => Column;
const NearleyState = sample.states[0].constructor as new (
  rule: nearley.Rule,
  dot: number,
  reference: number,
  wantedBy: readonly State[],
) => State;

/** A column that leaves out what the next token rules out. */
class FilteredColumn extends NearleyColumn {
  private readonly lookahead: Lookahead;

  constructor(index: number, predictions: RuleTable, lookahead: Lookahead) {
    super({ byName: predictions }, index);
    this.lookahead = lookahead;
  }

  override complete(waiting: State, found: Found): void {
    if (this.lookahead.allows(waiting.rule, waiting.dot + 1)) super.complete(waiting, found);
  }
}

/** A rule for use in item sets. Its completion shows in moves only if it `isReported`. */
export function tracedRule(name: string, symbols: unknown[], isReported: boolean): nearley.Rule {
  const rule: nearley.Rule = new nearley.Rule(name, symbols, (trace) => (isReported ? [trace, rule] : trace));
  return rule;
}

/** By the symbol, and then by the id of the lookahead after it. */
type KnownMoves = Map<string, (readonly Move[] | undefined)[]>;

/** More than the length of any rule, so that a rule and a dot make one number. */
const DOTS = 16;

/** The items of a column, without their places in the text. There is one for each kernel and lookahead. */
export class ItemSet {
  private static readonly empties: ItemSet[] = [];
  private readonly kernel: readonly DottedRule[];
  private readonly lookahead: Lookahead;
  private readonly larger = new Map<number, ItemSet>();
  private readonly overTokens: KnownMoves = new Map();
  private readonly overPhrases: KnownMoves = new Map();
  private filled: Column | undefined;
  private tokens: readonly TokenType[] | undefined;

  static empty(lookahead: Lookahead): ItemSet {
    return (ItemSet.empties[lookahead.id] ??= new ItemSet([], lookahead));
  }

  private constructor(kernel: readonly DottedRule[], lookahead: Lookahead) {
    this.kernel = kernel;
    this.lookahead = lookahead;
  }

  /** The set whose kernel has one more item. */
  with(item: DottedRule): ItemSet {
    const key = item.rule.id * DOTS + item.dot;
    let set = this.larger.get(key);
    if (!set) this.larger.set(key, (set = new ItemSet([...this.kernel, item], this.lookahead)));
    return set;
  }

  /** The kernel, and all that follows from it. */
  get items(): readonly DottedRule[] {
    return this.column.states;
  }

  /** The lookahead leaves only a few. */
  get awaitedTokens(): readonly TokenType[] {
    return (this.tokens ??= tokensAwaitedIn(this.column));
  }

  movesOverToken(type: TokenType, lookahead: Lookahead): readonly Move[] {
    return (rowOf(this.overTokens, type)[lookahead.id] ??= this.scan(type, lookahead));
  }

  movesOverPhrase(nonterminal: string, lookahead: Lookahead): readonly Move[] {
    return (rowOf(this.overPhrases, nonterminal)[lookahead.id] ??= this.complete(nonterminal, lookahead));
  }

  private get column(): Column {
    return (this.filled ??= this.fill());
  }

  /** Each item of the kernel is said to begin in a column of its own, by which it is known again after a move. */
  private fill(): Column {
    const { kernel, lookahead } = this;
    const column = new FilteredColumn(kernel.length, lookahead.predictions, lookahead);
    kernel.forEach(({ rule, dot }, index) => column.states.push(new NearleyState(rule, dot, index, [])));
    column.process();
    return column;
  }

  private scan(type: TokenType, lookahead: Lookahead): Move[] {
    return this.findMoves(lookahead, (next, found) => {
      for (const state of this.column.scannable) {
        if (state.rule.symbols[state.dot].type === type) next.states.push(state.nextState(found));
      }
    });
  }

  private complete(nonterminal: string, lookahead: Lookahead): Move[] {
    return this.findMoves(lookahead, (next, found) => {
      for (const state of this.column.wants[nonterminal]!) next.complete(state, found);
    });
  }

  private findMoves(lookahead: Lookahead, advance: (next: Column, found: Found) => void): Move[] {
    const { index } = this.column;
    // Predictions are left to the next item set, but for empty phrases, which may complete an item.
    const next = new FilteredColumn(index + 1, lookahead.emptyRules, lookahead);
    advance(next, { data: SYMBOL, reference: index });
    next.process();
    // nearley has followed up the predicted items that are complete, and will pass over empty phrases again.
    const isNews = ({ isComplete, reference, right }: State): boolean =>
      isComplete ? reference < index : reference <= index && right.reference <= index;
    return next.states.filter(isNews).map((state) => moveTo(state, index));
  }
}

function tokensAwaitedIn({ scannable }: Column): TokenType[] {
  return [...new Set(scannable.map(({ rule, dot }) => rule.symbols[dot].type))];
}

function rowOf(known: KnownMoves, symbol: string): (readonly Move[] | undefined)[] {
  let row = known.get(symbol);
  if (!row) known.set(symbol, (row = []));
  return row;
}

function moveTo(state: State, kernelSize: number): Move {
  const { rule, dot, reference, isComplete } = state;
  const before: nearley.Rule[] = [];
  const after: nearley.Rule[] = [];
  let completed = before;
  const follow = (trace: Trace): void => {
    if (trace === SYMBOL) completed = after;
    else if (trace instanceof nearley.Rule) completed.push(trace);
    else trace.forEach(follow);
  };
  follow(isComplete ? state.data : traceSoFar(state));
  return { from: reference < kernelSize ? reference : PREDICTED, rule, dot, isComplete, before, after };
}

function traceSoFar({ left, right }: State): Trace {
  return left ? [traceSoFar(left), right.data] : [];
}
