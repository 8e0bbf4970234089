/** Every diagnostic code, by phase. Codes are stable: scripts and editors rely on them. */

/** Mistakes in tokens, layout and grammar. */
const SYNTAX_CODES = ['syntax-error', 'input-too-large'] as const;

/** Mistakes in names, scopes and the binding rules. */
const NAME_CODES = [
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
  'extern-without-signature',
  'not-a-struct',
  'ambiguous-struct',
  'missing-field',
  'unknown-field',
  'duplicate-field',
  'or-pattern-variables',
  'ambiguous-split',
  'empty-range',
  'recursive-pattern',
  'misplaced-effect',
  'method-outside-class',
  'statement-in-class',
  'class-without-result',
  'statement-after-result',
  'state-outside-method',
  'state-not-initialised',
  'rebound-variable',
  'not-a-state-variable',
  'illegal-mut',
] as const;

/** Mistakes in type declarations, classes and instances, and gaps in coverage. */
const DECLARATION_CODES = [
  'kind-mismatch',
  'partial-synonym',
  'recursive-synonym',
  'unbound-type-variable',
  'repeated-ability',
  'misplaced-wildcard',
  'misplaced-constraints',
  'ambiguous-signature',
  'invalid-parent',
  'subtype-cycle',
  'conflicting-parents',
  'private-type',
  'not-a-class',
  'duplicate-instance',
  'own-typed-instance',
  'invalid-default',
  'missing-instance',
  'ambiguous-instance',
  'endless-instance',
  'cannot-derive',
  'incomplete-patterns',
  'redundant-pattern',
  'incomplete-match',
  'overlapping-match',
  'needless-default',
  'stale-default',
  'incomplete-handler',
  'coverage-limit',
] as const;

/** Mistakes found while inferring the types of expressions and patterns. */
const INFERENCE_CODES = [
  'type-mismatch',
  'infinite-type',
  'escaping-type',
  'undetermined-type',
  'overloaded-pattern-binding',
  'literal-out-of-range',
  'no-such-payload',
  'unhandled-ability',
  'ability-clash',
  'not-a-procedure',
  'no-common-type',
  'ambiguous-common-type',
] as const;

/** Warnings of failures that are sure to happen. */
export const CERTAIN_CODES = [
  'certain-forward-reference',
  'endless-recursion',
  'certain-division-by-zero',
] as const;

/** Mistakes in how modules and programs are put together. */
const DRIVER_CODES = [
  'missing-module',
  'import-cycle',
  'module-clash',
  'module-name-mismatch',
  'legacy-reading',
  'no-entry-point',
  'out-of-memory',
] as const;

/** Warnings that only `check --lint` gives. */
export const LINT_CODES = ['unused-name', 'unused-import', 'shadowed-name'] as const;

/** Failures of a running program. */
export const RUNTIME_CODES = [
  'match-failure',
  'illegal-forward-reference',
  'division-by-zero',
  'index-out-of-bounds',
  'user-error',
  'deadlock',
  'missing-extern',
  'foreign-error',
  'io-error',
  'stack-overflow',
] as const;

export const CODES = [
  ...SYNTAX_CODES,
  ...NAME_CODES,
  ...DECLARATION_CODES,
  ...INFERENCE_CODES,
  ...CERTAIN_CODES,
  ...DRIVER_CODES,
  ...LINT_CODES,
  ...RUNTIME_CODES,
] as const;

export type Code = (typeof CODES)[number];
