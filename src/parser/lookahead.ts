/**
 * One token of lookahead for Earley's algorithm (Bouckaert, Pirotte and Snelling, "Efficient parsing algorithms
 * for general context-free parsers", 1975). Having read `f x` and seeing `y`, there is no point in predicting
 * the rules for `if` or `[`, nor in finding that `f x` could be a whole expression, right side and declaration.
 */
import type nearley from 'nearley';
import type { Token, TokenType } from '../lexer/token.js';
import { append } from '../support/collections.js';

export type RuleTable = Record<string, nearley.Rule[]>;

/** What is worth putting in the chart before some token. */
export interface Outlook {
  /** The rules to predict for each nonterminal. */
  readonly predictions: RuleTable;
  /** Whether the token can come when a rule has been read up to `dot`. */
  allows(rule: nearley.Rule, dot: number): boolean;
}

/**
 * The tokens before which a block or an item commonly ends in the middle of a line. Where one ends before any
 * other, the parse fails, and is repeated without lookahead.
 */
const ENDINGS = new Set<TokenType>([')', ']', '}', ',', ';', 'in', 'else', 'elsif', 'where', 'private']);

interface Place {
  readonly rule: nearley.Rule;
  readonly dot: number;
}

export class Lookahead {
  readonly rules: readonly nearley.Rule[];
  readonly nullable = new Set<string>();
  /** Where each nonterminal, and each token type in quotes, stands in the rules. */
  readonly places = new Map<string, Place[]>();
  private readonly midLine = new Map<TokenType, Outlook>();
  private readonly atEnding = new Map<TokenType, Outlook>();

  constructor(rules: readonly nearley.Rule[]) {
    this.rules = rules;
    for (let known = -1; known < this.nullable.size;) {
      known = this.nullable.size;
      for (const rule of rules) if (this.canBeEmpty(rule, rule.symbols.length)) this.nullable.add(rule.name);
    }
    for (const rule of rules) {
      rule.symbols.forEach((symbol, dot) => append(this.places, keyOf(symbol), { rule, dot }));
    }
  }

  /** Layout may put marks before the token, so they are looked out for too. */
  before({ type, startsLine }: Token): Outlook {
    const mayEnd = startsLine || ENDINGS.has(type);
    const outlooks = mayEnd ? this.atEnding : this.midLine;
    let outlook = outlooks.get(type);
    if (!outlook) {
      outlook = new TokenOutlook(this, mayEnd ? [type, 'open', ';', 'close', 'end'] : [type, 'open']);
      outlooks.set(type, outlook);
    }
    return outlook;
  }

  /** Whether the first `length` symbols of a rule can all be empty. */
  canBeEmpty(rule: nearley.Rule, length: number): boolean {
    for (let dot = 0; dot < length; dot++) if (!this.nullable.has(rule.symbols[dot])) return false;
    return true;
  }
}

function keyOf(symbol: string | { readonly type: string }): string {
  return typeof symbol === 'string' ? symbol : `"${symbol.type}"`;
}

class TokenOutlook implements Outlook {
  readonly predictions: RuleTable = {};
  private readonly grammar: Lookahead;
  /** The tokens, and the nonterminals that can start with one of them. */
  private readonly starts: Set<string>;
  /** By the rule's id, then by the dot. */
  private readonly answers: (boolean | undefined)[][] = [];

  constructor(grammar: Lookahead, types: readonly TokenType[]) {
    this.grammar = grammar;
    this.starts = new Set(types.map((type) => keyOf({ type })));
    const useful = new Set<nearley.Rule>();
    for (const start of this.starts) {
      for (const { rule, dot } of grammar.places.get(start) ?? []) {
        if (!grammar.canBeEmpty(rule, dot)) continue;
        useful.add(rule);
        this.starts.add(rule.name);
      }
    }
    for (const rule of grammar.rules) {
      this.answers[rule.id] = [];
      if (useful.has(rule) || grammar.canBeEmpty(rule, rule.symbols.length))
        (this.predictions[rule.name] ??= []).push(rule);
    }
  }

  allows(rule: nearley.Rule, dot: number): boolean {
    return (this.answers[rule.id][dot] ??= this.search(rule, dot, new Set()));
  }

  /** Looks through the rest of the rule, and then wherever its nonterminal is used. */
  private search(rule: nearley.Rule, dot: number, visited: Set<string>): boolean {
    for (const symbol of rule.symbols.slice(dot)) {
      if (this.starts.has(keyOf(symbol))) return true;
      if (!this.grammar.nullable.has(symbol)) return false;
    }
    if (visited.has(rule.name)) return false;
    visited.add(rule.name);
    // A rule that nothing uses is a start rule, which may end anywhere.
    return (
      this.grammar.places.get(rule.name)?.some((use) => this.search(use.rule, use.dot + 1, visited)) ?? true
    );
  }
}
