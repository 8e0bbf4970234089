/** What the builders share, and the builders of lists and names. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Token } from '../../lexer/token.js';
import type { Span } from '../../source/span.js';
import { qualifiedBinder } from '../messages/misuse.js';
import type { Expression, Invalid, Name, Pattern } from '../tree.js';

/** The state of one parse of a file. Builders that need it have it as `this`. */
export interface BuildContext {
  /** Whether the three constructs that changed their meaning are read as Timber 1.0.3 did. */
  readonly legacy: boolean;
  /** Whether one of those constructs has been seen. */
  hasLegacyReading: boolean;
  readonly diagnostics: Diagnostic[];
}

/** An expression that may yet turn out to be a pattern. */
export type Term = Expression & {
  /** The meaning of a form that only patterns have, such as `(1 .. 9)`. As an expression it is invalid. */
  readonly pattern?: Pattern;
  /** The same text with each `v@p` read as an as-pattern, and not as a composition. */
  readonly withAliases?: Term;
};

export function invalid(span: Span, diagnostic: Diagnostic, binds: readonly Name[] = []): Invalid {
  return { kind: 'invalid', span, diagnostic, binds };
}

export function none(): never[] {
  return [];
}

export function first<Item>(_: Span, item: Item): Item[] {
  return [item];
}

/** A chain grows by two at a time: an operator and an operand. */
export function append<Item>(_: Span, list: Item[], item: Item, another?: Item): Item[] {
  list.push(item);
  if (another !== undefined) list.push(another);
  return list;
}

export function name(span: Span, { text, qualifier }: Token): Name {
  return qualifier === undefined ? { text, span } : { text, qualifier, span };
}

/** A name that is being defined. */
export function binder(this: BuildContext, span: Span, token: Token): Name {
  return unqualified(this, name(span, token));
}

export function unqualified(context: BuildContext, defined: Name): Name {
  if (defined.qualifier === undefined) return defined;
  context.diagnostics.push(qualifiedBinder(defined));
  return { text: defined.text, span: defined.span };
}

/** `()`, `(,)`, `(,,)`… */
export function tupleName(span: Span, commas: readonly Token[]): Name {
  return { text: `(${','.repeat(commas.length)})`, span };
}

/** `f a b` as `[f, a, b]`. Anything else, a parenthesised application too, is a spine of one. */
export function spineOf(term: Term): readonly Term[] {
  if (term.parenthesised) return [term];
  const call = term.kind === 'send' && !term.delay ? (term.asCall ?? term) : term;
  return call.kind === 'application' ? [call.head, ...call.args] : [call];
}

export function applied(spine: readonly Term[]): Term {
  if (spine.length === 1) return spine[0];
  const { file, start } = spine[0].span;
  const span = { file, start, end: spine[spine.length - 1].span.end };
  return { kind: 'application', span, head: spine[0], args: spine.slice(1) };
}

/** Whether a term is the unqualified variable or operator `text`. */
export function isVariable(term: Expression, text: string): boolean {
  return term.kind === 'variable' && term.name.text === text && term.name.qualifier === undefined;
}
