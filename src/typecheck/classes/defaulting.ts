/**
 * Chooses instances for constraints whose unknowns nothing else decides. It looks for a constraint with one
 * best instance among those that let all the others hold too. In `Num a, IntLiteral a` nothing orders
 * `numInt` and `numFloat`, but a default puts `intInt` before `intFloat`.
 *
 * What the library has gained must not change a choice. So the usual type of a class such as `Integral` comes
 * first, and then a solution made of older instances alone.
 */
import { INT_LITERAL_ID } from '../builtin-types.js';
import type { Candidate } from '../instance-candidate.js';
import { isNamed } from '../types.js';
import { TypeKeys } from './grouping.js';
import { kindOfClass } from './number-classes.js';
import type { InstanceProblem } from './problems.js';
import type { InstanceSearch } from './search.js';
import type { Givens, Wanted } from './wanted.js';

/** The instance to take for the goal at `position`. */
interface Default {
  readonly kind: 'default';
  readonly position: number;
  readonly candidate: Candidate;
}

export class Defaulting {
  /** A program asks the same few questions again and again. */
  private readonly answers = new Map<string, Default>();

  constructor(private readonly search: InstanceSearch) {}

  /** `goals` are distinct, and joined by their unknowns. */
  choose(goals: readonly Wanted[]): Default | InstanceProblem {
    if (goals.some(({ givens }) => assumesAnything(givens))) return this.searchFor(goals);
    const keys = new TypeKeys();
    const question = goals.map(({ predicate }) => keys.of(predicate)).join();
    const answer = this.answers.get(question) ?? this.searchFor(goals);
    if (answer.kind === 'default') this.answers.set(question, answer);
    return answer;
  }

  private searchFor(goals: readonly Wanted[]): Default | InstanceProblem {
    const choice = this.usualNumber(goals) ?? this.search.withoutAdditions(() => this.mostPreferred(goals));
    return choice.kind === 'default' ? choice : this.mostPreferred(goals);
  }

  private usualNumber(goals: readonly Wanted[]): Default | undefined {
    const { search } = this;
    for (const [position, goal] of goals.entries()) {
      const usual = kindOfClass(goal.predicate.id)?.usual;
      const candidate =
        usual &&
        search.candidates(goal).find(({ instance, head }) => instance && isNamed(head.args[0], usual.id));
      if (!candidate) continue;
      const others = goals.filter((other) => other !== goal);
      if (search.leadsToSolution(candidate, goal, others)) return { kind: 'default', position, candidate };
    }
    return undefined;
  }

  private mostPreferred(goals: readonly Wanted[]): Default | InstanceProblem {
    const { search } = this;
    const options = search.mostConstrainedFirst(goals);
    let problem: InstanceProblem | undefined;
    for (const goal of options) {
      const others = options.filter((other) => other !== goal);
      const best = search.mostPreferred(
        search.candidates(goal).filter((candidate) => search.leadsToSolution(candidate, goal, others)),
      );
      if (best.length === 1) return { kind: 'default', position: goals.indexOf(goal), candidate: best[0] };
      if (!problem || goal.predicate.id === INT_LITERAL_ID)
        problem = { kind: 'ambiguous', wanted: goal, others, candidates: best };
      if (best.length === 0) break;
    }
    return problem ?? { kind: 'untold-type', wanted: goals[0] };
  }
}

function assumesAnything(givens: Givens | undefined): boolean {
  return givens !== undefined && (givens.entries.length > 0 || assumesAnything(givens.outer));
}
