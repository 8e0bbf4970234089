/**
 * Runs nearley over the tokens that layout gives.
 *
 * An Earley parser completes many rules that lead nowhere. So a completed rule only records its children, and
 * the builders run afterwards, once, over the parse that won. They may therefore append to lists in place and
 * report mistakes.
 */
import nearley from 'nearley';
import { Layout, type Block, type Grammar } from '../layout/layout.js';
import type { Token, TokenType } from '../lexer/token.js';
import type { Span } from '../source/span.js';
import type { BuildContext } from './build/common.js';
import { ChartParser, type State } from './chart.js';
import compiled from './grammar.generated.js';
import { LookaheadTable, type Lookahead } from './lookahead.js';
import { Nesting } from './nesting.js';

export type Start = 'header' | 'topLevel' | 'loneExpression';

type Builder = (this: BuildContext, ...spanAndValues: unknown[]) => unknown;

interface SemanticAction {
  readonly rule: string;
  readonly builder: Builder | undefined;
  /** For each symbol of the rule, whether the builder is given its value. */
  readonly passes: readonly boolean[];
  readonly arity: number;
}

/** A phrase as the grammar derived it, with every token and mark. Rules that only pass a value on are left out. */
export interface ParseTree {
  /** The nonterminal's name in `grammar.ne`. */
  readonly rule: string;
  readonly parts: readonly (ParseTree | Token)[];
}

/** A completed rule and its children: a node of the parse tree. */
class Derivation implements ParseTree {
  readonly action: SemanticAction;
  readonly first: Derivation | Token | undefined;
  /** Most rules have one symbol, and a large file has millions of them, so those keep no array. */
  readonly children: readonly (Derivation | Token)[] | undefined;
  /** The index of its first token, among those given to the parser. */
  readonly origin: number;

  constructor(action: SemanticAction, children: readonly (Derivation | Token)[], origin: number) {
    this.action = action;
    this.first = children[0];
    this.children = children.length > 1 ? children : undefined;
    this.origin = origin;
  }

  get rule(): string {
    return this.action.rule;
  }

  get parts(): readonly (Derivation | Token)[] {
    return this.children ?? (this.first ? [this.first] : []);
  }
}

function prepare({ name, symbols, postprocess }: nearley.ParserRule): nearley.Rule {
  const byType = symbols.map((symbol) => (symbol.literal === undefined ? symbol : { type: symbol.literal }));
  if (!postprocess && symbols.length === 1) return new nearley.Rule(name, byType, (children) => children[0]);
  const passes = symbols.map((symbol) => symbol.literal === undefined);
  const action: SemanticAction = {
    rule: name,
    builder: postprocess as Builder | undefined,
    passes,
    arity: passes.filter(Boolean).length,
  };
  return new nearley.Rule(name, byType, (children, origin) => new Derivation(action, children, origin!));
}

const grammar = new nearley.Grammar(compiled.ParserRules.map(prepare));
const lookaheads = new LookaheadTable(grammar.rules);
const WITHOUT_LOOKAHEAD: Lookahead = { predictions: grammar.byName, allows: () => true };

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
  private readonly derivations: readonly Derivation[];
  private scannable: readonly State[] = [];
  /** While building: where the last token passed so far ends. */
  private end = 0;
  /** While building: the rules that wait for the value of their first symbol. */
  private readonly unbuilt: Derivation[] = [];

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
    let isComplete = false;
    const lookahead = (): Lookahead =>
      layout.position < lookaheadEnd ? lookaheads.before(layout.upcoming) : WITHOUT_LOOKAHEAD;
    const parser = new ChartParser(start, lookahead());
    this.derivations = parser.run(() => {
      this.scannable = parser.column.scannable;
      const token = isComplete || this.nesting.isTooDeep ? undefined : layout.next(this);
      if (!token) return undefined;
      this.accepted.push(token);
      isComplete = token.type === last;
      this.nesting.pass(token);
      parser.setLookahead(lookahead());
      return token;
    });
  }

  /** 0 after a syntax error, else 1. */
  get count(): number {
    return this.derivations.length;
  }

  /** Only for a parse that succeeded. */
  get tree(): ParseTree {
    return this.derivations[0];
  }

  accepts(type: TokenType): boolean {
    if (type === '{' && this.layout.upcoming === this.refusedBrace) return false;
    const { scannable } = this;
    for (let i = 0; i < scannable.length; i++) {
      if (scannable[i].rule.symbols[scannable[i].dot].type === type) return true;
    }
    return false;
  }

  build(context: BuildContext): Result {
    if (this.count > 1) throw new Error(`The grammar is ambiguous at offset ${this.accepted[0].start}.`);
    return this.valueOf(this.derivations[0], context) as Result;
  }

  /** What could have come after the first `length` tokens. They are parsed again, with no lookahead after the last. */
  expectationsAfter(length: number): Expectations {
    let at = 0;
    const lookahead = (): Lookahead =>
      at < length ? lookaheads.before(this.accepted[at]) : WITHOUT_LOOKAHEAD;
    const parser = new ChartParser(this.start, lookahead());
    parser.run(() => {
      const token = at < length ? this.accepted[at++] : undefined;
      parser.setLookahead(lookahead());
      return token;
    });
    const { scannable, states } = parser.column;
    const awaited = states.map(({ rule, dot }) => rule.symbols[dot]);
    return {
      tokens: new Set(scannable.map(({ rule, dot }) => rule.symbols[dot].type)),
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

  /** Lists recurse to the left, so first children are followed by a loop: a long list needs no deep stack. */
  private valueOf(root: Derivation | Token, context: BuildContext): unknown {
    const { unbuilt } = this;
    const outer = unbuilt.length;
    let node: Derivation | Token | undefined = root;
    for (; node instanceof Derivation; node = node.first) unbuilt.push(node);
    if (node) this.end = node.end;
    let value: unknown = node;
    while (unbuilt.length > outer) value = this.runBuilder(unbuilt.pop()!, value, context);
    return value;
  }

  private runBuilder(
    { action, children, origin }: Derivation,
    first: unknown,
    context: BuildContext,
  ): unknown {
    const { builder, passes, arity } = action;
    const args = new Array<unknown>(1 + arity);
    for (let i = 0, filled = 0; i < passes.length; i++) {
      const value = i === 0 ? first : this.valueOf(children![i], context);
      if (passes[i]) args[++filled] = value;
    }
    if (!builder) return args[1];
    const { file, start } = this.accepted[origin];
    args[0] = { file, start, end: this.end } satisfies Span;
    return builder.apply(context, args);
  }
}

export interface Expectations {
  readonly tokens: ReadonlySet<TokenType>;
  /** The nonterminals that could start here. */
  readonly phrases: ReadonlySet<string>;
  /** The nonterminals that have begun, and that one of the tokens would continue. */
  readonly within: ReadonlySet<string>;
}
