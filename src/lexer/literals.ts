/** The values of integer, character and string literals. */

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

/** Integers wrap to 32 bits. */
export function integerValue(text: string): number {
  return text.length < 10 ? Number(text) : Number(BigInt.asIntN(32, BigInt(text)));
}

export interface Unquoted {
  readonly value: string;
  readonly isClosed: boolean;
  /** Escapes that mean nothing, each with its offset in the literal. */
  readonly badEscapes: readonly { readonly text: string; readonly offset: number }[];
}

/** Decodes a character or string literal, given with its quotes. */
export function unquote(literal: string): Unquoted {
  const badEscapes: { text: string; offset: number }[] = [];
  let isClosed = literal[0] === "'";
  const value = literal.slice(1).replace(ESCAPE_OR_QUOTE, (text, escape: string | undefined, at: number) => {
    if (escape === undefined) {
      isClosed = true;
      return '';
    }
    const meaning = escapeValue(escape);
    if (meaning === undefined) badEscapes.push({ text, offset: at + 1 });
    return meaning ?? '?';
  });
  return { value: literal[0] === "'" ? value.slice(0, -1) : value, isClosed, badEscapes };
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
