/**
 * Instance search: finds the instances whose heads unify with a goal, and backtracks through their contexts.
 * For `Show [Int]`, `Show [a] \\ Show a` is a candidate, and it is viable because `Show Int` has one too. Where
 * several fit, the most specific wins. The search solves no unknown and reports nothing: `InstanceSolver` acts
 * on its answers.
 */
import { Strength, strongest } from '../../resolve/strength.js';
import type { Id } from '../../resolve/symbols.js';
import { TYPED_ID } from '../builtin-types.js';
import type { Environment } from '../environment.js';
import { asCandidate, covers, isTypedRow, type Candidate } from '../instance-candidate.js';
import { strengthOf } from '../instance-table.js';
import { matchType, TrialUnifier } from '../matching.js';
import { asRow, replaceInNamed, sameType, substitution } from '../type-operations.js';
import type { Evidence } from '../typed-tree.js';
import { metaVariable, resolve, type NamedType } from '../types.js';
import type { Givens } from './wanted.js';

export interface Goal {
  readonly predicate: NamedType;
  readonly givens: Givens | undefined;
}

export type InstanceLookup =
  | { readonly kind: 'found'; readonly candidate: Candidate }
  | { readonly kind: 'none' }
  /** It depends on an unknown, or else on instances that nothing orders. */
  | { readonly kind: 'undecided' };

/** Instances such as `C [a] \\ C [[a]]` lead on for ever, so a search gives up after this many steps. */
const MOST_STEPS = 2000;
/** Looking ahead among overlapping instances happens at every step of the solver, so it gets fewer. */
const MOST_STEPS_AHEAD = 100;
/** How often a search for a default may look inside an unknown: `[a]`, `[[a]]`, `[[[a]]]`. */
const MOST_GUESSES = 4;

export class InstanceSearch {
  private readonly trial = new TrialUnifier();
  /** By class, and then by type. */
  private readonly solved = new Map<Id, Map<Id, Evidence | undefined>>();
  private stepsLeft = 0;
  private ignoresAdditions = false;

  constructor(private readonly environment: Environment) {}

  /**
   * The evidence for the two commonest goals, found without a search: one that the nearest assumption of its
   * class states exactly, and one like `Num Int`, which is solved once for the whole module.
   */
  solveDirectly(goal: Goal): Evidence | undefined {
    const { predicate } = goal;
    for (let scope = goal.givens; scope !== undefined; scope = scope.outer) {
      for (const { reference, scheme } of scope.entries) {
        const { type, predicates } = scheme;
        const view = type.kind === 'named' ? this.environment.viewAs(type, predicate.id) : undefined;
        if (view === undefined) continue;
        return predicates.length === 0 && sameType(view, predicate)
          ? { kind: 'instance', reference, arguments: [] }
          : undefined;
      }
    }
    const subject = predicate.args.length === 1 ? resolve(predicate.args[0]) : undefined;
    if (subject?.kind !== 'named' || subject.args.length > 0) return undefined;
    let solved = this.solved.get(predicate.id);
    if (solved === undefined) this.solved.set(predicate.id, (solved = new Map()));
    if (!solved.has(subject.id)) solved.set(subject.id, this.withoutContext(this.choose(goal)));
    return solved.get(subject.id);
  }

  /** The instance for a goal, if no solution of its unknowns could call for another. */
  choose(goal: Goal): InstanceLookup {
    const { predicate } = goal;
    const local = this.localCandidates(goal);
    if (local.length > 0 && matches(local[0], predicate)) return { kind: 'found', candidate: local[0] };
    if (this.isOpen(goal)) return { kind: 'undecided' };
    let candidates = this.candidates(goal);
    if (candidates.length > 1) {
      // Where every context fails, all stay: the best of them then explains what is missing.
      const viable = candidates.filter((candidate) => this.isViable(candidate, goal));
      if (viable.length > 0) candidates = viable;
      // An addition to the library must not leave undecided what the other instances decide.
      const older = candidates.filter((candidate) => strengthOf(candidate) !== Strength.added);
      if (older.length > 0) candidates = older;
    }
    if (candidates.length === 0) return { kind: 'none' };
    if (candidates.length === 1) return { kind: 'found', candidate: candidates[0] };
    const best = this.mostPreferred(candidates);
    const isFinal = best.length === 1 && matches(best[0], predicate) && local.length === 0;
    return isFinal ? { kind: 'found', candidate: best[0] } : { kind: 'undecided' };
  }

  /** Whether some solution of its unknowns might satisfy the goal. */
  mayHold(goal: Goal): boolean {
    this.stepsLeft = MOST_STEPS;
    return this.isPlausible(goal);
  }

  /** Whether choosing `candidate` for `goal` leaves a way to satisfy all the `others` too. */
  leadsToSolution(candidate: Candidate, goal: Goal, others: readonly Goal[]): boolean {
    this.stepsLeft = MOST_STEPS;
    const guesses = MOST_GUESSES + others.length;
    return this.assuming(candidate, goal, (context) => this.isSatisfiable([...context, ...others], guesses));
  }

  /** The instances and assumptions whose heads unify with the goal. */
  candidates(goal: Goal): Candidate[] {
    const global = this.environment.instances.candidatesFor(this.trial.resolveArguments(goal.predicate));
    const fits = (candidate: Candidate): boolean =>
      !(this.ignoresAdditions && strengthOf(candidate) === Strength.added) && this.unifies(candidate, goal);
    return [...this.localCandidates(goal), ...global.filter(fits)];
  }

