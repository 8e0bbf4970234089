/**
 * Recursive groups of value bindings.
 *
 *     a = wrap b        wrap l = head l : []
 *     b = 2 : a
 *
 * Inside a group, `b` stands for a `Reference`, which counts as evaluated: it can be stored, passed and
 * returned like any value. Every thunk remembers the binding on whose behalf it was made. Only a look
 * compares the two, and `head l` is refused because it is work of `a` and `b` is declared later, even
 * if `b` has a value by then. So the outcome does not depend on the order of demand.
 */
import { call, type Closure } from './calls.js';
import { Stop, type Span } from './fault.js';
import { work } from './state.js';
import { look, peek, Thunk } from './thunk.js';
import { UNIT, type Value } from './values.js';

/** A value binding as it is written. The variables of one pattern binding share a rank. */
export interface Member {
  readonly label: string;
  readonly span: Span;
  readonly rank: number;
  /** Its right side starts with a constructor. */
  readonly isConstructed: boolean;
  /** It is `x = new c`, so evaluating it has an effect. */
  readonly isCreation?: boolean;
  /** It is a part of a pattern binding's value, so it may be a stored reference. */
  readonly isProjection?: boolean;
  /** Setting up the group leaves it for the first look. */
  readonly isOnDemand?: boolean;
}

/** One evaluation of a group. It holds no values, because every thunk of the group keeps it alive. */
interface Group {
  readonly firstRank: number;
  readonly lastRank: number;
  /** The work during which the group came into being. The group's own work is part of it. */
  readonly outer: Owner | null;
  /** How many groups the chain of `outer` leads through. */
  readonly depth: number;
  /** Work further out on that chain, so that a search along it takes logarithmic time. */
  readonly jump: Owner | null;
  started: boolean;
  settingUp?: Owner;
}

/** A binding, as the one on whose behalf work is done. */
export interface Owner {
  readonly member: Member;
  readonly rank: number;
  readonly group: Group;
}

/** Generated code takes a thunk without code for finished work, and a placeholder must never look like that. */
const neverRun = (): undefined => undefined;

export class Reference extends Thunk {
  declare owner: Owner;
  progress: 'waiting' | 'running' | 'ready' = 'waiting';
  rightSide!: Closure;
  writtenFields?: Closure;

  constructor(
    owner: Owner,
    /** All the members of the group, in declared order. */
    readonly siblings: readonly Reference[],
  ) {
    super(neverRun, 0, 0, 0);
    this.owner = owner;
  }

  define(rightSide: Closure, writtenFields?: Closure): void {
    this.rightSide = rightSide;
    this.writtenFields = writtenFields;
  }

  override force(): Value {
    if (this.code === null) return this.a;
    if (!this.owner.group.started) setUp(this.siblings);
    return this;
  }

  override look(): Value {
    if (this.code === null) return this.a;
    if (!this.owner.group.started) setUp(this.siblings);
    if (this.admitLook()) this.evaluate();
    return this.contents();
  }

  /** Stops the program if this look is illegal. Tells whether the binding has yet to be evaluated. */
  admitLook(): boolean {
    const { group, rank } = this.owner;
    if (rank > group.firstRank) this.refuseIfEarlier(workerIn(group));
    if (this.progress === 'ready') return false;
    this.refuseIfEarlier(group.settingUp);
    if (this.progress === 'running') throw new Stop({ kind: 'circular-binding', target: this });
    // It is evaluated on demand, or shares its rank with the binding that is being set up.
    return true;
  }

  contents(): Value {
    return this.a instanceof Thunk ? this.follow(this.a) : this.a;
  }

  /** Whoever looks into a pattern's variable looks into the reference that it holds, which may lead back here. */
  private follow(stored: Thunk): Value {
    this.progress = 'running';
    try {
      return stored.look();
    } finally {
      this.progress = 'ready';
    }
  }

