import type { Environment } from '../environment.js';
import type { Candidate } from '../instance-candidate.js';
import { entails, groupAlike, TypeKeys } from './grouping.js';
import type { Wanted } from './wanted.js';

export type InstanceProblem = { readonly wanted: Wanted } & (
  | { readonly kind: 'missing'; readonly repeats: readonly Wanted[] }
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

/** One missing instance is one mistake, however often it is needed. So is `'a' + 1`, which lacks two. */
export function distinctMistakes(missing: readonly Wanted[], environment: Environment): InstanceProblem[] {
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
  return groupAlike(causes.sort((a, b) => a.origin.span.start - b.origin.span.start)).map(
    ([wanted, ...repeats]) => ({ kind: 'missing', wanted, repeats }),
  );
}
