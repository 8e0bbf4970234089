import type { Span } from '../source/span.js';

// prettier-ignore
export const KEYWORDS = [
  'action', 'after', 'before', 'case', 'class', 'data', 'default', 'do', 'else', 'elsif', 'forall', 'if',
  'import', 'in', 'instance', 'let', 'module', 'new', 'of', 'private', 'request', 'result', 'struct', 'then',
  'type', 'typeclass', 'use', 'where',
] as const;

export const RESERVED_SYMBOLS = ['.', '..', '::', ':=', '=', '\\', '\\\\', '|', '<-', '->'] as const;

/** Operators that also have a place of their own in the grammar. */
export const SPECIAL_OPERATORS = ['-', '!', '@', '<', '>', '*'] as const;

export const PUNCTUATION = ['(', ')', '[', ']', '{', '}', ',', ';', '`'] as const;

/** Words whose meaning depends on what stands around them: see `contextual-words.ts`. */
type ContextualWord =
  | 'ability'
  | 'as'
  | 'deriving'
  | 'extern'
  | 'handle'
  | 'infix'
  | 'match'
  | 'pattern'
  | 'send'
  | 'after-send'
  | 'before-action'
  | 'handle-of';

/** The virtual tokens that layout adds, beside `;`: the two ends of a block, and the end of a top-level declaration. */
export type Mark = 'open' | 'close' | 'end';

export type TokenType =
  | (typeof KEYWORDS | typeof RESERVED_SYMBOLS | typeof SPECIAL_OPERATORS | typeof PUNCTUATION)[number]
  | ('varid' | 'conid' | 'varsym' | 'consym' | '_')
  | ('int' | 'float' | 'char' | 'string')
  | ContextualWord
  | Mark
  /** Text that is no token. The lexer has reported it. */
  | 'error'
  | 'eof';

export interface Token extends Span {
  type: TokenType;
  /** A name without its qualifier, a literal as written, or nothing for a mark. */
  readonly text: string;
  readonly qualifier: string | undefined;
  /** What a literal stands for. A number stays text. See `stringValue` for a list of code points. */
  readonly value: number | string | readonly number[] | undefined;
  readonly column: number;
  readonly startsLine: boolean;
}

export function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}

export function opensBracket({ type }: Token): boolean {
  return type === '(' || type === '[' || type === '{';
}

export function closesBracket({ type }: Token): boolean {
  return type === ')' || type === ']' || type === '}';
}

const WHOLE_ATOMS = new Set<TokenType>(['varid', 'conid', '_', 'int', 'float', 'char', 'string']);

export function startsAtom({ type }: Token): boolean {
  return WHOLE_ATOMS.has(type) || type === '(' || type === '[';
}

export function endsAtom({ type }: Token): boolean {
  return WHOLE_ATOMS.has(type) || type === ')' || type === ']';
}

export function isKeyword(type: TokenType): boolean {
  return (KEYWORDS as readonly string[]).includes(type);
}
