/**
 * One slip with commands or objects, such as `=` for `<-`, shows up as errors wherever its result is used. So
 * after an error, likely slips are undone one at a time and the module is checked again. If that cures it, the
 * slip is reported in place of those errors, with a fix that is known to work.
 */
import type { Code } from '../../diagnostics/codes.js';
import { textOfEdit, type Diagnostic, type Edit } from '../../diagnostics/diagnostic.js';
import { SourceFile } from '../../source/source-file.js';
import { explainSlip } from '../messages/slips.js';
import { missingKeyword, noInterface, plainSignature, wrongKeyword } from './block-guesses.js';
import { linesOf, type Line } from './lines.js';
import type { Evidence, Guess, Slip } from './slip.js';
import * as Statement from './statement-guesses.js';

/** The search checks no more than this many variants of a module, and this much text in all. */
const MOST_TRIALS = 32;
const MOST_CHARACTERS = 200_000;
/** Each guess is tried only at the places nearest to the first errors. */
const MOST_PER_GUESS = 6;

/** Gives the errors of a variant of the module. */
export type Recheck = (variant: SourceFile) => readonly Diagnostic[];

type Symptom = (error: Diagnostic) => boolean;

/** A guess, and the kind of error that such a slip leads to. */
type Lead = readonly [Guess, Symptom];

function hasCode(...codes: Code[]): Symptom {
  return ({ code }) => codes.includes(code);
}

/** A type error that shows one of these types. */
function showsType(names: RegExp): Symptom {
  return (error) => isTypeError(error) && names.test(`${error.message} ${error.label}`);
}

function anyOf(...symptoms: Symptom[]): Symptom {
  return (error) => symptoms.some((symptom) => symptom(error));
}

const isTypeError = hasCode('type-mismatch', 'missing-instance', 'infinite-type');
const isSyntaxError = hasCode('syntax-error');
const showsCommand = showsType(/\b(Action|Request|Cmd|IO|Class|command)\b/);
const missesValue = showsType(/\(\)/);

/** Where two guesses would cure a module, the earlier is likelier. */
const GUESSES: readonly Lead[] = [
  [Statement.constantState, hasCode('not-a-state-variable')],
  [Statement.assignedLocal, hasCode('unknown-name')],
  [Statement.incremented, isSyntaxError],
  [noInterface, anyOf(isTypeError, hasCode('unknown-name'))],
  [Statement.undeclaredState, hasCode('not-a-state-variable')],
  [Statement.notAnAssignment, hasCode('rebound-variable', 'unknown-name')],
  [Statement.ownState, anyOf(isSyntaxError, isTypeError, hasCode('unknown-name'))],
  [Statement.newOfType, hasCode('unknown-name')],
  [Statement.returnForResult, anyOf(missesValue, showsCommand, isSyntaxError, hasCode('statement-in-class'))],
  [Statement.emptyArguments, isTypeError],
  [plainSignature, anyOf(showsCommand, hasCode('not-a-procedure'))],
  [Statement.valueRun, anyOf(showsCommand, hasCode('statement-in-class'))],
  [Statement.namedNotRun, showsCommand],
  [Statement.calledClass, showsCommand],
  [Statement.uncheckedLine, showsType(/\bMaybe\b/)],
  [Statement.droppedValue, missesValue],
  [Statement.usedNotRun, showsCommand],
  [wrongKeyword, anyOf(showsCommand, hasCode('not-a-procedure', 'not-a-state-variable'))],
  [missingKeyword, anyOf(isSyntaxError, showsCommand, showsType(/is given/), hasCode('misplaced-effect'))],
];

/** A slip, in words, and the errors that it accounts for. */
export interface Finding {
  readonly diagnostic: Diagnostic;
  readonly cured: readonly Diagnostic[];
}

/** The slips that cure some of `errors` and cause no new one. No two account for the same error. */
export function findSlips(file: SourceFile, errors: readonly Diagnostic[], recheck: Recheck): Finding[] {
  return search(file, errors, GUESSES, recheck);
}

/** The same among the slips that Timber 1.0.3 allowed: a block that leaves out its `result`. */
export function findMissingResults(
  file: SourceFile,
  errors: readonly Diagnostic[],
  recheck: Recheck,
): Finding[] {
  const leads = [Statement.returnForResult, Statement.droppedValue].map((guess): Lead => [
    guess,
    missesValue,
  ]);
  return search(file, errors, leads, recheck);
}

export function uncured(diagnostics: readonly Diagnostic[], findings: readonly Finding[]): Diagnostic[] {
  return diagnostics.filter((diagnostic) => !findings.some(({ cured }) => cured.includes(diagnostic)));
}

function search(
  file: SourceFile,
  errors: readonly Diagnostic[],
  leads: readonly Lead[],
  recheck: Recheck,
): Finding[] {
  const trials = Math.min(MOST_TRIALS, Math.floor(MOST_CHARACTERS / file.text.length));
  const likely = leads.filter(([, symptom]) => errors.some(symptom));
  if (likely.length === 0 || trials === 0) return [];
  const findings: Finding[] = [];
  for (const [slip, symptom] of propose(file, errors, likely).slice(0, trials)) {
    const cured = curedAmong(errors, recheck(edited(file, slip.edits)));
    if (!cured.some(symptom)) continue;
    findings.push({ diagnostic: explainSlip(slip, cured), cured });
    if (cured.length === errors.length) break;
  }
  const chosen: Finding[] = [];
  for (const finding of findings.sort((a, b) => b.cured.length - a.cured.length)) {
    const overlaps = ({ cured }: Finding): boolean => cured.some((error) => finding.cured.includes(error));
    if (!chosen.some(overlaps)) chosen.push(finding);
  }
  return chosen;
}

function propose(file: SourceFile, errors: readonly Diagnostic[], leads: readonly Lead[]): [Slip, Symptom][] {
  const lines = linesOf(file);
  const assigned = lines.flatMap(({ tokens }) => tokens.filter((_, at) => tokens[at + 1]?.type === ':='));
  const evidence: Evidence = {
    lines,
    errors,
    assigned: new Set(assigned.map(({ text }) => text)),
    textOf: ({ start, end }) => file.text.slice(start, end),
  };
  const origins = errors.slice(0, MOST_PER_GUESS).map(({ span }) => span?.start ?? 0);
  const distance = ({ span }: Line): number => Math.min(...origins.map((at) => Math.abs(span.start - at)));
  const nearestFirst = lines.toSorted((a, b) => distance(a) - distance(b));
  return leads.flatMap(([guess, symptom]) => {
    const slips: Slip[] = [];
    for (const line of nearestFirst) if (slips.length < MOST_PER_GUESS) slips.push(...guess(line, evidence));
    return slips.map((slip): [Slip, Symptom] => [slip, symptom]);
  });
}

/** The errors that have gone, or none if there is a new one. */
function curedAmong(errors: readonly Diagnostic[], remaining: readonly Diagnostic[]): Diagnostic[] {
  const cured = [...errors];
  for (const { message } of remaining) {
    const at = cured.findIndex((error) => error.message === message);
    if (at < 0) return [];
    cured.splice(at, 1);
  }
  return cured;
}

/** The edits are in source order. */
function edited(file: SourceFile, edits: readonly Edit[]): SourceFile {
  const text = edits.reduceRight(
    (text, edit) => text.slice(0, edit.span.start) + textOfEdit(edit, file) + text.slice(edit.span.end),
    file.text,
  );
  return new SourceFile(file.path, text);
}
