/**
 * Subtype constraints, solved as soon as enough is known (after Nordlander, "Polymorphic subtyping in
 * O'Haskell", 2002). With `Pet < Named`:
 *
 *     Pet < Named     both sides known: checked at once
 *     Int < a         nothing lies above Int, so a = Int, as in plain Hindley-Milner inference
 *     Pet < a         a may be Pet or Named: the constraint waits for a
 *     a < b           waits for either
 *
 * What still waits when a binding is generalised is settled by `bounds.ts`.
 */
import { ACTION_ID, CLASS_ID, CMD_ID, EFF_ID, REQUEST_ID } from '../builtin-types.js';
import {
  isAssumedAbout,
  neighboursOf,
  type Assumptions,
  type Clash,
  type RowInclusion,
  type Subsumption,
  type SubtypeConstraint,
} from '../constraint.js';
import type { Environment } from '../environment.js';
import type { Reason, Subject } from '../reason.js';
import {
  asRow,
  containsError,
  isUnknown,
  replaceInNamed,
  rowType,
  somePart,
  substitution,
} from '../type-operations.js';
import {
  functionType,
  metaVariable,
  namedType,
  resolve,
  type AppliedType,
  type FunctionType,
  type MetaVariable,
  type NamedType,
  type ResolvedType,
  type Type,
} from '../types.js';
import type { SolverProblem } from './problems.js';
import { RowConditions } from './row-conditions.js';
import { includeAbility, nearestAbilities } from './rows.js';
import { lowerLevel, Unifier } from './unify.js';

/** A subsumption, or the solver itself for the code being checked. */
type Place = Pick<Subsumption, 'assumptions'>;

export class Solver {
  /** How many bindings enclose the code being checked. */
  level = 0;
  /** The subtype constraints that the patterns around that code have brought into scope. */
  assumptions: Assumptions | undefined;
  /** Every constraint that had to wait, oldest first. */
  readonly postponed: SubtypeConstraint[] = [];
  /** Inclusions of rows that wait for `least-rows.ts`. */
  readonly waitingRows: RowInclusion[] = [];
  readonly rowConditions = new RowConditions();
  /** The subsumption that failed most recently. */
  lastMismatch: Subsumption | undefined;
  private readonly unifier = new Unifier();

  constructor(
    readonly environment: Environment,
    readonly report: (problem: SolverProblem) => void,
  ) {}

  fresh(level: number = this.level): MetaVariable {
    return metaVariable(level);
  }

  /** The named type `id`, applied to new unknowns. */
  freshInstance(id: string, level: number = this.level): NamedType {
    return namedType(id, this.freshFor(this.environment.parameters(id), level));
  }

  /** One new unknown for each of `variables`. */
  freshFor(variables: readonly string[], level: number = this.level): Type[] {
    const unknowns = new Array<Type>(variables.length);
    for (let i = 0; i < variables.length; i++) unknowns[i] = metaVariable(level);
    return unknowns;
  }

  /** Requires that a value of type `found` may stand where `expected` is. */
  subtype(found: Type, expected: Type, subject: Subject, reason: Reason): void {
    if (plainlySame(found, expected)) return;
    const subsumption = this.subsumption(found, expected, subject, reason);
    this.unifier.startOn(subsumption);
    this.conclude(subsumption, this.relate(found, expected, subsumption));
  }

  equal(found: Type, expected: Type, subject: Subject, reason: Reason): void {
    this.settle(found, expected, this.subsumption(found, expected, subject, reason));
  }

  /** Requires `expected` to be one of `types`. If it is not known yet, it is not generalised below `level`. */
  restrict(
    types: readonly NamedType[],
    expected: Type,
    level: number,
    subject: Subject,
    reason: Reason,
  ): void {
    const unknown = this.fresh(level);
    unknown.restriction = { types, cause: this.subsumption(types[0], expected, subject, reason) };
    this.subtype(unknown, expected, subject, reason);
  }

