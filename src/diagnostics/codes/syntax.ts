/** Mistakes in tokens, layout and grammar. */
export const SYNTAX_CODES = ['syntax-error', 'input-too-large'] as const;
