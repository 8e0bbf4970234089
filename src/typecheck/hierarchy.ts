import type { Imported, Index } from '../resolve/imported.js';
import type { Id } from '../resolve/symbols.js';
import { append, memoise } from '../support/collections.js';
import { BUILTIN_SUBTYPES, ENV, WORLD_IS_ENV } from './builtin-types.js';
import type { Declarer, SubtypeFact, TypeInfo } from './interface.js';
import { replaceInNamed, substitution } from './type-operations.js';
import { boundVariable, namedType, type NamedType } from './types.js';

/** One end of a fact `sub < sup`. */
type End = 'sub' | 'sup';

const BY_END: Record<End, Index<Declarer, SubtypeFact>> = {
  sub: (module) => module.interface.subtypings.map((fact) => [fact.sub.id, fact]),
  sup: (module) => module.interface.subtypings.map((fact) => [fact.sup.id, fact]),
};

/**
 * The declared subtype relation, transitively closed. A type's *ancestors* are the types it is built
 * from: they lie above a struct (`struct Pet < Named`), but below a data type (`data Figure > Shape`).
 */
export class Hierarchy {
  private readonly ancestries = new Map<Id, ReadonlyMap<Id, NamedType>>();
  readonly ownFacts: SubtypeFact[] = [];
  private readonly ownByEnd: Record<End, Map<Id, SubtypeFact[]>> = { sub: new Map(), sup: new Map() };
  /** Answers that have been given. A type may have thousands of subtypes, so none is worked out unasked. */
  private readonly above = new Map<Id, ReadonlySet<Id>>();
  private readonly below = new Map<Id, ReadonlySet<Id>>();
  private readonly isExtended = new Map<Id, boolean>();

  constructor(
    private readonly typeInfo: (id: Id) => TypeInfo | undefined,
    private readonly imported: Imported<Declarer>,
  ) {}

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
    return memoise(this.above, id, () => new Set(Array.from(this.factsWith('sub', id), ({ sup }) => sup.id)));
  }

  subtypesOf(id: Id): ReadonlySet<Id> {
    return memoise(this.below, id, () => new Set(Array.from(this.factsWith('sup', id), ({ sub }) => sub.id)));
  }

  hasSubtypes(id: Id): boolean {
    return memoise(this.isExtended, id, () => !this.factsWith('sup', id).next().done);
  }

  fact(sub: Id, sup: Id): SubtypeFact | undefined {
    for (const fact of this.factsWith('sub', sub)) if (fact.sup.id === sup) return fact;
    return undefined;
  }

  /** Each ancestor once, after its own ancestors, in terms of the type's parameters. */
  ancestorsOf(id: Id): ReadonlyMap<Id, NamedType> {
    return memoise(
      this.ancestries,
      id,
      () => new Map(this.routesToAncestors(id).map((ancestor) => [ancestor.id, ancestor])),
    );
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

  /** A struct type, and that type seen as each of its ancestors. */
  viewsOf(type: NamedType): NamedType[] {
    return [
      type,
      ...Array.from(this.ancestorsOf(type.id).values(), (ancestor) => this.seenFrom(type, ancestor)),
    ];
  }

  private seenFrom(type: NamedType, ancestor: NamedType): NamedType {
    return replaceInNamed(ancestor, substitution(this.typeInfo(type.id)?.parameters ?? [], type.args));
  }

  private addFact(fact: SubtypeFact): void {
    this.ownFacts.push(fact);
    append(this.ownByEnd.sub, fact.sub.id, fact);
    append(this.ownByEnd.sup, fact.sup.id, fact);
    this.above.delete(fact.sub.id);
    this.below.delete(fact.sup.id);
    this.isExtended.delete(fact.sup.id);
  }

  private *factsWith(end: End, id: Id): Generator<SubtypeFact> {
    yield* BUILTIN_SUBTYPES.filter((fact) => fact[end].id === id);
    yield* this.imported.find(BY_END[end], id);
    yield* this.ownByEnd[end].get(id) ?? [];
  }
}
