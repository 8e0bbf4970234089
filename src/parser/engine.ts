/**
 * Runs nearley over the tokens that layout gives. This is the only file that knows nearley's chart.
 *
 * An Earley parser completes many rules that lead nowhere. So a completed rule only records its children, and
 * the builders run afterwards, once, over the parse that won. They may therefore append to lists in place and
 * report mistakes.
 */
import nearley from 'nearley';
import type { Grammar, Layout } from '../layout/layout.js';
import type { Token, TokenType } from '../lexer/token.js';
import type { Span } from '../source/span.js';
import type { Reading } from './build/common.js';
import compiled from './grammar.generated.js';
import { Lookahead } from './lookahead.js';

export type Start = 'header' | 'topLevel' | 'loneExpression';

type Builder = (this: Reading, span: Span, ...values: unknown[]) => unknown;

interface Recipe {
  readonly builder: Builder | undefined;
  /** For each symbol of the rule, whether the builder is given its value. */
  readonly passes: readonly boolean[];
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
}
type ChartParser = nearley.Parser & { readonly table: readonly Column[] };

function prepare({ name, symbols, postprocess }: nearley.ParserRule): nearley.Rule {
  const byType = symbols.map((symbol) => (symbol.literal === undefined ? symbol : { type: symbol.literal }));
  if (!postprocess && symbols.length === 1) return new nearley.Rule(name, byType, (children) => children[0]);
  const recipe: Recipe = {
    builder: postprocess as Builder | undefined,
    passes: symbols.map((symbol) => symbol.literal === undefined),
  };
  return new nearley.Rule(name, byType, (children, origin) => new Derivation(recipe, children, origin!));
}

const grammar = new nearley.Grammar(compiled.ParserRules.map(prepare));
const allRules = grammar.byName;
const lookahead = new Lookahead(grammar.rules);

/** Runs a parser on the tokens that `next` gives, which must all be acceptable. */
function run(start: Start, next: (column: Column) => Token | undefined): ChartParser {
  const source = {
    reset: () => undefined,
    save: () => ({}),
    formatError: () => '',
    next: () => next(parser.table[parser.current]),
  };
  grammar.start = start;
  const parser = new nearley.Parser(grammar, { lexer: source as unknown as nearley.Lexer }) as ChartParser;
  return parser.feed('');
}

/** One attempt to parse a header, a top-level declaration or an expression. */
export class Parse<Result> implements Grammar {
  /** The tokens and marks that the grammar accepted. */
  readonly accepted: Token[] = [];
  private readonly start: Start;
  private readonly derivations: readonly Derivation[];
  private scannable: readonly State[] = [];
  /** While building: where the last token passed so far ends. */
  private end = 0;

  constructor(start: Start, layout: Layout) {
    this.start = start;
    const last: TokenType = start === 'header' ? 'where' : 'end';
    let isComplete = false;
    grammar.byName = lookahead.rulesBefore(layout.upcoming.type);
    this.derivations = run(start, (column) => {
      this.scannable = column.scannable;
      const token = isComplete ? undefined : layout.next(this);
      if (!token) return undefined;
      this.accepted.push(token);
      isComplete = token.type === last;
      grammar.byName = lookahead.rulesBefore(layout.upcoming.type);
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
    grammar.byName = allRules;
    const parser = run(this.start, () => (at < length ? this.accepted[at++] : undefined));
    const { scannable, wants } = parser.table[parser.current];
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
    const { builder, passes } = node.recipe;
    const values: unknown[] = [];
    for (let i = 0; i < passes.length; i++) {
      const value = this.valueOf(node.children[i], reading);
      if (passes[i]) values.push(value);
    }
    if (!builder) return values[0];
    const { file, start } = this.accepted[node.origin];
    return builder.call(reading, { file, start, end: this.end }, ...values);
  }
}

export interface Expectations {
  readonly tokens: ReadonlySet<TokenType>;
  /** The nonterminals that could start here. */
  readonly phrases: ReadonlySet<string>;
  /** The nonterminals that have begun, and that one of the tokens would continue. */
  readonly within: ReadonlySet<string>;
}
