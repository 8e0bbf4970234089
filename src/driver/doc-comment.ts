/** The comment above a definition. It is found among tokens, since the stored library has its text but no tree. */
import type { Comment } from '../lexer/comment.js';
import { lex, type Lexed } from '../lexer/lex.js';
import { isKeyword, type Token } from '../lexer/token.js';
import type { Mention } from '../resolve/name-index.js';
import { SourceFile } from '../source/source-file.js';
import type { CheckedModule } from './module.js';
import { sourcesOf } from './report.js';

const lexedFiles = new WeakMap<SourceFile, Lexed>();

/** What may stand before the name that a line defines, beside keywords. */
const INTRODUCERS = new Set(['(', '|', '=', '{', ',', 'ability', 'deriving', 'extern', 'pattern']);

/** The text of the comments right above a symbol's signature or definition. A parameter has none of its own. */
export function docComment(
  module: CheckedModule,
  symbol: Pick<Mention, 'namespace' | 'id'>,
  sources = sourcesOf([module]),
): string | undefined {
  const definition = module.names().definitionOf(symbol);
  const whole = definition && sources(definition.file);
  if (!whole) return undefined;
  // To lex all of a long module would take longer than to check its excerpt.
  const part = whole === module.file ? module.textAround?.(definition.start) : undefined;
  const file = part ? new SourceFile(whole.path, whole.text.slice(part.start, part.end)) : whole;
  const offset = definition.start - (part?.start ?? 0);
  if (!lexedFiles.has(file)) lexedFiles.set(file, lex(file));
  const { tokens, comments } = lexedFiles.get(file)!;
  const place = tokens.findIndex(({ start, text }) => start >= offset && text !== '(' && text !== '`');
  return documentedLines(tokens, place)
    .map((first) => commentsAbove(file, comments, first).map(withoutMarks).join('\n').trim())
    .find((text) => text !== '');
}

/** The first tokens of the signature and of the definition of the name at `place`. */
function documentedLines(tokens: readonly Token[], place: number): Token[] {
  if (place < 0) return [];
  const name = tokens[place];
  const start = tokens.findLastIndex(({ startsLine }, at) => startsLine && at <= place);
  const before = tokens.slice(start, place);
  if (namesInSignature(tokens, start).includes(name)) return [tokens[start]];
  const isInfix = before.at(-1)?.type === '`' || !/^[\p{L}_]/u.test(name.text);
  if (!(isInfix ? before.every(({ type }) => type !== '=') : before.every(introducesName))) return [];
  return [...signatureAbove(tokens, start, name.text), tokens[start]];
}

function signatureAbove(tokens: readonly Token[], start: number, name: string): Token[] {
  const { column } = tokens[start];
  for (let at = start - 1; at >= 0; at--) {
    const token = tokens[at];
    if (!token.startsLine || token.column > column) continue;
    if (token.column < column) break;
    if (namesInSignature(tokens, at).some(({ text }) => text === name)) return [token];
  }
  return [];
}

/** The names before `::`, if a signature starts here. */
function namesInSignature(tokens: readonly Token[], start: number): Token[] {
  const names: Token[] = [];
  let expectsName = true;
  for (let at = start; tokens[at].type !== 'eof'; at++) {
    const token = tokens[at];
    if (token.type === '::') return names;
    if (token.type === ',') expectsName = true;
    else if (token.type === ')' || (expectsName && introducesName(token))) continue;
    else if (!expectsName) break;
    else {
      names.push(token);
      expectsName = false;
    }
  }
  return [];
}

function introducesName({ type, text }: Token): boolean {
  return isKeyword(type) || INTRODUCERS.has(text);
}

/** Those that have their lines to themselves, with no blank line between them and the token. */
function commentsAbove(file: SourceFile, comments: readonly Comment[], token: Token): Comment[] {
  const above: Comment[] = [];
  let line = file.lineAt(token.start);
  for (let at = comments.findLastIndex(({ end }) => end <= file.lineStart(line)); at >= 0; at--) {
    const comment = comments[at];
    if (comment.kind === 'shebang' || file.lineAt(comment.end) !== line - 1) break;
    const lastLineEnd = file.lineStart(line);
    line = file.lineAt(comment.start);
    const beside =
      file.text.slice(file.lineStart(line), comment.start) + file.text.slice(comment.end, lastLineEnd);
    if (beside.trim() !== '') break;
    above.unshift(comment);
  }
  return above;
}

/** Haddock's `|` counts as a mark too. */
function withoutMarks({ kind, text }: Comment): string {
  if (kind === 'line') return text.replace(/^-+( ?\|(?= ))? ?/, '');
  const lines = text.slice(2, -2).replace(/^ ?\|/, '').split('\n');
  return lines.map((line) => line.trim()).join('\n');
}
