/** Compares modules before and after a renaming, and refuses it unless they mean the same. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import type { CheckedModule } from '../../driver/module.js';
import { errorsOf } from '../../driver/repair/trials.js';
import { occurrencesIn, type SymbolKey } from '../occurrences.js';
import type { RenamedModule, Renaming } from './edits.js';
import { nodesOf } from './nodes.js';
import { placeIn, Refusal } from './refusal.js';

export interface Outcome extends RenamedModule {
  /** The module as it is with the edits. */
  readonly after: CheckedModule;
}

/** What one name meant, and what it means now. */
interface Meaning {
  readonly offset: number;
  readonly before: SymbolKey;
  readonly after: SymbolKey | undefined;
}

export function verify(outcomes: readonly Outcome[], renaming: Renaming): void {
  const refuse = (reason: string): never => {
    throw new Refusal(`${quote(renaming.from)} cannot become ${quote(renaming.to)}: ${reason}`);
  };
  const errors = outcomes.flatMap((outcome) => newErrors(outcome).map((error) => ({ ...outcome, error })));
  const refuseFor = ({ after, error }: (typeof errors)[number]): never =>
    refuse(`that would cause an error at ${placeIn(after, error.span?.start ?? 0)}. ${error.message}`);

  // A captured name often causes a type error too, which would explain less. So those come last.
  const early = errors.find(({ after, error }) => after.earlyDiagnostics.includes(error));
  if (early) refuseFor(early);
  const captured = firstCapture(outcomes, renaming);
  if (captured) refuse(`it would be confused with another ${quote(renaming.to)} at ${captured}.`);
  for (const outcome of outcomes) {
    const offset = firstRegrouping(outcome);
    if (offset !== undefined)
      refuse(`the code at ${placeIn(outcome.module, offset)} would be grouped differently.`);
  }
  if (errors.length > 0) refuseFor(errors[0]);
}

/** Errors are matched by their codes and lines, since their words may hold the name. No edit adds a line. */
export function newErrors({ module, after }: Outcome): Diagnostic[] {
  const keyIn = ({ file }: CheckedModule, { code, span }: Diagnostic): string =>
    `${code} ${file.lineAt(span?.start ?? 0)}`;
  const old = new Set(errorsOf(module).map((error) => keyIn(module, error)));
  return errorsOf(after).filter((error) => !old.has(keyIn(after, error)));
}

/** Names that shared a symbol must share one still, and no others may. */
function firstCapture(outcomes: readonly Outcome[], renaming: Renaming): string | undefined {
  const forwards = new Map<SymbolKey, SymbolKey | undefined>();
  const backwards = new Map<SymbolKey | undefined, SymbolKey>();
  for (const outcome of outcomes) {
    const keyword = firstWordMadeName(outcome, renaming.to);
    if (keyword !== undefined) return placeIn(outcome.module, keyword);
    for (const { offset, before, after } of meaningsIn(outcome, renaming)) {
      const isKept = (forwards.get(before) ?? after) === after && (backwards.get(after) ?? before) === before;
      if (after === undefined || !isKept) return placeIn(outcome.module, offset);
      forwards.set(before, after);
      backwards.set(after, before);
    }
  }
  return undefined;
}

/** In `send a`, the word is a keyword only until a variable of that name is in scope. */
function firstWordMadeName({ module, after, revision }: Outcome, word: string): number | undefined {
  const [old, now] = [module, after].map(
    (each) => new Set(occurrencesIn(each).written.map(({ span }) => span.end)),
  );
  return occurrencesIn(module).tokens.find(
    ({ text, end }) => text === word && !old.has(end) && now.has(revision.end(end)),
  )?.start;
}

function meaningsIn({ module, after, revision, writtenOut }: Outcome, { symbol, to }: Renaming): Meaning[] {
  const [old, now] = [occurrencesIn(module), occurrencesIn(after)];
  const written = new Map(now.written.map((each) => [`${each.namespace} ${each.span.end}`, each.symbol]));
  const stuffed = new Map(
    now.stuffed.map(({ name, dots, variable }) => [`${name} ${now.tokens[dots].start}`, variable]),
  );
  const lastAtEachPlace = new Map(old.written.map((each) => [`${each.namespace} ${each.span.end}`, each]));
  return [
    ...[...lastAtEachPlace.values()].map(({ namespace, span, symbol }) => ({
      offset: span.start,
      before: symbol,
      after: written.get(`${namespace} ${revision.end(span.end)}`),
    })),
    ...old.stuffed.map((each) => {
      const offset = old.tokens[each.dots].start;
      const moved = writtenOut.get(each);
      const key = `${each.field === symbol ? to : each.name} ${revision.start(offset)}`;
      const meant = moved === undefined ? stuffed.get(key) : written.get(`value ${moved}`);
      return { offset, before: each.variable, after: meant };
    }),
  ].sort((a, b) => a.offset - b.offset);
}

/** An operator's spelling may give it another precedence, and a word such as `send` may become a keyword. */
function firstRegrouping({ module, after, revision }: Outcome): number | undefined {
  if (revision.edits.length === 0) return undefined;
  const now = new Set(nodesOf(after).map(({ kind, span }) => `${kind} ${span.start} ${span.end}`));
  return nodesOf(module).findLast(
    ({ kind, span }) =>
      span.start < span.end && !now.has(`${kind} ${revision.start(span.start)} ${revision.end(span.end)}`),
  )?.span.start;
}
