/** Maps, filters or takes the characters of a run at once: see `core/optimise/character-steps.ts`. */
import type { Closure } from './calls.js';
import { dropPacked, isPackable, isPacked, PackedText } from './packed-text.js';
import { pieceOf } from './split-run.js';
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
  /** There are none while every character has stayed as it is. */
  let codes: number[] | undefined;
  let index = position;
  for (; index < end; index++) {
    const original = text.charCodeAt(index);
    const code = step.code(original);
    if (code === original && codes === undefined) continue;
    if (code !== NIL && !isPackable(code)) break;
    codes ??= codesOf(text, position, index);
    if (typeof code === 'number') codes.push(code);
  }
  if (index === position) return NIL;
  const mapped = codes ? runOfCodes(codes) : pieceOf(text, position, index);
  return { tag: CONS_TAG, a: mapped, b: dropPacked(index - position, list) };
}

function codesOf(text: string, start: number, end: number): number[] {
  const codes: number[] = [];
  for (let index = start; index < end; index++) codes.push(text.charCodeAt(index));
  return codes;
}

function runOfCodes(codes: readonly number[]): List {
  return codes.length === 0 ? NIL : new PackedText(String.fromCharCode(...codes), 0, NIL);
}
