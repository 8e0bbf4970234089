/**
 * A line in another language's syntax may parse, and then fails with errors that say nothing of the cause. So after
 * an error such lines are put into Timber and the module is checked again. Each line gets one message, and of the
 * other diagnostics only those stay that the translated module has too.
 */
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../../source/source-file.js';
import type { Span } from '../../../source/span.js';
import { explainHabit } from '../../messages/habits.js';
import type { CheckedModule } from '../../module.js';
import { linesOf } from '../tokens/lines.js';
import type { Trials } from '../trials.js';
import { guessHabits, type Evidence, type Habit } from './guesses.js';

const MOST_ROUNDS = 4;

/** Gives nothing if the module shows no such habit. */
export function withHabitsExplained(module: CheckedModule, trials: Trials): CheckedModule | undefined {
  if (trials.left <= 0) return undefined;
  const { file } = module;
  let candidates = propose(module);
  for (let round = 0; round < MOST_ROUNDS && trials.left > 0 && candidates.length > 0; round++) {
    const habits = withoutOverlaps(candidates);
    const trial = trials.check(
      habits.flatMap(({ edits }) => edits).sort((a, b) => a.span.start - b.span.start),
    );
    const faulty = linesWithErrors(trial);
    const isCured = ({ span }: Habit): boolean => !faulty.has(lineOf(file, span));
    const refuted = new Set(habits.filter((habit) => !habit.isCertain && !isCured(habit)));
    if (refuted.size === 0) return reported(module, trial, habits, isCured);
    candidates = candidates.filter((habit) => !refuted.has(habit));
  }
  return undefined;
}

function propose(module: CheckedModule): Habit[] {
  const { file, diagnostics } = module;
  const faulty = linesWithErrors(module);
  const unknown = diagnostics.flatMap(({ code, span }) =>
    code === 'unknown-name' && span ? file.text.slice(span.start, span.end) : [],
  );
  const evidence: Evidence = {
    unknown: new Set(unknown),
    lines: linesOf(file),
    hasError: ({ span }) => faulty.has(lineOf(file, span)),
  };
  return evidence.lines.flatMap((line) => guessHabits(line, evidence));
}

function withoutOverlaps(candidates: readonly Habit[]): Habit[] {
  const habits: Habit[] = [];
  for (const habit of candidates) if (habit.span.start >= (habits.at(-1)?.span.end ?? 0)) habits.push(habit);
  return habits;
}

function reported(
  module: CheckedModule,
  trial: CheckedModule,
  habits: readonly Habit[],
  isCured: (habit: Habit) => boolean,
): CheckedModule {
  const { file } = module;
  const byLine = new Map<number, Habit[]>();
  for (const habit of habits) {
    const line = lineOf(file, habit.span);
    byLine.set(line, [...(byLine.get(line) ?? []), habit]);
  }
  const explanations = [...byLine.values()].map((onLine) =>
    explainHabit(onLine[0], isCured(onLine[0]) ? onLine.flatMap(({ edits }) => edits) : []),
  );
  // The translation may reword a message, as by another suggestion, but it moves no line.
  const key = (source: SourceFile, { code, span }: Diagnostic): string => `${lineOf(source, span)} ${code}`;
  const remaining = new Set(trial.diagnostics.map((diagnostic) => key(trial.file, diagnostic)));
  const isIndependent = (diagnostic: Diagnostic): boolean =>
    !byLine.has(lineOf(file, diagnostic.span)) && remaining.has(key(file, diagnostic));
  const replaced = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
    [...explanations, ...diagnostics.filter(isIndependent)].sort(
      (a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0),
    );
  const { diagnostics, earlyDiagnostics } = module;
  return { ...module, diagnostics: replaced(diagnostics), earlyDiagnostics: replaced(earlyDiagnostics) };
}

function linesWithErrors({ file, diagnostics }: CheckedModule): Set<number> {
  return new Set(
    diagnostics.filter(({ severity }) => severity === 'error').map(({ span }) => lineOf(file, span)),
  );
}

function lineOf(file: SourceFile, span: Span | undefined): number {
  return file.lineAt(span?.start ?? 0);
}
