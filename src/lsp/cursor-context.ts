/** What stands around the cursor. It is read from tokens, since a declaration that is being written has no tree. */
import { topLevelOf, type CheckedModule } from '../driver/module.js';
import { lex, type Lexed } from '../lexer/lex.js';
import {
  closesBracket,
  endsAtom,
  isKeyword,
  opensBracket,
  type Token,
  type TokenType,
} from '../lexer/token.js';
import { allDeclarations } from '../parser/tree.js';
import { columnAfter, SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';

/** A function with the arguments written so far. */
export interface Call {
  /** For `env.stdout.write`, the last selector. */
  readonly head: Token;
  readonly isSelector: boolean;
  /** The index of the argument that the cursor is in, or before. */
  readonly argument: number;
}

export interface CursorContext {
  readonly place: 'comment' | 'literal' | 'module-name' | 'import' | 'type' | 'expression';
  /** The innermost first. */
  readonly calls: readonly Call[];
}

interface Atom {
  readonly name?: Token;
  readonly isSelector?: boolean;
  readonly end: number;
}

/** What has been read inside one pair of brackets, or outside all of them. */
interface Level {
  readonly opener?: Token;
  /** Those since the last operator, keyword or separator. */
  atoms: Atom[];
  /** Whether a type is being read, and which part of it. */
  type?: 'body' | 'constraints' | 'enclosed';
}

const OPENS_BLOCK = new Set<TokenType>([
  'where',
  'let',
  'do',
  'of',
  'class',
  'action',
  'request',
  'struct',
  'then',
  'else',
]);
const ENDS_TYPE = new Set<TokenType>(['=', '<-', ':=', '|']);

export function contextAt(module: CheckedModule, offset: number): CursorContext {
  const { file } = module;
  const { tokens, comments } = lexAround(topLevelOf(module), offset);
  const isInComment = comments.some(
    ({ kind, start, end }) => start < offset && (offset < end || (offset === end && kind !== 'block')),
  );
  if (isInComment) return { place: 'comment', calls: [] };
  const written = tokens.filter(({ type, start }) => type !== 'eof' && start < offset);
  if (written.some(({ type, text }) => type === 'error' && text.startsWith('{-')))
    return { place: 'comment', calls: [] };
  const reader = new Reader();
  for (const token of written) reader.take(token);
  const last = written.at(-1);
  if (last && file.lineAt(last.end) < file.lineAt(offset)) reader.startLine(columnAt(file, offset));
  const place = last && isInLiteral(last, offset) ? 'literal' : reader.placeAt(offset);
  return { place, calls: reader.callsAt(offset) };
}

/** Only the declaration at the cursor is lexed: the others have no bearing, and a file may be long. */
function lexAround({ file, surface }: CheckedModule, offset: number): Pick<Lexed, 'tokens' | 'comments'> {
  const starts = [...surface.imports, ...allDeclarations(surface)].map(({ span }) => span.start);
  const from = starts.findLast((start) => start < offset) ?? 0;
  const to = starts.find((start) => start > offset);
  const indent = ' '.repeat(columnAt(file, from) - 1);
  const shift = from - indent.length;
  const { tokens, comments } = lex(new SourceFile(file.path, indent + file.text.slice(from, to)));
  const placed = <Item extends Span>(item: Item): Item => ({
    ...item,
    start: item.start + shift,
    end: item.end + shift,
  });
  return { tokens: tokens.map(placed), comments: comments.map(placed) };
}

function columnAt(file: SourceFile, offset: number): number {
  return columnAfter(file.text.slice(file.lineStart(file.lineAt(offset)), offset), 1);
}

/** A literal without its closing quote is an error token. */
function isInLiteral({ type, text, end }: Token, offset: number): boolean {
  if (type === 'error') return offset <= end && /^["']/.test(text);
  return offset < end && (type === 'string' || type === 'char');
}

class Reader {
  private levels: Level[] = [{ atoms: [] }];
  /** The columns of the open blocks, each with the number of brackets around it. */
  private blocks: { readonly column: number; readonly depth: number }[] = [];
  /** The tokens of the current declaration, statement or alternative. */
  private item: Token[] = [];
  private previous: Token | undefined;

  private get level(): Level {
    return this.levels.at(-1)!;
  }

  take(token: Token): void {
    const { previous } = this;
    if (token.startsLine) this.startLine(token.column);
    const declaresStruct = previous?.type === 'struct' && this.blocks.length === 1 && this.item.length === 1;
    if (
      !previous ||
      (OPENS_BLOCK.has(previous.type) && !declaresStruct && token.column > this.blocks.at(-1)!.column)
    ) {
      this.blocks.push({ column: token.column, depth: this.levels.length });
      this.startItem();
    }
    this.item.push(token);
    this.read(token);
    this.previous = token;
    if (token.type === ';') this.startItem();
  }

  startLine(column: number): void {
    while (this.blocks.length > 1 && column < this.blocks.at(-1)!.column) this.blocks.pop();
    const block = this.blocks.at(-1);
    if (!block || column > block.column) return;
    this.levels = this.levels.slice(0, block.depth);
    this.startItem();
  }

  placeAt(offset: number): CursorContext['place'] {
    const [first, ...rest] = this.item;
    if ((first?.type === 'import' || first?.type === 'use') && first.end < offset)
      return rest.every((token, at) => token.end >= (rest[at + 1]?.start ?? offset))
        ? 'module-name'
        : 'import';
    return this.level.type || this.isInTypeDeclaration(offset) ? 'type' : 'expression';
  }

  callsAt(offset: number): Call[] {
    const isInAtom = (this.level.atoms.at(-1)?.end ?? -1) >= offset;
    return this.levels.toReversed().flatMap(({ atoms, type }, depth) => {
      const argument = atoms.length - (depth === 0 && isInAtom ? 2 : 1);
      const { name, isSelector = false } = atoms.at(0) ?? {};
      return name && argument >= 0 && !type ? { head: name, isSelector, argument } : [];
    });
  }

  private startItem(): void {
    this.item = [];
    this.level.atoms = [];
    if (this.level.type !== 'enclosed') this.level.type = undefined;
  }

  private read(token: Token): void {
    const { level, previous } = this;
    const { type, end } = token;
    if (opensBracket(token)) {
      this.levels.push({ opener: token, atoms: [], type: level.type && 'enclosed' });
    } else if (closesBracket(token)) {
      if (this.levels.length > 1) this.levels.pop();
      this.blocks = this.blocks.filter(({ depth }) => depth <= this.levels.length);
      // In `(+) 1`, the brackets make a name of the operator.
      const isOperator = level.opener === this.item.at(-3) && previous && !endsAtom(previous);
      this.level.atoms.push({ name: isOperator ? previous : undefined, end });
    } else if (type === '.' || (type === 'varid' && previous?.type === '.')) {
      level.atoms.splice(-1, 1, { name: type === '.' ? undefined : token, isSelector: true, end });
    } else if (endsAtom(token) || type === 'error') {
      level.atoms.push({ name: type === 'varid' || type === 'conid' ? token : undefined, end });
    } else {
      level.atoms = [];
      level.type = typeAfter(token, level);
    }
  }

  /** Where a declaration has types without a `::` before them. */
  private isInTypeDeclaration(offset: number): boolean {
    const before = this.item.filter((token) => token.end < offset || !endsAtom(token));
    const has = (type: TokenType): boolean => before.some((token) => token.type === type);
    if (has('where')) return false;
    switch (before.at(0)?.text ?? '') {
      case 'type':
        return has('=');
      case 'data':
        return (has('=') || has('>')) && !['=', '|'].includes(before.at(-1)!.type);
      case 'struct':
      case 'typeclass':
        return has('<');
      case 'instance':
      case 'deriving':
        return !has('=');
      default:
        return false;
    }
  }
}

function typeAfter({ type: token }: Token, { type, opener }: Level): Level['type'] {
  if (type === 'enclosed') return type;
  if (token === '::') return 'body';
  if (token === '\\\\') return type && 'constraints';
  if (token === ',' && opener && type === 'body') return undefined;
  return ENDS_TYPE.has(token) || isKeyword(token) ? undefined : type;
}