  /** Runs `constrain` under the assumptions of another place in the program. */
  assuming(assumptions: Assumptions | undefined, constrain: () => void): void {
    const present = this.assumptions;
    this.assumptions = assumptions;
    constrain();
    this.assumptions = present;
  }

  /** Unifies two types on behalf of an earlier subsumption. */
  settle(found: Type, expected: Type, subsumption: Subsumption): void {
    this.unifier.startOn(subsumption);
    this.conclude(subsumption, this.unifier.unify(found, expected));
  }

  includeNow(inclusion: RowInclusion): void {
    this.unifier.startOn(inclusion.subsumption);
    this.conclude(inclusion.subsumption, this.includeRow(inclusion, false));
  }

  /** Silences every later complaint about the unknowns of `type`. */
  abandon(type: Type): void {
    this.unifier.poison(type);
    this.wake();
  }

  /** Lets go of the subsumptions behind solved unknowns, which only the messages about one binding need. */
  forgetCauses(): void {
    for (const unknown of this.unifier.solved) unknown.cause = undefined;
    this.unifier.solved.length = 0;
  }

  private subsumption(found: Type, expected: Type, subject: Subject, reason: Reason): Subsumption {
    return { found, expected, subject, reason, assumptions: this.assumptions, reported: false };
  }

  private conclude(subsumption: Subsumption, clash: Clash | undefined): void {
    if (clash !== undefined) this.fail(subsumption, clash);
    if (this.unifier.ready.length > 0) this.wake();
  }

  private wake(): void {
    const { ready } = this.unifier;
    for (let i = 0; i < ready.length; i++) {
      const constraint = ready[i];
      if (constraint.woken) continue;
      constraint.woken = true;
      this.unifier.startOn(constraint.subsumption);
      const clash = constraint.rows
        ? this.includeRow(constraint.rows)
        : this.relate(constraint.sub, constraint.sup, constraint.subsumption);
      if (clash !== undefined) this.fail(constraint.subsumption, clash);
    }
    ready.length = 0;
  }

  private fail(subsumption: Subsumption, clash: Clash): void {
    // A type with a mistake in it is not what its author meant, so how it fails to fit says nothing new.
    const isFollowOn =
      subsumption.reported || containsError(subsumption.found) || containsError(subsumption.expected);
    if (!isFollowOn) this.report({ kind: 'mismatch', subsumption, clash });
    subsumption.reported = true;
    this.lastMismatch = subsumption;
    this.unifier.poison(subsumption.found);
    this.unifier.poison(subsumption.expected);
  }

  private relate(found: Type, expected: Type, subsumption: Subsumption): Clash | undefined {
    const sub = resolve(found);
    const sup = resolve(expected);
    if (sub === sup) return undefined;
    if (sub.kind === 'row' || sup.kind === 'row') return this.includeRow({ found, expected, subsumption });
    if (isRestricted(sub) || isRestricted(sup)) {
      if (this.unifier.fallBack(sub, sup)) return this.relate(found, expected, subsumption);
    } else if (sub.kind === 'meta' || sup.kind === 'meta') {
      const unknown = sub.kind === 'meta' ? sub : (sup as MetaVariable);
      const other = sub.kind === 'meta' ? sup : sub;
      if (hasVariance(other)) {
        return this.expandTo(unknown, other) ?? this.relate(found, expected, subsumption);
      }
      if (this.hasRelatives(other, sub.kind === 'meta' ? 'below' : 'above', subsumption)) {
        // The best choice may show only outside the match, so no binding in between is to make it.
        if (other.kind === 'rigid' && isAssumedAbout(other, subsumption.assumptions))
          lowerLevel(unknown, other.level);
        return this.postpone({ sub: found, sup: expected, subsumption, woken: false }, sub, sup);
      }
    } else if (sub.kind === 'function' && sup.kind === 'function') {
      return (
        this.relate(sup.parameter, sub.parameter, subsumption) ??
        this.relate(sub.result, sup.result, subsumption)
      );
    } else if (sub.kind === 'named' && sup.kind === 'named') {
      if (sub.id !== sup.id) return this.upcast(found, sub, expected, sup);
      if (sub.id === CLASS_ID) return this.relate(sub.args[0], sup.args[0], subsumption);
      if (sub.id === EFF_ID)
        return (
          this.unifier.unify(sub.args[1], sup.args[1]) ??
          this.includeRow({ found: sub.args[0], expected: sup.args[0], subsumption })
        );
    } else if (sub.kind === 'named' && sup.kind === 'applied') {
      const monad = this.monadMeantFor(sub, sup);
      if (monad !== undefined)
        return this.unifier.unify(monad, expected) ?? this.relate(found, monad, subsumption);
    } else if (sub.kind === 'rigid' || sup.kind === 'rigid') {
      const through = this.assumedStep(sub, sup, subsumption);
      if (through !== undefined) return this.relate(through[0], through[1], subsumption);
    }
    return this.unifier.unify(found, expected);
  }

