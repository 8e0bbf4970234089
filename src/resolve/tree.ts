/**
 * The resolved tree: every name is a symbol, equations are gathered, bindings are in dependency order
 * and most sugar is gone. An `error` node stands for a mistake that has already been reported.
 */
import type { Span } from '../source/span.js';
import type { Id, Name } from './symbols.js';
import type { DeclaredValue, Node, Type, TypeDeclaration } from './type-tree.js';

export type { Id, Name };
export type * from './type-tree.js';

/** Most lists in the tree are empty, and they can all be this one. */
export const NONE: readonly never[] = [];

// Modules

export interface Module {
  readonly name: string;
  readonly types: readonly TypeDeclaration[];
  /** Values with a signature and no equations: the host supplies them, or the compiler derives them. */
  readonly externs: readonly DeclaredValue[];
  readonly derived: readonly DerivedInstance[];
  readonly defaults: readonly DefaultDeclaration[];
  readonly groups: readonly Group[];
  /** The values, instances and named patterns that are not exported. */
  readonly privateValues: readonly Id[];
  /** The names of the classes that may have lost an instance to a syntax error. */
  readonly brokenInstances: readonly string[];
  /** The other modules whose values its top-level bindings mention. */
  readonly usedModules: readonly string[];
}

export interface DerivedInstance extends DeclaredValue {
  /** Asked for by `deriving (…)`. Its signature is only a head, and its constraints are inferred. */
  readonly isFromClause?: true;
}

/** `default preferred < other` */
export interface DefaultDeclaration {
  readonly preferred: Name;
  readonly other: Name;
  readonly isPublic: boolean;
  readonly span: Span;
}

// Bindings

/** Bindings that truly depend on one another, in declared order. A list of groups is in dependency order. */
export interface Group {
  readonly isRecursive: boolean;
  readonly bindings: readonly Binding[];
}

export type Binding = VariableBinding | PatternBinding | NewBinding | NamedPatternBinding;

/** A variable being defined, with the signature that was written for it. */
export interface Binder extends Name {
  readonly signature?: Type;
}

interface BindingNode<Kind extends string> extends Node<Kind> {
  /** The ids that it mentions among those bound by its own sequence of bindings. */
  readonly uses: readonly Id[];
}

/** `x = e`. All the equations of a function make one of these, whose value is a `function`. */
export interface VariableBinding extends BindingNode<'variable'> {
  readonly binder: Binder;
  /** An instance has a signature, unless its absence has been reported. */
  readonly isInstance: boolean;
  /** Present for a default method. It has the type of that method, with the class as its first constraint. */
  readonly defaultOf?: { readonly struct: Name; readonly selector: Name };
  /** An editor's check has left its value out. */
  readonly isSkipped?: boolean;
  readonly value: Expression;
}

/** A pattern whose variables may have signatures. */
export interface Target {
  readonly pattern: Pattern;
  readonly binders: readonly Binder[];
}

export interface PatternBinding extends BindingNode<'pattern'>, Target {
  readonly value: Expression;
}

/** `pattern = new value`, only among statements. A `new` inside an expression is lifted into one of these. */
export interface NewBinding extends BindingNode<'new'>, Target {
  readonly value: Expression;
}

/** `pattern Even n = …`, only at top level. It is among the values because they may use each other. */
export interface NamedPatternBinding extends BindingNode<'named-pattern'> {
  readonly binder: Binder;
  readonly parameters: readonly (Name & { readonly takes: 'pattern' | 'expression' })[];
  readonly pattern: Pattern;
}

/** An equation, or an alternative of a `case`. Its body is an expression or a block of statements. */
export interface Clause<Body = Expression> extends RightSide<Body> {
  readonly patterns: readonly Pattern[];
  readonly span: Span;
}

export interface RightSide<Body = Expression> {
  /** The `where` bindings, in scope in every guard. */
  readonly groups: readonly Group[];
  /** An unguarded right side has one guard without qualifiers. */
  readonly guards: readonly Guard<Body>[];
}

