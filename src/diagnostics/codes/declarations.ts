/** Mistakes in type declarations, classes and instances, and gaps in coverage. */
export const DECLARATION_CODES = ['missing-instance'] as const;
