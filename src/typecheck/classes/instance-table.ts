import { nameOf, type Id } from '../../resolve/symbols.js';
import { TYPED_ID } from '../builtin-types.js';
import type { Hierarchy } from '../hierarchy.js';
import type { InstanceInfo, Preference } from '../interface.js';
import {
  boundVariable,
  functionType,
  namedType,
  resolve,
  type NamedType,
  type Predicate,
  type Scheme,
  type Type,
} from '../types.js';
import { matchType } from './matching.js';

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

/** Stands for the first argument of a head, when that argument could be any type. */
const ANY_TYPE = '';

/** The global instances, indexed by their class and by the outermost type of their first argument. */
export class InstanceTable {
  private readonly instances = new Map<Id, InstanceInfo>();
  private readonly byClass = new Map<Id, Map<string, Candidate[]>>();
  private readonly lessPreferred = new Map<Id, Id[]>();

  private readonly unreadable = new Set<string | undefined>();

  constructor(private readonly hierarchy: Hierarchy) {}

  byId(id: Id): InstanceInfo | undefined {
    return this.instances.get(id);
  }

  /** Enters an instance under its class and under every superclass. */
  add(instance: InstanceInfo): void {
    const { id, scheme } = instance;
    this.instances.set(id, instance);
    for (const classId of [scheme.type.id, ...this.hierarchy.supertypesOf(scheme.type.id)]) {
      const candidate = asCandidate(id, scheme, classId, this.hierarchy, instance);
      if (candidate !== undefined) this.enter(candidate);
    }
  }

  /** Notes an instance whose head has a mistake, with the name of its class if that much could be read. */
  addUnreadable(className: string | undefined): void {
    this.unreadable.add(className);
  }

  /** Whether an unreadable instance might have served for this class. */
  isIncomplete(classId: Id): boolean {
    return (
      this.unreadable.has(undefined) ||
      [classId, ...this.hierarchy.subtypesOf(classId)].some((id) => this.unreadable.has(nameOf(id)))
    );
  }

  /** An instance with the same head that does not yield to this one. */
  rivalOf({ id, scheme }: InstanceInfo): InstanceInfo | undefined {
    const own = { reference: id, variables: scheme.variables, head: scheme.type, context: [] };
    return this.bucketOf(own.head).find((other) => rank(other) === STRONG_AND_DIRECT && sameHead(own, other))
      ?.instance;
  }

  /** The instances that the first argument of `predicate` does not already rule out. */
  candidatesFor(predicate: NamedType): readonly Candidate[] {
    const buckets = this.byClass.get(predicate.id);
    const key = keyOf(predicate);
    if (predicate.id === TYPED_ID && key !== ANY_TYPE) return [suppliedTyped(key, predicate)];
    if (buckets === undefined) return [];
    if (key === ANY_TYPE) return [...buckets.values()].flat();
    const [specific, general] = [buckets.get(key) ?? [], buckets.get(ANY_TYPE)];
    return general ? specific.concat(general) : specific;
  }

  /** Every instance that serves for a class. */
  instancesOf(classId: Id): readonly Candidate[] {
    return [...(this.byClass.get(classId)?.values() ?? [])].flat();
  }

  prefer({ preferred, other }: Preference): void {
    this.lessPreferred.set(preferred, [...(this.lessPreferred.get(preferred) ?? []), other]);
  }

  /** Whether a chain of `default` declarations leads from `preferred` to `other`. */
  isPreferred(preferred: Id, other: Id): boolean {
    const reached = new Set(this.lessPreferred.get(preferred));
    for (const id of reached) for (const next of this.lessPreferred.get(id) ?? []) reached.add(next);
    return reached.has(other);
  }

  /** Of two candidates with the same head only the better stays, unless they are true rivals from two imports. */
  private enter(candidate: Candidate): void {
    const bucket = this.bucketOf(candidate.head);
    const position = bucket.findIndex((other) => sameHead(candidate, other));
    if (position >= 0 && rank(candidate) > rank(bucket[position])) bucket[position] = candidate;
    else if (position < 0 || rank(candidate) === STRONG_AND_DIRECT) bucket.push(candidate);
  }

  private bucketOf(head: NamedType): Candidate[] {
    const buckets = this.byClass.get(head.id) ?? new Map<string, Candidate[]>();
    const bucket = buckets.get(keyOf(head)) ?? [];
    this.byClass.set(head.id, buckets.set(keyOf(head), bucket));
    return bucket;
  }
}

export function asCandidate(
  reference: Id,
  scheme: Scheme,
  classId: Id,
  hierarchy: Hierarchy,
  instance?: InstanceInfo,
): Candidate | undefined {
  const type = resolve(scheme.type);
  const head = type.kind === 'named' ? hierarchy.viewAs(type, classId) : undefined;
  return head && { reference, variables: scheme.variables, head, context: scheme.predicates, instance };
}

/** `Typed (T a b) \\ Typed a, Typed b`, for the `T` of a predicate. */
function suppliedTyped(id: Id, { args }: NamedType): Candidate {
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

function sameHead(first: Candidate, second: Candidate): boolean {
  return covers(first, second) && covers(second, first);
}

const STRONG_AND_DIRECT = 3;

/** A weak instance yields to any other, and one that serves through a subclass yields to one of the class itself. */
function rank({ instance, head }: Candidate): number {
  return (instance?.isWeak ? 0 : 2) + (instance?.scheme.type.id === head.id ? 1 : 0);
}

function keyOf({ args }: NamedType): string {
  const first = args.length > 0 ? resolve(args[0]) : undefined;
  if (first?.kind === 'named') return first.id;
  return first?.kind === 'function' ? '->' : ANY_TYPE;
}
