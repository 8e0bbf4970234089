/**
 * Slips with commands and objects, such as `=` for `<-`, which show up as errors wherever their result is used. They
 * are guessed from the tokens, and the errors say which guesses are worth a trial.
 */
import type { Code } from '../../../diagnostics/codes.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../../source/source-file.js';
import { explainSlip } from '../../messages/slips.js';
import type { Candidate } from '../trials.js';
import { missingKeyword, noInterface, plainSignature, wrongKeyword } from './block-guesses.js';
import { linesOf, type Line } from './lines.js';
import type { Evidence, Guess, Slip } from './slip.js';
import * as Statement from './statement-guesses.js';

/** These guesses are tried first, so they are held to a part of the budget. */
const SHARE_OF_TRIALS = 1 / 2;
/** Each guess is tried only at the places nearest to the first errors. */
const MOST_PER_GUESS = 6;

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

/** The likeliest first, and no more than their share of so many `trials`. */
export function slipsInTokens(file: SourceFile, errors: readonly Diagnostic[], trials: number): Candidate[] {
  if (trials <= 0) return [];
  return propose(file, errors, GUESSES).slice(0, Math.ceil(trials * SHARE_OF_TRIALS));
}

/** The slips that Timber 1.0.3 allowed: a block that leaves out its `result`. */
export function missingResults(file: SourceFile, errors: readonly Diagnostic[]): Candidate[] {
  return propose(file, errors, [
    [Statement.returnForResult, missesValue],
    [Statement.droppedValue, missesValue],
  ]);
}

function propose(file: SourceFile, errors: readonly Diagnostic[], leads: readonly Lead[]): Candidate[] {
  const likely = leads.filter(([, symptom]) => errors.some(symptom));
  if (likely.length === 0) return [];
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
  return likely.flatMap(([guess, symptom]) => {
    const slips: Slip[] = [];
    for (const line of nearestFirst) if (slips.length < MOST_PER_GUESS) slips.push(...guess(line, evidence));
    return slips.map((slip): Candidate => ({
      edits: slip.edits,
      isBorneOutBy: (cured) => cured.some(symptom),
      explain: (cured) => explainSlip(slip, cured),
    }));
  });
}
