/** Turns a document of `pretty.ts` into text. */
import { continuationLine, type Document, type Padding } from './pretty.js';

export interface Page {
  readonly width: number;
  /** Where indentation stops growing. */
  readonly widestMargin?: number;
  /** Whether a group fits only if the text after it does too, up to the next place for a break. */
  readonly looksAhead?: boolean;
  /** The column after a text, from 0, if that is not a matter of its length. */
  readonly columnAfter?: (text: string, column: number) => number;
}

export function render(root: Document, page: Page): string {
  return new Renderer(page).render(root);
}

/**
 * With every group flat, how far from the first padding each padding stands, and last the end of the document.
 * Nothing if that stretch has a line break or is wider than `room`. Other paddings are passed over.
 */
export function flatOffsets(
  root: Document,
  paddings: readonly Padding[],
  room: number,
): number[] | undefined {
  const offsets: number[] = [];
  const pending = [root];
  let offset = 0;
  while (pending.length > 0 && offset <= room) {
    const document = pending.pop()!;
    const flat = flatText(document);
    if (document === paddings[offsets.length]) offsets.push(offset);
    else if (typeof document !== 'string' && document.kind === 'choice') pending.push(document.flat);
    else if (typeof document !== 'string' && 'parts' in document) pushReversed(pending, document.parts);
    else if (offsets.length === 0) continue;
    else if (flat === undefined || flat.includes('\n')) return undefined;
    else offset += /[^ -~]/.test(flat) ? [...flat.normalize()].length : flat.length;
  }
  return offset <= room ? [...offsets, offset] : undefined;
}

/** What a document without parts prints in a flat group, or nothing if it ends the line even there. */
function flatText(document: Document): string | undefined {
  if (typeof document === 'string') return document;
  if (document.kind === 'line') return document.flat;
  return document.kind === 'padding' || document.kind === 'suffix' || document.kind === 'prepared'
    ? ''
    : undefined;
}

function pushReversed(stack: Document[], parts: readonly Document[]): void {
  for (let at = parts.length - 1; at >= 0; at--) stack.push(parts[at]);
}

const STEP = 2;

/** Parts that are being printed. The renderer keeps a stack of these, so no document is too deep. */
interface Frame {
  readonly parts: readonly Document[];
  next: number;
  readonly margin: number;
  /** The column of the innermost block. */
  readonly offside: number;
  readonly isFlat: boolean;
  readonly isBlock: boolean;
}

/** How parts are measured. In `flat-here` they are in a flat group, but the groups among them may still break. */
type Mode = 'flat' | 'flat-here' | 'broken';

interface Line {
  text: string;
  /** The column where its text ends. */
  readonly end: number;
  readonly suffix: string | undefined;
}

class Renderer {
  private readonly page: Page;
  private readonly frames: Frame[] = [];
  private readonly lines: Line[] = [];
  private text = '';
  private suffix: string | undefined;
  private column = 0;
  /** Spaces are written only once text follows them, so no line ends in any. */
  private spaces = 0;
  /** The column of the outermost block that has ended since the last text. */
  private closedBlock = Infinity;
  /** The latest group that was found to fit, while it is being printed: its line, and how many frames are around it. */
  private fitted: { readonly line: number; readonly depth: number } | undefined;

  constructor(page: Page) {
    this.page = page;
  }