  override peek(): Value | undefined {
    return this.progress === 'ready' ? peek(this.a) : undefined;
  }

  private refuseIfEarlier(looker: Owner | undefined): void {
    if (looker === undefined || looker.rank >= this.owner.rank) return;
    const isDelayed = this.owner.group.settingUp?.rank !== looker.rank;
    throw new Stop({ kind: 'forward-reference', looker: looker.member, target: this, isDelayed });
  }

  evaluate(): void {
    if (this.progress === 'ready') return;
    const outer = work.owner;
    work.owner = this.owner;
    this.progress = 'running';
    try {
      const value = call(this.rightSide);
      // To make a reference the whole value of a binding is to look into it.
      this.a = this.owner.member.isProjection ? value : look(value);
      this.progress = 'ready';
      if (this.writtenFields) call(this.writtenFields);
    } catch (error) {
      // A later call of a library may try again.
      this.progress = 'waiting';
      throw error;
    } finally {
      work.owner = outer;
    }
  }

  /** A binding that is alone in its group is nobody's forward reference. Once set up, it is a finished thunk. */
  settle(): void {
    if (this.siblings.length === 1 && this.progress === 'ready' && !(this.a instanceof Thunk))
      this.code = null;
  }

  /** Forgets the value, so that the group can be tried in another order. */
  reset(owner: Owner): void {
    this.owner = owner;
    this.code = neverRun;
    this.progress = 'waiting';
  }
}

/**
 * A method of an object that is not yet created, as in `left = new player right.hit`. Like a reference it
 * counts as evaluated, and the selection is the work of whoever looks into it.
 */
export class LaterSelection extends Thunk {
  constructor(private readonly select: Closure) {
    super(neverRun, 0, 0, 0);
  }

  override force(): Value {
    return this;
  }

  override look(): Value {
    return look(call(this.select, UNIT));
  }

  override peek(): undefined {
    return undefined;
  }
}

/** The references of a new group. Each must be defined before the group is set up. */
export function newGroup(members: readonly Member[]): Reference[] {
  const group = unstartedGroup(members[0].rank, members[members.length - 1].rank);
  const references: Reference[] = [];
  for (const member of members)
    references.push(new Reference({ member, rank: member.rank, group }, references));
  return references;
}

export function unstartedGroup(firstRank: number, lastRank: number): Group {
  // An owner without forward references can break no rule. Skipping it keeps the chain of groups short.
  const { owner } = work;
  const outer = owner && owner.rank === owner.group.lastRank ? owner.group.outer : owner;
  const depth = depthOf(outer) + 1;
  return { firstRank, lastRank, outer, depth, jump: jumpFrom(outer), started: false, settingUp: undefined };
}

function depthOf(owner: Owner | null): number {
  return owner === null ? 0 : owner.group.depth;
}

/** Two jumps of equal length make one (Myers, "An applicative random-access stack", 1983). */
function jumpFrom(outer: Owner | null): Owner | null {
  const next = outer && outer.group.jump;
  if (next === null) return outer;
  const { depth, jump } = next.group;
  return depthOf(outer) - depth === depth - depthOf(jump) ? jump : outer;
}

export function setUp(references: readonly Reference[]): void {
  const { group } = references[0].owner;
  group.started = true;
  try {
    for (const reference of references) {
      group.settingUp = reference.owner;
      if (!reference.owner.member.isOnDemand) reference.evaluate();
    }
    references[0].settle();
  } catch (error) {
    group.started = false;
    throw error;
  } finally {
    group.settingUp = undefined;
  }
}

/** The member of `group` whose work is being done now, if any. */
function workerIn(group: Group): Owner | undefined {
  let { owner } = work;
  while (owner !== null && owner.group.depth > group.depth) {
    const { jump, outer } = owner.group;
    owner = depthOf(jump) >= group.depth ? jump : outer;
  }
  return owner?.group === group ? owner : undefined;
}
