/**
 * Warnings of certain trouble. A program is tried from its start, so it is warned of only if every run fails.
 * A module without an entry point is warned of each definition that fails whenever it is used.
 */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { bindersIn } from '../../resolve/parts.js';
import type { EntryPoint, TypedModule } from '../../typecheck/typed-tree.js';
import { Definitions, type ImportedCore } from './definitions.js';
import { explain } from './messages.js';
import type { ForwardReference, Problem, Reordering } from './problems.js';
import { findSuspects } from './suspects.js';
import { Trial, type Outcome, type Setting } from './trial.js';

const STEPS_PER_MODULE = 100_000;
const MOST_REORDERINGS = 12;

type Use = (trial: Trial) => void;

/** The module and its imports must be free of errors. `asProgram` adds its entry point, if it has one. */
export function foresee(
  typed: TypedModule,
  asProgram: () => TypedModule | undefined,
  imported: ImportedCore,
): Diagnostic[] {
  const suspects = findSuspects(typed.module);
  const program = suspects.groups.size > 0 && asProgram();
  if (!program) return [];
  const groups = [...suspects.groups];
  const { file } = groups[0].bindings[0].span;
  const setting: Setting = {
    definitions: new Definitions(program, imported),
    zeroDivisionAt: ({ span }) => (span?.file === file ? suspects.zeroDivisions.get(span.start) : undefined),
    budget: { steps: STEPS_PER_MODULE },
  };

  const warnings = new Map<number, Diagnostic>();
  const attempt = (use: Use): void => {
    const outcome = new Trial(setting).run(use);
    if (!isProblem(outcome)) return;
    const warning = explain(outcome, suspects, (problem) => reorder(problem, use, setting));
    if (warning.span.file === file && !warnings.has(warning.span.start))
      warnings.set(warning.span.start, warning);
  };

  if (program.entry) attempt(start(program.entry));
  // Recursive values at top level are set up when a program starts, whether it needs them or not.
  for (const group of groups.filter(({ isRecursive }) => isRecursive)) {
    if (setting.budget.steps <= 0) break;
    const bindings = setting.definitions
      .of(group)
      .flatMap((each) => (each.kind === 'group' ? each.bindings : []));
    const first = bindings.find(({ ordered }) => ordered);
    if (first) attempt((trial) => trial.valueOf(first.name));
  }
  // A program that fails anyway may as well hear of all its mistakes.
  if (!program.entry || warnings.size > 0) {
    for (const { id } of bindersIn(groups))
      if (setting.budget.steps > 0) attempt((trial) => trial.callWithUnknowns(trial.valueOf(id)));
  }
  return [...warnings.values()];
}

function start({ form, id }: EntryPoint): Use {
  return (trial) => (form === 'text' ? trial.write(trial.valueOf(id)) : trial.react(trial.valueOf(id)));
}

function isProblem(outcome: Outcome): outcome is Problem {
  return outcome.kind !== 'finished' && outcome.kind !== 'undecided';
}

/** Each refused look says which of two bindings must come first. Tries orders until one works or none is left. */
function reorder(problem: ForwardReference, use: Use, setting: Setting): Reordering {
  const { group } = problem;
  const members = group.flatMap(({ ordered }) => (ordered && !ordered.isProjection ? [ordered] : []));
  const looks: ForwardReference[] = [];
  for (let refused = problem; ;) {
    looks.push(refused);
    const declared = new Set(members.map(({ rank }) => rank));
    const ranks = sortByNeed([...declared], looks);
    if (!ranks) return { kind: 'cycle' };
    const order = ranks.map((rank) => members.find((member) => member.rank === rank)!);
    const outcome = new Trial({ ...setting, reordered: { group, ranks } }).run(use);
    if (outcome.kind === 'finished') return { kind: 'works', order };
    if (outcome.kind === 'needs-itself' && members.includes(outcome.member)) return { kind: 'cycle' };
    if (outcome.kind !== 'forward-reference' || outcome.group !== group || looks.length === MOST_REORDERINGS)
      return { kind: 'unconfirmed', order };
    refused = outcome;
  }
}

/** The declared order, with what each binding looks into moved in front of it, unless the looks form a cycle. */
function sortByNeed(declared: readonly number[], looks: readonly ForwardReference[]): number[] | undefined {
  const placed = new Set<number>();
  const place = (rank: number, path: readonly number[]): boolean => {
    if (path.includes(rank)) return false;
    const needs = looks.filter(({ looker }) => looker.rank === rank);
    if (!needs.every(({ target }) => place(target.rank, [...path, rank]))) return false;
    placed.add(rank);
    return true;
  };
  return declared.every((rank) => place(rank, [])) ? [...placed] : undefined;
}