export interface Guard<Body = Expression> {
  readonly qualifiers: readonly Qualifier[];
  readonly body: Body;
  readonly span: Span;
}

/** `pattern <- value` matches the value in a guard, and each element of it in a comprehension or `forall`. */
export type Qualifier =
  | (Node<'test'> & { readonly condition: Expression })
  | (Node<'generator'> & { readonly pattern: Pattern; readonly value: Expression })
  | (Node<'let'> & { readonly groups: readonly Group[] });

// Expressions

export type Expression =
  | Variable
  | Constructor
  | LiteralNode
  | Application
  | FunctionExpression
  | Guarded
  | Let
  | If
  | Case
  | Tuple
  | List
  | Comprehension
  | Struct
  | StructUpdate
  | Selection
  | Annotated
  | TypeValue
  | Hole
  | StateVariable
  | ClassExpression
  | Command
  | Timed
  | Forall
  | Handle
  | Node<'error'>;

export interface Variable extends Node<'variable'>, Name {}

export interface Constructor extends Node<'constructor'>, Name {}

/** A character is a code point. Negative numbers are literals too. */
export type Literal =
  /** Exact. One in hexadecimal or octal is a bit pattern, and may mean to fill the sign bit. */
  | { readonly kind: 'int'; readonly value: bigint; readonly isBitPattern?: boolean }
  | { readonly kind: 'char'; readonly value: number }
  /** In decimal, as written, so that it is rounded only once. */
  | { readonly kind: 'float'; readonly value: string }
  | { readonly kind: 'string'; readonly value: string };

export interface LiteralNode extends Node<'literal'> {
  readonly literal: Literal;
}

/**
 * Operators (`&&`, `||` and `!` among them), negation and sequences apply Prelude functions.
 * `form` says how it was written. An infix `&&` or `||` must short-circuit.
 */
export interface Application extends Node<'apply'> {
  readonly callee: Expression;
  readonly args: readonly Expression[];
  readonly form: 'prefix' | 'infix' | 'negation' | 'sequence' | 'index';
}

/** Every clause has the same number of patterns, at least one. Sections and `(.x)` are functions too. */
export interface FunctionExpression extends Node<'function'> {
  readonly form: 'equations' | 'lambda' | 'lambda-case' | 'section';
  /** The variable or field that the equations define. */
  readonly name?: string;
  readonly clauses: readonly Clause[];
}

/** The right side of a binding that has guards but no parameters. Without guards, `where` is a `let`. */
export interface Guarded extends Node<'guarded'>, RightSide {
  readonly name?: string;
}

export interface Let extends Node<'let'> {
  /** `where` if it stands for `x = body where groups`. */
  readonly form: 'let' | 'where';
  readonly groups: readonly Group[];
  readonly body: Expression;
}

/** `elsif` is an `if` alone in the `else` block; a missing `else` is an empty block. */
export interface If<Body = Expression> extends Node<'if'> {
  readonly condition: Expression;
  readonly consequent: Body;
  readonly alternative: Body;
}

/** Each clause has one pattern. Those of a `match` stay in written order, the default among them. */
export interface Case<Body = Expression> extends Node<'case'> {
  readonly form: 'case' | 'match';
  readonly scrutinee: Expression;
  readonly clauses: readonly Clause<Body>[];
}

/** `()` has no elements. */
export interface Tuple extends Node<'tuple'> {
  readonly elements: readonly Expression[];
}

export interface List extends Node<'list'> {
  readonly elements: readonly Expression[];
}

export interface Comprehension extends Node<'comprehension'> {
  readonly qualifiers: readonly Qualifier[];
  readonly element: Expression;
}

/** A struct value of any form. It has each selector of its type once: in written order, then the stuffed. */
export interface Struct extends Node<'struct'> {
  readonly struct: Name;
  readonly fields: readonly Field<Expression>[];
  /** Present if it is an instance that leaves methods out. These are not among `fields`. */
  readonly omitted?: OmittedMethods;
}

