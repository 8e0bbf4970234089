/** Mistakes in how modules and programs are put together. */
export const DRIVER_CODES = [
  'missing-module',
  'import-cycle',
  'module-clash',
  'module-name-mismatch',
  'legacy-reading',
  'no-entry-point',
  'out-of-memory',
] as const;
