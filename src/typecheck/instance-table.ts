import type { Imported, Index } from '../resolve/imported.js';
import { Strength } from '../resolve/strength.js';
import { nameOf, type Id } from '../resolve/symbols.js';
import { append, memoise } from '../support/collections.js';
import { TYPED_ID } from './builtin-types.js';
import type { Hierarchy } from './hierarchy.js';
import {
  asCandidates,
  isTypedRow,
  sameHead,
  suppliedTyped,
  suppliedTypedRow,
  type Candidate,
} from './instance-candidate.js';
import type { Declarer, InstanceInfo, Preference } from './interface.js';
import { matchType } from './matching.js';
import { ANY_TYPE, keyOf, outlineOf, type InstanceOutline } from './outline.js';
import type { NamedType } from './types.js';

/** Defaulting tries a class with more instances than this last, without counting those that fit. */
const MANY_INSTANCES = 100;

const BY_ID: Index<Declarer, InstanceOutline> = (module) =>
  outlineOf(module).instances.map((instance) => [instance.id, instance]);
/** Each item is an instance, with the position of one of its heads. */
const BY_BUCKET: Index<Declarer, readonly [InstanceOutline, number]> = (module) =>
  outlineOf(module).instances.flatMap((instance) =>
    instance.keys.map(([id, key], head) => [bucketName(id, key), [instance, head]] as const),
  );
const BUCKETS_OF_CLASS: Index<Declarer, string> = (module) =>
  outlineOf(module).instances.flatMap(({ keys }) =>
    keys.map(([id, key]) => [id, bucketName(id, key)] as const),
  );
const LESS_PREFERRED: Index<Declarer, Id> = (module) =>
  module.interface.preferences.map(({ preferred, other }) => [preferred, other]);

/** The global instances that a module sees. A *bucket* has those of one class for one outermost type. */
export class InstanceTable {
  private readonly own = new Map<Id, InstanceInfo>();
  private readonly ownBuckets = new Map<Id, string[]>();
  private readonly ownCandidates = new Map<string, Candidate[]>();
  /** The buckets that have been asked for, gathered from all modules. */
  private readonly buckets = new Map<string, Candidate[]>();
  private readonly everyCandidate = new Map<Id, readonly Candidate[]>();
  private readonly areMany = new Map<Id, boolean>();
  private readonly lessPreferred = new Map<Id, Id[]>();
  private readonly unreadable = new Set<string | undefined>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly imported: Imported<Declarer>,
  ) {}

  byId(id: Id): InstanceInfo | undefined {
    const [imported] = this.imported.find(BY_ID, id);
    return this.own.get(id) ?? imported?.read();
  }

  /** All are added before any is searched for. */
  add(instance: InstanceInfo): void {
    this.own.set(instance.id, instance);
    for (const candidate of asCandidates(instance)) {
      const name = bucketOf(candidate.head);
      enter(this.bucket(name), candidate);
      append(this.ownCandidates, name, candidate);
      append(this.ownBuckets, candidate.head.id, name);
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
  duplicateOf({ id, scheme }: InstanceInfo): InstanceInfo | undefined {
    const own = { reference: id, variables: scheme.variables, head: scheme.type, context: [] };
    return this.bucket(bucketOf(own.head)).find(
      (other) => rank(other) === STRONG_AND_DIRECT && sameHead(own, other),
    )?.instance;
  }

  /** The instances that the first argument of `predicate` does not already rule out. */
  candidatesFor(predicate: NamedType): readonly Candidate[] {
    if (isTypedRow(predicate)) return suppliedTypedRow(predicate);
    const key = keyOf(predicate);
    if (predicate.id === TYPED_ID && key !== ANY_TYPE) return [suppliedTyped(key, predicate)];
    if (key === ANY_TYPE) return this.instancesOf(predicate.id);
    return this.bucket(bucketOf(predicate)).concat(this.bucket(bucketOf(predicate, ANY_TYPE)));
  }

  /** The instances whose heads match `predicate`, the best first, with those that yield to another. */
  declaredFor(predicate: NamedType): Candidate[] {
    const names = new Set([bucketOf(predicate), bucketOf(predicate, ANY_TYPE)]);
    return [...names]
      .flatMap((name) => [...(this.ownCandidates.get(name) ?? []), ...this.importedIn(name)])
      .filter(({ head, variables }) => matchType(head, variables, predicate))
      .sort((a, b) => rank(b) - rank(a));
  }

  /** Whether `predicate` has an instance of its own class, and not only one of a subclass. */
  hasDirect(predicate: NamedType): boolean {
    return this.declaredFor(predicate).some(({ instance }) => instance?.scheme.type.id === predicate.id);
  }

  /** Every instance that serves for a class. */
  instancesOf(classId: Id): readonly Candidate[] {
    return memoise(this.everyCandidate, classId, () =>
      [...new Set(this.bucketsOf(classId))].flatMap((name) => this.bucket(name)),
    );
  }

  hasManyInstances(classId: Id): boolean {
    return memoise(this.areMany, classId, () => {
      const names = new Set<string>();
      for (const name of this.bucketsOf(classId)) if (names.add(name).size > MANY_INSTANCES) return true;
      return false;
    });
  }

  prefer({ preferred, other }: Preference): void {
    this.lessPreferredThan(preferred).push(other);
  }

  /** Whether a chain of `default` declarations leads from `preferred` to `other`. */
  isPreferred(preferred: Id, other: Id): boolean {
    const reached = new Set(this.lessPreferredThan(preferred));
    for (const id of reached) for (const next of this.lessPreferredThan(id)) reached.add(next);
    return reached.has(other);
  }

  private lessPreferredThan(id: Id): Id[] {
    return memoise(this.lessPreferred, id, () => [...this.imported.find(LESS_PREFERRED, id)]);
  }

  private *bucketsOf(classId: Id): Iterable<string> {
    yield* this.imported.find(BUCKETS_OF_CLASS, classId);
    yield* this.ownBuckets.get(classId) ?? [];
  }

  private importedIn(bucket: string): Candidate[] {
    return Array.from(
      this.imported.find(BY_BUCKET, bucket),
      ([instance, head]) => asCandidates(instance.read())[head],
    );
  }

  private bucket(name: string): Candidate[] {
    return memoise(this.buckets, name, () => {
      const bucket: Candidate[] = [];
      for (const candidate of this.importedIn(name)) enter(bucket, candidate);
      return bucket;
    });
  }
}

function bucketOf(head: NamedType, key: string = keyOf(head)): string {
  return bucketName(head.id, key);
}

function bucketName(classId: Id, key: string): string {
  return `${classId} ${key}`;
}

/** Of two candidates with the same head only the better stays, unless both are strong and direct, from two imports. */
function enter(bucket: Candidate[], candidate: Candidate): void {
  const position = bucket.findIndex((other) => sameHead(candidate, other));
  if (position >= 0 && rank(candidate) > rank(bucket[position])) bucket[position] = candidate;
  else if (position < 0 || rank(candidate) === STRONG_AND_DIRECT) bucket.push(candidate);
}

const STRONG_AND_DIRECT = 2 * Strength.strong + 1;

export function strengthOf({ instance }: Candidate): Strength {
  return instance?.strength ?? Strength.strong;
}

/** An instance yields to a stronger one, and one that serves through a subclass yields to one of the class itself. */
function rank(candidate: Candidate): number {
  const isDirect = candidate.instance?.scheme.type.id === candidate.head.id;
  return 2 * strengthOf(candidate) + (isDirect ? 1 : 0);
}
