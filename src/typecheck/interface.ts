import type { Strength } from '../resolve/strength.js';
import type { Span } from '../source/span.js';
import { EFF_ID } from './builtin-types.js';
import type { Outline } from './outline.js';
import type { PatternSpace } from './pattern-space.js';
import { curriedType, namedType, type NamedType, type Predicate, type Scheme, type Type } from './types.js';

/** What the checker learned about one module's own declarations, for its importers. It is JSON data. */
export interface ModuleInterface {
  readonly types: readonly TypeInfo[];
  /** The types whose constructors and selectors importers may not use. */
  readonly abstractTypes: readonly string[];
  readonly values: readonly (readonly [id: string, scheme: Scheme])[];
  /** What each named pattern tests, so that the coverage checker can see through it. */
  readonly patternSpaces: readonly (readonly [id: string, shape: PatternSpace])[];
  readonly instances: readonly InstanceInfo[];
  readonly preferences: readonly Preference[];
  readonly defaultMethods: readonly DefaultMethod[];
  /** How its types relate to all their ancestors. */
  readonly subtypings: readonly SubtypeFact[];
  /** Present for a stored module, whose `values` and `instances` are costly to read whole. See `outlineOf`. */
  readonly outline?: Outline;
}

/** An imported module, as the checker sees it. */
export interface Declarer {
  readonly interface: ModuleInterface;
}

/** The type of a type: `*` for `Int`, `* -> *` for `Maybe`, `row` for the first argument of `Eff`. */
export type Kind = '*' | 'row' | 'ability' | { readonly from: Kind; readonly to: Kind };

export type TypeInfo = PrimitiveInfo | SynonymInfo | DataInfo | StructInfo | AbilityInfo;

interface DeclaredType {
  readonly id: string;
  readonly name: string;
  readonly kind: Kind;
  readonly parameters: readonly string[];
}

export interface PrimitiveInfo extends DeclaredType {
  readonly form: 'primitive';
}

export interface SynonymInfo extends DeclaredType {
  readonly form: 'synonym';
  readonly expansion: Type;
}

export interface DataInfo extends DeclaredType {
  readonly form: 'data';
  /** The subtypes written after `>`. */
  readonly parents: readonly NamedType[];
  /** Its own constructors, without those of its parents. */
  readonly constructors: readonly ConstructorInfo[];
}

export interface StructInfo extends DeclaredType {
  readonly form: 'struct';
  readonly isClass: boolean;
  /** The supertypes written after `<`. */
  readonly parents: readonly NamedType[];
  /** Its own selectors, without those of its parents. */
  readonly selectors: readonly SelectorInfo[];
}

export interface AbilityInfo extends DeclaredType {
  readonly form: 'ability';
  readonly operations: readonly SelectorInfo[];
}

export interface ConstructorInfo {
  readonly id: string;
  readonly name: string;
  /** The declaring type, applied to `parameters`. */
  readonly result: NamedType;
  readonly parameters: readonly string[];
  readonly existentials: readonly string[];
  readonly predicates: readonly Predicate[];
  readonly fields: readonly Type[];
}

/** A field of a struct, or an operation of an ability. */
export interface SelectorInfo {
  readonly id: string;
  readonly name: string;
  /** The declaring type, applied to `parameters`. */
  readonly owner: NamedType;
  readonly parameters: readonly string[];
  /** The field's type, quantified over its own variables; `parameters` are free in it. */
  readonly scheme: Scheme;
}

export interface InstanceInfo {
  /** The id of the top-level value that is the dictionary. */
  readonly id: string;
  /** Absent if the program gave it none. */
  readonly name?: string;
  readonly scheme: Scheme & { readonly type: NamedType };
  /** Its type, and that type seen as each superclass: it serves for them all. */
  readonly heads: readonly NamedType[];
  readonly span: Span;
  /** An instance yields silently to a stronger one. */
  readonly strength: Strength;
}

/** What a class gives to an instance that leaves out the method `selector`. */
export interface DefaultMethod {
  /** The id of a top-level function that takes the instance's dictionary. */
  readonly id: string;
  readonly classId: string;
  readonly selector: string;
  readonly calls: Calls;
}

/** The methods of the same instance that some code is certain to call: one, all of several, or one of several. */
export type Calls = string | { readonly all: readonly Calls[] } | { readonly oneOf: readonly Calls[] };

/** `default preferred < other`, by the ids of the two instances. */
export interface Preference {
  readonly preferred: string;
  readonly other: string;
}

/** `sub < sup`, whatever types stand for `variables`. */
export interface SubtypeFact {
  readonly variables: readonly string[];
  readonly sub: NamedType;
  readonly sup: NamedType;
}

/** An operation has as many parameters as its type has arrows, not counting those inside a synonym. */
export function operationParts({ scheme }: SelectorInfo): { parameters: Type[]; result: Type } {
  const parameters: Type[] = [];
  let result = scheme.type;
  for (; result.kind === 'function'; result = result.result) parameters.push(result.parameter);
  return { parameters, result };
}

/** `put :: v -> ()` of the ability `Store v` is the variable `put :: v -> Eff {Store v} ()`. */
export function operationScheme(operation: SelectorInfo): Scheme {
  const { owner, scheme } = operation;
  const { parameters, result } = operationParts(operation);
  const type = curriedType(parameters, namedType(EFF_ID, [{ kind: 'row', abilities: [owner] }, result]));
  return { variables: [...operation.parameters, ...scheme.variables], predicates: scheme.predicates, type };
}
