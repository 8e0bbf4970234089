/**
 * Runs nearley over the tokens that layout gives. This is the only file that knows nearley's chart.
 *
 * An Earley parser completes many rules that lead nowhere. So a completed rule only records its children, and
 * the builders run afterwards, once, over the parse that won. They may therefore append to lists in place and
 * report mistakes.
 */
import nearley from 'nearley';
import { Layout, type Block, type Grammar } from '../layout/layout.js';
import type { Token, TokenType } from '../lexer/token.js';
import type { Span } from '../source/span.js';
import type { Reading } from './build/common.js';
import compiled from './grammar.generated.js';
import { Lookahead, type Outlook } from './lookahead.js';

export type Start = 'header' | 'topLevel' | 'loneExpression';

type Builder = (this: Reading, ...spanAndValues: unknown[]) => unknown;

interface Recipe {
  readonly builder: Builder | undefined;
  /** For each symbol of the rule, whether the builder is given its value. */
  readonly passes: readonly boolean[];
  readonly arity: number;
}

class Derivation {
  readonly recipe: Recipe;
  readonly children: readonly (Derivation | Token)[];
  /** The index of its first token, among those given to the parser. */
  readonly origin: number;

  constructor(recipe: Recipe, children: readonly (Derivation | Token)[], origin: number) {
    this.recipe = recipe;
    this.children = children;
    this.origin = origin;
  }
}

/** The parts of nearley's chart that its type declarations leave out. */
interface State {
  readonly rule: nearley.Rule;
  readonly dot: number;
}
interface Column {
  readonly scannable: readonly State[];
  readonly wants: Readonly<Record<string, readonly State[]>>;
  /** Moves `waiting` past the nonterminal that `completed` has found. */
  complete(waiting: State, completed: State): void;
}
type ChartParser = nearley.Parser & { readonly table: (Column | undefined)[] };

function prepare({ name, symbols, postprocess }: nearley.ParserRule): nearley.Rule {
  const byType = symbols.map((symbol) => (symbol.literal === undefined ? symbol : { type: symbol.literal }));
  if (!postprocess && symbols.length === 1) return new nearley.Rule(name, byType, (children) => children[0]);
  const passes = symbols.map((symbol) => symbol.literal === undefined);
  const recipe: Recipe = {
    builder: postprocess as Builder | undefined,
    passes,
    arity: passes.filter(Boolean).length,
  };
  return new nearley.Rule(name, byType, (children, origin) => new Derivation(recipe, children, origin!));
}

const grammar = new nearley.Grammar(compiled.ParserRules.map(prepare));
const lookahead = new Lookahead(grammar.rules);
const WITHOUT_LOOKAHEAD: Outlook = { predictions: grammar.byName, allows: () => true };
let outlook = WITHOUT_LOOKAHEAD;

/** nearley has no lookahead. Its predictor is given fewer rules, and its completer is made to ask first. */
function lookOut(next: Outlook): void {
  outlook = next;
  grammar.byName = next.predictions;
}

const columns: Column = Object.getPrototypeOf(
  (new nearley.Parser(new nearley.Grammar([grammar.rules[0]])) as ChartParser).table[0],
);
const { complete } = columns;
columns.complete = function (waiting, completed) {
  if (outlook.allows(waiting.rule, waiting.dot + 1)) complete.call(this, waiting, completed);
};

/** Runs a parser on the tokens that `next` gives, which must all be acceptable. */
function run(start: Start, next: (column: Column) => Token | undefined): ChartParser {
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
  const parser = new nearley.Parser(grammar, {
    lexer: source as unknown as nearley.Lexer,
    keepHistory: true,
  }) as ChartParser;
  return parser.feed('');
}

/** One attempt to parse a header, a top-level declaration or an expression. */
export class Parse<Result> implements Grammar {
  /** The tokens and marks that the grammar accepted. */
  readonly accepted: Token[] = [];
  readonly layout: Layout;
  private readonly start: Start;
  private readonly derivations: readonly Derivation[];
  private scannable: readonly State[] = [];
  /** While building: where the last token passed so far ends. */
  private end = 0;

  /** A failed attempt is repeated without lookahead, so that it gets as far as the grammar allows. */
  static of<Result>(start: Start, tokens: readonly Token[], position: number, block: Block): Parse<Result> {
    const quick = new Parse<Result>(start, new Layout(tokens, position, block), true);
    return quick.count > 0 ? quick : new Parse(start, new Layout(tokens, position, block), false);
  }

  private constructor(start: Start, layout: Layout, looksAhead: boolean) {
    this.layout = layout;
    this.start = start;
    const last: TokenType = start === 'header' ? 'where' : 'end';
    let isComplete = false;
    lookOut(looksAhead ? lookahead.before(layout.upcoming) : WITHOUT_LOOKAHEAD);
    this.derivations = run(start, (column) => {
      this.scannable = column.scannable;
      const token = isComplete ? undefined : layout.next(this);
      if (!token) return undefined;
      this.accepted.push(token);
      isComplete = token.type === last;
      if (looksAhead) lookOut(lookahead.before(layout.upcoming));
      return token;
    }).results;
  }

  /** 0 after a syntax error, else 1. */
  get count(): number {
    return this.derivations.length;
  }

  accepts(type: TokenType): boolean {
    for (const { rule, dot } of this.scannable) if (rule.symbols[dot].type === type) return true;
    return false;
  }

  build(reading: Reading): Result {
    if (this.count > 1) throw new Error(`The grammar is ambiguous at offset ${this.accepted[0].start}.`);
    return this.valueOf(this.derivations[0], reading) as Result;
  }

  /** What could have come after the first `length` tokens. It takes a second parse, without lookahead. */
  expectationsAfter(length: number): Expectations {
    let at = 0;
    lookOut(WITHOUT_LOOKAHEAD);
    const parser = run(this.start, () => (at < length ? this.accepted[at++] : undefined));
    const { scannable, wants } = parser.table[parser.current]!;
    return {
      tokens: new Set(scannable.map(({ rule, dot }) => rule.symbols[dot].type)),
      phrases: new Set(Object.keys(wants)),
      within: new Set(scannable.filter(({ dot }) => dot > 0).map(({ rule }) => rule.name)),
    };
  }

  private valueOf(node: Derivation | Token, reading: Reading): unknown {
    if (!(node instanceof Derivation)) {
      this.end = node.end;
      return node;
    }
    const { builder, passes, arity } = node.recipe;
    const args = new Array<unknown>(1 + arity);
    for (let i = 0, filled = 0; i < passes.length; i++) {
      const value = this.valueOf(node.children[i], reading);
      if (passes[i]) args[++filled] = value;
    }
    if (!builder) return args[1];
    const { file, start } = this.accepted[node.origin];
    args[0] = { file, start, end: this.end } satisfies Span;
    return builder.apply(reading, args);
  }
}

export interface Expectations {
  readonly tokens: ReadonlySet<TokenType>;
  /** The nonterminals that could start here. */
  readonly phrases: ReadonlySet<string>;
  /** The nonterminals that have begun, and that one of the tokens would continue. */
  readonly within: ReadonlySet<string>;
}
