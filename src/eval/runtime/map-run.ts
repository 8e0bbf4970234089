/** Maps, filters or takes the characters of a run at once: see `core/optimise/character-steps.ts`. */
import type { Closure } from './calls.js';
import { textOfCodes } from './code-buffer.js';
import { dropPacked, isPackable, isPacked, PackedText } from './packed-text.js';
import { pieceOf } from './split-run.js';
import { codes } from './state.js';
import { CONS_TAG, NIL, type List, type Value } from './values.js';

/** A lexer may map the rest of its text at every token and read only the start, so little is mapped from mid-run. */
const MAPPED_FROM_MIDDLE = 32;

/**
 * Goes along the run for as long as `step` drops a character, by giving `[]`, or turns it into one that can be packed.
 * The result is `mapped : remainder`, or `[]` if not even the first character can be done.
 */
export function mapRun(step: Closure, list: Value): List {
  if (!isPacked(list)) return NIL;
  const { text, position } = list;
  const end = position === 0 ? text.length : Math.min(text.length, position + MAPPED_FROM_MIDDLE);
  let index = position;
  let count = 0;
  let isChanged = false;
  for (; index < end; index++) {
    const original = text.charCodeAt(index);
    const code = step.code(original);
    if (isPackable(code)) codes[count++] = code;
    else if (code !== NIL) break;
    isChanged ||= code !== original;
  }
  if (index === position) return NIL;
  const mapped =
    count === 0
      ? NIL
      : isChanged
        ? new PackedText(textOfCodes(count), 0, NIL)
        : pieceOf(text, position, index);
  return { tag: CONS_TAG, a: mapped, b: dropPacked(index - position, list) };
}
