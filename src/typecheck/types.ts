import type { Span } from '../source/span.js';
import type { Subsumption, SubtypeConstraint } from './constraint.js';

/**
 * Types as the checker sees them. One without `meta` and `rigid` nodes is plain JSON data, fit for a
 * module's interface. Look at a type through `resolve`, which sees past synonyms and solved unknowns.
 */
export type Type =
  | NamedType
  | FunctionType
  | AppliedType
  | BoundVariable
  | RigidVariable
  | MetaVariable
  | SynonymType
  | PolymorphicType
  | RowType
  | ErrorType;

/** What `resolve` gives: never a synonym, and a `meta` only if it is still unknown. */
export type ResolvedType = Exclude<Type, SynonymType>;

/** A declared or built-in type with some or all of its arguments: `Int`, `Either a`, lists, tuples. */
export interface NamedType {
  readonly kind: 'named';
  readonly id: string;
  readonly args: readonly Type[];
}

export interface FunctionType {
  readonly kind: 'function';
  readonly parameter: Type;
  readonly result: Type;
}

/** A variable applied to an argument: `m a`. Build it with `applyType`. */
export interface AppliedType {
  readonly kind: 'applied';
  readonly head: Type;
  readonly argument: Type;
}

/** A variable of the nearest enclosing scheme or declaration that lists its name. */
export interface BoundVariable {
  readonly kind: 'bound';
  readonly name: string;
}

/** A type about which code may assume only what it is told: a signature's variable, seen from the body. */
export interface RigidVariable {
  readonly kind: 'rigid';
  readonly name: string;
  /** Unknowns of a lower level were made outside this variable's scope, and may not mention it. */
  readonly level: number;
  readonly origin: RigidOrigin;
  /** What the signature assumes with `a < T` and with `T < a`. */
  readonly supertypes: Type[];
  readonly subtypes: Type[];
}

export interface RigidOrigin {
  readonly kind: 'signature' | 'annotation' | 'field' | 'argument' | 'existential' | 'operation';
  /** The binding, selector or constructor that brought the variable in. */
  readonly owner: string;
  readonly span: Span;
}

/** A type that inference has yet to find. Only the solver writes to it. */
export interface MetaVariable {
  readonly kind: 'meta';
  solution: Type | undefined;
  /** How many bindings enclose its outermost use. A binding generalises the unknowns deeper than itself. */
  level: number;
  /** Subtype constraints that wait for it to be solved. */
  waiting: SubtypeConstraint[] | undefined;
  /** The subsumption that solved it, so that a message can say where a type came from. */
  cause: Subsumption | undefined;
  /** Set if it may become only one of a few types. */
  restriction: Restriction | undefined;
}

/** What a number in a pattern allows. Where no other of `types` is asked for, it has the first, because of `cause`. */
export interface Restriction {
  readonly types: readonly NamedType[];
  readonly cause: Subsumption;
}

/** A use of a synonym. It means its expansion; the name is kept for messages. */
export interface SynonymType {
  readonly kind: 'synonym';
  readonly id: string;
  readonly args: readonly Type[];
  readonly expansion: Type;
}

/** A rank-N type. It stands only for a function's parameter or a constructor's field. */
export interface PolymorphicType {
  readonly kind: 'polymorphic';
  readonly scheme: Scheme;
}

/** The abilities of a computation: `{Store Int, Fail | e}`. A closed row has no `rest`. */
export interface RowType {
  readonly kind: 'row';
  readonly abilities: readonly NamedType[];
  readonly rest?: Type;
}

/** The type of something already reported as wrong. It fits everywhere, so nothing is reported twice. */
export interface ErrorType {
  readonly kind: 'error';
}

/** `type \\ predicates`, for all `variables`. A value takes one dictionary per class predicate, in order. */
export interface Scheme {
  readonly variables: readonly string[];
  readonly predicates: readonly Predicate[];
  readonly type: Type;
  /** Hidden predicates, which only an imported scheme carries itself. */
  readonly rowConditions?: readonly RowCondition[];
  /** The positions of the predicates that no local instance may meet. See `infer/usual-numbers.ts`. */
  readonly globalPredicates?: readonly number[];
}

/** If `row` has this ability at all, the nearest has these parameters. See `solve/row-conditions.ts`. */
export interface RowCondition {
  readonly row: Type;
  readonly ability: NamedType;
}

/** A class predicate such as `Eq a` is the struct type of its dictionary. */
export type Predicate = NamedType | SubtypePredicate;

export interface SubtypePredicate {
  readonly kind: 'subtype';
  readonly sub: Type;
  readonly sup: Type;
}

export const ERROR_TYPE: ErrorType = { kind: 'error' };

const NONE: readonly never[] = [];

export function namedType(id: string, args: readonly Type[] = NONE): NamedType {
  return { kind: 'named', id, args };
}

export function functionType(parameter: Type, result: Type): FunctionType {
  return { kind: 'function', parameter, result };
}

/** `a -> b -> result`, from `[a, b]`. */
export function curriedType(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight<Type>((rest, parameter) => functionType(parameter, rest), result);
}

export function boundVariable(name: string): BoundVariable {
  return { kind: 'bound', name };
}

export function metaVariable(level: number): MetaVariable {
  return {
    kind: 'meta',
    solution: undefined,
    level,
    waiting: undefined,
    cause: undefined,
    restriction: undefined,
  };
}

export function rigidVariable(name: string, level: number, origin: RigidOrigin): RigidVariable {
  return { kind: 'rigid', name, level, origin, supertypes: [], subtypes: [] };
}

export function applyType(head: Type, argument: Type): Type {
  const known = resolve(head);
  if (known.kind === 'named') return namedType(known.id, [...known.args, argument]);
  return known.kind === 'error' ? known : { kind: 'applied', head, argument };
}

export function monomorphic(type: Type): Scheme {
  return { variables: NONE, predicates: NONE, type };
}

/** Looks past solved unknowns, but keeps a synonym: the type as a message should show it. */
export function shallow(type: Type): Type {
  if (type.kind === 'meta' && type.solution !== undefined) {
    let end = type.solution;
    while (end.kind === 'meta' && end.solution !== undefined) end = end.solution;
    for (let link: Type = type; link !== end && link.kind === 'meta' && link.solution !== undefined;) {
      const next: Type = link.solution;
      link.solution = end;
      link = next;
    }
    type = end;
  }
  if (type.kind !== 'applied') return type;
  const head = resolve(type.head);
  return head.kind === 'named' || head.kind === 'error' ? applyType(head, type.argument) : type;
}

/** The outermost form of a type, past solved unknowns and synonyms. */
export function resolve(type: Type): ResolvedType {
  // No function is called more often, and most types are in sight at once.
  if (type.kind === 'named' || type.kind === 'function') return type;
  let current = shallow(type);
  while (current.kind === 'synonym') current = shallow(current.expansion);
  return current;
}

/** Whether `type` is the named type `id`, with any arguments. */
export function isNamed(type: Type, id: string): boolean {
  const known = resolve(type);
  return known.kind === 'named' && known.id === id;
}