  /**
   * What `m a` must be if `sub` is to lie below it, where that is not simply `sub`. A `Request` is no monad,
   * but the `Cmd` above it is. An `Eff` must leave room for the abilities of the other computations in `m`.
   */
  private monadMeantFor(sub: NamedType, { head }: AppliedType): NamedType | undefined {
    if (sub.id === ACTION_ID || sub.id === REQUEST_ID) return this.freshInstance(CMD_ID);
    return sub.id === EFF_ID && resolve(head).kind === 'meta' ? this.freshInstance(EFF_ID) : undefined;
  }

  /** A computation fits wherever all its abilities are allowed. */
  private includeRow(rows: RowInclusion, mayWait = true): Clash | undefined {
    const { found, expected, subsumption } = rows;
    for (const ability of nearestAbilities(found)) {
      const clash = includeAbility(this.unifier, ability, expected);
      if (clash !== undefined) return clash;
    }
    const [sub, sup] = [asRow(found), asRow(expected)];
    if (sub.rest === undefined || sub.rest.kind === 'error' || sup.rest?.kind === 'error') return undefined;
    const isOther = (ability: NamedType): boolean => !sub.abilities.some(({ id }) => id === ability.id);
    if (sub.rest === sup.rest) {
      for (const ability of nearestAbilities(expected).filter(isOther))
        this.rowConditions.require(sub.rest, ability, subsumption.subject.span);
      return undefined;
    }
    if (sub.rest.kind === 'meta') {
      if (mayWait && this.rowConditions.mayConcern(sub.rest)) return void this.waitingRows.push(rows);
      const others = sup.abilities.filter(isOther);
      return this.unifier.unify(sub.rest, rowType(others, sup.rest));
    }
    if (sup.rest?.kind !== 'meta') return { kind: 'different', found, expected };
    // Solving the unknown now would close the row to abilities that later statements need.
    return this.postpone(
      { sub: sub.rest, sup: sup.rest, subsumption, woken: false, rows },
      sub.rest,
      sup.rest,
    );
  }

  private hasRelatives(type: ResolvedType, side: 'above' | 'below', { assumptions }: Subsumption): boolean {
    switch (type.kind) {
      case 'meta':
        return true;
      case 'named':
        return side === 'above'
          ? this.environment.supertypesOf(type.id).size > 0
          : this.environment.hasSubtypes(type.id);
      case 'applied':
        // `m a` may turn out to be a `Cmd`, which has actions and requests below it.
        return side === 'below' && isUnknown(type);
      case 'rigid':
        return neighboursOf(type, side, assumptions).length > 0;
      case 'bound':
      case 'error':
      case 'function':
      case 'polymorphic':
      case 'row':
        return false;
    }
  }

  private postpone(constraint: SubtypeConstraint, sub: ResolvedType, sup: ResolvedType): undefined {
    if (sub.kind === 'meta') {
      lowerLevel(sup, sub.level);
      (sub.waiting ??= []).push(constraint);
    }
    if (sup.kind === 'meta') {
      lowerLevel(sub, sup.level);
      (sup.waiting ??= []).push(constraint);
    }
    this.postponed.push(constraint);
    return undefined;
  }

