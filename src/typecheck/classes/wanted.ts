import type { Related } from '../../diagnostics/diagnostic.js';
import type { Id } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import type { Assumptions } from '../constraint.js';
import type { Dictionary } from '../typed-tree.js';
import type { NamedType, Scheme } from '../types.js';

/** A class constraint that has to be met. It is also the hidden argument that its evidence will fill. */
export interface Wanted extends Dictionary {
  readonly predicate: NamedType;
  /** The local instances and assumptions in scope where it arose. */
  readonly givens: Givens | undefined;
  readonly origin: WantedOrigin;
  /** The constraint whose instance asked for this one: `Eq [a]` for `Eq a`. */
  readonly parent?: Wanted;
  /** The variable that would have been overloaded by it, but for the monomorphism restriction. */
  restricts?: string;
}

export interface WantedOrigin {
  /** The use of an overloaded name, an integer literal, or the field of a derived instance. */
  readonly kind: 'use' | 'literal' | 'derived';
  /** The name as written, the digits of the literal, or the constructor that has the field, if just one does. */
  readonly name: string;
  readonly span: Span;
  /** The places that say why the type was expected, worked out only for a message. */
  readonly related?: () => readonly Related[];
}

/** One scope of dictionaries. It hides those of outer scopes, and the global instances. */
export interface Givens {
  readonly entries: readonly Given[];
  readonly outer: Givens | undefined;
  /** Set where a match adds to them, since the context of an instance may have a subtype constraint. */
  readonly assumptions?: Assumptions;
}

export function assumptionsIn(givens: Givens | undefined): Assumptions | undefined {
  return givens && (givens.assumptions ?? assumptionsIn(givens.outer));
}

/** A local instance, or an assumption, whose scheme is just `monomorphic(predicate)`. */
export interface Given {
  readonly reference: Id;
  readonly scheme: Scheme;
}

export function wanted(predicate: NamedType, givens: Givens | undefined, origin: WantedOrigin): Wanted {
  return { predicate, givens, origin, parent: undefined, evidence: undefined };
}
