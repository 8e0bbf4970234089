/** Mistakes in how modules and programs are put together. */
export const DRIVER_CODES = ['no-entry-point', 'out-of-memory'] as const;
