/** Failures of a running program. */
export const RUNTIME_CODES = ['match-failure'] as const;
