/** Mistakes in type declarations, classes and instances, and gaps in coverage. */
export const DECLARATION_CODES = [
  'kind-mismatch',
  'partial-synonym',
  'recursive-synonym',
  'unbound-type-variable',

  'misplaced-wildcard',
  'misplaced-constraints',
  'ambiguous-signature',
  'invalid-parent',
  'subtype-cycle',
  'conflicting-parents',
  'private-type',
  'not-a-class',
  'duplicate-instance',
  'invalid-default',
  'missing-instance',
  'ambiguous-instance',
  'endless-instance',
  'cannot-derive',
] as const;
