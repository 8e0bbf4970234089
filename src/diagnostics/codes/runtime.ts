/** Failures of a running program. */
export const RUNTIME_CODES = [
  'match-failure',
  'illegal-forward-reference',
  'division-by-zero',
  'index-out-of-bounds',
  'user-error',
  'deadlock',
  'missing-extern',
  'io-error',
  'stack-overflow',
] as const;
