import type { SelectorInfo } from '../interface.js';

/** Why an instance cannot be derived. */
export type Obstacle =
  | { readonly kind: 'class-parameters'; readonly amount: number }
  | { readonly kind: 'not-data' | 'higher-kinded' | 'abstract' | 'has-parents' | 'no-constructors' }
  | { readonly kind: 'struct-without-clause' | 'struct-to-parse' }
  | {
      readonly kind: 'polymorphic-constructor' | 'polymorphic-field' | 'not-enumeration';
      readonly name: string;
    }
  | { readonly kind: 'inconvertible-method'; readonly method: SelectorInfo };
