/**
 * Makes a tree from the parse that won, from the leaves up. As in an LR parser, the values of the symbols that no
 * rule has taken yet are kept on a stack.
 */
import type nearley from 'nearley';
import type { Token } from '../lexer/token.js';
import type { Span } from '../source/span.js';
import type { BuildContext } from './build/common.js';
import type { ParseListener } from './chart.js';

/** A phrase as the grammar derived it, with every token and mark. Rules that only pass a value on are left out. */
export interface ParseTree {
  /** The nonterminal's name in `grammar.ne`. */
  readonly rule: string;
  readonly parts: readonly (ParseTree | Token)[];
}

export type Builder = (this: BuildContext, span: Span, ...values: unknown[]) => unknown;

export interface SemanticAction {
  readonly builder: Builder | undefined;
  /** The places in the rule of the symbols whose values the builder is given. */
  readonly passed: readonly number[];
}

export class ParseTreeBuilder implements ParseListener {
  private readonly stack: (ParseTree | Token)[] = [];
  private shifted = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get result(): ParseTree {
    return this.stack[0] as ParseTree;
  }

  shift(): void {
    this.stack.push(this.tokens[this.shifted++]);
  }

  reduce({ name, symbols }: nearley.Rule): void {
    this.stack.push({ rule: name, parts: this.stack.splice(this.stack.length - symbols.length) });
  }
}

/** Runs the builders of `grammar.ne`. */
export class SurfaceTreeBuilder implements ParseListener {
  private readonly values: unknown[];
  /** Where the text of each value starts. */
  private readonly starts = [0];
  private height = 0;
  private shifted = 0;
  /** Where the last token so far ends. */
  private end = 0;
  /** The latest. Several rules in a row often cover the same text, and share it. */
  private span: Span;

  /** `actions` is indexed by the id of a rule. */
  constructor(
    private readonly tokens: readonly Token[],
    private readonly actions: readonly SemanticAction[],
    private readonly context: BuildContext,
  ) {
    this.values = [tokens[0]];
    this.span = { file: tokens[0].file, start: -1, end: -1 };
  }

  get result(): unknown {
    return this.values[0];
  }

  shift(): void {
    const token = this.tokens[this.shifted++];
    this.values[this.height] = token;
    this.starts[this.height++] = token.start;
    this.end = token.end;
  }

  reduce({ id, symbols }: nearley.Rule): void {
    const base = this.height - symbols.length;
    if (symbols.length === 0) this.starts[base] = this.tokens[this.shifted].start;
    this.values[base] = this.run(this.actions[id], base);
    this.height = base + 1;
  }

  private run({ builder, passed }: SemanticAction, base: number): unknown {
    const { values, context, end } = this;
    if (builder === undefined) return passed.length > 0 ? values[base + passed[0]] : undefined;
    const start = this.starts[base];
    if (start !== this.span.start || end !== this.span.end) this.span = { file: this.span.file, start, end };
    // Nearly all rules have one or two values, and are spared an array of them.
    if (passed.length === 1) return builder.call(context, this.span, values[base + passed[0]]);
    if (passed.length === 2)
      return builder.call(context, this.span, values[base + passed[0]], values[base + passed[1]]);
    const args = new Array<unknown>(passed.length);
    for (let i = 0; i < passed.length; i++) args[i] = values[base + passed[i]];
    return builder.call(context, this.span, ...args);
  }
}
