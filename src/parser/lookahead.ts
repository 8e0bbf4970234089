/**
 * One token of lookahead for Earley's algorithm (Bouckaert, Pirotte and Snelling, "Efficient parsing algorithms
 * for general context-free parsers", 1975). Having read `f x` and seeing `y`, there is no point in predicting
 * the rules for `if` or `[`, nor in finding that `f x` could be a whole expression, right side and declaration.
 */
import type nearley from 'nearley';
import type { Token, TokenType } from '../lexer/token.js';
import { append } from '../support/collections.js';

export type RuleTable = Record<string, nearley.Rule[]>;

/** Which states are worth putting in the chart, given the token that comes next. */
export interface Lookahead {
  /** A small number, different for each. */
  readonly id: number;
  /** The rules to predict for each nonterminal. */
  readonly predictions: RuleTable;
  /** Those of them that can be empty. */
  readonly emptyRules: RuleTable;
  /** Whether the token can come when a rule has been read up to `dot`. */
  allows(rule: nearley.Rule, dot: number): boolean;
}

/**
 * The tokens before which a block or an item commonly ends in the middle of a line. Where one ends before any
 * other, the parse fails, and is repeated without lookahead.
 */
const ENDINGS = new Set<TokenType>([')', ']', '}', ',', ';', 'in', 'else', 'elsif', 'where', 'private']);

/** A rule that has been read up to `dot`. */
export interface DottedRule {
  readonly rule: nearley.Rule;
  readonly dot: number;
}

/** Works out the lookahead of each token type when it is first needed. */
export class LookaheadTable {
  /** By the id of a rule, its symbols: nonterminals, and token types in quotes. */
  readonly keys: (readonly string[])[] = [];
  readonly nullable = new Set<string>();
  readonly nullableRules: readonly nearley.Rule[];
  /** Where each nonterminal stands in the rules. */
  readonly occurrences = new Map<string, DottedRule[]>();
  /** The rules that each symbol can be the start of. */
  readonly startedBy = new Map<string, nearley.Rule[]>();
  readonly emptyRules: RuleTable;
  /** Rules nothing out. */
  readonly none: Lookahead;
  private readonly midLine = new Map<TokenType, Lookahead>();
  private readonly atLineStart = new Map<TokenType, Lookahead>();

  constructor(rules: readonly nearley.Rule[]) {
    const canBeEmpty = ({ symbols }: nearley.Rule): boolean =>
      symbols.every((symbol) => this.nullable.has(symbol));
    let nullableRules: nearley.Rule[] = [];
    for (let known = -1; known < this.nullable.size;) {
      known = this.nullable.size;
      nullableRules = rules.filter(canBeEmpty);
      for (const { name } of nullableRules) this.nullable.add(name);
    }
    rules.forEach((rule) => this.index(rule));
    this.nullableRules = nullableRules;
    this.emptyRules = byName(nullableRules);
    this.none = { id: 0, predictions: byName(rules), emptyRules: this.emptyRules, allows: () => true };
  }

  /** The lookahead for a token. It also allows the marks that layout may put before that token. */
  before({ type, startsLine }: Token): Lookahead {
    const known = startsLine ? this.atLineStart : this.midLine;
    let lookahead = known.get(type);
    if (!lookahead) {
      const mayEnd = startsLine || ENDINGS.has(type);
      const marks: TokenType[] = mayEnd ? ['open', ';', 'close', 'end'] : ['open'];
      // Layout may read `else if` as `elsif`.
      const readings: TokenType[] = type === 'else' ? [type, 'elsif'] : [type];
      lookahead = new TokenLookahead(this, 1 + this.midLine.size + this.atLineStart.size, [
        ...readings,
        ...marks,
      ]);
      known.set(type, lookahead);
    }
    return lookahead;
  }

  private index(rule: nearley.Rule): void {
    const keys = (this.keys[rule.id] = rule.symbols.map(keyOf));
    let isAtStart = true;
    for (let dot = 0; dot < keys.length; dot++) {
      if (typeof rule.symbols[dot] === 'string') append(this.occurrences, keys[dot], { rule, dot });
      if (isAtStart) append(this.startedBy, keys[dot], rule);
      isAtStart &&= this.nullable.has(keys[dot]);
    }
  }
}

function byName(rules: readonly nearley.Rule[]): RuleTable {
  const table: RuleTable = Object.create(null);
  rules.forEach((rule) => (table[rule.name] ??= []).push(rule));
  return table;
}

function keyOf(symbol: string | { readonly type: string }): string {
  return typeof symbol === 'string' ? symbol : `"${symbol.type}"`;
}

class TokenLookahead implements Lookahead {
  readonly id: number;
  readonly predictions: RuleTable;
  readonly emptyRules: RuleTable;
  private readonly grammar: LookaheadTable;
  /** The tokens, and the nonterminals that have one of them in their FIRST set. */
  private readonly starts: Set<string>;
  /** Whether a nonterminal has one of the tokens in its FOLLOW set, as far as that has been asked. */
  private readonly follows = new Map<string, boolean>();

  constructor(grammar: LookaheadTable, id: number, types: readonly TokenType[]) {
    this.id = id;
    this.emptyRules = grammar.emptyRules;
    this.grammar = grammar;
    this.starts = new Set(types.map((type) => keyOf({ type })));
    const useful = new Set(grammar.nullableRules);
    for (const start of this.starts) {
      grammar.startedBy.get(start)?.forEach((rule) => {
        useful.add(rule);
        this.starts.add(rule.name);
      });
    }
    this.predictions = byName([...useful]);
  }

  allows(rule: nearley.Rule, dot: number): boolean {
    const visited = new Set<string>();
    if (this.search(rule, dot, visited)) return true;
    // A search that fails has tried every way on from each nonterminal that it met.
    visited.forEach((name) => this.follows.set(name, false));
    return false;
  }

  /**
   * Looks in the FIRST set of the rest of the rule and, if that can be empty, in the FOLLOW set of its
   * nonterminal.
   */
  private search({ id, name }: nearley.Rule, dot: number, visited: Set<string>): boolean {
    const { keys, nullable, occurrences } = this.grammar;
    for (let at = dot; at < keys[id].length; at++) {
      if (this.starts.has(keys[id][at])) return true;
      if (!nullable.has(keys[id][at])) return false;
    }
    const known = this.follows.get(name);
    if (known !== undefined || visited.has(name)) return known ?? false;
    visited.add(name);
    // A rule that nothing uses is a start rule, which may end anywhere.
    const isFollowed =
      occurrences.get(name)?.some((use) => this.search(use.rule, use.dot + 1, visited)) ?? true;
    if (isFollowed) this.follows.set(name, true);
    return isFollowed;
  }
}
