/**
 * Parses again only what an edit has changed. A text is cut into paragraphs of top-level declarations, since the
 * parser's search for the cause of a syntax error never leaves the paragraph.
 */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { lex } from '../../lexer/lex.js';
import { parseModule } from '../../parser/parse.js';
import { allDeclarations, type Declaration, type Module } from '../../parser/tree.js';
import { isOperator } from '../../resolve/messages/phrases.js';
import { SourceFile } from '../../source/source-file.js';

/** It runs from its first declaration up to that of the next paragraph. */
export interface Paragraph {
  readonly start: number;
  readonly text: string;
  readonly declarations: readonly Declaration[];
  /** What `start` was when the declarations were parsed. Their spans are moved only when they are needed. */
  readonly parsedAt: number;
  readonly isPrivate: boolean;
}

export interface Reparsed {
  readonly paragraphs: readonly Paragraph[];
  readonly edited: readonly Paragraph[];
  /** The positions of those that were parsed again: the edited ones, their neighbours and the first. */
  readonly read: readonly number[];
  readonly diagnostics: readonly Diagnostic[];
  readonly hasLegacyReading: boolean;
}

/** Words and marks that change how other paragraphs are read. */
const FAR_REACHING = /\{-|-\}|\bprivate\b/;

/** Gives nothing for a module in braces, whose parts do not parse on their own. */
export function paragraphsOf({ text }: SourceFile, module: Module): Paragraph[] | undefined {
  const groups: Declaration[][] = [];
  let end = 0;
  for (const declaration of allDeclarations(module)) {
    const gap = text.slice(end, declaration.span.start);
    const opensPart = groups.length === 0 || declaration === module.privateDeclarations[0];
    if (opensPart && (/\{(?!-)/.test(gap) || !/(^|\n)$/.test(gap))) return undefined;
    if (opensPart || (gap.endsWith('\n') && /\n[ \t]*\n/.test(gap))) groups.push([]);
    groups[groups.length - 1].push(declaration);
    end = Math.max(end, declaration.span.end);
  }
  const privateStart = module.privateDeclarations.at(0)?.span.start ?? Infinity;
  return groups.map((declarations, at) => {
    const { start } = declarations[0].span;
    const own = text.slice(start, groups.at(at + 1)?.[0].span.start);
    return { start, text: own, declarations, parsedAt: start, isPrivate: start >= privateStart };
  });
}

/** The latest result for each file. One request may ask about the same text several times. */
const reparsedFiles = new WeakMap<SourceFile, { old: readonly Paragraph[]; result: Reparsed | undefined }>();

/** Gives nothing unless the edits lie inside definitions. `file` must start with the same header and imports. */
export function reparse(old: readonly Paragraph[], file: SourceFile): Reparsed | undefined {
  if (reparsedFiles.get(file)?.old !== old)
    reparsedFiles.set(file, { old, result: parseEdits(old, file, inPlace) });
  return reparsedFiles.get(file)!.result;
}

/** The edited paragraphs alone. That is quicker, since no diagnostic needs its true place. */
export function editedParagraphs(
  old: readonly Paragraph[],
  file: SourceFile,
): readonly Paragraph[] | undefined {
  return parseEdits(old, file, packed)?.edited;
}

/** A text with only some paragraphs, and where each of them starts in it. */
interface Extract {
  readonly file: SourceFile;
  readonly starts: readonly number[];
}

function parseEdits(
  old: readonly Paragraph[],
  file: SourceFile,
  extract: typeof inPlace,
): Reparsed | undefined {
  const moved = locate(old, file.text);
  if (!moved) return undefined;
  const changes = moved.map(({ text }, at) => text !== old[at].text);
  const isEdited = (at: number): boolean => at >= 0 && changes.at(at) === true;
  // The neighbours show that an edit has no effect on what surrounds it. The first paragraph sets the margin.
  const isRead = (at: number): boolean => at === 0 || isEdited(at - 1) || isEdited(at) || isEdited(at + 1);
  const positions = [...moved.keys()].filter(isRead);
  const read = positions.map((at) => moved[at]);
  const { file: extracted, starts } = extract(read, file);
  const { module, diagnostics, hasLegacyReading } = parseModule(extracted);
  if (diagnostics.length > 0 && hasLexicalMistake(read)) return undefined;
  if (module.name || module.imports.length > 0) return undefined;

  const declarations = allDeclarations(module);
  const paragraphs = [...moved];
  for (const [nth, at] of positions.entries()) {
    paragraphs[at] = withOwn(moved[at], declarations, starts[nth]);
    const isSafe = isEdited(at)
      ? isEditedInside(old[at], paragraphs[at])
      : paragraphs[at].declarations.every(({ kind }) => kind !== 'broken') &&
        outlineOf(old[at]) === outlineOf(paragraphs[at]);
    if (!isSafe) return undefined;
  }
  const edited = paragraphs.filter((_, at) => isEdited(at));
  // A `case` without its `of` takes that of a later `match` or `handle`, however far away.
  const mayStealOf = diagnostics.length > 0 && edited.some(({ text }) => /\b(case|of)\b/.test(text));
  if (mayStealOf && /\b(match|handle)\b/.test(file.text)) return undefined;
  return { paragraphs, edited, read: positions, diagnostics, hasLegacyReading };
}

/** A missing quote, for one, pairs with another anywhere in the file. */
function hasLexicalMistake(paragraphs: readonly Paragraph[]): boolean {
  return paragraphs.some(({ text }) => lex(new SourceFile('', text)).problems.length > 0);
}

/** The paragraphs as Timber 1.0.3 read them. Only those that are `wanted` are parsed again. */
export function withLegacyReading(
  paragraphs: readonly Paragraph[],
  file: SourceFile,
  isWanted: (paragraph: Paragraph) => boolean,
): Pick<Reparsed, 'paragraphs' | 'diagnostics'> {
  const wanted = new Set(paragraphs.filter(isWanted));
  const { module, diagnostics } = parseModule(inPlace([...wanted], file).file, { legacy: true });
  const declarations = allDeclarations(module);
  return {
    paragraphs: paragraphs.map((each) => (wanted.has(each) ? withOwn(each, declarations) : each)),
    diagnostics,
  };
}

function withOwn(
  paragraph: Paragraph,
  declarations: readonly Declaration[],
  parsedAt = paragraph.start,
): Paragraph {
  const end = parsedAt + paragraph.text.length;
  const own = declarations.filter(({ span }) => parsedAt <= span.start && span.start < end);
  return { ...paragraph, declarations: own, parsedAt };
}

/** Finds each paragraph in a new text. One that has changed gets the text that stands in its place. */
function locate(old: readonly Paragraph[], text: string): Paragraph[] | undefined {
  const found: Paragraph[] = [];
  let { start } = old[0];
  for (const [at, paragraph] of old.entries()) {
    const end = at === old.length - 1 ? text.length : startOfNext(paragraph, old[at + 1], text, start);
    if (end === undefined) return undefined;
    const { declarations, parsedAt, isPrivate } = paragraph;
    found.push({ start, text: text.slice(start, end), declarations, parsedAt, isPrivate });
    start = end;
  }
  return found;
}

/** The next paragraph may have been edited too, so it is known by its first word and the blank line before it. */
function startOfNext(own: Paragraph, next: Paragraph, text: string, start: number): number | undefined {
  const end = start + own.text.length;
  const word = /^\S*/.exec(next.text)![0];
  if (text.slice(start, end) === own.text && text.startsWith(word, end)) return end;
  const marker = `\n${word}`;
  let earlier = `\n${own.text}`.split(marker).length - 1;
  let at = start - 2;
  do at = text.indexOf(marker, at + 1);
  while (at >= 0 && earlier-- > 0);
  return at < start ? undefined : at + 1;
}

/** The file with all else blanked out. Offsets, lines and columns stay as they are. */
function inPlace(paragraphs: readonly Paragraph[], file: SourceFile): Extract {
  let excerpt = '';
  for (const { start, text } of paragraphs) {
    const lines = file.lineAt(start) - file.lineAt(excerpt.length);
    excerpt += '\n'.repeat(lines).padStart(start - excerpt.length) + text;
  }
  return { file: new SourceFile(file.path, excerpt), starts: paragraphs.map(({ start }) => start) };
}

function packed(paragraphs: readonly Paragraph[], { path }: SourceFile): Extract {
  let excerpt = '';
  const starts = paragraphs.map(({ text }) => (excerpt += text).length - text.length);
  return { file: new SourceFile(path, excerpt), starts };
}

function isEditedInside(before: Paragraph, after: Paragraph): boolean {
  const last = after.declarations.at(-1);
  if (!last || last.span.end > after.parsedAt + after.text.length) return false;
  return (
    !FAR_REACHING.test(before.text + after.text) &&
    /^\S/.test(after.text) &&
    endsInBlankLine(before) === endsInBlankLine(after) &&
    outlineOf(before) === outlineOf(after)
  );
}

function endsInBlankLine({ text, declarations, parsedAt }: Paragraph): boolean {
  return /\n[ \t]*\n/.test(text.slice(declarations[declarations.length - 1].span.end - parsedAt));
}

/** All that the rest of the module can see of a paragraph, but for inferred types. */
function outlineOf({ text, declarations, parsedAt }: Paragraph): string {
  const partsOf = (declaration: Declaration): string[] => {
    const upTo = (end: number): string => text.slice(declaration.span.start - parsedAt, end - parsedAt);
    if (declaration.kind === 'equation' && !isOperator(declaration.name.text)) return [declaration.name.text];
    if (declaration.kind === 'broken') {
      const { values, classes, types, constructors, selectors } = declaration;
      if ([classes, types, constructors, selectors].flat().length === 0)
        return values.map((name) => name.text);
    }
    const body =
      declaration.kind === 'equation' || declaration.kind === 'instance' ? declaration.rightSide : undefined;
    return [`${declaration.kind} ${upTo(body?.span.start ?? declaration.span.end)}`];
  };
  const parts = declarations.flatMap(partsOf);
  return JSON.stringify(parts.filter((part, at) => part !== parts[at - 1]));
}
