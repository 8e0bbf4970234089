/** What Unicode says about a `Char`. `chr` accepts any number, so not every `Char` is a code point. */

function isCodePoint(code: number): boolean {
  return code >= 0 && code <= 0x10ffff;
}

function isInCategory(code: number, category: RegExp): boolean {
  return isCodePoint(code) && category.test(String.fromCodePoint(code));
}

// Most text is ASCII, for which comparing is many times quicker than a regular expression.

export function isUpper(code: number): boolean {
  return code < 0x80 ? code >= 65 && code <= 90 : isInCategory(code, /\p{Lu}/u);
}

export function isLower(code: number): boolean {
  return code < 0x80 ? code >= 97 && code <= 122 : isInCategory(code, /\p{Ll}/u);
}

export function isLetter(code: number): boolean {
  return code < 0x80 ? isLower(code) || isUpper(code) : isInCategory(code, /\p{L}/u);
}

export function isPunctuation(code: number): boolean {
  return isInCategory(code, /\p{P}/u);
}

export function upperCase(code: number): number {
  if (code < 0x80) return code >= 97 && code <= 122 ? code - 32 : code;
  return isCodePoint(code) ? onlyCodePoint(String.fromCodePoint(code).toUpperCase(), code) : code;
}

export function lowerCase(code: number): number {
  if (code < 0x80) return code >= 65 && code <= 90 ? code + 32 : code;
  return isCodePoint(code) ? onlyCodePoint(String.fromCodePoint(code).toLowerCase(), code) : code;
}

/** A letter whose other case is several letters, as ß's is SS, stays as it is. */
function onlyCodePoint(text: string, original: number): number {
  const code = text.codePointAt(0)!;
  return text === String.fromCodePoint(code) ? code : original;
}
