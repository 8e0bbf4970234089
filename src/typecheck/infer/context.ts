import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { localId, UNNAMED, type Id } from '../../resolve/symbols.js';
import type { Expression, NamedPattern, Variable } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import { INT } from '../builtin-types.js';
import { InstanceSolver } from '../classes/instance-solver.js';
import { assumptionsIn, wanted, type Givens, type Wanted, type WantedOrigin } from '../classes/wanted.js';
import type { Assumptions } from '../constraint.js';
import type { MatchSite } from '../coverage/problems.js';
import type { ModuleEnvironment } from '../declarations/module-environment.js';
import { INFERRED, type Reason } from '../reason.js';
import { Solver } from '../solve/solver.js';
import { sameType } from '../type-operations.js';
import type { Findings } from '../typed-tree.js';
import {
  ERROR_TYPE,
  isNamed,
  monomorphic,
  namedType,
  type NamedType,
  type Scheme,
  type Type,
} from '../types.js';
import type { WaitingChoice } from './choices.js';
import { explain } from './messages/explain.js';
import { Presenter } from './messages/presenter.js';
import type { Problem } from './problems.js';

const SHORTEST_RUN = 8;
/** Showing an unknown as `Int` takes a search of all constraints, so only this many messages do it. */
const MOST_GUESSING = 1000;

/** What local instances, assumptions and hidden types the code being checked may use. */
export interface Scope {
  readonly level: number;
  readonly givens: Givens | undefined;
  readonly assumptions: Assumptions | undefined;
}

/** The type that a variable already has when a pattern binds it, and why. */
export interface PresetType {
  readonly type: Type;
  readonly reason: Reason;
  /** Nothing has used the variable at that type, so a polymorphic field may give it a scheme instead. */
  readonly isProvisional?: boolean;
}

/** The state of inference in one module. Ids are unique, so one table serves every scope. */
export class Context {
  readonly solver: Solver;
  readonly instances: InstanceSolver;
  readonly findings: Findings = {
    dictionaryArguments: new Map(),
    dictionaryParameters: new Map(),
    storedDictionaries: new Map(),
    matchedTypes: new Map(),
    elementTypes: new Map(),
    patternTests: new Map(),
    suppliedMethods: new Map(),
    schemes: new Map(),
  };
  /** Every place that matches a value, for the coverage checker. */
  readonly matches: MatchSite[] = [];
  /** Class constraints not yet met, oldest first. */
  readonly wanteds: Wanted[] = [];

  /** Checks that wait until their generalisation scope closes: see `whenKnown`. */
  readonly deferred: { readonly type: Type; readonly check: () => void }[] = [];
  /** Checks that wait until every type in the module is known. */
  readonly lastChecks: (() => void)[] = [];
  /** Code whose meaning waits for a type: see `choices.ts`. */
  readonly choices: WaitingChoice[] = [];
  /** The types of bindings that have left it to later uses to choose among several best bounds. */
  readonly unsettled: Type[] = [];
  /** Numbers whose type was unknown when they were met. */
  readonly numerals: { readonly node: Expression; readonly dictionary: Wanted }[] = [];
  readonly constructorSchemes = new Map<Id, Scheme>();
  readonly presetTypes = new Map<Id, PresetType>();
  /** What to do at each use of a variable: a member of the group being inferred, or the `self` of a `do`. */
  readonly useListeners = new Map<Id, (use: Variable | NamedPattern) => void>();
  givens: Givens | undefined;
  private dictionaries = 0;
  private presenters = 0;

  constructor(
    readonly moduleName: string,
    readonly environment: ModuleEnvironment,
    readonly emit: (diagnostic: Diagnostic) => void,
  ) {
    const solver = new Solver(environment, (problem) => this.report(problem));
    this.solver = solver;
    this.instances = new InstanceSolver(
      environment,
      {
        fresh: () => solver.fresh(solver.level + 1),
        equate: (found, expected, span) => solver.equal(found, expected, { kind: 'error', span }, INFERRED),
        subtype: (sub, sup, span, givens) =>
          solver.assuming(assumptionsIn(givens), () =>
            solver.subtype(sub, sup, { kind: 'error', span }, INFERRED),
          ),
        abandon: (type) => solver.abandon(type),
      },
      emit,
    );
  }

  /** Writes the message at once, because inference goes on to change the types that it mentions. */
  report(problem: Problem): void {
    this.emit(explain(problem, this.presenter()));
    if (problem.kind === 'mismatch')
      this.dropWanteds(problem.subsumption.found, problem.subsumption.subject.span);
  }

  /** Drops the class constraints that the code at `span` put on a type now known to be a mistake. */
  dropWanteds(type: Type, span: Span): void {
    for (let i = this.wanteds.length - 1; i >= 0; i--) {
      const { origin, predicate } = this.wanteds[i];
      if (origin.span.start < span.start || origin.span.end > span.end) break;
      if (!predicate.args.some((argument) => sameType(argument, type))) continue;
      this.wanteds[i] = wanted(namedType(predicate.id, [ERROR_TYPE]), undefined, origin);
    }
  }

  presenter(): Presenter {
    return new Presenter(this.environment, this.presenters++ < MOST_GUESSING ? this.wanteds : []);
  }

  schemeOf(variable: Id): Scheme {
    return (
      this.findings.schemes.get(variable) ?? this.environment.valueScheme(variable) ?? monomorphic(ERROR_TYPE)
    );
  }

  want(predicate: NamedType, origin: WantedOrigin): Wanted {
    const constraint = wanted(predicate, this.givens, origin);
    this.wanteds.push(constraint);
    return constraint;
  }

  /** Past the first few, which a message may point at, a run of literals of one type shares one constraint. */
  constraintOfRun(className: Id, type: Type): Wanted | undefined {
    const isAlike = ({ origin, givens, predicate }: Wanted): boolean =>
      origin.kind === 'literal' &&
      givens === this.givens &&
      predicate.id === className &&
      predicate.args[0] === type;
    const { wanteds } = this;
    const isRun =
      wanteds.length >= SHORTEST_RUN &&
      isAlike(wanteds.at(-1)!) &&
      wanteds.slice(-SHORTEST_RUN).every(isAlike);
    return isRun ? wanteds.at(-1) : undefined;
  }

  /** Runs `check` when the scope that owns `type` closes, after which nothing can refine it. */
  whenKnown(type: Type, check: () => void): void {
    this.deferred.push({ type, check });
  }

  /** Ends a top-level group: records the dictionaries of its literals, and drops what only its messages needed. */
  finishGroup(): void {
    for (const { node, dictionary } of this.numerals) {
      if (!isIntLiteral(dictionary)) this.findings.dictionaryArguments.set(node, [dictionary]);
    }
    this.numerals.length = 0;
    this.solver.forgetCauses();
  }

  newDictionaryId(): Id {
    return localId(`${UNNAMED}-dictionary`, this.dictionaries++);
  }

  /** The present scope. Pass it to `leave` where what a pattern or a group brought in ends. */
  scope(): Scope {
    return { level: this.solver.level, givens: this.givens, assumptions: this.solver.assumptions };
  }

  leave(outer: Scope): void {
    this.solver.level = outer.level;
    this.givens = outer.givens;
    this.solver.assumptions = outer.assumptions;
  }
}

/** Whether a constraint is that of a literal that has turned out to be an `Int`, and so needs no dictionary. */
function isIntLiteral({ origin, predicate, parent }: Wanted): boolean {
  return origin.kind === 'literal' && parent === undefined && isNamed(predicate.args[0], INT.id);
}
