/** What Windows-1252 puts at 0x80–0x9F. Everywhere else it agrees with Latin-1, and so with Unicode. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** The text of a source file, whichever way an editor saved it. */
export function decodeSource(bytes: Uint8Array): string {
  return decode(bytes).text;
}

export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const as = (encoding: Encoding, fatal = false): ReturnType<typeof decode> => ({
    text: new TextDecoder(encoding, { fatal }).decode(bytes),
    encoding,
  });
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return as('utf-16le');
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return as('utf-16be');
  try {
    return as('utf-8', true);
  } catch {
    // Accented Latin-1 text is almost never valid UTF-8, so failure tells the two apart.
    return { text: decodeWindows1252(bytes), encoding: 'windows-1252' };
  }
}

/** The `TextDecoder` of some Node 20 releases reads this encoding as plain Latin-1. */
export function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252_EXTRAS[character.charCodeAt(0) - 0x80]);
}
