import type { Case, FunctionExpression, Guarded, Handle, Name, PatternBinding } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { SelectorInfo } from '../interface.js';
import type { Example } from './matrix.js';

/** A place where a value is matched, and where failing to match is a run-time error. */
export type MatchSite = FunctionExpression | Guarded | Case<unknown> | PatternBinding | Handle;

export type CoverageProblem = { readonly span: Span } & (
  | Incomplete
  | { readonly kind: 'redundant-clause'; readonly site: MatchSite; readonly catchAll?: CatchAll }
  | { readonly kind: 'redundant-side' }
  | { readonly kind: 'overlap'; readonly first: Span; readonly example: Example; readonly mayFail: boolean }
  | { readonly kind: 'unused-default' }
  | { readonly kind: 'second-default'; readonly first: Span }
  | StaleDefault
  | IncompleteHandler
  | { readonly kind: 'too-hard' }
);

export interface Incomplete {
  readonly kind: 'incomplete';
  readonly site: MatchSite;
  readonly missing: readonly Example[];
  /** Whether some clause has a guard, a predicate or a view that the checker cannot see through. */
  readonly mayFail: boolean;
  readonly nearMiss?: NearMiss;
}

/** Two neighbouring functions that were probably meant to be one. */
export interface NearMiss {
  readonly misspelt: Name;
  readonly meant: Name;
}

/** An earlier clause that takes every value. */
export interface CatchAll {
  readonly span: Span;
  /** Its only pattern, if that is a variable. */
  readonly variable?: string;
}

export interface IncompleteHandler {
  readonly kind: 'incomplete-handler';
  readonly site: Handle;
  /** The operations that have no clause, although another of their ability has. */
  readonly missing: readonly SelectorInfo[];
  readonly hasResultClause: boolean;
}

export interface StaleDefault {
  readonly kind: 'stale-default';
  readonly written: string;
  readonly stamp: string;
  readonly constructors: readonly string[];
  readonly added?: string;
}
