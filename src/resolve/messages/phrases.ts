import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { count, listing, quote } from '../../diagnostics/english.js';
import type * as Surface from '../../parser/tree.js';
import type { Namespace } from '../symbols.js';

/** A diagnostic without its severity: all that the resolver reports are errors. */
export type Message = Omit<Diagnostic, 'severity'>;

export const NOUNS: Record<Namespace, string> = {
  value: 'variable',
  constructor: 'constructor',
  type: 'type',
  selector: 'field',
};

export function isOperator(name: string): boolean {
  return !/^[\p{L}_([]/u.test(name);
}

/** A name as it is written where it stands alone: `size`, `(+)`. */
export function prefixForm(name: string): string {
  return isOperator(name) ? `(${name})` : name;
}

export function asWritten({ text, qualifier }: Pick<Surface.Name, 'text' | 'qualifier'>): string {
  return qualifier === undefined ? text : `${qualifier}.${text}`;
}

/** A constructor or an operation that a pattern gives the wrong number of arguments. */
export function wrongArity(name: string, arity: number, given: number): Message {
  const takes = arity === 0 ? 'no arguments' : count(arity, 'argument');
  return {
    code: 'arity-mismatch',
    message: `${quote(name)} takes ${takes}, but this pattern gives it ${given || 'none'}.`,
    label: given > arity ? 'too many arguments' : 'too few arguments',
  };
}

export function quoteAll(names: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return listing(names.map(quote), conjunction);
}

/** Offers other spellings for a name, in words and as edits. */
export function suggest(name: Surface.Name, spellings: readonly string[]): Pick<Message, 'hint' | 'fixes'> {
  if (spellings.length === 0) return {};
  return {
    hint: `Did you mean ${quoteAll(spellings, 'or')}?`,
    fixes: spellings.map((text) => ({
      title: `Change to ${quote(text)}`,
      edits: [{ span: name.span, text }],
    })),
  };
}
