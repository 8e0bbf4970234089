/** Mistakes that concern a whole file or program. */
export const DRIVER_CODES = ['no-entry-point'] as const;
