/**
 * Finds the dictionaries that overloaded code is given (Wadler and Blott, "How to make ad-hoc polymorphism
 * less ad hoc", 1989). `Eq [Int]` fits `eqList :: Eq [a] \\ Eq a`, which leaves `Eq Int`, so its evidence is
 * `eqList eqInt`. `Eq a` waits while `a` is unknown: a later use decides it, or the binding takes it as a
 * hidden parameter, or it is defaulted.
 */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import { CMD_ID, EFF_ID, INT_LITERAL_ID, TYPED_ID, UNIT_TYPE } from '../builtin-types.js';
import type { Environment } from '../environment.js';
import type { Candidate } from '../instance-candidate.js';
import { matchType } from '../matching.js';
import {
  asRow,
  containsError,
  containsUnknown,
  replaceInNamed,
  replaceVariables,
  rowType,
  substitution,
} from '../type-operations.js';
import { namedType, resolve, type MetaVariable, type NamedType, type Type } from '../types.js';
import { Defaulting } from './defaulting.js';
import { connectedGroups, entails, groupAlike } from './grouping.js';
import { describeInstanceProblem } from './messages.js';
import { distinctMistakes, type InstanceProblem } from './problems.js';
import { InstanceSearch } from './search.js';
import { Fuel, isShrinking } from './termination.js';
import type { Givens, Wanted } from './wanted.js';

/** What choosing an instance needs from type inference. */
export interface Unknowns {
  fresh(): MetaVariable;
  equate(first: Type, second: Type, span: Span): void;
  /** For an instance whose context has a subtype constraint. */
  subtype(sub: Type, sup: Type, span: Span, givens: Givens | undefined): void;
  /** Silences every later complaint about the unknowns of `type`. */
  abandon(type: Type): void;
}

const MOST_DEFAULTING_ROUNDS = 1000;

/** What one round of simplification leaves. */
interface Outcome {
  readonly waiting: Wanted[];
  readonly missing: Wanted[];
  /** Whether a choice solved an unknown, which may unblock those that wait. */
  improved: boolean;
}

