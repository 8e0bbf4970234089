/** Builders of kinds, types and predicates. */
import type { Token } from '../../lexer/token.js';
import { spanning, type Span } from '../../source/span.js';
import type { Kind, Name, Predicate, Type, TypeParameter } from '../tree.js';
import { name, tupleName, unqualified, type BuildContext } from './common.js';

export function star(span: Span): Kind {
  return { kind: 'star', span };
}

export function wildcard(span: Span): Kind & Type {
  return { kind: 'wildcard', span };
}

export function arrowKind(span: Span, from: Kind, to: Kind): Kind {
  return { kind: 'arrow', span, from, to };
}

export function parameter(_: Span, name: Name, declared?: Kind): TypeParameter {
  return { name, declared };
}

export function variable(this: BuildContext, span: Span, token: Token): Type {
  return { kind: 'variable', span, name: unqualified(this, name(span, token)) };
}

export function named(span: Span, token: Token): Type {
  return { kind: 'constructor', span, name: name(span, token) };
}

export function tupleConstructor(span: Span, commas: Token[]): Type {
  return { kind: 'constructor', span, name: tupleName(span, commas) };
}

export function listConstructor(span: Span): Type {
  return { kind: 'constructor', span, name: { text: '[]', span } };
}

export function application(span: Span, spine: Type[]): Type {
  return spine.length === 1 ? spine[0] : { kind: 'application', span, head: spine[0], args: spine.slice(1) };
}

export function functionType(span: Span, parts: Type[]): Type {
  return parts.reduceRight((to, from, at) => ({
    kind: 'function',
    span: at === 0 ? span : spanning(from.span, span),
    from,
    to,
  }));
}

export function list(span: Span, element: Type): Type {
  return { kind: 'list', span, element };
}

export function tuple(span: Span, head: Type, rest: Type[]): Type {
  return { kind: 'tuple', span, elements: [head, ...rest] };
}

export function row(span: Span, abilities: Type[], rest?: Name): Type {
  return { kind: 'row', span, abilities, rest };
}

export function qualified(span: Span, type: Type, predicates: Predicate[]): Type {
  return { kind: 'qualified', span, type, predicates };
}

/** A predicate that was parsed as a type. */
export function predicate(span: Span, type: Type): Predicate {
  if (type.kind === 'variable') return { kind: 'binder', span, name: type.name };
  if (type.kind !== 'qualified') return { kind: 'class', span, type };
  return qualifiedPredicate(span, predicate(type.type.span, type.type), type.predicates);
}

export function subtype(span: Span, sub: Type, sup: Type): Predicate {
  return { kind: 'subtype', span, sub, sup };
}

export function kindedBinder(span: Span, name: Name, declared: Kind): Predicate {
  return { kind: 'binder', span, name, declared };
}

export function qualifiedPredicate(
  span: Span,
  predicate: Predicate,
  predicates: readonly Predicate[],
): Predicate {
  return { kind: 'qualified', span, predicate, predicates };
}
