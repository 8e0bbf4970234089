/**
 * The parser's entry points. Each top-level declaration is a parse of its own: the chart stays small, and a
 * syntax error costs one declaration.
 */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Block } from '../layout/layout.js';
import type { Comment } from '../lexer/comment.js';
import { markContextualWords, markDeclarationWord } from '../lexer/contextual-words.js';
import { lex, type Lexed } from '../lexer/lex.js';
import { describeLexical } from '../lexer/messages.js';
import { spanOf, type Token } from '../lexer/token.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { name, type BuildContext } from './build/common.js';
import { moduleName } from './build/declarations.js';
import { Parse, type ParseTree, type Start } from './engine.js';
import { ParseError } from './parse-error.js';
import { makeIndexingInfix } from './legacy.js';
import { explain } from './messages/explain.js';
import { newtypeDeclaration } from './messages/haskell-habits.js';
import {
  afterModule,
  emptyDeclaration,
  headerWithoutWhere,
  lateImport,
  leftOfDeclarations,
  nestedTooDeeply,
  unclosedModule,
} from './messages/module-outline.js';
import {
  brokenDeclaration,
  declarationsInParagraph,
  endOfParagraph,
  headOf,
  mayDefine,
  nextDeclaration,
} from './recovery.js';
import { opensBlock } from './repair/blocks.js';
import { findRepair, indentationRepair, type Repair } from './repair/repair.js';
import type { Declaration, Expression, Import, Module, Name } from './tree.js';

export interface ParsedModule {
  readonly module: Module;
  readonly comments: readonly Comment[];
  readonly diagnostics: Diagnostic[];
  /** Whether the module has a construct that Timber 1.0.3 read differently. */
  readonly hasLegacyReading: boolean;
  /** The first token that the grammar could not take. */
  readonly stoppedAt?: Token;
}

export interface ParsedExpression {
  readonly expression?: Expression;
  readonly diagnostics: Diagnostic[];
  /** The first token that the grammar could not take. */
  readonly stoppedAt?: Token;
}

export interface ParseOptions {
  readonly legacy?: boolean;
  /** The file's tokens, for a caller that needs them too. The parser changes the types of some. */
  readonly lexed?: Lexed;
  /** Is shown the tokens and layout marks that the grammar has accepted, one declaration at a time. */
  readonly onAccepted?: (tokens: readonly Token[]) => void;
  /** Is shown the parse tree of the header, and of each declaration that has one. */
  readonly onParsed?: (tree: ParseTree) => void;
}

export function parseModule(file: SourceFile, options: ParseOptions = {}): ParsedModule {
  const parser = new FileParser(file, options);
  const module = parser.module();
  const { comments, hasLegacyReading, stoppedAt } = parser;
  return { module, comments, diagnostics: parser.sortedDiagnostics(), hasLegacyReading, stoppedAt };
}

export function parseExpression(file: SourceFile): ParsedExpression {
  const parser = new FileParser(file, {});
  const expression = parser.expression();
  return { expression, diagnostics: parser.sortedDiagnostics(), stoppedAt: parser.stoppedAt };
}

type Item = Declaration | Import;

/** Repairs are tried for only so many errors of a file, and reach over only so many declarations. */
const MOST_REPAIRS = 50;
const MOST_REPAIRED_DECLARATIONS = 100;

function tokensIfCorrect(file: SourceFile): readonly Token[] | undefined {
  const parser = new FileParser(file, {}, 0);
  parser.module();
  return parser.diagnostics.length === 0 ? parser.tokens : undefined;
}

class FileParser implements BuildContext {
  readonly legacy: boolean;
  hasLegacyReading: boolean;
  stoppedAt: Token | undefined;
  readonly diagnostics: Diagnostic[];
  private readonly file: SourceFile;
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  private readonly onAccepted: ParseOptions['onAccepted'];
  private readonly onParsed: ParseOptions['onParsed'];
  private readonly imports: Import[] = [];
  private position = 0;
  /** Syntax errors before this offset follow from one that has been reported. */
  private suppressErrorsUntil = 0;
  private repairsLeft: number;
  /** Where the latest declaration that parsed starts: as a token, and in the list of declarations. */
  private latest: { readonly start: number; readonly index: number } | undefined;

  constructor(
    file: SourceFile,
    { legacy = false, lexed, onAccepted, onParsed }: ParseOptions,
    mostRepairs = MOST_REPAIRS,
  ) {
    const { tokens, comments, problems } = lexed ?? lex(file);
    markContextualWords(tokens);
    this.hasLegacyReading = file.text.includes('!') && tokens.some(({ type }) => type === '!');
    if (legacy) makeIndexingInfix(tokens);
    this.file = file;
    this.legacy = legacy;
    this.repairsLeft = mostRepairs;
    this.onAccepted = onAccepted;
    this.onParsed = onParsed;
    this.tokens = tokens;
    this.comments = comments;
    this.diagnostics = problems.map(describeLexical);
  }

