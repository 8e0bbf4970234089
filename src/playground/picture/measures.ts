/** Positions and sizes in a drawing, in pixels. Text is fitted where nothing can measure it. */

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const HEAD_LENGTH = 8;

/** Of the code typeface at 13 pixels. */
export const CODE_CHARACTER_WIDTH = 7.9;
/** Of small text, on the wide side. */
export const NOTE_CHARACTER_WIDTH = 6.4;

export function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}
