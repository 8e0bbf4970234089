/** Builders of imports and top-level declarations. */
import { spanOf, type Token } from '../../lexer/token.js';
import type { Span } from '../../source/span.js';
import { FIXITY_KEYWORDS, TIGHTEST } from '../fixity.js';
import { precedenceOutOfRange } from '../messages/misuse.js';
import type {
  Binding,
  ConstructorDeclaration,
  Declaration,
  Import,
  Kind,
  Name,
  Predicate,
  Signature,
  Type,
  TypeParameter,
} from '../tree.js';
import { methods, untypedInstance } from './bindings.js';
import { binder, type BuildContext, type Term } from './common.js';
import { toPattern } from './patterns.js';

export function moduleName(span: Span, { text, qualifier }: Token): Name {
  return { text: qualifier === undefined ? text : `${qualifier}.${text}`, span };
}

export function importing(span: Span, module: Name, alias?: Name): Import {
  return { kind: 'import', span, module, alias };
}

export function using(span: Span, module: Name, alias?: Name): Import {
  return { kind: 'use', span, module, alias };
}

export function precedence(this: BuildContext, span: Span, { text }: Token): number {
  if (Number(text) > TIGHTEST.precedence) this.diagnostics.push(precedenceOutOfRange(span));
  return Number(text);
}

export function fixities(
  span: Span,
  keyword: Token,
  level: number | undefined,
  names: Name[],
): Declaration[] {
  const associativity = (['left', 'right'] as const).find((side) => FIXITY_KEYWORDS[side] === keyword.text);
  const fixity = {
    precedence: level ?? TIGHTEST.precedence,
    associativity: associativity ?? 'none',
  } as const;
  return names.map((name) => ({ kind: 'fixity', span, name, fixity }));
}

export function kindSignature(span: Span, name: Name, declared: Kind): Declaration {
  return { kind: 'kind-signature', span, name, declared };
}

export function synonym(span: Span, name: Name, parameters: TypeParameter[], type: Type): Declaration {
  return { kind: 'synonym', span, name, parameters, type };
}

export function data(
  span: Span,
  name: Name,
  parameters: TypeParameter[],
  subtypes: Type[],
  constructors: ConstructorDeclaration[],
): Declaration {
  return { kind: 'data', span, name, parameters, subtypes, constructors };
}

export function prefixConstructor(
  span: Span,
  name: Name,
  fields: Type[],
  predicates: Predicate[],
): ConstructorDeclaration {
  return { name, fields, predicates, span };
}

export function infixConstructor(
  this: BuildContext,
  span: Span,
  left: Type,
  operator: Token,
  right: Type,
  predicates: Predicate[],
): ConstructorDeclaration {
  return { name: binder.call(this, spanOf(operator), operator), fields: [left, right], predicates, span };
}

export function struct(
  span: Span,
  name: Name,
  parameters: TypeParameter[],
  supertypes: Type[],
  fields: Signature[] = [],
): Declaration {
  return { kind: 'struct', span, isClass: false, name, parameters, supertypes, fields };
}

export function typeclass(
  span: Span,
  name: Name,
  parameters: TypeParameter[],
  supertypes: Type[],
  fields?: Signature[],
): Declaration {
  if (parameters.length === 0 && supertypes.length === 0 && !fields) return promoteClasses(span, name, []);
  return { kind: 'struct', span, isClass: true, name, parameters, supertypes, fields: fields ?? [] };
}

export function promoteClasses(span: Span, name: Name, others: Name[]): Declaration {
  return { kind: 'promote-classes', span, names: [name, ...others] };
}

export function promoteInstances(span: Span, names: Name[]): Declaration {
  return { kind: 'promote-instances', span, names };
}

export function unnamedInstance(span: Span, type: Type, bindings: Binding[]): Declaration {
  const rightSide = methods(span, bindings);
  // In `instance n where …` the name has been parsed as a type variable.
  if (type.kind === 'variable') return untypedInstance(span, type.name, rightSide);
  return { kind: 'instance', span, type, rightSide };
}

export function derivedInstance(span: Span, name: Name, type: Type): Declaration {
  return { kind: 'derived-instance', span, name, type };
}

export function defaultOrder(span: Span, preferred: Name, other: Name): Declaration {
  return { kind: 'default-order', span, preferred, other };
}

export function defaults(_: Span, items: Declaration[][]): Declaration[] {
  return items.flat();
}

export function extern(span: Span, names: Name[], type?: Type): Declaration {
  return { kind: 'extern', span, names, type };
}

export function pattern(span: Span, name: Name, parameters: Name[], body: Term): Declaration {
  return { kind: 'pattern', span, name, parameters, pattern: toPattern(body) };
}

export function ability(
  span: Span,
  name: Name,
  parameters: TypeParameter[],
  operations: Signature[] = [],
): Declaration {
  return { kind: 'ability', span, name, parameters, operations };
}
