/** Tries edits on a copy of a module. Every search for a repair draws on the one budget that is kept here. */
import { textOfEdit, type Diagnostic, type Edit } from '../../diagnostics/diagnostic.js';
import { SourceFile } from '../../source/source-file.js';
import type { CheckedModule } from '../module.js';

/** Work is counted in characters checked, and not in time, so that the messages are the same on every machine. */
const BUDGET = 100_000;
/** What it costs to check a module with nothing in it. */
const COST_OF_STARTING = 300;

/** A guess at a mistake, with the edits that would undo it. */
export interface Candidate {
  /** In source order. */
  readonly edits: readonly Edit[];
  /** Whether the guess is to be believed, given that it removes just these errors. */
  isBorneOutBy(cured: readonly Diagnostic[]): boolean;
  explain(cured: readonly Diagnostic[], repaired: CheckedModule): Diagnostic;
}

/** A mistake, in words, and the errors that it accounts for. */
export interface Finding {
  readonly diagnostic: Diagnostic;
  readonly cured: readonly Diagnostic[];
}

export class Trials {
  private remaining: number;

  constructor(
    private readonly file: SourceFile,
    private readonly checkVariant: (variant: SourceFile) => CheckedModule,
  ) {
    this.remaining = Math.floor(BUDGET / (file.text.length + COST_OF_STARTING));
  }

  /** How many more variants may be checked. */
  get left(): number {
    return this.remaining;
  }

  /** The module as it is after the edits, which are in source order. */
  check(edits: readonly Edit[]): CheckedModule {
    this.remaining--;
    return this.checkVariant(new SourceFile(this.file.path, applyEdits(this.file, edits)));
  }

  /**
   * Finds the candidates that cure some of the `open` errors of `module`, and bring no new one. Of two that cure
   * the same error, the one that cures more is kept, or else the earlier.
   */
  search(module: CheckedModule, open: readonly Diagnostic[], candidates: Iterable<Candidate>): Finding[] {
    const errors = errorsOf(module);
    const findings: Finding[] = [];
    for (const candidate of candidates) {
      if (this.left <= 0) break;
      const repaired = this.check(candidate.edits);
      const cured = this.curedBy(candidate.edits, errors, errorsOf(repaired));
      if (cured.length === 0 || !cured.every((error) => open.includes(error))) continue;
      if (!candidate.isBorneOutBy(cured)) continue;
      findings.push({ diagnostic: candidate.explain(cured, repaired), cured });
      if (cured.length === open.length) break;
    }
    const chosen: Finding[] = [];
    for (const finding of findings.sort((a, b) => b.cured.length - a.cured.length))
      if (uncured(finding.cured, chosen).length === finding.cured.length) chosen.push(finding);
    return chosen;
  }

  /** The errors that the edits remove, or none if they bring a new one. */
  private curedBy(edits: readonly Edit[], before: Diagnostic[], after: Diagnostic[]): Diagnostic[] {
    const growth = (edit: Edit): number =>
      textOfEdit(edit, this.file).length - (edit.span.end - edit.span.start);
    const moved = (offset: number): number =>
      edits.reduce((to, edit) => (edit.span.end <= offset ? to + growth(edit) : to), offset);
    const isSame = (old: Diagnostic, error: Diagnostic): boolean =>
      old.code === error.code && (old.span && moved(old.span.start)) === error.span?.start;
    const cured = [...before];
    for (const error of after) {
      // Several errors may stand at one place, as the fields of a `{..}` do.
      const alike = cured.filter((old) => isSame(old, error));
      if (alike.length === 0) return [];
      cured.splice(cured.indexOf(alike.find(({ message }) => message === error.message) ?? alike[0]), 1);
    }
    return cured;
  }
}

/** The text from `start` to `end`, as it is after the edits, which all lie inside it. */
export function applyEdits(
  file: SourceFile,
  edits: readonly Edit[],
  start = 0,
  end = file.text.length,
): string {
  let result = '';
  let copied = start;
  for (const edit of edits) {
    result += file.text.slice(copied, edit.span.start) + textOfEdit(edit, file);
    copied = edit.span.end;
  }
  return result + file.text.slice(copied, end);
}

export function errorsOf({ diagnostics }: CheckedModule): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function uncured<Item extends Diagnostic>(
  diagnostics: readonly Item[],
  findings: readonly Finding[],
): Item[] {
  return diagnostics.filter((diagnostic) => !findings.some(({ cured }) => cured.includes(diagnostic)));
}