  /** Asks a question as if the library had gained no instance since its first release. */
  withoutAdditions<Answer>(ask: () => Answer): Answer {
    this.ignoresAdditions = true;
    const answer = ask();
    this.ignoresAdditions = false;
    return answer;
  }

  /** The goals that limit their unknowns, those with the fewest candidates first. */
  mostConstrainedFirst<Each extends Goal>(goals: readonly Each[]): Each[] {
    const breadth = (goal: Goal): number =>
      this.isOpen(goal) && this.environment.instances.hasManyInstances(goal.predicate.id)
        ? Number.MAX_SAFE_INTEGER
        : this.candidates(goal).length;
    return goals
      .filter((goal) => !this.suitsAnyType(goal))
      .map((goal) => ({ goal, breadth: breadth(goal) }))
      .sort((a, b) => a.breadth - b.breadth)
      .map(({ goal }) => goal);
  }

  /** `Typed a` holds for whatever `a` becomes, so it cannot help to choose a default. */
  private suitsAnyType(goal: Goal): boolean {
    return goal.predicate.id === TYPED_ID && this.isOpen(goal);
  }

  /** The candidates to which no other is preferred. */
  mostPreferred(candidates: readonly Candidate[]): Candidate[] {
    const competing = strongest(candidates, strengthOf);
    return competing.filter(
      (candidate) => !competing.some((other) => other !== candidate && this.beats(other, candidate)),
    );
  }

  private withoutContext(choice: InstanceLookup): Evidence | undefined {
    if (choice.kind !== 'found' || !choice.candidate.instance || choice.candidate.context.length > 0)
      return undefined;
    return { kind: 'instance', reference: choice.candidate.reference, arguments: [] };
  }

  private beats(first: Candidate, second: Candidate): boolean {
    // An assumption that is only one possibility among others is no reason to pick it.
    if (!first.instance || !second.instance) return !!first.instance;
    const [isGeneral, isSpecific] = [covers(first, second), covers(second, first)];
    if (isGeneral !== isSpecific) return isSpecific;
    return !isGeneral && this.environment.instances.isPreferred(first.reference, second.reference);
  }

  /** Those of the nearest scope first, and of these the ones that fit without solving anything. */
  private localCandidates(goal: Goal): Candidate[] {
    const found: Candidate[] = [];
    for (let scope = goal.givens; scope !== undefined; scope = scope.outer) {
      if (scope.entries.length === 0) continue;
      const fitting = scope.entries
        .flatMap(
          ({ reference, scheme }) =>
            asCandidate(reference, scheme, goal.predicate.id, this.environment.hierarchy) ?? [],
        )
        .filter((candidate) => this.unifies(candidate, goal));
      const matching = fitting.filter((candidate) => matches(candidate, goal.predicate));
      if (matching.length > 0) return [matching.reduce((best, next) => (covers(next, best) ? best : next))];
      found.push(...fitting);
    }
    return found;
  }

  /** Whether nothing is known of any argument. Such a goal waits, even if its class has a single instance. */
  private isOpen({ predicate }: Goal): boolean {
    const { args } = predicate;
    if (isTypedRow(predicate)) return asRow(args[0]).rest?.kind === 'meta';
    return args.length > 0 && args.every((argument) => this.trial.isUnknown(argument));
  }

  private unifies(candidate: Candidate, goal: Goal): boolean {
    return this.assuming(candidate, goal, () => true);
  }

  private isViable(candidate: Candidate, goal: Goal): boolean {
    this.stepsLeft = MOST_STEPS_AHEAD;
    return this.hasPlausibleContext(candidate, goal);
  }

  private hasPlausibleContext(candidate: Candidate, goal: Goal): boolean {
    return this.assuming(candidate, goal, (context) => context.every((part) => this.isPlausible(part)));
  }

  private isPlausible(goal: Goal): boolean {
    if (this.isOpen(goal) || --this.stepsLeft < 0) return true;
    return this.candidates(goal).some((candidate) => this.hasPlausibleContext(candidate, goal));
  }

  /** A depth-first search that takes the goal with the fewest candidates first, so as to fail early. */
  private isSatisfiable(goals: readonly Goal[], guesses: number): boolean {
    const [goal] = this.mostConstrainedFirst(goals);
    if (goal === undefined) return true;
    if (guesses < 0 || --this.stepsLeft < 0) return false;
    const others = goals.filter((other) => other !== goal);
    const isGuess = this.isOpen(goal);
    return this.candidates(goal)
      .sort((a, b) => a.context.length - b.context.length)
      .some((candidate) =>
        this.assuming(candidate, goal, (context) =>
          this.isSatisfiable([...context, ...others], isGuess && context.length > 0 ? guesses - 1 : guesses),
        ),
      );
  }

  /** Unifies a candidate with the goal for the duration of `proceed`, which gets the candidate's context. */
  private assuming(
    candidate: Candidate,
    { predicate, givens }: Goal,
    proceed: (context: Goal[]) => boolean,
  ): boolean {
    const { head, variables } = candidate;
    const matched = matchType(head, variables, predicate);
    const fresh = substitution(
      variables,
      variables.map((_, i) => matched?.[i] ?? metaVariable(0)),
    );
    return this.trial.tentatively(
      () =>
        (matched !== undefined || this.trial.unify(replaceInNamed(head, fresh), predicate)) &&
        proceed(
          candidate.context.flatMap((part) =>
            part.kind === 'named' ? { predicate: replaceInNamed(part, fresh), givens } : [],
          ),
        ),
    );
  }
}

function matches({ head, variables }: Candidate, predicate: NamedType): boolean {
  return matchType(head, variables, predicate) !== undefined;
}
