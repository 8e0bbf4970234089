/**
 * One token of lookahead for Earley's predictor (Bouckaert, Pirotte and Snelling, "Efficient parsing
 * algorithms for general context-free parsers", 1975). Before `x`, there is no point in predicting the rules
 * for `if`, `[` or `case`. nearley finds the rules to predict in a table, so it is handed a smaller table for
 * each type of token.
 */
import type nearley from 'nearley';
import type { TokenType } from '../lexer/token.js';

export type RuleTable = Record<string, nearley.Rule[]>;

/** Layout may put one of these before any token. */
const MARKS: readonly TokenType[] = ['open', ';', 'close', 'end'];

export class Lookahead {
  private readonly rules: readonly nearley.Rule[];
  private readonly nullable = new Set<string>();
  private readonly tables = new Map<TokenType, RuleTable>();
  /** For each nonterminal, and each token type in quotes, the rules that can start with it. */
  private readonly startedBy = new Map<string, nearley.Rule[]>();

  constructor(rules: readonly nearley.Rule[]) {
    this.rules = rules;
    for (let known = -1; known < this.nullable.size;) {
      known = this.nullable.size;
      for (const rule of rules) if (this.canBeEmpty(rule)) this.nullable.add(rule.name);
    }
    for (const rule of rules) {
      for (const symbol of rule.symbols) {
        const key = typeof symbol === 'string' ? symbol : `"${symbol.type}"`;
        if (!this.startedBy.get(key)?.push(rule)) this.startedBy.set(key, [rule]);
        if (!this.nullable.has(symbol)) break;
      }
    }
  }

  /** The rules that are worth predicting before a token of this type. */
  rulesBefore(type: TokenType): RuleTable {
    let table = this.tables.get(type);
    if (!table) this.tables.set(type, (table = this.tableFor(type)));
    return table;
  }

  private tableFor(type: TokenType): RuleTable {
    const useful = new Set<nearley.Rule>();
    const starts = new Set([type, ...MARKS].map((start) => `"${start}"`));
    for (const start of starts) {
      for (const rule of this.startedBy.get(start) ?? []) {
        useful.add(rule);
        starts.add(rule.name);
      }
    }
    const table: RuleTable = {};
    for (const rule of this.rules) {
      if (useful.has(rule) || this.canBeEmpty(rule)) (table[rule.name] ??= []).push(rule);
    }
    return table;
  }

  private canBeEmpty(rule: nearley.Rule): boolean {
    return rule.symbols.every((symbol) => this.nullable.has(symbol));
  }
}
