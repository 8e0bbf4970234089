import { moduleOf, nameOf, type Id } from '../../resolve/symbols.js';
import { TYPED_ID } from '../builtin-types.js';
import type { Hierarchy } from '../hierarchy.js';
import type { Imports } from '../imports.js';
import type { InstanceInfo, ModuleInterface, Preference } from '../interface.js';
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

/** Candidates by their class, and then by the outermost type of their first argument. */
type Index = Map<Id, Map<string, Candidate[]>>;

interface ModuleIndex {
  readonly index: Index;
  readonly hasForeignTypes: boolean;
}

/** That of each imported module is built once, and shared by its importers. */
const indexes = new WeakMap<ModuleInterface, ModuleIndex>();

/** The global instances that a module sees. */
export class InstanceTable {
  private readonly own = new Map<Id, InstanceInfo>();
  /** The imports that have an instance for a type declared elsewhere. The others matter only for their own types. */
  private readonly strangers: readonly ModuleInterface[];
  /** The buckets that have been asked for, gathered from all modules. */
  private readonly gathered: Index = new Map();
  private readonly everyCandidate = new Map<Id, readonly Candidate[]>();
  private readonly lessPreferred = new Map<Id, Id[]>();
  private readonly unreadable = new Set<string | undefined>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly imports: Imports,
  ) {
    this.strangers = imports.all.filter((module) => this.indexOf(module).hasForeignTypes);
    for (const { preferences } of imports.all) for (const preference of preferences) this.prefer(preference);
  }

  byId(id: Id): InstanceInfo | undefined {
    return (
      this.own.get(id) ??
      this.imports.all.flatMap(({ instances }) => instances).find((instance) => instance.id === id)
    );
  }

  add(instance: InstanceInfo): void {
    this.own.set(instance.id, instance);
    for (const candidate of this.asCandidates(instance))
      enter(this.bucket(candidate.head.id, keyOf(candidate.head)), candidate);
    this.everyCandidate.clear();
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
    return this.bucket(own.head.id, keyOf(own.head)).find(
      (other) => rank(other) === STRONG_AND_DIRECT && sameHead(own, other),
    )?.instance;
  }

  /** The instances that the first argument of `predicate` does not already rule out. */
  candidatesFor(predicate: NamedType): readonly Candidate[] {
    const key = keyOf(predicate);
    if (predicate.id === TYPED_ID && key !== ANY_TYPE) return [suppliedTyped(key, predicate)];
    if (key === ANY_TYPE) return this.instancesOf(predicate.id);
    return this.bucket(predicate.id, key).concat(this.bucket(predicate.id, ANY_TYPE));
  }

  /** Every instance that serves for a class. */
  instancesOf(classId: Id): readonly Candidate[] {
    let all = this.everyCandidate.get(classId);
    if (all === undefined) {
      const keys = [...this.imports.all.map((module) => this.indexOf(module).index), this.gathered].flatMap(
        (index) => [...(index.get(classId)?.keys() ?? [])],
      );
      all = [...new Set(keys)].flatMap((key) => this.bucket(classId, key));
      this.everyCandidate.set(classId, all);
    }
    return all;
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

  /** An instance serves for its class and for every superclass. */
  private asCandidates(instance: InstanceInfo): Candidate[] {
    const { id, scheme } = instance;
    const classes = [scheme.type.id, ...this.hierarchy.supertypesOf(scheme.type.id)];
    return classes.flatMap((classId) => asCandidate(id, scheme, classId, this.hierarchy, instance) ?? []);
  }

  private indexOf(imported: ModuleInterface): ModuleIndex {
    const known = indexes.get(imported);
    if (known !== undefined) return known;
    const index: Index = new Map();
    const candidates = imported.instances.flatMap((instance) => this.asCandidates(instance));
    for (const candidate of candidates)
      bucketIn(index, candidate.head.id, keyOf(candidate.head)).push(candidate);
    const built = {
      index,
      hasForeignTypes: candidates.some(({ head }) => moduleOf(keyOf(head)) !== imported.module),
    };
    indexes.set(imported, built);
    return built;
  }

  private bucket(classId: Id, key: string): Candidate[] {
    const known = this.gathered.get(classId)?.get(key);
    if (known !== undefined) return known;
    const bucket = bucketIn(this.gathered, classId, key);
    for (const module of new Set([...this.strangers, ...this.imports.homesOf(key)])) {
      for (const candidate of this.indexOf(module).index.get(classId)?.get(key) ?? [])
        enter(bucket, candidate);
    }
    return bucket;
  }
}

function bucketIn(index: Index, classId: Id, key: string): Candidate[] {
  const buckets = index.get(classId) ?? new Map<string, Candidate[]>();
  const bucket = buckets.get(key) ?? [];
  index.set(classId, buckets.set(key, bucket));
  return bucket;
}

/** Of two candidates with the same head only the better stays, unless they are true rivals from two imports. */
function enter(bucket: Candidate[], candidate: Candidate): void {
  const position = bucket.findIndex((other) => sameHead(candidate, other));
  if (position >= 0 && rank(candidate) > rank(bucket[position])) bucket[position] = candidate;
  else if (position < 0 || rank(candidate) === STRONG_AND_DIRECT) bucket.push(candidate);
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
