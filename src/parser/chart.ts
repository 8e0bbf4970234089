/** Everything that depends on the inside of nearley: reading its chart, and three changes that keep it small. */
import nearley from 'nearley';
import type { Token } from '../lexer/token.js';
import type { Outlook } from './lookahead.js';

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
  readonly states: readonly State[];
  /** Those that wait for a token. */
  readonly scannable: readonly State[];
  /** Those that wait for each nonterminal. */
  readonly wants: Readonly<Record<string, readonly State[]>>;
  /** Moves `waiting` past the nonterminal that `completed` has found. */
  complete(waiting: State, completed: State): void;
}

type ChartParser = nearley.Parser & { readonly table: (Column | undefined)[] };

let outlook: Outlook | undefined;

/** nearley has no lookahead. Its predictor is given fewer rules, and its completer is made to ask first. */
export function lookOut(grammar: nearley.Grammar, next: Outlook): void {
  outlook = next;
  grammar.byName = next.predictions;
}

// nearley does not export the classes of its chart, so they are taken from a sample.
const sampleGrammar = new nearley.Grammar([new nearley.Rule('sample', [{ type: 'eof' }])]);
const sample = (new nearley.Parser(sampleGrammar) as ChartParser).table[0]!;
const everyColumn: Column = Object.getPrototypeOf(sample);
const everyState: State = Object.getPrototypeOf(sample.states[0]);

const { complete } = everyColumn;
everyColumn.complete = function (waiting, completed) {
  if (!outlook || outlook.allows(waiting.rule, waiting.dot + 1)) complete.call(this, waiting, completed);
};

// nearley's own grows an array by `push`, which makes room for 17 values where most rules have one or two.
everyState.build = function () {
  const values = new Array<unknown>(this.dot);
  values[this.dot - 1] = this.right.data;
  for (let state = this.left; state.dot > 0; state = state.left) values[state.dot - 1] = state.right.data;
  // Otherwise the states of a long list would each keep all the earlier ones alive.
  this.left = this;
  return values;
};

/** Runs a parser on the tokens that `next` gives, which must all be acceptable. */
export function runParser(
  grammar: nearley.Grammar,
  start: string,
  next: (column: Column) => Token | undefined,
): ChartParser {
  const source = {
    reset: () => undefined,
    save: () => undefined,
    formatError: () => '',
    next: () => {
      // Without `keepHistory`, nearley lets go of old columns by `delete`, which is slow.
      if (parser.current > 0) parser.table[parser.current - 1] = undefined;
      return next(parser.table[parser.current]!);
    },
  };
  grammar.start = start;
  const options = { lexer: source as unknown as nearley.Lexer, keepHistory: true };
  const parser = new nearley.Parser(grammar, options) as ChartParser;
  return parser.feed('');
}
