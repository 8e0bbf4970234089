/**
 * Finds out by experiment whether a group that failed would work in another order. Its bindings can be
 * evaluated again: the only effect they may have is to create objects, which send nothing. Each refused look adds a constraint, "this one before that
 * one", until either the group works or the constraints form a cycle.
 */
import { explore } from './explore.js';
import { isStackOverflow, Stop, type Fault, type ForwardReference } from './fault.js';
import { setUp, unstartedGroup, type Member, type Reference } from './groups.js';
import { work } from './state.js';

export type Verdict =
  /** `isOneMove`: it is enough to move the binding that was looked into. */
  | { readonly kind: 'works'; readonly order: readonly Member[]; readonly isOneMove: boolean }
  /** Each of these looks into the next, and the last into the first. */
  | { readonly kind: 'cycle'; readonly members: readonly Member[]; readonly nesting?: Nesting };

/** The bindings work if the `others` are part of `host`, which may look into itself in lazy mode. */
export interface Nesting {
  readonly host: Member;
  readonly others: readonly Member[];
}

/** For the rank of each binding, the ranks of those that it looks into. */
type Needs = Map<number, number[]>;

/** Gives nothing if some other failure gets in the way. */
export function findWorkingOrder(fault: ForwardReference): Verdict | undefined {
  const references = fault.target.siblings;
  const byRank = new Map<number, Reference[]>();
  for (const reference of references) append(byRank, reference.owner.member.rank, reference);
  const membersAt = (ranks: readonly number[]): Member[] =>
    ranks.map((rank) => byRank.get(rank)![0].owner.member);

  const cycle = (ranks: readonly number[]): Verdict => {
    const members = membersAt(ranks);
    const host = members.find(({ isConstructed }) => isConstructed) ?? members[0];
    const others = [...byRank.keys()].filter((rank) => rank !== host.rank);
    const asOne = [host.rank, ...others].flatMap((rank) => byRank.get(rank)!);
    const works = !tryOrder([asOne], ['circular-binding', 'circular-part']);
    return { kind: 'cycle', members, nesting: works ? { host, others: membersAt(others) } : undefined };
  };

  const needs: Needs = new Map();
  for (let refused = fault, moves = 1; ; moves++) {
    append(needs, refused.looker.rank, refused.target.owner.member.rank);
    const { ranks, isCycle } = sortTopologically([...byRank.keys()], needs);
    if (isCycle) return cycle(ranks);

    const stop = tryOrder(
      ranks.map((rank) => byRank.get(rank)!),
      ['forward-reference'],
    );
    if (!stop) return { kind: 'works', order: membersAt(ranks), isOneMove: moves === 1 };
    const next = stop instanceof Stop ? stop.fault : undefined;
    if (!next || !('target' in next) || next.target.siblings !== references) return undefined;
    if (next.kind === 'circular-binding') return cycle([next.target.owner.member.rank]);
    refused = next;
  }
}

/**
 * Sets the group up afresh in the given order, and does some of the work that this delays. That work may fail for
 * reasons of its own, and the program might never have asked for it, so only `faults` count there.
 */
function tryOrder(
  order: readonly (readonly Reference[])[],
  faults: readonly Fault['kind'][],
): Stop | RangeError | undefined {
  work.owner = null;
  const group = unstartedGroup(0, order.length - 1);
  order.forEach((references, rank) => {
    for (const reference of references) reference.reset({ member: reference.owner.member, rank, group });
  });
  const onFailure = (stop: Stop | RangeError): void => {
    work.owner = null;
    if (stop instanceof Stop && faults.includes(stop.fault.kind)) throw stop;
  };
  try {
    setUp(order.flat());
    for (const reference of order.flat()) explore([reference], onFailure);
    return undefined;
  } catch (error) {
    if (error instanceof Stop || isStackOverflow(error)) return error;
    throw error;
  }
}

/** The declared order, with each binding's needs moved in front of it; or else a cycle of needs. */
function sortTopologically(declared: readonly number[], needs: Needs): { ranks: number[]; isCycle: boolean } {
  const placed = new Set<number>();
  const path: number[] = [];
  const place = (rank: number): boolean => {
    if (placed.has(rank)) return true;
    if (path.includes(rank)) {
      path.splice(0, path.indexOf(rank));
      return false;
    }
    path.push(rank);
    if (!(needs.get(rank) ?? []).every(place)) return false;
    placed.add(path.pop()!);
    return true;
  };
  return declared.every(place) ? { ranks: [...placed], isCycle: false } : { ranks: path, isCycle: true };
}

function append<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