  sortedDiagnostics(): Diagnostic[] {
    return this.diagnostics.sort((a, b) => a.span!.start - b.span!.start);
  }

  expression(): Expression | undefined {
    const expression = this.parse<Expression>('loneExpression', this.blockHere(0));
    if (!expression || this.isAt('eof')) return expression;
    this.stoppedAt = this.upcoming;
    this.diagnostics.push(afterModule(this.upcoming));
    return undefined;
  }

  module(): Module {
    const header = this.isAt('module') ? this.header() : undefined;
    const declarations = this.body();
    let privateDeclarations: Declaration[] = [];
    if (this.skip('private')) privateDeclarations = this.body();
    while (!this.isAt('eof')) {
      this.diagnostics.push(afterModule(this.upcoming));
      if (!this.skip('private')) break;
      privateDeclarations = privateDeclarations.concat(this.body());
    }
    const span = { file: this.file.path, start: 0, end: this.file.text.length };
    return { name: header, imports: this.imports, declarations, privateDeclarations, span };
  }

  private header(): Name | undefined {
    const [, written, after] = this.tokens;
    const isNamed = written.type === 'conid';
    if (isNamed && after.startsLine && after.type !== 'where' && after.type !== '(' && after.type !== 'eof') {
      this.diagnostics.push(headerWithoutWhere(written));
      this.position = 2;
      return moduleName(spanOf(written), written);
    }
    const parsed = this.parse<Name>('header', this.blockHere(0));
    if (parsed) return parsed;
    // Go on after the `where` of a header with an export list, or else on the line that follows.
    const next = nextDeclaration(this.tokens, 1, this.tokens[0].column);
    const where = this.tokens.findIndex(({ type }) => type === 'where');
    this.position =
      where >= 0 && where < next
        ? where + 1
        : this.tokens.findIndex((token, at) => at > 0 && token.startsLine);
    return isNamed ? moduleName(spanOf(written), written) : undefined;
  }

  /** The public or the private declarations. */
  private body(): Declaration[] {
    const declarations: Declaration[] = [];
    const isExplicit = this.isAt('{');
    let block = isExplicit ? { ...this.blockHere(0), kind: 'explicit' as const } : this.blockHere();
    if (isExplicit) this.position++;
    const isAtEnd = (): boolean => this.isAt('eof') || this.isAt('private') || (isExplicit && this.isAt('}'));
    const reported = this.diagnostics.length;
    while (!isAtEnd()) {
      if (this.upcoming.startsLine && this.upcoming.column < block.column) {
        this.diagnostics.push(leftOfDeclarations(this.upcoming, block.first));
        block = this.blockHere();
      }
      this.declaration(block, declarations);
      const separator = this.upcoming;
      if (
        this.skip(';') &&
        (isAtEnd() || (this.upcoming.startsLine && this.upcoming.column <= block.column))
      ) {
        this.diagnostics.push(emptyDeclaration(separator));
      }
    }
    if (isExplicit && !this.skip('}') && this.diagnostics.length === reported) {
      this.diagnostics.push(unclosedModule(block.first));
    }
    return declarations;
  }

  private declaration(block: Block, declarations: Declaration[]): void {
    const start = this.position;
    markDeclarationWord(this.tokens, start);
    if (this.upcoming.text === 'newtype' && this.isAt('data'))
      this.diagnostics.push(newtypeDeclaration(this.upcoming));
    const parse = Parse.of<Item[]>('topLevel', this.tokens, start, block);
    const repaired = parse.count === 0 && this.repair(parse, block, declarations);
    const parsed = repaired ? undefined : this.finish(parse);
    const withMembers = parsed && this.repairMembers(start, block);
    const items = repaired || (withMembers ?? parsed ?? this.recover(start, block));
    this.latest = items === parsed ? { start, index: declarations.length } : undefined;
    for (const item of items) {
      if ('module' in item) this.addImport(item, declarations);
      else declarations.push(item);
    }
  }

  /** If an edit makes a failed declaration parse, reports that as its mistake and skips all that the edit concerns. */
  private repair(parse: Parse<Item[]>, block: Block, declarations: Declaration[]): Item[] | undefined {
    if (this.repairsLeft-- <= 0 || parse.nesting.isTooDeep) return undefined;
    const error = new ParseError(this.file, parse);
    if (error.first.start < this.suppressErrorsUntil) return undefined;
    // A block may be empty, so the declaration before may have parsed although this is its first item.
    const earlier = this.latest && opensBlock(this.tokens[this.position - 1]) ? this.latest : undefined;
    const joined = earlier && this.repairFrom(earlier.start, error, block);
    const repair = joined ?? this.repairFrom(this.position, error, block);
    if (!repair) return undefined;
    const start = joined ? earlier.start : this.position;
    if (joined) declarations.length = earlier.index;
    this.onAccepted?.(parse.accepted);
    this.stoppedAt ??= error.token;
    this.diagnostics.push(repair.diagnostic);
    this.position = start + repair.length;
    const first = this.tokens[start];
    // A function that has a capital letter by mistake is probably called by that name too.
    const asConstructor = first.type === 'conid' && repair.tokens[0].type === 'varid';
    const misnamed = asConstructor
      ? [{ ...brokenDeclaration([first]), constructors: [name(spanOf(first), first)] }]
      : [];
    return [...misnamed, ...this.salvage(repair.tokens, block)];
  }

