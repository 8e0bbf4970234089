/** The formatter's safety check: its output is parsed again, and must be the same module with the same comments. */
import type { Comment } from '../lexer/comment.js';
import type { Token } from '../lexer/token.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { isRejected, readingOf, type Reading } from './reading.js';

/** What formatting would have changed. It is always a bug in the formatter. */
export interface Alteration {
  readonly of: 'syntax' | 'meaning' | 'spelling' | 'comments';
  /** The place in the original file, as nearly as it is known. */
  readonly offset: number;
}

/** Both are under the same reading, and `original` has no syntax errors. */
export function findAlteration(original: Reading, formatted: Reading): Alteration | undefined {
  const alteration =
    inTrees(original, formatted) ?? inSpelling(original, formatted) ?? inComments(original, formatted);
  // The readings differ in their tokens only at a `!`. Elsewhere one tree is made from the other.
  if (alteration || !original.lexed.tokens.some(({ text }) => text === '!')) return alteration;
  return inTrees(readingOf(original.file, !original.legacy), readingOf(formatted.file, !original.legacy));
}

function inTrees(before: Reading, after: Reading): Alteration | undefined {
  if (isRejected(before) !== isRejected(after)) return { of: 'syntax', offset: placeOfError(before, after) };
  if (isRejected(before)) return undefined;
  const comparison = new TreeComparison();
  const isSame =
    comparison.same(before.module, after.module) && before.hasLegacyReading === after.hasLegacyReading;
  return isSame ? undefined : { of: 'meaning', offset: comparison.place?.start ?? 0 };
}

/** An error in the output is traced back by counting tokens. */
function placeOfError(before: Reading, after: Reading): number {
  if (isRejected(before)) return before.diagnostics[0].span!.start;
  const { start } = after.diagnostics[0].span!;
  const count = spelledTokens(after).filter(({ end }) => end <= start).length;
  return spelledTokens(before).at(count)?.start ?? before.file.text.length;
}

/** Compares everything but places. */
class TreeComparison {
  /** The innermost node that differs. */
  place: Span | undefined;
  /** An operand is in its chain as well as under its operator, so the tree would be walked exponentially often. */
  private readonly matched = new Map<object, object>();

  same(before: unknown, after: unknown): boolean {
    if (typeof before !== 'object' || typeof after !== 'object' || !before || !after) return before === after;
    if (Array.isArray(before))
      return (
        Array.isArray(after) &&
        before.length === after.length &&
        before.every((each, at) => this.same(each, after[at]))
      );
    if (this.matched.get(before) === after) return true;
    if (!this.sameFields(before as Fields, after as Fields)) {
      this.place ??= (before as Fields).span;
      return false;
    }
    if ('kind' in before) this.matched.set(before, after);
    return true;
  }

  private sameFields(before: Fields, after: Fields): boolean {
    for (const key in before) {
      // A message may quote the text, blanks and all.
      if (key !== 'span' && key !== 'diagnostic' && !this.same(before[key], after[key])) return false;
    }
    for (const key in after) if (!(key in before) && after[key] !== undefined) return false;
    return true;
  }
}

type Fields = Readonly<Record<string, unknown>> & { readonly span?: Span };

/** The tree forgets how a literal is spelled, and how many parentheses stand around a phrase. */
function inSpelling(before: Reading, after: Reading): Alteration | undefined {
  const spelling = ({ text }: SourceFile, { start, end }: Token): string => text.slice(start, end);
  const [old, current] = [before, after].map(spelledTokens);
  const changed = firstDifference(
    old,
    current,
    (a, b) => spelling(before.file, a) === spelling(after.file, b),
  );
  return changed === undefined ? undefined : { of: 'spelling', offset: changed };
}

/** Layout may take the place of braces and semicolons. */
function spelledTokens({ lexed }: Reading): Token[] {
  return lexed.tokens.filter(({ text }) => text !== '' && text !== '{' && text !== '}' && text !== ';');
}

function inComments(before: Reading, after: Reading): Alteration | undefined {
  const changed = firstDifference(before.comments, after.comments, (a, b) => wordingOf(a) === wordingOf(b));
  return changed === undefined ? undefined : { of: 'comments', offset: changed };
}

/** The lines of a block comment may move sideways with it, and any line may lose the blanks at its end. */
function wordingOf({ text }: Comment): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .join('\n');
}

/** Its offset in the text of `before`. */
function firstDifference<Item extends Span>(
  before: readonly Item[],
  after: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): number | undefined {
  const changed = before.find((item, at) => at >= after.length || !same(item, after[at]));
  return changed?.start ?? (after.length > before.length ? (before.at(-1)?.end ?? 0) : undefined);
}

export function describeAlteration(file: SourceFile, alteration: Alteration): string {
  const { line, column } = file.positionAt(alteration.offset);
  return (
    `${file.path} was left alone, since formatting would change its ${alteration.of} near ` +
    `${file.path}:${line}:${column}. This is a bug in timber, not a mistake in your program.`
  );
}