  private upcast(found: Type, sub: NamedType, expected: Type, sup: NamedType): Clash | undefined {
    const fact = this.environment.subtypeFact(sub.id, sup.id);
    if (fact === undefined) return { kind: 'different', found, expected };
    const instance = substitution(fact.variables, this.freshFor(fact.variables));
    return (
      this.unifier.unifyAll(sub.args, replaceInNamed(fact.sub, instance).args) ??
      this.unifier.unifyAll(replaceInNamed(fact.sup, instance).args, sup.args)
    );
  }

  /**
   * Only a function lies above or below a function, and likewise for `Class` and `Eff`. The unknowns related to
   * this one are first made equal to it. Otherwise `a < b` and `a < b -> c` would unfold for ever,
   * and the occurs check would never see it.
   */
  private expandTo(unknown: MetaVariable, form: FunctionType | NamedType): Clash | undefined {
    for (const relative of relatedUnknowns(unknown)) this.unifier.unify(relative, unknown);
    const merged = resolve(unknown);
    if (somePart(form, (part) => part === merged)) return { kind: 'infinite', unknown, type: form };
    if (form.kind === 'named') return this.unifier.unify(merged, this.freshInstance(form.id));
    const parameter = form.parameter.kind === 'polymorphic' ? form.parameter : this.fresh();
    return this.unifier.unify(merged, functionType(parameter, this.fresh()));
  }

  /** What is left to show of `sub < sup` after using an assumption, if one leads there. */
  private assumedStep(sub: ResolvedType, sup: ResolvedType, place: Place): [Type, Type] | undefined {
    const next = (type: ResolvedType, side: 'above' | 'below'): readonly Type[] =>
      type.kind === 'rigid' ? neighboursOf(type, side, place.assumptions) : [];
    const above = next(sub, 'above').find((type) => this.mayBeSubtype(type, sup, place));
    if (above !== undefined) return [above, sup];
    const below = next(sup, 'below').find((type) => this.mayBeSubtype(sub, type, place));
    return below && [sub, below];
  }

  /** Whether the outermost forms of two types allow the first to lie below the second. */
  mayBeSubtype(from: Type, to: Type, place: Place = this): boolean {
    const sub = resolve(from);
    const sup = resolve(to);
    if (sub === sup) return true;
    if (sub.kind === 'named' && sup.kind === 'named') {
      return sub.id === sup.id || this.environment.supertypesOf(sub.id).has(sup.id);
    }
    if (sub.kind === 'rigid' || sup.kind === 'rigid') return this.assumedStep(sub, sup, place) !== undefined;
    return sub.kind === sup.kind;
  }
}

/** Most subsumptions in most programs are of this kind, and need no record. */
function plainlySame(found: Type, expected: Type): boolean {
  const sub = resolve(found);
  const sup = resolve(expected);
  return (
    sub === sup ||
    (sub.kind === 'named' && sup.kind === 'named' && sub.id === sup.id && sub.args.length === 0)
  );
}

function isRestricted(type: ResolvedType): boolean {
  return type.kind === 'meta' && type.restriction !== undefined;
}

function hasVariance(type: ResolvedType): type is FunctionType | (NamedType & { id: typeof CLASS_ID }) {
  return type.kind === 'function' || (type.kind === 'named' && (type.id === CLASS_ID || type.id === EFF_ID));
}

/** The unknowns that a chain of waiting constraints joins to `start`, in either direction. */
export function relatedUnknowns(start: MetaVariable): Iterable<MetaVariable> {
  if (start.waiting === undefined) return [start];
  const related = new Set([start]);
  for (const unknown of related) {
    for (const { sub, sup } of unknown.waiting ?? []) {
      const [low, high] = [resolve(sub), resolve(sup)];
      if (low.kind === 'meta' && high.kind === 'meta') related.add(low).add(high);
    }
  }
  return related;
}