  private repairFrom(start: number, error: ParseError, block: Block): Repair | undefined {
    const [declaration, ...following] = this.paragraphFrom(start, block);
    return declaration && findRepair({ error, declaration, following }, tokensIfCorrect);
  }

  private paragraphFrom(start: number, { column }: Block): Token[][] {
    return declarationsInParagraph(this.file.text, this.tokens, start, column, MOST_REPAIRED_DECLARATIONS);
  }

  /** Fields that are not indented parse as signatures. That nothing defines them shows what they are. */
  private repairMembers(start: number, block: Block): Item[] | undefined {
    const isEmpty = this.tokens[this.position - 1].type === 'where' && this.tokens[start].type !== 'instance';
    if (!isEmpty) return undefined;
    const [member, next] = [this.upcoming, this.tokens.at(this.position + 1)];
    if (member.type !== 'varid' || (next?.type !== '::' && next?.type !== ',')) return undefined;
    if (this.repairsLeft-- <= 0 || mayDefine(this.tokens, member, block.column)) return undefined;
    const paragraph = this.paragraphFrom(start, block);
    const repair = paragraph.length > 1 && indentationRepair(this.file, paragraph, tokensIfCorrect);
    if (!repair) return undefined;
    this.diagnostics.push(repair.diagnostic);
    this.position = start + repair.length;
    return this.salvage(repair.tokens, block);
  }

  /** Skips the rest of a broken declaration, and gives what can be saved of it. */
  private recover(start: number, block: Block): Item[] {
    this.position = nextDeclaration(this.tokens, this.position, block.column);
    return this.salvage(this.tokens.slice(start, this.position), block);
  }

  private salvage(skipped: readonly Token[], block: Block): Item[] {
    const head = headOf(skipped);
    const parse = head && Parse.of<Item[]>('topLevel', [...head, this.tokens.at(-1)!], 0, block);
    return parse?.count ? [brokenDeclaration(head!), ...parse.build(this)] : [brokenDeclaration(skipped)];
  }

  private addImport(item: Import, declarations: readonly Declaration[]): void {
    const earlier = declarations.find(({ kind }) => kind !== 'broken');
    if (earlier) this.diagnostics.push(lateImport(item.span, earlier.span));
    this.imports.push(item);
  }

  private parse<Result>(phrase: Start, block: Block): Result | undefined {
    return this.finish(Parse.of<Result>(phrase, this.tokens, this.position, block));
  }

  /** Leaves the position after the phrase, or after the start of what is wrong with it. */
  private finish<Result>(parse: Parse<Result>): Result | undefined {
    this.onAccepted?.(parse.accepted);
    const { layout } = parse;
    this.position = layout.position;
    if (parse.count > 0) {
      this.onParsed?.(parse.tree);
      return parse.build(this);
    }
    this.stoppedAt ??= this.upcoming;
    const blamed = this.lexicalErrorAhead() ?? this.report(parse);
    this.position = layout.start;
    while (!this.isAt('eof') && (this.position === layout.start || this.upcoming.start <= blamed.start))
      this.position++;
    return undefined;
  }

  /** What the lexer has reported here. A missing quote also turns the text before it on its line into code. */
  private lexicalErrorAhead(): Token | undefined {
    if (this.isAt('error')) return this.upcoming;
    if (this.upcoming.startsLine) return undefined;
    let last = this.position;
    while (!this.tokens[last + 1].startsLine) last++;
    const token = this.tokens[last];
    return token.type === 'error' && token.text.startsWith('"') ? token : undefined;
  }

  private report(parse: Parse<unknown>): Span {
    if (parse.nesting.isTooDeep) {
      this.diagnostics.push(nestedTooDeeply(parse.accepted.at(-1)!));
      return this.upcoming;
    }
    const error = new ParseError(this.file, parse);
    const diagnostic = explain(error);
    const { token, first } = error;
    if (first.start >= this.suppressErrorsUntil) this.diagnostics.push(diagnostic);
    // Where one line of a paragraph lacks its indentation, the next ones do too.
    const isUnindented =
      token !== first && token.column <= first.column && diagnostic.span!.start === token.start;
    if (token.startsLine && isUnindented)
      this.suppressErrorsUntil = endOfParagraph(this.file.text, token.start);
    return diagnostic.span!;
  }

  private blockHere(column: number = this.upcoming.column): Block {
    return { kind: 'indented', opener: undefined, first: this.upcoming, column };
  }

  private get upcoming(): Token {
    return this.tokens[this.position];
  }

  private isAt(type: Token['type']): boolean {
    return this.upcoming.type === type;
  }

  private skip(type: Token['type']): boolean {
    const isThere = this.isAt(type);
    if (isThere) this.position++;
    return isThere;
  }
}
