/**
 * Keeps instance search finite. An instance whose context is smaller than its head, as in `Eq [a] \\ Eq a`,
 * can be followed freely (the Paterson conditions, in Sulzmann and others, "Understanding Functional
 * Dependencies via Constraint Handling Rules", 2007). Any other may lead on for ever, so each step through one costs fuel.
 */
import type { Candidate } from '../instance-candidate.js';
import { hasMoreParts, somePart } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Wanted } from './wanted.js';

const MOST_RISKY_STEPS = 250;
const MOST_PARTS_AFTER_RISKY_STEP = 5000;

/** The risky steps that one constraint may still take. */
export class Fuel {
  private stepsLeft = MOST_RISKY_STEPS;

  allows(context: readonly Wanted[]): boolean {
    return (
      --this.stepsLeft >= 0 &&
      !context.some(({ predicate }) => hasMoreParts(predicate, MOST_PARTS_AFTER_RISKY_STEP))
    );
  }
}

const verdicts = new WeakMap<Candidate, boolean>();

export function isShrinking(candidate: Candidate): boolean {
  let verdict = verdicts.get(candidate);
  if (verdict === undefined) {
    const head = tally(candidate.head);
    const isSmaller = ({ size, uses }: Tally): boolean =>
      size < head.size && [...uses].every(([name, amount]) => amount <= (head.uses.get(name) ?? 0));
    verdict = candidate.context.every((part) => part.kind !== 'named' || isSmaller(tally(part)));
    verdicts.set(candidate, verdict);
  }
  return verdict;
}

interface Tally {
  readonly size: number;
  /** How often each variable occurs. */
  readonly uses: ReadonlyMap<string, number>;
}

function tally(type: Type): Tally {
  const uses = new Map<string, number>();
  let size = 0;
  somePart(type, (part) => {
    size++;
    if (part.kind === 'bound') uses.set(part.name, (uses.get(part.name) ?? 0) + 1);
    return false;
  });
  return { size, uses };
}
