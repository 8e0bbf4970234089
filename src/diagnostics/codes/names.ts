/** Mistakes in names, scopes and the binding rules. */
export const NAME_CODES = [
  'unknown-name',
  'ambiguous-name',
  'duplicate-definition',
  'non-linear-pattern',
  'arity-mismatch',
  'non-adjacent-equations',
  'signature-after-binding',
  'signature-without-binding',
  'duplicate-signature',
  'top-level-pattern-binding',
  'instance-without-signature',
  'not-a-struct',
  'ambiguous-struct',
  'missing-field',
  'unknown-field',
  'duplicate-field',
] as const;
