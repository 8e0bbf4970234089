import type { Id } from '../resolve/symbols.js';
import type { Span } from '../source/span.js';

/**
 * The set of values that a pattern matches, as the coverage checker sees it: no variables and no expressions.
 * It is JSON data, since a module's interface holds the spaces of its named patterns.
 */
export type PatternSpace =
  | { readonly kind: 'any' | 'may-fail' }
  /** `type` is that of the matched value, which may have more constructors than the one that declares `id`. */
  | {
      readonly kind: 'constructor';
      readonly id: Id;
      readonly type: Id;
      readonly parts: readonly PatternSpace[];
    }
  /** The ends are ordinals, in decimal. */
  | { readonly kind: 'interval'; readonly of: NumberKind; readonly low: string; readonly high: string }
  | { readonly kind: 'list' | 'array'; readonly parts: readonly PatternSpace[] }
  | {
      readonly kind: 'split';
      readonly left: PatternSpace;
      readonly right: PatternSpace;
      readonly fixed: 'left' | 'right';
      readonly length: number;
    }
  | {
      readonly kind: 'struct';
      readonly id: Id;
      readonly selectors: readonly Id[];
      readonly parts: readonly PatternSpace[];
    }
  /** One of endlessly many cases: an `Any` that holds this type, or the `Type` value for it. */
  | { readonly kind: 'type'; readonly name: string; readonly parts: readonly PatternSpace[] }
  | { readonly kind: 'and'; readonly parts: readonly PatternSpace[] }
  /** `sides` are the places of the parts, if the program wrote them with `||`. */
  | { readonly kind: 'or'; readonly parts: readonly PatternSpace[]; readonly sides?: readonly Span[] }
  /** It tests some other value, as a view or a pattern guard does. */
  | { readonly kind: 'elsewhere'; readonly space: PatternSpace }
  | {
      readonly kind: 'named';
      readonly body: PatternSpace;
      readonly type?: Id;
      readonly parts: readonly PatternSpace[];
    }
  /** A space of lists, matched against a value of the data type `type` that extends them. */
  | { readonly kind: 'widened'; readonly space: PatternSpace; readonly type: Id }
  | { readonly kind: 'parameter'; readonly position: number };

export type NumberKind = 'int' | 'integer' | 'char' | 'float' | 'double';
