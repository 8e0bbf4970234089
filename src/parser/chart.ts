/**
 * Everything that depends on the inside of nearley, whose exact version is pinned for that reason.
 *
 * nearley implements Earley, "An efficient context-free parsing algorithm" (1970). Between each two tokens it keeps
 * a column of states: rules that have been read up to a dot. After `if x`, one of them is
 *
 *     expression → "if" expression • "then" expression "else" expression
 *
 * The predictor adds the rules for a nonterminal that follows a dot, the scanner moves dots over the next token,
 * and the completer moves them over a nonterminal that has been found. This file gives the predictor and the
 * completer one token of lookahead, and has the chart let go of what it no longer needs.
 */
import nearley from 'nearley';
import type { Token } from '../lexer/token.js';
import type { Lookahead } from './lookahead.js';

/** A rule that has been read up to `dot`. */
export interface State {
  readonly rule: nearley.Rule;
  readonly dot: number;
  /** The same rule, one symbol earlier. */
  left: State;
  /** What was found for the symbol before the dot. */
  readonly right: { readonly data: unknown };
  /** The values of all the symbols of a completed rule. */
  build(): unknown[];
}

/** The states that hold between two tokens. */
export interface Column {
  /** That of the parser which the column belongs to. */
  readonly grammar: nearley.Grammar & { readonly lookahead?: Lookahead };
  readonly index: number;
  readonly states: State[];
  /** Those that wait for a token. */
  readonly scannable: readonly State[];
  /** Those that wait for each nonterminal. It holds only while the column is being filled. */
  wants: Record<string, readonly State[] | undefined>;
  /** Fills the column, by running the predictor and the completer. */
  process(): void;
  /** Adds the rules for a nonterminal. */
  predict(nonterminal: string): void;
  /** Moves `waiting` past the nonterminal that `completed` has found. */
  complete(waiting: State, completed: State): void;
}

type NearleyParser = nearley.Parser & { readonly table: (Column | undefined)[] };

const SAMPLE_RULE = new nearley.Rule('sample', [{ type: 'eof' }]);

/**
 * One parser's view of the grammar. nearley hands it to every column, so the predictor and completer can
 * reach it.
 */
class FilteredGrammar extends nearley.Grammar {
  lookahead: Lookahead;

  constructor(start: string, lookahead: Lookahead) {
    // nearley insists on a rule, though its predictor reads only `byName`.
    super([SAMPLE_RULE]);
    this.start = start;
    this.lookahead = lookahead;
    this.byName = lookahead.predictions;
  }
}

// nearley does not export the classes of its chart, so they are taken from a sample.
const sampleGrammar = new nearley.Grammar([SAMPLE_RULE]);
const sample = (new nearley.Parser(sampleGrammar) as NearleyParser).table[0]!;
const columnPrototype: Column = Object.getPrototypeOf(sample);
const statePrototype: State = Object.getPrototypeOf(sample.states[0]);
const ChartState = statePrototype.constructor as new (
  rule: nearley.Rule,
  dot: number,
  origin: number,
  wantedBy: readonly State[],
) => State;

// nearley gives each column an object of its own for `wants`, and V8 is slow to grow so many in so many shapes.
// Only one column is filled at a time, so they take turns with one table. The first is begun before `process`.
const sharedWants: Column['wants'] = Object.create(null);
const wanted: string[] = [];

const { process: fill, complete } = columnPrototype;
columnPrototype.process = function () {
  while (wanted.length > 0) sharedWants[wanted.pop()!] = undefined;
  if (this.index > 0) this.wants = sharedWants;
  fill.call(this);
};

columnPrototype.predict = function (nonterminal) {
  wanted.push(nonterminal);
  const rules = this.grammar.byName[nonterminal];
  if (!rules) return;
  const wantedBy = this.wants[nonterminal]!;
  for (let i = 0; i < rules.length; i++) this.states.push(new ChartState(rules[i], 0, this.index, wantedBy));
};

columnPrototype.complete = function (waiting, completed) {
  const { lookahead } = this.grammar;
  if (!lookahead || lookahead.allows(waiting.rule, waiting.dot + 1)) complete.call(this, waiting, completed);
};

// nearley's own `build` grows an array by `push`, which makes room for 17 values where most rules have one or two.
statePrototype.build = function () {
  const values = new Array<unknown>(this.dot);
  values[this.dot - 1] = this.right.data;
  for (let state = this.left; state.dot > 0; state = state.left) values[state.dot - 1] = state.right.data;
  // Otherwise the states of a long list would each keep all the earlier ones alive.
  this.left = this;
  return values;
};

/** A nearley parser with one token of lookahead, for a single run. */
export class ChartParser {
  private readonly grammar: FilteredGrammar;
  private readonly parser: NearleyParser;

  /** `lookahead` is that of the first token. */
  constructor(start: string, lookahead: Lookahead) {
    this.grammar = new FilteredGrammar(start, lookahead);
    this.parser = new nearley.Parser(this.grammar, { keepHistory: true }) as NearleyParser;
  }

  /** The states that hold after the tokens read so far. */
  get column(): Column {
    return this.parser.table[this.parser.current]!;
  }

  /** Before a token is given to the parser, this must be told about the one after it. */
  setLookahead(lookahead: Lookahead): void {
    this.grammar.lookahead = lookahead;
    this.grammar.byName = lookahead.predictions;
  }

  /** Reads the tokens that `next` gives, which must all be acceptable, and returns the value of each parse. */
  run<Result>(next: () => Token | undefined): Result[] {
    const { parser } = this;
    const source = {
      reset: () => undefined,
      save: () => undefined,
      formatError: () => '',
      next: () => {
        // Without `keepHistory`, nearley lets go of old columns by `delete`, which is slow.
        if (parser.current > 0) parser.table[parser.current - 1] = undefined;
        return next();
      },
    };
    parser.lexer = source as unknown as nearley.Lexer;
    return parser.feed('').results;
  }
}