  render(root: Document): string {
    const { frames } = this;
    frames.push({ parts: [root], next: 0, margin: 0, offside: -Infinity, isFlat: false, isBlock: false });
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      if (frame.next < frame.parts.length) this.print(frame.parts[frame.next++], frame);
      else this.leave();
    }
    this.endLine();
    return withSuffixes(this.lines, this.page.width);
  }

  private print(document: Document, frame: Frame): void {
    if (typeof document === 'string') return this.write(document);
    const { margin, offside, isFlat } = frame;
    switch (document.kind) {
      case 'sequence':
        return this.enter(document.parts, margin, offside, isFlat);
      case 'indent':
        return this.enter(
          document.parts,
          Math.min(margin + STEP, this.page.widestMargin ?? Infinity),
          offside,
          isFlat,
        );
      case 'align':
        return this.enter(document.parts, this.column, offside, isFlat);
      case 'block':
        return this.enter(document.parts, this.column, this.column, isFlat, true);
      case 'group': {
        // The group around it was measured only up to its first forced break.
        if (this.fitted?.line === this.lines.length) return this.enter(document.parts, margin, offside, true);
        const fits = this.fits(document);
        if (fits) this.fitted = { line: this.lines.length, depth: this.frames.length };
        return this.enter(document.parts, margin, offside, fits);
      }
      case 'choice':
        return this.print(isFlat ? document.flat : document.broken, frame);
      case 'line':
        if (isFlat) return this.write(document.flat!);
        this.endLine();
        return this.continueIn(frame);
      case 'fresh':
        return this.isAtLineStart ? undefined : this.print(continuationLine, frame);
      case 'continuation':
        if (!this.isAtLineStart) this.endLine();
        return this.continueIn(frame);
      case 'item':
        if (!this.isAtLineStart) this.endLine();
        return this.indentTo(margin);
      case 'blank':
        if (!this.isAtLineStart) this.endLine();
        return this.lines.at(-1)?.end === 0 ? undefined : this.endLine();
      case 'suffix':
        this.suffix = document.text;
        return;
      case 'padding':
        return this.skip(document.width);
      case 'prepared':
        return document.prepare(this.column);
    }
  }

  private enter(
    parts: readonly Document[],
    margin: number,
    offside: number,
    isFlat: boolean,
    isBlock = false,
  ): void {
    this.frames.push({ parts, next: 0, margin, offside, isFlat, isBlock });
  }

  private leave(): void {
    const { isBlock, margin } = this.frames.pop()!;
    if (isBlock) this.closedBlock = margin;
    if (this.frames.length === this.fitted?.depth) this.fitted = undefined;
  }

  private get isAtLineStart(): boolean {
    return this.text === '' && this.suffix === undefined;
  }

  private write(text: string): void {
    if (text === ' ' || text === '') return this.skip(text.length);
    this.text += this.spaces === 0 ? text : ' '.repeat(this.spaces) + text;
    this.spaces = 0;
    this.column = this.page.columnAfter?.(text, this.column) ?? this.column + text.length;
    this.closedBlock = Infinity;
  }

  private skip(spaces: number): void {
    this.spaces += spaces;
    this.column += spaces;
  }

  private continueIn({ margin, offside }: Frame): void {
    this.indentTo(Math.min(Math.max(margin, offside + STEP), Math.max(0, this.closedBlock - 1)));
  }

  private indentTo(column: number): void {
    this.column = this.spaces = column;
  }

  private endLine(): void {
    const { text, suffix } = this;
    this.lines.push({
      text,
      suffix,
      end: text === '' && suffix === undefined ? 0 : Math.max(1, this.column - this.spaces),
    });
    this.text = '';
    this.suffix = undefined;
    this.indentTo(0);
  }

  private fits(group: Document): boolean {
    let room = this.roomAfter([group], 0, this.page.width - this.column, 'flat');
    for (
      let at = this.frames.length - 1;
      this.page.looksAhead && at >= 0 && room >= 0 && room < Infinity;
      at--
    ) {
      const { parts, next, isFlat } = this.frames[at];
      room = this.roomAfter(parts, next, room, isFlat ? 'flat-here' : 'broken');
    }
    return room >= 0;
  }

  /** What is left of `room` after the parts from `start` on: negative if they do not fit, infinite if the line ends. */
  private roomAfter(parts: readonly Document[], start: number, room: number, mode: Mode): number {
    const isFlat = mode !== 'broken';
    let left = room;
    for (let at = start; at < parts.length && left >= 0 && left < Infinity; at++) {
      const part = parts[at];
      if (typeof part === 'string') left = this.roomAfterText(part, left);
      else if (part.kind === 'group' && mode !== 'flat') left = this.roomAfter(part.parts, 0, left, 'broken');
      else if ('parts' in part) left = this.roomAfter(part.parts, 0, left, mode);
      else if (part.kind === 'choice')
        left = this.roomAfter([isFlat ? part.flat : part.broken], 0, left, mode);
      else if (part.kind === 'line') left = isFlat ? left - (part.flat?.length ?? Infinity) : Infinity;
      else if (flatText(part) === undefined) left = Infinity;
    }
    return left;
  }

  private roomAfterText(text: string, room: number): number {
    const lineEnd = text.indexOf('\n');
    if (lineEnd >= 0) return lineEnd <= room ? Infinity : -1;
    return room - (this.page.columnAfter?.(text, 0) ?? text.length);
  }
}

/** Adjacent suffixes are lined up, unless that would push one of them off the page. */
function withSuffixes(lines: readonly Line[], width: number): string {
  const texts = lines.map(({ text }) => text);
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    if (lines[start].suffix === undefined) continue;
    let [column, longest] = [lines[start].end + STEP, lines[start].suffix!.length];
    for (; lines[end]?.suffix !== undefined; end++) {
      const [further, longer] = [
        Math.max(column, lines[end].end + STEP),
        Math.max(longest, lines[end].suffix!.length),
      ];
      if (further + longer > width && lines[end].text !== '') break;
      [column, longest] = [further, longer];
    }
    for (let at = start; at < end; at++) {
      const { text, suffix, end: textEnd } = lines[at];
      texts[at] = text + ' '.repeat(text === '' ? column : column - textEnd) + suffix;
    }
  }
  return texts.join('\n');
}
