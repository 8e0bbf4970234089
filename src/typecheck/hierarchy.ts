import type { Id } from '../resolve/symbols.js';
import { BUILTIN_SUBTYPES, ENV, WORLD_IS_ENV } from './builtin-types.js';
import type { SubtypeFact, TypeInfo } from './interface.js';
import { replaceInNamed, substitution } from './type-operations.js';
import { boundVariable, namedType, type NamedType } from './types.js';

const NO_IDS: ReadonlySet<Id> = new Set();

/**
 * The declared subtype relation, transitively closed. A type's *ancestors* are the types it is built
 * from: they lie above a struct (`struct Pet < Named`), but below a data type (`data Figure > Shape`).
 */
export class Hierarchy {
  private readonly ancestries = new Map<Id, ReadonlyMap<Id, NamedType>>();
  private readonly facts = new Map<Id, Map<Id, SubtypeFact>>();
  private readonly above = new Map<Id, Set<Id>>();
  private readonly below = new Map<Id, Set<Id>>();

  constructor(private readonly typeInfo: (id: Id) => TypeInfo | undefined) {
    for (const fact of BUILTIN_SUBTYPES) this.addFact(fact);
  }

  /** Relates a type to its ancestors, all of which `typeInfo` must know by now. */
  add(type: TypeInfo): void {
    const { id, form, parameters: variables } = type;
    if (id === ENV.id) this.addFact(WORLD_IS_ENV);
    if (!('parents' in type) || type.parents.length === 0) return;
    for (const ancestor of this.ancestorsOf(id).values()) {
      const own = namedType(id, variables.map(boundVariable));
      this.addFact(
        form === 'data' ? { variables, sub: ancestor, sup: own } : { variables, sub: own, sup: ancestor },
      );
    }
  }

  supertypesOf(id: Id): ReadonlySet<Id> {
    return this.above.get(id) ?? NO_IDS;
  }

  subtypesOf(id: Id): ReadonlySet<Id> {
    return this.below.get(id) ?? NO_IDS;
  }

  fact(sub: Id, sup: Id): SubtypeFact | undefined {
    return this.facts.get(sub)?.get(sup);
  }

  /** Each ancestor once, after its own ancestors, in terms of the type's parameters. */
  ancestorsOf(id: Id): ReadonlyMap<Id, NamedType> {
    let ancestors = this.ancestries.get(id);
    if (ancestors === undefined) {
      ancestors = new Map(this.routesToAncestors(id).map((ancestor) => [ancestor.id, ancestor]));
      this.ancestries.set(id, ancestors);
    }
    return ancestors;
  }

  /** The ancestors of a type, once for each parent that leads to them. */
  routesToAncestors(id: Id): NamedType[] {
    const info = this.typeInfo(id);
    if (info?.form !== 'data' && info?.form !== 'struct') return [];
    return info.parents.flatMap((parent) => [
      ...Array.from(this.ancestorsOf(parent.id).values(), (ancestor) => this.seenFrom(parent, ancestor)),
      parent,
    ]);
  }

  /** `type` itself or its ancestor `id`, with the arguments that `type` gives it. */
  viewAs(type: NamedType, id: Id): NamedType | undefined {
    if (type.id === id) return type;
    const ancestor = this.ancestorsOf(type.id).get(id);
    return ancestor && this.seenFrom(type, ancestor);
  }

  private seenFrom(type: NamedType, ancestor: NamedType): NamedType {
    return replaceInNamed(ancestor, substitution(this.typeInfo(type.id)?.parameters ?? [], type.args));
  }

  private addFact(fact: SubtypeFact): void {
    const [sub, sup] = [fact.sub.id, fact.sup.id];
    this.facts.set(sub, (this.facts.get(sub) ?? new Map<Id, SubtypeFact>()).set(sup, fact));
    this.above.set(sub, (this.above.get(sub) ?? new Set<Id>()).add(sup));
    this.below.set(sup, (this.below.get(sup) ?? new Set<Id>()).add(sub));
  }
}
