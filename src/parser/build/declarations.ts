/** Builders of imports and top-level declarations. */
import { spanOf, type Token } from '../../lexer/token.js';
import { spanning, type Span } from '../../source/span.js';
import { FIXITY_KEYWORDS, TIGHTEST } from '../fixity.js';
import { patternInClass } from '../messages/class-declarations.js';
import { precedenceOutOfRange } from '../messages/misuse.js';
import type {
  Binding,
  ConstructorDeclaration,
  Declaration,
  Expression,
  Import,
  Kind,
  Name,
  Predicate,
  RightSide,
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
  deriving: Name[],
): Declaration {
  return { kind: 'data', span, name, parameters, subtypes, constructors, deriving };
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

interface StructBody {
  readonly fields: Signature[];
  readonly deriving: Name[];
}

export function structBody(_: Span, fields: Signature[] | undefined, deriving: Name[]): StructBody {
  return { fields: fields ?? [], deriving };
}

export function derivingOnly(_: Span, deriving: Name[]): StructBody {
  return { fields: [], deriving };
}

export function oneClass(_: Span, name: Name): Name[] {
  return [name];
}

export function struct(
  span: Span,
  name: Name,
  parameters: TypeParameter[],
  supertypes: Type[],
  body: StructBody,
): Declaration {
  return { kind: 'struct', span, isClass: false, name, parameters, supertypes, ...body, defaults: [] };
}

export function typeclass(
  this: BuildContext,
  span: Span,
  name: Name,
  parameters: TypeParameter[],
  supertypes: Type[],
  members?: Binding[],
): Declaration {
  if (parameters.length === 0 && supertypes.length === 0 && !members) return promoteClasses(span, name, []);
  for (const member of members ?? [])
    if (member.kind === 'pattern-binding') this.diagnostics.push(patternInClass(member.pattern.span));
  const fields = members?.filter((member) => member.kind === 'signature') ?? [];
  const defaults = members?.filter((member) => member.kind === 'equation') ?? [];
  return {
    kind: 'struct',
    span,
    isClass: true,
    name,
    parameters,
    supertypes,
    fields,
    defaults,
    deriving: [],
  };
}

export function promoteClasses(span: Span, name: Name, others: Name[]): Declaration {
  return { kind: 'promote-classes', span, names: [name, ...others] };
}

export function promoteInstances(span: Span, names: Name[]): Declaration {
  return { kind: 'promote-instances', span, names };
}

export function unnamedInstance(span: Span, type: Type, rightSide: RightSide<Expression>): Declaration {
  // In `instance n where …` the name has been parsed as a type variable.
  if (type.kind === 'variable') return untypedInstance(span, type.name, rightSide);
  return { kind: 'instance', span, type, rightSide };
}

/** `instance C T` without a `where`. */
export function instanceOfDefaults(
  span: Span,
  name: Name,
  args: Type[],
  predicates: Predicate[],
): Declaration {
  const head: Type = { kind: 'constructor', span: name.span, name };
  const applied: Type = { kind: 'application', span: spanning(name.span, args.at(-1)!.span), head, args };
  const type: Type =
    predicates.length > 0
      ? { kind: 'qualified', span: spanning(name.span, span), type: applied, predicates }
      : applied;
  return { kind: 'instance', span, type, rightSide: methods(span) };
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
