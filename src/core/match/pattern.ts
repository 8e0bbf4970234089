/** The few forms that every Timber pattern is reduced to before it is compiled. */
import { CONS, LIST } from '../../resolve/builtins.js';
import type { Expression, Name } from '../tree.js';

export type Pattern = Variable | Tagged | Fields | All | Either | View | Scope;

/** Matches anything. Binding makes no code: the variable becomes another name for the subject. */
export interface Variable {
  readonly kind: 'variable';
  /** What the user calls it, so that its subject can be named after it. */
  readonly name?: string;
  readonly bind: (subject: Name) => void;
}

/** A constructor or a literal. */
export interface Tagged {
  readonly kind: 'tagged';
  readonly tag: string | number;
  readonly args: readonly Pattern[];
  /** How many tags the subject's type has. */
  readonly variants: number;
}

/** A struct. */
export interface Fields {
  readonly kind: 'fields';
  readonly fields: readonly { readonly selector: string; readonly pattern: Pattern }[];
}

/** Each of the patterns, left to right. */
export interface All {
  readonly kind: 'all';
  readonly patterns: readonly Pattern[];
}

/** The first of the patterns that matches. The choice is final. */
export interface Either {
  readonly kind: 'either';
  readonly patterns: readonly Pattern[];
  /** The variables that every side binds. */
  readonly variables: readonly SharedVariable[];
}

export interface SharedVariable {
  readonly bind: (subject: Name) => void;
  /** The subject that it was last bound to. */
  readonly current: () => Name;
}

/** Matches something computed from the subject. Predicates, ranges and guards are views too. */
export interface View {
  readonly kind: 'view';
  readonly image: (subject: Expression) => Expression;
  readonly pattern: Pattern;
}

/** Matches anything, and puts bindings around all that follows. */
export interface Scope {
  readonly kind: 'scope';
  readonly enclose: (inside: () => Expression) => Expression;
}

export const WILDCARD: Pattern = { kind: 'all', patterns: [] };

const IS_TRUE: Pattern = { kind: 'tagged', tag: 'True', args: [], variants: 2 };
export const IS_NIL: Pattern = { kind: 'tagged', tag: LIST, args: [], variants: 2 };

export function all(parts: readonly Pattern[]): Pattern {
  const patterns = parts.filter((part) => !isWildcard(part));
  return patterns.length === 1 ? patterns[0] : { kind: 'all', patterns };
}

export function view(image: View['image'], pattern: Pattern): Pattern {
  return { kind: 'view', image, pattern };
}

export function holds(condition: View['image']): Pattern {
  return view(condition, IS_TRUE);
}

export function isNumber(tag: number): Pattern {
  return { kind: 'tagged', tag, args: [], variants: Infinity };
}

export function isList(elements: readonly Pattern[], rest: Pattern = IS_NIL): Pattern {
  return elements.reduceRight(
    (tail, head) => ({ kind: 'tagged', tag: CONS, args: [head, tail], variants: 2 }),
    rest,
  );
}

export function isWildcard(pattern: Pattern): boolean {
  return pattern.kind === 'all' && pattern.patterns.length === 0;
}

/** The user's name for the whole of the subject, as in `x` or `x@(Just _)`. */
export function subjectName(pattern: Pattern): string | undefined {
  if (pattern.kind === 'all') return pattern.patterns.map(subjectName).find((name) => name !== undefined);
  return pattern.kind === 'variable' ? pattern.name : undefined;
}

/** False only if every value is sure to match. */
export function isRefutable(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case 'variable':
    case 'scope':
      return false;
    case 'tagged':
      return pattern.variants > 1 || pattern.args.some(isRefutable);
    case 'fields':
      return pattern.fields.some((field) => isRefutable(field.pattern));
    case 'all':
      return pattern.patterns.some(isRefutable);
    case 'either':
      return pattern.patterns.every(isRefutable);
    case 'view':
      return isRefutable(pattern.pattern);
  }
}

/** Whether the first thing that matching does is to evaluate the subject. */
export function evaluatesSubject(pattern: Pattern): boolean {
  if (pattern.kind === 'either')
    return pattern.patterns.length > 0 && pattern.patterns.every(evaluatesSubject);
  return pattern.kind === 'tagged' || pattern.kind === 'fields';
}