export interface OmittedMethods {
  readonly instance: Id;
  readonly selectors: readonly Name[];
  /** The head of the instance. */
  readonly span: Span;
}

export interface Field<Value> {
  readonly selector: Name;
  readonly value: Value;
  /** Supplied by `..`, which its spans then point at. */
  readonly isStuffed: boolean;
}

/** A copy of `target` with these fields replaced. There is at least one, and none is there twice. */
export interface StructUpdate extends Node<'struct-update'> {
  readonly target: Expression;
  readonly fields: readonly Field<Expression>[];
}

export interface Selection extends Node<'select'> {
  readonly target: Expression;
  readonly selector: Name;
}

export interface Annotated extends Node<'annotated'> {
  readonly value: Expression;
  readonly type: Type;
}

/** `(type T)`, as an expression or a pattern. */
export interface TypeValue extends Node<'type'> {
  readonly type: Type;
}

/** `_` as an expression. The checker reports it, since only it knows what would fit. */
export interface Hole extends Node<'hole'> {
  /** The variables in scope, the nearest first. */
  readonly inScope: readonly Id[];
}

// Objects

/** Reads a state variable as it is when the enclosing statement runs. */
export interface StateVariable extends Node<'state'>, Name {}

/** Creation evaluates `groups`, then `initialisers` in order, then `result`. */
export interface ClassExpression extends Node<'class'> {
  readonly self: Name;
  /** Every state variable. They are in scope, for typing, throughout the class. */
  readonly state: readonly Binder[];
  readonly groups: readonly Group[];
  readonly initialisers: readonly Initialiser[];
  readonly result: Expression;
}

/** `pattern := value` at class level. The pattern's variables are state variables. */
export interface Initialiser {
  /** The bindings of the class that it mentions. */
  readonly uses: readonly Id[];
  /** The `new`s lifted out of the value, which run just before it. */
  readonly groups: readonly Group[];
  readonly pattern: Pattern;
  readonly value: Expression;
  readonly span: Span;
}

export interface Command extends Node<'command'> {
  readonly form: 'do' | 'action' | 'request';
  /** The object that runs it. Only a `do` outside all classes binds this; the others refer to their owner. */
  readonly self: Name;
  readonly bindsSelf: boolean;
  readonly body: Block;
}

/** `after time action` or `before time action`, which is an `Action` again. */
export interface Timed extends Node<'timed'> {
  readonly form: 'after' | 'before';
  readonly time: Expression;
  readonly action: Expression;
}

/** The body is a `Cmd s t` or a `Class t`; the whole is the same with one list level per generator. */
export interface Forall extends Node<'forall'> {
  readonly form: 'do' | 'class';
  readonly qualifiers: readonly Qualifier[];
  readonly body: Expression;
}

export interface Block {
  readonly statements: readonly Statement[];
  readonly span: Span;
}

/** `new`, `<-` and `send` inside expressions have been lifted into statements before their own. */
export type Statement =
  | (Node<'bindings'> & { readonly groups: readonly Group[] })
  | Run
  | Send
  | Assignment
  | Update
  | If<Block>
  | Case<Block>
  | Loop
  | (Node<'result'> & { readonly value: Expression });

/** `pattern <- command`, or without a target just `command`. */
export interface Run extends Node<'run'> {
  readonly target?: Target;
  readonly command: Expression;
}

/** `send action`, whose `Msg` goes to `message`. In `after t send a` the action is `after t a`. */
export interface Send extends Node<'send'> {
  readonly message?: Name;
  readonly action: Expression;
}

/** `pattern := value`. The pattern's variables bind nothing: they carry the ids of state variables. */
export interface Assignment extends Node<'assign'> {
  readonly pattern: Pattern;
  readonly value: Expression;
}

/** `array!i!j := value` */
export interface Update extends Node<'update'> {
  readonly array: Name;
  readonly indices: readonly Expression[];
  readonly value: Expression;
}

