/** Failures of a running program. */
export const RUNTIME_CODES = [
  'match-failure',
  'illegal-forward-reference',
  'division-by-zero',
  'index-out-of-bounds',
  'user-error',
  'deadlock',
  'missing-extern',
  'stack-overflow',
] as const;
