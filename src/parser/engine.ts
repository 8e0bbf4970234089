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
import type { Reading } from './build/common.js';
import { lookOut, runParser, type State } from './chart.js';
import compiled from './grammar.generated.js';
import { Lookahead, type Outlook } from './lookahead.js';
import { Nesting } from './nesting.js';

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
  readonly first: Derivation | Token | undefined;
  /** Most rules have one symbol, and a large file has millions of them, so those keep no array. */
  readonly children: readonly (Derivation | Token)[] | undefined;
  /** The index of its first token, among those given to the parser. */
  readonly origin: number;

  constructor(recipe: Recipe, children: readonly (Derivation | Token)[], origin: number) {
    this.recipe = recipe;
    this.first = children[0];
    this.children = children.length > 1 ? children : undefined;
    this.origin = origin;
  }
}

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

/** One attempt to parse a header, a top-level declaration or an expression. */
export class Parse<Result> implements Grammar {
  /** The tokens and marks that the grammar accepted. */
  readonly accepted: Token[] = [];
  readonly layout: Layout;
  readonly nesting = new Nesting();
  private readonly start: Start;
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
    return new Parse(start, new Layout(tokens, position, block), quick.layout.position);
  }

  private constructor(start: Start, layout: Layout, lookaheadEnd: number) {
    this.layout = layout;
    this.start = start;
    const last: TokenType = start === 'header' ? 'where' : 'end';
    let isComplete = false;
    const lookOutForNext = (): void =>
      lookOut(
        grammar,
        layout.position < lookaheadEnd ? lookahead.before(layout.upcoming) : WITHOUT_LOOKAHEAD,
      );
    lookOutForNext();
    this.derivations = runParser(grammar, start, (column) => {
      this.scannable = column.scannable;
      const token = isComplete || this.nesting.isTooDeep ? undefined : layout.next(this);
      if (!token) return undefined;
      this.accepted.push(token);
      isComplete = token.type === last;
      this.nesting.pass(token);
      lookOutForNext();
      return token;
    }).results;
  }

  /** 0 after a syntax error, else 1. */
  get count(): number {
    return this.derivations.length;
  }

  accepts(type: TokenType): boolean {
    const { scannable } = this;
    for (let i = 0; i < scannable.length; i++) {
      if (scannable[i].rule.symbols[scannable[i].dot].type === type) return true;
    }
    return false;
  }

  build(reading: Reading): Result {
    if (this.count > 1) throw new Error(`The grammar is ambiguous at offset ${this.accepted[0].start}.`);
    return this.valueOf(this.derivations[0], reading) as Result;
  }

  /** What could have come after the first `length` tokens. They are parsed again, with no lookahead after the last. */
  expectationsAfter(length: number): Expectations {
    let at = 0;
    const lookOutForNext = (): void =>
      lookOut(grammar, at < length ? lookahead.before(this.accepted[at]) : WITHOUT_LOOKAHEAD);
    lookOutForNext();
    const parser = runParser(grammar, this.start, () => {
      const token = at < length ? this.accepted[at++] : undefined;
      lookOutForNext();
      return token;
    });
    const { scannable, wants } = parser.table[parser.current]!;
    return {
      tokens: new Set(scannable.map(({ rule, dot }) => rule.symbols[dot].type)),
      phrases: new Set(Object.keys(wants)),
      within: new Set(scannable.filter(({ dot }) => dot > 0).map(({ rule }) => rule.name)),
    };
  }

  /** Lists recurse to the left, so first children are followed by a loop: a long list needs no deep stack. */
  private valueOf(root: Derivation | Token, reading: Reading): unknown {
    const { unbuilt } = this;
    const outer = unbuilt.length;
    let node: Derivation | Token | undefined = root;
    for (; node instanceof Derivation; node = node.first) unbuilt.push(node);
    if (node) this.end = node.end;
    let value: unknown = node;
    while (unbuilt.length > outer) value = this.built(unbuilt.pop()!, value, reading);
    return value;
  }

  private built({ recipe, children, origin }: Derivation, first: unknown, reading: Reading): unknown {
    const { builder, passes, arity } = recipe;
    const args = new Array<unknown>(1 + arity);
    for (let i = 0, filled = 0; i < passes.length; i++) {
      const value = i === 0 ? first : this.valueOf(children![i], reading);
      if (passes[i]) args[++filled] = value;
    }
    if (!builder) return args[1];
    const { file, start } = this.accepted[origin];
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