/** `forall qualifiers do body` as a statement. It collects no results. */
export interface Loop extends Node<'loop'> {
  readonly qualifiers: readonly Qualifier[];
  readonly body: Block;
}

// Abilities

export interface Handle extends Node<'handle'> {
  readonly computation: Expression;
  readonly clauses: readonly HandlerClause[];
}

/** `{op p q -> k}` has the patterns `[p, q, k]`; `{p}` has no operation and the patterns `[p]`. */
export interface HandlerClause extends Clause {
  readonly operation?: Name;
}

// Patterns. They bind from left to right, and an expression inside one sees the variables before it.

export type Pattern =
  | Variable
  | Wildcard
  | LiteralNode
  | ConstructorPattern
  | ListPattern
  | StructPattern
  | AnnotatedPattern
  | BinaryPattern
  | ViewPattern
  | GuardPattern
  | SplitPattern
  | RangePattern
  | PayloadPattern
  | TypeValue
  | NamedPattern
  | MutablePattern
  | ErrorPattern;

export interface Wildcard extends Node<'wildcard'> {
  /** Present for `@_ stamp`, the pinned default of a `match`; empty if the stamp is left out. */
  readonly stamp?: string;
}

/** Tuples, `()` and `p : q` too. It has as many arguments as the constructor has fields. */
export interface ConstructorPattern extends Node<'constructor'> {
  readonly constructor: Name;
  readonly args: readonly Pattern[];
}

/** `[p, q]` or `array [p, q]` */
export interface ListPattern extends Node<'list' | 'array'> {
  readonly elements: readonly Pattern[];
}

/** It has each selector of its type once: in written order, then the stuffed. */
export interface StructPattern extends Node<'struct'> {
  readonly struct: Name;
  readonly fields: readonly Field<Pattern>[];
}

/** `(p :: T)`: an annotation, a subtype test or an `Any` test, as the types decide. */
export interface AnnotatedPattern extends Node<'annotated'> {
  readonly pattern: Pattern;
  readonly type: Type;
}

/** `v@p` is `v && p`. The two sides of `||` bind the same ids. */
export interface BinaryPattern extends Node<'and' | 'or'> {
  readonly left: Pattern;
  readonly right: Pattern;
}

/** `(view -> pattern)`. The predicate `(? f)` is `(f -> True)`. */
export interface ViewPattern extends Node<'view'> {
  readonly form: 'view' | 'predicate';
  readonly view: Expression;
  readonly pattern: Pattern;
}

/** `(pattern | qualifiers)` */
export interface GuardPattern extends Node<'guard'> {
  readonly pattern: Pattern;
  readonly qualifiers: readonly Qualifier[];
}

/** `left ++ right`, where the `fixed` side matches only lists of `length`. `p :+ q` is `p ++ [q]`. */
export interface SplitPattern extends Node<'split'> {
  readonly left: Pattern;
  readonly right: Pattern;
  readonly fixed: 'left' | 'right';
  readonly length: number;
}

/** Ends are included, and at least one is given. */
export interface RangePattern extends Node<'range'> {
  readonly of: 'int' | 'float' | 'char';
  readonly low?: Literal;
  readonly high?: Literal;
}

/** `_ (pattern :: type)` */
export interface PayloadPattern extends Node<'payload'> {
  readonly pattern: Pattern;
  readonly type: Type;
}

/** A use of a named pattern, with one argument for each parameter. */
export interface NamedPattern extends Node<'named'> {
  readonly name: Name;
  readonly args: readonly NamedPatternArgument[];
}

export type NamedPatternArgument =
  | { readonly takes: 'pattern'; readonly pattern: Pattern }
  | { readonly takes: 'expression'; readonly expression: Expression };

/** `(mut v)`. In its alternative `v` is read and assigned like a state variable, and writes through to `owner`. */
export interface MutablePattern extends Node<'mut'>, Name {
  readonly owner: Id;
}

/** Its parts still bind their variables, whose types are unknown. */
export interface ErrorPattern extends Node<'error'> {
  readonly parts: readonly Pattern[];
}
