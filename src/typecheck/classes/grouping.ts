/** How class constraints relate to each other: which are the same, imply one another, or share unknowns. */
import { append } from '../../support/collections.js';
import type { Environment } from '../environment.js';
import { collectMetas, sameType, somePart } from '../type-operations.js';
import type { MetaVariable, NamedType, Type } from '../types.js';
import type { Wanted } from './wanted.js';

/** Whether a dictionary for `given` serves for `predicate`: it is of that class or of a subclass. */
export function entails(given: NamedType, predicate: NamedType, environment: Environment): boolean {
  const view = environment.viewAs(given, predicate.id);
  return view !== undefined && sameType(view, predicate);
}

/** Sets apart the constraints that no chain of shared unknowns joins to an anchored unknown. */
export function splitAmbiguous(
  wanteds: readonly Wanted[],
  isDetermined: (unknown: MetaVariable) => boolean,
): { determined: Wanted[]; ambiguous: Wanted[] } {
  const determined = new Set(
    connectedGroups(wanteds)
      .filter((group) =>
        group.some(({ predicate }) =>
          somePart(predicate, (part) => part.kind === 'meta' && isDetermined(part)),
        ),
      )
      .flat(),
  );
  return {
    determined: wanteds.filter((wanted) => determined.has(wanted)),
    ambiguous: wanteds.filter((wanted) => !determined.has(wanted)),
  };
}

/** For each unknown, the constraints that mention it. */
export function indexByUnknown(wanteds: readonly Wanted[]): Map<MetaVariable, Wanted[]> {
  const users = new Map<MetaVariable, Wanted[]>();
  for (const wanted of wanteds) {
    for (const unknown of collectMetas(wanted.predicate)) append(users, unknown, wanted);
  }
  return users;
}

/** Groups constraints so that no two groups share an unknown. */
export function connectedGroups(wanteds: readonly Wanted[]): Wanted[][] {
  const users = indexByUnknown(wanteds);
  const placed = new Set<Wanted>();
  const groups: Wanted[][] = [];
  for (const first of wanteds) {
    if (placed.has(first)) continue;
    const group = new Set([first]);
    for (const member of group) {
      placed.add(member);
      for (const unknown of collectMetas(member.predicate)) {
        for (const user of users.get(unknown) ?? []) group.add(user);
        users.delete(unknown);
      }
    }
    groups.push([...group]);
  }
  return groups;
}

/** Groups the constraints whose predicates are the same. */
export function groupAlike(wanteds: readonly Wanted[]): Wanted[][] {
  const keys = new TypeKeys();
  const groups = new Map<string, Wanted[]>();
  for (const wanted of wanteds) append(groups, keys.of(wanted.predicate), wanted);
  return [...groups.values()];
}

/** Gives equal strings for equal types. Variables are numbered in the order in which it meets them. */
export class TypeKeys {
  private readonly numbers = new Map<Type, number>();

  of(type: Type): string {
    let key = '';
    somePart(type, (part) => {
      key += ` ${this.label(part)}`;
      return false;
    });
    return key;
  }

  private label(part: Type): string {
    if (part.kind === 'named') return `${part.id}/${part.args.length}`;
    if (part.kind === 'bound') return `'${part.name}`;
    if (part.kind !== 'meta' && part.kind !== 'rigid') return part.kind;
    if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
    return `${part.kind}${this.numbers.get(part)}`;
  }
}
