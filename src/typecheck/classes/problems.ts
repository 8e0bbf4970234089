import { append } from '../../support/collections.js';
import type { Environment } from '../environment.js';
import type { Candidate } from '../instance-candidate.js';
import { entails, groupAlike, TypeKeys } from './grouping.js';
import type { Wanted } from './wanted.js';

export type InstanceProblem = { readonly wanted: Wanted } &
  /** The `others` are missing at the same type, and may be of other classes. */
  (
    | { readonly kind: 'missing'; readonly others: readonly Wanted[] }
    /** Several instances fit a known type, and none is the most specific. */
    | { readonly kind: 'overlap'; readonly candidates: readonly Candidate[] }
    /** Defaulting found several unordered `candidates`, or none that suits the `others` too. */
    | {
        readonly kind: 'ambiguous';
        readonly others: readonly Wanted[];
        readonly candidates: readonly Candidate[];
      }
    /** Nothing but `Typed` constrains an unknown. */
    | { readonly kind: 'untold-type' }
    | { readonly kind: 'endless' }
  );

/** One type that lacks instances is one mistake, however many it lacks and however often they are needed. */
export function distinctMistakes(
  missing: readonly Wanted[],
  environment: Environment,
): (InstanceProblem & { kind: 'missing' })[] {
  if (missing.length === 0) return [];
  const distinct = groupAlike(missing).map(([first]) => first.predicate);
  const keys = new TypeKeys();
  const subject = ({ predicate }: Wanted): string => predicate.args.map((type) => keys.of(type)).join();
  const isLiteral = (wanted: Wanted): boolean => wanted.origin.kind === 'literal';
  const blamed = new Set(missing.filter((wanted) => !isLiteral(wanted)).map(subject));
  // What lacks `Ord` needs no second report that it lacks `Eq`.
  const isImplied = ({ predicate }: Wanted): boolean =>
    distinct.some((other) => other.id !== predicate.id && entails(other, predicate, environment));
  const causes = missing.filter(
    (wanted) => !(isLiteral(wanted) && blamed.has(subject(wanted))) && !isImplied(wanted),
  );
  const mistakes = new Map<string, Wanted[]>();
  for (const wanted of causes.sort((a, b) => a.origin.span.start - b.origin.span.start)) {
    // Each class that cannot be derived needs a cure of its own.
    append(mistakes, wanted.origin.kind === 'derived' ? keys.of(wanted.predicate) : subject(wanted), wanted);
  }
  return [...mistakes.values()].map(([wanted, ...others]) => ({ kind: 'missing', wanted, others }));
}
