import type { Span } from '../../source/span.js';
import type { Binding, Lambda, Ordered } from '../tree.js';

export interface ForwardReference {
  readonly kind: 'forward-reference';
  readonly looker: Ordered;
  readonly target: Ordered;
  readonly group: readonly Binding[];
}

/** A failure that a trial met, and that a real run would meet too. */
export type Problem =
  | ForwardReference
  | { readonly kind: 'needs-itself'; readonly member: Ordered; readonly isPart: boolean }
  | { readonly kind: 'same-call'; readonly origin: NonNullable<Lambda['origin']> }
  | { readonly kind: 'zero-divisor'; readonly division: ZeroDivision };

export interface ZeroDivision {
  readonly operator: string;
  readonly span: Span;
}

/** What came of trying a group in other orders. It is `unconfirmed` if the trial of that order was cut short. */
export type Reordering =
  { readonly kind: 'works' | 'unconfirmed'; readonly order: readonly Ordered[] } | { readonly kind: 'cycle' };
