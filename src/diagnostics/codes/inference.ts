/** Mistakes found while inferring the types of expressions and patterns. */
export const INFERENCE_CODES = ['type-mismatch'] as const;
