/**
 * Runs the chart parser over the tokens that layout gives.
 *
 * An Earley parser completes many rules that lead nowhere. So the builders run afterwards, once, over the parse
 * that won. They may therefore append to lists in place and report mistakes.
 */
import type nearley from 'nearley';
import { Layout, type Block, type Grammar } from '../layout/layout.js';
import type { Token, TokenType } from '../lexer/token.js';
import type { BuildContext } from './build/common.js';
import { Chart } from './chart.js';
import compiled from './grammar.generated.js';
import { tracedRule } from './item-set.js';
import { LookaheadTable, type Lookahead } from './lookahead.js';
import { Nesting } from './nesting.js';
import {
  ParseTreeBuilder,
  SurfaceTreeBuilder,
  type Builder,
  type ParseTree,
  type SemanticAction,
} from './tree-builder.js';

export type { ParseTree };

export type Start = 'header' | 'topLevel' | 'loneExpression';

/** By the id of the rule. */
const actions: SemanticAction[] = [];

function prepare({ name, symbols, postprocess }: nearley.ParserRule): nearley.Rule {
  const byType = symbols.map((symbol) => (symbol.literal === undefined ? symbol : { type: symbol.literal }));
  const rule = tracedRule(name, byType, postprocess !== undefined || symbols.length !== 1);
  const passed: number[] = [];
  for (let at = 0; at < symbols.length; at++) if (symbols[at].literal === undefined) passed.push(at);
  actions[rule.id] = { builder: postprocess as Builder | undefined, passed };
  return rule;
}

const lookaheads = new LookaheadTable(compiled.ParserRules.map(prepare));

/** A parse that stops at one of these was reading fields, as in `p {x := 1}`. */
const IN_MISTAKEN_FIELDS = new Set<TokenType>([':=', 'consym', '.', '..', ',', 'eof']);

/** One attempt to parse a header, a top-level declaration or an expression. */
export class Parse<Result> implements Grammar {
  /** The tokens and marks that the grammar accepted. */
  readonly accepted: Token[] = [];
  readonly layout: Layout;
  readonly nesting = new Nesting();
  private readonly start: Start;
  private readonly refusedBrace: Token | undefined;
  private readonly chart: Chart;
  private awaited: readonly TokenType[];

  /** A failed attempt is repeated, without lookahead from where it stopped, to get as far as the grammar allows. */
  static of<Result>(start: Start, tokens: readonly Token[], position: number, block: Block): Parse<Result> {
    const quick = new Parse<Result>(start, new Layout(tokens, position, block), Infinity);
    if (quick.count > 0 || quick.nesting.isTooDeep) return quick;
    const thorough = new Parse<Result>(start, new Layout(tokens, position, block), quick.layout.position);
    const brace = thorough.strayBrace();
    return brace ? new Parse(start, new Layout(tokens, position, block), 0, brace) : thorough;
  }

  private constructor(start: Start, layout: Layout, lookaheadEnd: number, refusedBrace?: Token) {
    this.layout = layout;
    this.refusedBrace = refusedBrace;
    this.start = start;
    const last: TokenType = start === 'header' ? 'where' : 'end';
    const lookahead = (): Lookahead =>
      layout.position < lookaheadEnd ? lookaheads.before(layout.upcoming) : lookaheads.none;
    this.chart = new Chart(start, lookahead());
    this.awaited = this.chart.itemSet.awaitedTokens;
    for (let token = layout.next(this); token; token = layout.next(this)) {
      this.accepted.push(token);
      this.nesting.pass(token);
      this.awaited = this.chart.read(token.type, lookahead()).awaitedTokens;
      if (token.type === last || this.nesting.isTooDeep) break;
    }
  }

  /** 0 after a syntax error, else 1. */
  get count(): number {
    return this.chart.parses.length;
  }

  /** Only for a parse that succeeded. */
  get tree(): ParseTree {
    return this.chart.replay(new ParseTreeBuilder(this.accepted)).result;
  }

  accepts(type: TokenType): boolean {
    if (type === '{' && this.layout.upcoming === this.refusedBrace) return false;
    return this.awaited.includes(type);
  }

  build(context: BuildContext): Result {
    if (this.count > 1) throw new Error(`The grammar is ambiguous at offset ${this.accepted[0].start}.`);
    return this.chart.replay(new SurfaceTreeBuilder(this.accepted, actions, context)).result as Result;
  }

  /** What could have come after the first `length` tokens. They are parsed again, with no lookahead after the last. */
  expectationsAfter(length: number): Expectations {
    const lookahead = (at: number): Lookahead =>
      at < length ? lookaheads.before(this.accepted[at]) : lookaheads.none;
    const chart = new Chart(this.start, lookahead(0));
    for (let at = 0; at < length; at++) chart.read(this.accepted[at].type, lookahead(at + 1));
    const { items, awaitedTokens } = chart.itemSet;
    const awaited = items.map(({ rule, dot }) => rule.symbols[dot]);
    const scannable = items.filter((_, index) => typeof awaited[index] === 'object');
    return {
      tokens: new Set(awaitedTokens),
      phrases: new Set(awaited.filter((symbol) => typeof symbol === 'string')),
      within: new Set(scannable.filter(({ dot }) => dot > 0).map(({ rule }) => rule.name)),
    };
  }

  /**
   * The `{` of `case x { Just y -> … }` is taken to start a struct update. If the parse fails before anything
   * that looks like a field, the mistake is at that brace.
   */
  private strayBrace(): Token | undefined {
    const { accepted, layout } = this;
    if (this.count > 0 || IN_MISTAKEN_FIELDS.has(layout.upcoming.type)) return undefined;
    const at = accepted.findLastIndex(({ type }) => type === '{' || type === '=');
    if (accepted[at]?.type !== '{') return undefined;
    return this.expectationsAfter(at).phrases.has('changes') ? accepted[at] : undefined;
  }
}

export interface Expectations {
  readonly tokens: ReadonlySet<TokenType>;
  /** The nonterminals that could start here. */
  readonly phrases: ReadonlySet<string>;
  /** The nonterminals that have begun, and that one of the tokens would continue. */
  readonly within: ReadonlySet<string>;
}
