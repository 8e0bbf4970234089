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
  readonly rules: readonly nearley.Rule[];
  readonly highestId: number;
  readonly longestRule: number;
  readonly nullable = new Set<string>();
  /** Where each nonterminal, and each token type in quotes, stands in the rules. */
  readonly occurrences = new Map<string, DottedRule[]>();
  readonly emptyRules: RuleTable;
  /** Rules nothing out. */
  readonly none: Lookahead;
  private readonly midLine = new Map<TokenType, Lookahead>();
  private readonly atLineStart = new Map<TokenType, Lookahead>();

  constructor(rules: readonly nearley.Rule[]) {
    this.rules = rules;
    this.highestId = Math.max(...rules.map(({ id }) => id));
    this.longestRule = Math.max(...rules.map(({ symbols }) => symbols.length));
    for (let known = -1; known < this.nullable.size;) {
      known = this.nullable.size;
      for (const rule of rules) if (this.canBeEmpty(rule, rule.symbols.length)) this.nullable.add(rule.name);
    }
    for (const rule of rules) {
      rule.symbols.forEach((symbol, dot) => append(this.occurrences, keyOf(symbol), { rule, dot }));
    }
    this.emptyRules = byName(rules.filter((rule) => this.canBeEmpty(rule, rule.symbols.length)));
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

  /** Whether the first `length` symbols of a rule can all be empty. */
  canBeEmpty(rule: nearley.Rule, length: number): boolean {
    for (let dot = 0; dot < length; dot++) if (!this.nullable.has(rule.symbols[dot])) return false;
    return true;
  }
}

function byName(rules: Iterable<nearley.Rule>): RuleTable {
  const table: RuleTable = Object.create(null);
  for (const rule of rules) (table[rule.name] ??= []).push(rule);
  return table;
}

function keyOf(symbol: string | { readonly type: string }): string {
  return typeof symbol === 'string' ? symbol : `"${symbol.type}"`;
}

const [UNKNOWN, YES, NO] = [0, 1, 2];

class TokenLookahead implements Lookahead {
  readonly id: number;
  readonly predictions: RuleTable;
  readonly emptyRules: RuleTable;
  private readonly grammar: LookaheadTable;
  /** The tokens, and the nonterminals that have one of them in their FIRST set. */
  private readonly starts: Set<string>;
  /** A row for each rule, by its id, with an answer for each place of the dot. */
  private readonly answers: Uint8Array;
  private readonly rowLength: number;

  constructor(grammar: LookaheadTable, id: number, types: readonly TokenType[]) {
    this.id = id;
    this.emptyRules = grammar.emptyRules;
    this.grammar = grammar;
    this.starts = new Set(types.map((type) => keyOf({ type })));
    this.rowLength = grammar.longestRule + 1;
    this.answers = new Uint8Array((grammar.highestId + 1) * this.rowLength);
    const useful = new Set(Object.values(grammar.emptyRules).flat());
    for (const start of this.starts) {
      for (const { rule, dot } of grammar.occurrences.get(start) ?? []) {
        if (!grammar.canBeEmpty(rule, dot)) continue;
        useful.add(rule);
        this.starts.add(rule.name);
      }
    }
    this.predictions = byName(useful);
  }

  allows(rule: nearley.Rule, dot: number): boolean {
    const at = rule.id * this.rowLength + dot;
    if (this.answers[at] === UNKNOWN) this.answers[at] = this.search(rule, dot, new Set()) ? YES : NO;
    return this.answers[at] === YES;
  }

  /**
   * Looks in the FIRST set of the rest of the rule and, if that can be empty, in the FOLLOW set of its
   * nonterminal.
   */
  private search(rule: nearley.Rule, dot: number, visited: Set<string>): boolean {
    for (const symbol of rule.symbols.slice(dot)) {
      if (this.starts.has(keyOf(symbol))) return true;
      if (!this.grammar.nullable.has(symbol)) return false;
    }
    if (visited.has(rule.name)) return false;
    visited.add(rule.name);
    // A rule that nothing uses is a start rule, which may end anywhere.
    return (
      this.grammar.occurrences.get(rule.name)?.some((use) => this.search(use.rule, use.dot + 1, visited)) ??
      true
    );
  }
}
