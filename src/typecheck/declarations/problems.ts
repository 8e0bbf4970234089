import type { Name } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import type { InstanceInfo, Kind } from '../interface.js';
import type { NamedType, Predicate, Type } from '../types.js';

/** A mistake in a written type, or in the declaration of a type, an instance or a default. */
export type DeclarationProblem = { readonly span: Span } & (
  WrittenTypeProblem | TypeProblem | InstanceProblem
);

export type ReportProblem = (problem: DeclarationProblem) => void;

export const MOST_PARTS_OF_A_SYNONYM = 10_000;

export interface KindMismatch {
  readonly kind: 'kind-mismatch';
  /** The type or type variable at the head, and how many arguments it is given. */
  readonly head: { readonly name: string; readonly is: 'type' | 'class' | 'variable'; readonly kind: Kind };
  readonly given: number;
  readonly expected: Kind;
  /** Where a variable got its kind. */
  readonly firstUse?: Span;
}

type WrittenTypeProblem =
  | KindMismatch
  | {
      readonly kind: 'partial-synonym';
      readonly name: string;
      readonly needed: number;
      readonly given: number;
    }
  | {
      readonly kind: 'unbound-variable';
      readonly name: string;
      readonly owner: Name;
      readonly parameters: readonly string[];
    }
  | { readonly kind: 'repeated-ability'; readonly id: string }
  | { readonly kind: 'huge-synonym'; readonly name: string }
  | { readonly kind: 'misplaced-wildcard' }
  | { readonly kind: 'misplaced-constraints' }
  | {
      readonly kind: 'not-a-class';
      readonly type: Type;
      readonly role: 'constraint' | 'instance';
      readonly isStruct: boolean;
    }
  | { readonly kind: 'ambiguous-signature'; readonly variable: string; readonly predicate: Predicate };

type TypeProblem =
  | {
      readonly kind: 'kind-signature';
      readonly name: Name;
      readonly stated: Kind;
      readonly parameters: number;
    }
  | { readonly kind: 'recursive-synonym'; readonly cycle: readonly Name[] }
  | {
      readonly kind: 'invalid-parent';
      readonly child: Name;
      readonly form: 'data' | 'struct';
      readonly parent: Type;
    }
  | { readonly kind: 'subtype-cycle'; readonly cycle: readonly Name[] }
  | {
      readonly kind: 'conflicting-parents';
      readonly name: string;
      readonly first: NamedType;
      readonly second: NamedType;
    }
  | { readonly kind: 'private-type'; readonly user?: string; readonly type: Name };

type InstanceProblem =
  | { readonly kind: 'duplicate-instance'; readonly first: InstanceInfo; readonly second: InstanceInfo }
  | { readonly kind: 'default-of-value'; readonly name: string }
  | {
      readonly kind: 'default-across-classes';
      readonly preferred: InstanceInfo;
      readonly other: InstanceInfo;
    }
  | { readonly kind: 'default-cycle'; readonly preferred: string; readonly other: string }
  | { readonly kind: 'default-of-private'; readonly name: string };
