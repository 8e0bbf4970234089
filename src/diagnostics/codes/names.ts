/** Mistakes in names, scopes and the binding rules. */
export const NAME_CODES = ['unknown-name'] as const;
