/** The values of literals. */

// prettier-ignore
const CONTROL_NAMES = [
  'NUL', 'SOH', 'STX', 'ETX', 'EOT', 'ENQ', 'ACK', 'BEL', 'BS', 'HT', 'LF', 'VT', 'FF', 'CR', 'SO', 'SI', 'DLE',
  'DC1', 'DC2', 'DC3', 'DC4', 'NAK', 'SYN', 'ETB', 'CAN', 'EM', 'SUB', 'ESC', 'FS', 'GS', 'RS', 'US', 'SP',
];

const NAMED_ESCAPES = new Map<string, string>([
  ...Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', DEL: '\x7f' }),
  ...Object.entries({ '\\': '\\', '"': '"', "'": "'", '&': '' }),
  ...CONTROL_NAMES.map((name, code): [string, string] => [name, String.fromCharCode(code)]),
]);

/** `SOH` is listed before `SO`, so the longer name wins. */
const ESCAPE_OR_QUOTE = new RegExp(
  String.raw`\\(\s+\\|\^[@-_]|\d+|o[0-7]+|x[\da-fA-F]+|${CONTROL_NAMES.join('|')}|DEL|[^])|"$`,
  'gu',
);

const LAST_CODE_POINT = 0x10ffff;
/** Beyond this, JavaScript needs a pair of surrogates for a character. */
const LAST_SINGLE_UNIT = 0xffff;

/** A string as text, unless it has two surrogates in a row that JavaScript would read as one character. */
export function stringValue(pieces: readonly string[]): string | readonly number[] {
  const text = pieces.join('');
  let offset = 0;
  const joinsSurrogates = pieces.some((piece) => {
    offset += piece.length;
    return offset > 0 && text.codePointAt(offset - 1)! > LAST_SINGLE_UNIT;
  });
  return joinsSurrogates ? pieces.flatMap(codePointsOf) : text;
}

/** The one character between single quotes, if there is one. A letter and its accent count as one. */
export function characterValue(pieces: readonly string[]): number | undefined {
  const text = stringValue(pieces);
  if (typeof text !== 'string') return undefined;
  const written = codePointsOf(text);
  const codePoints = written.length === 1 ? written : codePointsOf(text.normalize());
  return codePoints.length === 1 ? codePoints[0] : undefined;
}

function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}

export interface Unquoted {
  /** The runs of plain text, and between them the meanings of the escapes. */
  readonly pieces: readonly string[];
  readonly isClosed: boolean;
  /** Escapes that mean nothing, each with its offset in the literal. */
  readonly badEscapes: readonly { readonly text: string; readonly offset: number }[];
}

/** Decodes a character or string literal, given with its quotes. */
export function unquote(literal: string): Unquoted {
  const badEscapes: { text: string; offset: number }[] = [];
  let isClosed = literal[0] === "'";
  const body = isClosed ? literal.slice(1, -1) : literal.slice(1);
  const pieces: string[] = [];
  let end = 0;
  for (const { 0: text, 1: escape, index } of body.matchAll(ESCAPE_OR_QUOTE)) {
    const isClosingQuote = text === '"' && literal[0] === '"';
    const meaning = text === '"' ? text : escapeValue(escape);
    if (meaning === undefined) badEscapes.push({ text, offset: index + 1 });
    pieces.push(body.slice(end, index), isClosingQuote ? '' : (meaning ?? '?'));
    isClosed ||= isClosingQuote;
    end = index + text.length;
  }
  pieces.push(body.slice(end));
  return { pieces, isClosed, badEscapes };
}

function escapeValue(escape: string): string | undefined {
  const named = NAMED_ESCAPES.get(escape);
  if (named !== undefined) return named;
  if (/^\s+\\$/.test(escape)) return '';
  if (/^\^./.test(escape)) return String.fromCharCode(escape.charCodeAt(1) - '@'.charCodeAt(0));
  if (!/^(\d|[ox].)/.test(escape)) return undefined;
  const code = Number(`0${escape}`);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
}
