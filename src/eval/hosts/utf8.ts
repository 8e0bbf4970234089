/**
 * UTF-8 that loses nothing. A byte that is part of no character becomes one of the code points U+DC80 to
 * U+DCFF, which no valid text holds, and is written as that byte again.
 */
import { ESCAPED_BYTE_BASE } from '../runtime/values.js';

/** With the `u` flag, the second half of a surrogate pair does not match. */
export const ESCAPED_BYTE = /[\udc80-\udcff]/u;
const LONGEST_SEQUENCE = 4;

export function encodeText(text: string): Uint8Array {
  if (!ESCAPED_BYTE.test(text)) return new TextEncoder().encode(text);
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (const character of text) {
    const code = character.charCodeAt(0);
    if (code < 0x80) bytes[length++] = code;
    else if (code >= 0xdc80 && code <= 0xdcff) bytes[length++] = code - ESCAPED_BYTE_BASE;
    else length += encoder.encodeInto(character, bytes.subarray(length)).written;
  }
  return bytes.subarray(0, length);
}

export function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? encodeText(content) : content;
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  return text.includes('\ufffd') ? decodeEscaping(bytes) : text;
}

/** Decodes bytes that come in pieces. It holds back the start of a character until the rest has come. */
export class StreamDecoder {
  private held = new Uint8Array();

  get isHolding(): boolean {
    return this.held.length > 0;
  }

  decode(piece: Uint8Array): string {
    const bytes = joinBytes(this.held, piece);
    const end = startOfUnfinished(bytes);
    this.held = bytes.slice(end);
    return decodeText(bytes.subarray(0, end));
  }

  /** Gives up what is held back, since no more will come. */
  end(): string {
    const { held } = this;
    this.held = new Uint8Array();
    return decodeText(held);
  }
}

function decodeEscaping(bytes: Uint8Array): string {
  const characters: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const length = sequenceLength(bytes[start]);
    if (length > 0 && validLength(bytes, start) === length) {
      characters.push(String.fromCodePoint(codePointAt(bytes, start, length)));
      start += length;
    } else {
      characters.push(String.fromCharCode(ESCAPED_BYTE_BASE + bytes[start++]));
    }
  }
  return characters.join('');
}

/** Where a character starts that the bytes leave unfinished, or else their length. */
function startOfUnfinished(bytes: Uint8Array): number {
  for (let start = Math.max(0, bytes.length - LONGEST_SEQUENCE + 1); start < bytes.length; start++) {
    const rest = bytes.length - start;
    if (rest < sequenceLength(bytes[start]) && validLength(bytes, start) === rest) return start;
  }
  return bytes.length;
}

/** It is 0 for a byte with which no character starts. */
function sequenceLength(first: number): number {
  if (first < 0x80) return 1;
  if (first < 0xc2 || first > 0xf4) return 0;
  return first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
}

/** How many bytes of the sequence at `start` are there and in range. */
function validLength(bytes: Uint8Array, start: number): number {
  const first = bytes[start];
  // The second byte's range rules out overlong forms, surrogates, and all beyond U+10FFFF.
  let least = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  let most = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  const end = Math.min(bytes.length, start + sequenceLength(first));
  let next = start + 1;
  for (; next < end && bytes[next] >= least && bytes[next] <= most; next++) {
    least = 0x80;
    most = 0xbf;
  }
  return next - start;
}

function codePointAt(bytes: Uint8Array, start: number, length: number): number {
  let code = bytes[start] & (0xff >> length);
  for (let index = 1; index < length; index++) code = (code << 6) | (bytes[start + index] & 0x3f);
  return code;
}
