/** The mistakes that the resolver finds, as data. Their wording is in `messages/`. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type * as Surface from '../parser/tree.js';
import type { Span } from '../source/span.js';
import type { Definition, TypeDefinition } from './exports.js';
import type { Barrier, Effect } from './objects/lifting.js';
import type { Name, Namespace } from './symbols.js';

export type Problem =
  | { readonly kind: 'syntax'; readonly diagnostic: Diagnostic }
  | UnknownName
  | AmbiguousName
  | { readonly kind: 'type-not-applicable'; readonly span: Span }
  | BindingProblem
  | FixityProblem
  | PatternProblem
  | ObjectProblem
  | StructProblem;

interface Named<Kind extends string> {
  readonly kind: Kind;
  readonly name: Surface.Name;
}

export interface UnknownName extends Named<'unknown-name'> {
  readonly namespace: Namespace;
  readonly clue: Clue | undefined;
  /** Names in scope that it may be a misspelling of. */
  readonly near: readonly string[];
  /** Further uses of it, which are the same mistake. */
  readonly others: Span[];
  /** It stands in a view, a predicate or a guard inside a pattern. */
  readonly isInPattern: boolean;
  /** A local variable of this name in the same declaration, whose scope does not reach this far. */
  outOfScopeBinder?: Span;
}

/** What is known about why a name is not in scope. */
export type Clue =
  | { readonly kind: 'unknown-module'; readonly near: readonly string[] }
  | { readonly kind: 'in-library'; readonly modules: readonly LibraryOffer[] }
  | { readonly kind: 'private'; readonly module: string }
  | { readonly kind: 'needs-qualifier'; readonly module: string; readonly qualifier: string }
  | {
      readonly kind: 'other-namespace';
      readonly namespace: Namespace;
      readonly definition: Definition;
      /** If it is a data type, the constructors of that type. */
      readonly constructors: readonly string[];
    }
  /** A state variable of a class around the current one. */
  | { readonly kind: 'outer-state'; readonly declared: Span }
  /** `f . g`, which selects the field `g`. */
  | { readonly kind: 'composition'; readonly dot: Span }
  /** A field of the struct being built, which does not see its own fields. */
  | { readonly kind: 'sibling-field'; readonly field: Span };

export interface LibraryOffer {
  readonly name: string;
  /** Importing it would make names in scope ambiguous, so `use` is the better advice. */
  readonly clashes: boolean;
}

export interface AmbiguousName extends Named<'ambiguous-name'> {
  readonly candidates: readonly Definition[];
}

export type BindingProblem =
  | (Named<'duplicate-definition'> & {
      readonly what: Namespace | 'parameter' | 'state';
      readonly first?: Span;
    })
  | (Named<'duplicate-signature' | 'signature-after-binding'> & { readonly first: Span })
  | (Named<'non-adjacent-equations'> & { readonly previous: Span; readonly misspelt?: Surface.Name })
  | (Named<'signature-without-binding'> & { readonly of: 'value' | 'type'; readonly near: readonly string[] })
  | MisspeltDefinition
  | MissingParentheses
  | (Named<'promotion-without-definition'> & { readonly of: 'value' | 'type' })
  | Named<'instance-without-signature' | 'capitalised-function' | 'extern-without-signature'>
  | { readonly kind: 'equation-arity'; readonly first: Surface.Equation; readonly other: Surface.Equation }
  | {
      readonly kind: 'constructor-arity';
      readonly pattern: Surface.ConstructorPattern;
      readonly arity: number;
    }
  | { readonly kind: 'top-level-pattern-binding'; readonly span: Span; readonly names: readonly string[] };

/** A signature without equations, above equations without a signature, under nearly the same name. */
export interface MisspeltDefinition extends Named<'misspelt-definition'> {
  readonly defined: Surface.Name;
  /** Where each equation has that name. */
  readonly mentions: readonly Span[];
  /** The program uses the signature's name, so it is the equations that are misspelt. */
  isDeclaredNameUsed: boolean;
}

export interface MissingParentheses extends Named<'missing-parentheses'> {
  readonly of: 'pattern' | 'field';
  readonly arity: number;
  /** The name with its arguments. */
  readonly span: Span;
}

export type FixityProblem =
  | (Named<'duplicate-fixity'> & { readonly first: Span })
  | (Named<'fixity-without-definition'> & { readonly isImported: boolean; readonly near: readonly string[] });

export type PatternProblem =
  | { readonly kind: 'or-pattern-variables'; readonly variables: readonly Name[]; readonly lacking: Span }
  | { readonly kind: 'ambiguous-split'; readonly span: Span }
  | {
      readonly kind: 'range-ends';
      readonly low?: Surface.Literal;
      readonly high?: Surface.Literal;
      readonly span: Span;
    }
  | { readonly kind: 'recursive-pattern'; readonly cycle: readonly Name[] }
  | Named<'pattern-as-value'>
  | (Named<'operation-arity'> & { readonly span: Span; readonly arity: number; readonly given: number })
  | (Named<'unknown-operation'> & {
      readonly operations: readonly string[];
      readonly near: readonly string[];
    });

interface AtEffect<Kind extends string> {
  readonly kind: Kind;
  readonly effect: Effect;
  readonly span: Span;
}

export type ObjectProblem =
  | (AtEffect<'misplaced-effect'> & { readonly barrier: Barrier | 'class-body' })
  | (AtEffect<'effect-needs-variable'> & { readonly variable: Name })
  | AtEffect<'effect-in-cycle'>
  | { readonly kind: 'method-outside-class'; readonly form: string; readonly span: Span }
  | (Named<'unknown-owner'> & { readonly current: string })
  | { readonly kind: 'statement-in-class'; readonly statement: Surface.Statement }
  | { readonly kind: 'class-without-result'; readonly span: Span; readonly last: Span | undefined }
  | { readonly kind: 'statement-after-result'; readonly span: Span; readonly result: Span }
  | (Named<'state-outside-method' | 'state-not-initialised'> & { readonly declared: Span })
  | (Named<'rebound-variable'> & { readonly role: 'self' | 'state'; readonly declared: Span })
  | (Named<'not-a-state-variable'> & {
      readonly reason: 'not-state' | 'no-class' | 'other-class';
      readonly declared: Span | undefined;
      readonly near: readonly string[];
    })
  | {
      readonly kind: 'illegal-mut';
      readonly reason: 'misplaced' | 'owner-assigned' | 'other-method';
      readonly name: string;
      readonly span: Span;
      readonly mut?: Span;
    };

/** Where a list of fields stands. */
export type StructUse = 'value' | 'instance' | 'pattern';

export type StructProblem =
  | Named<'not-a-struct'>
  | { readonly kind: 'ambiguous-struct'; readonly span: Span; readonly candidates: readonly TypeDefinition[] }
  | (Named<'duplicate-field'> & { readonly first: Span })
  | (Named<'unknown-field'> & {
      readonly struct: string;
      readonly use: StructUse | 'class';
      readonly fields: readonly string[];
      readonly near: readonly string[];
    })
  | {
      readonly kind: 'missing-fields';
      readonly span: Span;
      readonly struct: TypeDefinition;
      readonly use: StructUse;
      readonly own: readonly string[];
      readonly inherited: readonly { readonly name: string; readonly from: string }[];
    }
  | {
      readonly kind: 'nothing-to-stuff';
      readonly span: Span;
      readonly struct: string;
      readonly fields: readonly string[];
      /** A local variable that was probably meant to fill the first of the fields. */
      readonly misspelt?: Name;
    };
