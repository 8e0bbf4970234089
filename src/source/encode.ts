/** Writes text back the way that its file was saved. */
import { decode, decodeSource, decodeWindows1252, type Encoding } from './decode.js';
import { commonestLineEnd } from './source-file.js';

const BYTE_ORDER_MARK = '\uFEFF';

/**
 * `text`, whose lines end in line feeds, with the encoding, byte-order mark and commonest line end of `original`.
 * There is no result if a character would be lost: the original is damaged, or the bytes would be misread.
 */
export function encodeLike(original: Uint8Array, text: string): Uint8Array | undefined {
  const { text: oldText, encoding } = decode(original);
  const mark = encoding.startsWith('utf-16') || startsWithUtf8Mark(original) ? BYTE_ORDER_MARK : '';
  if (!sameBytes(encode(mark + oldText, encoding), original)) return undefined;
  const newText = text.replaceAll('\n', commonestLineEnd(oldText));
  const bytes = encode(mark + newText, encoding);
  return decodeSource(bytes) === newText ? bytes : undefined;
}

export function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && one.every((byte, at) => byte === other[at]);
}

function startsWithUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252') {
    const characters = decodeWindows1252(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    return Uint8Array.from(text, (character) => characters.indexOf(character));
  }
  const units = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++)
    units.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(units.buffer);
}
