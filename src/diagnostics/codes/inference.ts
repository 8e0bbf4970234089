/** Mistakes found while inferring the types of expressions and patterns. */
export const INFERENCE_CODES = [
  'type-mismatch',
  'infinite-type',
  'escaping-type',
  'undetermined-type',
  'overloaded-pattern-binding',
  'no-such-payload',
  'unhandled-ability',
  'ability-clash',
  'not-a-procedure',
  'no-common-type',
  'ambiguous-common-type',
] as const;
