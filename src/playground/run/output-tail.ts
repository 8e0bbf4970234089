/** The end of a program's output, as much as a page can show without slowing down. */

export interface Piece {
  readonly stream: 'stdout' | 'stderr';
  readonly text: string;
}

export interface Tail {
  readonly pieces: readonly Piece[];
  /** Whether there was more before them. */
  readonly isCut: boolean;
}

export const MOST_CHARACTERS = 100_000;
export const MOST_LINES = 2000;
/** Each is an element on the page. There is a new one whenever the stream changes. */
const MOST_PIECES = 2000;

export class OutputTail {
  private pieces: Piece[] = [];
  private isCut = false;

  add({ stream, text }: Piece): void {
    const last = this.pieces.at(-1);
    if (last?.stream === stream) this.pieces[this.pieces.length - 1] = { stream, text: last.text + text };
    else if (text !== '') this.pieces.push({ stream, text });
  }

  /** Adds later output. If that has lost its start, it no longer joins on to what is here. */
  extend({ pieces, isCut }: Tail): void {
    if (isCut) [this.pieces, this.isCut] = [[], true];
    for (const piece of pieces) this.add(piece);
  }

  /** Forgets what is beyond the limits, and gives the rest. */
  trim(): Tail {
    const kept: Piece[] = [];
    let [characters, lines] = [MOST_CHARACTERS, MOST_LINES];
    for (const { stream, text } of this.pieces.toReversed()) {
      let start = text.length;
      for (; start > 0 && characters > 0 && kept.length < MOST_PIECES; start--, characters--) {
        if (text[start - 1] === '\n' && --lines < 0) break;
      }
      if (start > 0 && isSecondHalf(text.charCodeAt(start))) start++;
      if (start < text.length) kept.push({ stream, text: text.slice(start) });
      if (start > 0) {
        this.isCut = true;
        break;
      }
    }
    this.pieces = kept.reverse();
    return { pieces: [...this.pieces], isCut: this.isCut };
  }
}

/** A character beyond U+FFFF takes two places in a JavaScript string. */
function isSecondHalf(unit: number): boolean {
  return unit >= 0xdc00 && unit <= 0xdfff;
}