export class InstanceSolver {
  private readonly search: InstanceSearch;
  private readonly defaulting: Defaulting;
  private readonly unorderedLiterals = new Set<string>();
  /** The missing instances that `gatheringMissing` has yet to report. */
  private gathered: Wanted[] | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly unknowns: Unknowns,
    private readonly reportDiagnostic: (diagnostic: Diagnostic) => void,
  ) {
    this.search = new InstanceSearch(environment);
    this.defaulting = new Defaulting(this.search);
  }

  /** Solves what can be solved, reports what never can be, and returns what waits for an unknown. */
  simplify(wanteds: readonly Wanted[]): Wanted[] {
    const missing: Wanted[] = [];
    let outcome: Outcome = { waiting: [...wanteds], missing, improved: true };
    while (outcome.improved) {
      const { waiting } = outcome;
      outcome = { waiting: [], missing, improved: false };
      for (const wanted of waiting) {
        wanted.evidence ??= this.search.solveDirectly(wanted);
        if (wanted.evidence || containsError(wanted.predicate) || this.reduce(wanted, outcome, new Fuel()))
          continue;
        this.report({ kind: 'endless', wanted });
        this.unknowns.abandon(wanted.predicate);
      }
    }
    for (const problem of distinctMistakes(missing, this.environment)) {
      const { origin, predicate } = problem.wanted;
      // Unknowns are about to be abandoned, so a message that shows them cannot wait.
      if (this.gathered && origin.kind === 'use' && !containsUnknown(predicate))
        this.gathered.push(problem.wanted, ...problem.others);
      else this.report(problem);
    }
    for (const { predicate } of missing) this.unknowns.abandon(predicate);
    return outcome.waiting;
  }

  /** Checks a top-level group, so that a type which lacks instances in several of its local bindings is one mistake. */
  gatheringMissing(check: () => void): void {
    const gathered: Wanted[] = (this.gathered = []);
    check();
    this.gathered = undefined;
    for (const problem of distinctMistakes(gathered, this.environment)) this.report(problem);
  }

  /** Settles constraints whose unknowns nothing else will decide. Each ends up solved or reported. */
  applyDefaults(wanteds: readonly Wanted[]): void {
    let waiting = this.simplify(wanteds);
    for (let round = 0; waiting.length > 0; round++) {
      if (round === MOST_DEFAULTING_ROUNDS) return this.report({ kind: 'endless', wanted: waiting[0] });
      waiting = this.simplify(connectedGroups(waiting).flatMap((group) => this.defaultOne(group)));
    }
  }

  /** Takes a computation for a procedure, if `wanteds` leave a choice of monads that no default settles. */
  defaultToProcedure(type: Type, wanteds: readonly Wanted[]): void {
    const known = resolve(type);
    const monad = known.kind === 'applied' ? resolve(known.head) : undefined;
    if (monad?.kind !== 'meta') return;
    const goals = wanteds.filter(({ predicate }) => predicate.args.some((arg) => resolve(arg) === monad));
    const procedure = namedType(CMD_ID, [UNIT_TYPE]);
    const allowsProcedure = ({ predicate, givens }: Wanted): boolean =>
      this.mayHold(
        replaceInNamed(predicate, (variable) => (variable === monad ? procedure : variable)),
        givens,
      );
    if (goals.length === 0 || !goals.every(allowsProcedure)) return;
    if (this.defaulting.choose(groupAlike(goals).map(([first]) => first)).kind === 'ambiguous')
      this.unknowns.equate(monad, procedure, goals[0].origin.span);
  }

  entails(given: NamedType, predicate: NamedType): boolean {
    return entails(given, predicate, this.environment);
  }

  mayHold(predicate: NamedType, givens: Givens | undefined): boolean {
    return this.search.mayHold({ predicate, givens });
  }

  /**
   * Solves `wanted` with the instance that `example`, a special case of it, would get, if that one is general
   * enough. Gives the constraints that are left.
   */
  solveLike(wanted: Wanted, example: NamedType): Wanted[] {
    const choice = this.search.choose({ predicate: example, givens: wanted.givens });
    if (choice.kind !== 'found' || !isShrinking(choice.candidate)) return [wanted];
    const { head, variables } = choice.candidate;
    return matchType(head, variables, wanted.predicate)
      ? this.commit(choice.candidate, wanted).context
      : [wanted];
  }

  /** Returns false if the chain of instances does not end. */
  private reduce(wanted: Wanted, outcome: Outcome, fuel: Fuel): boolean {
    wanted.evidence ??= this.search.solveDirectly(wanted);
    if (wanted.evidence !== undefined) return true;
    const choice = this.search.choose(wanted);
    if (choice.kind !== 'found') {
      const isOverlap = choice.kind === 'undecided' && !containsUnknown(wanted.predicate);
      if (isOverlap)
        this.report({
          kind: 'overlap',
          wanted,
          candidates: this.search.mostPreferred(this.search.candidates(wanted)),
        });
      else (choice.kind === 'none' ? outcome.missing : outcome.waiting).push(wanted);
      return true;
    }
    const { context, improved } = this.commit(choice.candidate, wanted);
    outcome.improved ||= improved;
    const isRisky = context.length > 0 && (improved || !isShrinking(choice.candidate));
    if (isRisky && !fuel.allows(context)) return false;
    return context.every((part) => this.reduce(part, outcome, fuel));
  }

  /** Makes `candidate` the evidence for `wanted`, and returns the constraints that it needs in turn. */
  private commit(candidate: Candidate, wanted: Wanted): { context: Wanted[]; improved: boolean } {
    const { reference, variables, head } = candidate;
    const { predicate, givens, origin } = wanted;
    const matched = matchType(head, variables, predicate);
    const instance = substitution(
      variables,
      variables.map((_, i) => matched?.[i] ?? this.unknowns.fresh()),
    );
    if (matched === undefined) this.unknowns.equate(replaceInNamed(head, instance), predicate, origin.span);
    const context: Wanted[] = [];
    for (const part of candidate.context) {
      if (part.kind === 'named') {
        if (containsError(part)) continue;
        context.push({
          predicate: replaceInNamed(part, instance),
          givens,
          origin,
          parent: wanted,
          evidence: undefined,
        });
      } else {
        this.unknowns.subtype(
          replaceVariables(part.sub, instance),
          replaceVariables(part.sup, instance),
          origin.span,
          givens,
        );
      }
    }
    wanted.evidence = candidate.isSupplied
      ? { kind: 'type', id: reference, arguments: context }
      : { kind: 'instance', reference, arguments: context };
    return { context, improved: matched === undefined };
  }

  /** Makes one choice for constraints that share unknowns, and returns those that remain. */
  private defaultOne(group: readonly Wanted[]): Wanted[] {
    for (const wanted of group) {
      // A computation that is kept with its type has the abilities that it needs, and no more.
      const end = openEndOf(wanted);
      if (end === undefined) continue;
      this.unknowns.equate(end, rowType([], undefined), wanted.origin.span);
      return [...group];
    }
    const alike = groupAlike(group);
    const choice = this.defaulting.choose(alike.map(([first]) => first));
    if (choice.kind === 'default') {
      const { candidate, position } = choice;
      // An assumption may be out of scope for the others, which find their own once the unknown is solved.
      const chosen = candidate.instance ? alike[position] : [alike[position][0]];
      return [...chosen.flatMap((wanted) => this.commit(candidate, wanted).context), ...group];
    }
    if (choice.kind !== 'ambiguous' || !this.isRepeat(choice)) this.report(choice);
    for (const { predicate } of group) this.unknowns.abandon(predicate);
    return [];
  }

  /** One missing `default` makes every literal of a program ambiguous, but it is one mistake. */
  private isRepeat({ wanted, candidates }: InstanceProblem & { kind: 'ambiguous' }): boolean {
    if (wanted.predicate.id !== INT_LITERAL_ID || candidates.length === 0) return false;
    const key = candidates.map(({ reference }) => reference).join();
    const isKnown = this.unorderedLiterals.has(key);
    this.unorderedLiterals.add(key);
    return isKnown;
  }

  /** Stays silent if a mistake that is already reported may be the cause. */
  private report(problem: InstanceProblem): void {
    const { predicate, givens } = problem.wanted;
    if (this.environment.instances.isIncomplete(predicate.id) || hasWrongGiven(givens)) return;
    this.reportDiagnostic(describeInstanceProblem(problem, this.environment));
  }
}

function hasWrongGiven(givens: Givens | undefined): boolean {
  return (
    !!givens &&
    (givens.entries.some(({ scheme }) => containsError(scheme.type)) || hasWrongGiven(givens.outer))
  );
}

/** The unknown that stands for further abilities in a row whose `Typed` is asked for. */
function openEndOf({ predicate, parent }: Wanted): MetaVariable | undefined {
  if (predicate.id !== TYPED_ID) return undefined;
  const { abilities, rest } = asRow(predicate.args[0]);
  if (rest?.kind !== 'meta') return undefined;
  // An unknown has no kind, so only its place tells that it is a row.
  const whole = parent?.predicate.id === TYPED_ID ? resolve(parent.predicate.args[0]) : undefined;
  const isOfEff = whole?.kind === 'named' && whole.id === EFF_ID && asRow(whole.args[0]).rest === rest;
  return abilities.length > 0 || isOfEff ? rest : undefined;
}
