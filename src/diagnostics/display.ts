/** How source text looks on a terminal, so that an underline lands beneath what it marks. */
import { eastAsianWidth } from 'get-east-asian-width';
import { columnAfterTab } from '../source/source-file.js';

/** Replaces the characters that would steer a terminal, or reorder a line, with visible ones. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, (character) =>
    character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\uFFFD',
  );
}

/** One line as it is shown, with tabs turned to spaces, and the number of cells that it fills. */
export function displayed(line: string): { text: string; width: number } {
  let text = '';
  let width = 0;
  for (const character of printable(line)) {
    const cells = character === '\t' ? columnAfterTab(width + 1) - (width + 1) : cellsOf(character);
    text += character === '\t' ? ' '.repeat(cells) : character;
    width += cells;
  }
  return { text, width };
}

function cellsOf(character: string): number {
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
}
