/**
 * The typed tree is the resolved tree together with what inference found out about its nodes.
 * The findings are tables keyed by node, so the tree itself is never copied.
 */
import type {
  ConstructorPattern,
  Expression,
  Field,
  Id,
  Module,
  NamedPatternBinding,
  Pattern,
  Struct,
} from '../resolve/tree.js';
import type { Span } from '../source/span.js';
import type { Environment } from './environment.js';
import type { Scheme, Type } from './types.js';

export interface TypedModule {
  readonly module: Module;
  /** The types declared in the module and in all that it imports. */
  readonly environment: Environment;
  readonly findings: Findings;
  /**
   * The top-level variables about which a use and the definition can tell each other more than a type: those
   * whose type was left for their uses to decide, and those that may put conditions on an ability row.
   */
  readonly unsettled?: ReadonlySet<Id>;
  /** Present in the root module of a program. */
  readonly entry?: EntryPoint;
  /** Adds the usual entry point, if there is one, to a module without errors. Gives nothing if that is in error. */
  readonly asProgram?: () => TypedModule | undefined;
}

/** The top-level value that a run starts from. It is the `String` to write, or the command to run as the first message. */
export interface EntryPoint {
  readonly form: 'text' | 'reactive';
  readonly id: Id;
  readonly span: Span;
}

/** Types in these tables may hold solved unknowns: look at them through `resolve`. */
export interface Findings {
  /**
   * The dictionaries that an expression is applied to before anything else: an overloaded variable,
   * constructor, selection or annotation. An integer literal has its `IntLiteral` dictionary here,
   * unless it was soon seen to be an `Int`, and a fraction its `Floating` one, unless it is a plain `Float`.
   * A use of a named pattern has its dictionaries here too,
   * and `(type T)` and a test on an `Any` have one for `Typed T`.
   */
  readonly dictionaryArguments: Map<Expression | Pattern, readonly Dictionary[]>;
  /**
   * The dictionaries that an expression takes as hidden parameters: the value of an overloaded binding
   * or field, a rank-N argument, or the inside of an annotation. They enclose its `dictionaryArguments`.
   */
  readonly dictionaryParameters: Map<Expression | NamedPatternBinding, readonly Id[]>;
  /** Names for the dictionaries that an existential constructor stores before its fields. */
  readonly storedDictionaries: Map<ConstructorPattern, readonly Id[]>;
  /** The type of the value that each pattern is matched against, but for a constructor's variables and wildcards. */
  readonly matchedTypes: Map<Pattern, Type>;
  /** The type of the elements of each written list. */
  readonly elementTypes: Map<Expression, Type>;
  /** What `(p :: T)`, `_ (p :: T)` and a named pattern of a narrower type than its value look for at run time. */
  readonly patternTests: Map<Pattern, PatternTest>;
  /** The methods that an instance leaves out. */
  readonly suppliedMethods: Map<Struct, readonly SuppliedMethod[]>;
  /** The type of each variable that the module binds, local ones too. */
  readonly schemes: Map<Id, Scheme>;
}

export interface SuppliedMethod extends Field<Expression> {
  /** Absent if it comes from the instance of a superclass. */
  readonly defaultId?: Id;
}

export type PatternTest =
  | { readonly kind: 'constructors'; readonly ids: readonly Id[] }
  | { readonly kind: 'subtype'; readonly id: Id }
  | { readonly kind: 'any' };

/** A hidden argument. In a module without errors, every one has its evidence. */
export interface Dictionary {
  evidence: Evidence | undefined;
}

export type Evidence = InstanceEvidence | TypeEvidence;

/** `Typed (T a b)`, which the compiler supplies from the dictionaries for `a` and `b`. */
interface TypeEvidence {
  readonly kind: 'type';
  readonly id: Id;
  readonly arguments: readonly Dictionary[];
}

/**
 * A variable that holds a dictionary, applied to those that its own context needs. It is an instance,
 * global or local, or a hidden parameter. A subclass's dictionary serves for its superclass as it is.
 */
interface InstanceEvidence {
  readonly kind: 'instance';
  readonly reference: Id;
  readonly arguments: readonly Dictionary[];
}
