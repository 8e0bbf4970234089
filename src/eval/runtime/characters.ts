/** What Unicode says about a `Char`. `chr` accepts any number, so not every `Char` is a code point. */

function isCodePoint(code: number): boolean {
  return code >= 0 && code <= 0x10ffff;
}

export function isInCategory(code: number, category: RegExp): boolean {
  return isCodePoint(code) && category.test(String.fromCodePoint(code));
}

export function upperCase(code: number): number {
  return isCodePoint(code) ? onlyCodePoint(String.fromCodePoint(code).toUpperCase(), code) : code;
}

export function lowerCase(code: number): number {
  return isCodePoint(code) ? onlyCodePoint(String.fromCodePoint(code).toLowerCase(), code) : code;
}

/** A letter whose other case is several letters, as ß's is SS, stays as it is. */
function onlyCodePoint(text: string, original: number): number {
  const code = text.codePointAt(0)!;
  return text === String.fromCodePoint(code) ? code : original;
}
