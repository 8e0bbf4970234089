import type { Id } from '../resolve/symbols.js';
import { TYPED_ID } from './builtin-types.js';
import type { Hierarchy } from './hierarchy.js';
import type { InstanceInfo } from './interface.js';
import { matchType } from './matching.js';
import { asRow } from './type-operations.js';
import {
  boundVariable,
  functionType,
  namedType,
  resolve,
  type NamedType,
  type Predicate,
  type Scheme,
  type Type,
} from './types.js';

/** An instance or an assumption, seen as one of the class that is asked for: `ordInt` is also an `Eq Int`. */
export interface Candidate {
  readonly reference: Id;
  readonly variables: readonly string[];
  readonly head: NamedType;
  readonly context: readonly Predicate[];
  /** Absent for what is local. */
  readonly instance?: InstanceInfo;
  /** Set for an instance of `Typed` that the compiler supplies. Its `reference` is then the id of the type. */
  readonly isSupplied?: true;
}

/** An instance serves for its class and for every superclass. */
export function asCandidates(instance: InstanceInfo): Candidate[] {
  const { id: reference, scheme, heads } = instance;
  return heads.map((head) => ({
    reference,
    variables: scheme.variables,
    head,
    context: scheme.predicates,
    instance,
  }));
}

/** A local instance or an assumption as one of the class `classId`, if it serves for that. */
export function asCandidate(
  reference: Id,
  scheme: Scheme,
  classId: Id,
  hierarchy: Hierarchy,
): Candidate | undefined {
  const type = resolve(scheme.type);
  const head = type.kind === 'named' ? hierarchy.viewAs(type, classId) : undefined;
  return head && { reference, variables: scheme.variables, head, context: scheme.predicates };
}

/** `Typed (T a b) \\ Typed a, Typed b`, for the `T` of a predicate. */
export function suppliedTyped(id: Id, { args }: NamedType): Candidate {
  const type = resolve(args[0]);
  const variables = Array.from({ length: type.kind === 'named' ? type.args.length : 2 }, (_, i) => `t${i}`);
  const parts = variables.map(boundVariable);
  const typed = (part: Type): NamedType => namedType(TYPED_ID, [part]);
  const head = typed(type.kind === 'named' ? namedType(id, parts) : functionType(parts[0], parts[1]));
  return { reference: id, variables, head, context: parts.map(typed), isSupplied: true };
}

/** Whether `general` serves for everything that `specific` does. */
export function covers(general: Candidate, specific: Candidate): boolean {
  return matchType(general.head, general.variables, specific.head) !== undefined;
}

export function sameHead(first: Candidate, second: Candidate): boolean {
  return covers(first, second) && covers(second, first);
}

/** Whether this is `Typed` for a row of abilities, as in `Typed (Eff {Fail, Store Int} a)`. */
export function isTypedRow({ id, args }: NamedType): boolean {
  return id === TYPED_ID && resolve(args[0]).kind === 'row';
}

/** A closed row is a type constructor, such as `{__}`, applied to its abilities. Those are sorted, as order means nothing. */
export function suppliedTypedRow(predicate: NamedType): Candidate[] {
  const { abilities, rest } = asRow(predicate.args[0]);
  if (rest !== undefined) return [];
  const context = [...abilities]
    .sort((a, b) => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0))
    .map((ability) => namedType(TYPED_ID, [ability]));
  const reference = `{${'_'.repeat(abilities.length)}}`;
  return [{ reference, variables: [], head: predicate, context, isSupplied: true }];
}
