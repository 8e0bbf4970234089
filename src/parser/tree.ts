/**
 * The surface tree: a module as it was written, with operators grouped by their spelling and patterns told
 * apart from expressions. Names are still text, and equations still stand one by one.
 */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../source/span.js';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

/** `Geo.area` has the text `area` and the qualifier `Geo`. A module's name keeps its dots in `text`. */
export interface Name {
  readonly text: string;
  readonly qualifier?: string;
  readonly span: Span;
}

/**
 * Something that parses but may not stand here, such as `a == b == c`, or `n + 1` as a pattern. Whoever
 * resolves the node reports its diagnostic: only then is it known whether `Even (n + 1)` wants a pattern.
 */
export interface Invalid extends Node<'invalid'> {
  readonly diagnostic: Diagnostic;
  /** The variables that a mistaken pattern seems to bind, so that their uses are not reported too. */
  readonly binds: readonly Name[];
}

// Modules and declarations

export interface Module {
  /** Absent where the file has no header. */
  readonly name?: Name;
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
  readonly privateDeclarations: readonly Declaration[];
  readonly span: Span;
}

export function allDeclarations(module: Module): Declaration[] {
  return [...module.declarations, ...module.privateDeclarations];
}

export interface Import extends Node<'import' | 'use'> {
  readonly module: Name;
  /** The name after `as`. */
  readonly alias?: Name;
}

export type Declaration =
  | Binding
  | KindSignature
  | Synonym
  | DataDeclaration
  | StructDeclaration
  | Promotion
  | DerivedInstance
  | DefaultOrder
  | FixityDeclaration
  | Extern
  | PatternDeclaration
  | AbilityDeclaration
  | BrokenDeclaration;

export interface KindSignature extends Node<'kind-signature'> {
  readonly name: Name;
  readonly declared: Kind;
}

export interface TypeParameter {
  readonly name: Name;
  readonly declared?: Kind;
}

interface TypeDeclaration<Kind extends string> extends Node<Kind> {
  readonly name: Name;
  readonly parameters: readonly TypeParameter[];
}

export interface Synonym extends TypeDeclaration<'synonym'> {
  readonly type: Type;
}

export interface DataDeclaration extends TypeDeclaration<'data'> {
  /** The types after `>`. */
  readonly subtypes: readonly Type[];
  readonly constructors: readonly ConstructorDeclaration[];
  /** The classes after `deriving`. */
  readonly deriving: readonly Name[];
}

export interface ConstructorDeclaration {
  readonly name: Name;
  readonly fields: readonly Type[];
  readonly predicates: readonly Predicate[];
  readonly span: Span;
}

export interface StructDeclaration extends TypeDeclaration<'struct'> {
  readonly isClass: boolean;
  /** The types after `<`. */
  readonly supertypes: readonly Type[];
  readonly fields: readonly Signature[];
  /** The default methods of a class. */
  readonly defaults: readonly Equation[];
  /** The classes after `deriving`. */
  readonly deriving: readonly Name[];
}

/** `typeclass A, B` makes classes of structs, and `instance a, b` makes instances of values. */
export interface Promotion extends Node<'promote-classes' | 'promote-instances'> {
  readonly names: readonly Name[];
}

/** `deriving instance n :: T` or `default n :: T`. */
export interface DerivedInstance extends Node<'derived-instance'> {
  readonly name: Name;
  readonly type: Type;
}

/** `default preferred < other`. */
export interface DefaultOrder extends Node<'default-order'> {
  readonly preferred: Name;
  readonly other: Name;
}

export interface Fixity {
  readonly precedence: number;
  readonly associativity: 'left' | 'right' | 'none';
}

/** `infixl 6 +++`. A declaration of several operators gives one of these for each. */
export interface FixityDeclaration extends Node<'fixity'> {
  readonly name: Name;
  readonly fixity: Fixity;
}

export interface Extern extends Node<'extern'> {
  readonly names: readonly Name[];
  readonly type?: Type;
}

export interface PatternDeclaration extends Node<'pattern'> {
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly pattern: Pattern;
}

export interface AbilityDeclaration extends TypeDeclaration<'ability'> {
  readonly operations: readonly Signature[];
}

/** A declaration whose syntax error has been reported, with the names that it seems to define. */
export interface BrokenDeclaration extends Node<'broken'> {
  /** If it is an instance, the names that may be its class. */
  readonly classes: readonly Name[];
  readonly values: readonly Name[];
  readonly types: readonly Name[];
  readonly constructors: readonly Name[];
  readonly selectors: readonly Name[];
}

// Bindings

export type Binding = Signature | Equation | PatternBinding | Instance;

export interface Signature extends Node<'signature'> {
  readonly names: readonly Name[];
  readonly type: Type;
}

/** One equation, prefix or infix. `x = e` is one without parameters. */
export interface Equation extends Node<'equation'> {
  readonly name: Name;
  readonly parameters: readonly Pattern[];
  readonly rightSide: RightSide<Expression>;
}

export interface PatternBinding extends Node<'pattern-binding'> {
  readonly pattern: Pattern;
  readonly rightSide: RightSide<Expression>;
}

/**
 * `instance n :: T` has no right side: its equation follows. `instance … where binds` has a struct block
 * for one. `instance C T where …` has no name, and `instance n = e` lacks the type that it needs.
 */
export interface Instance extends Node<'instance'> {
  readonly name?: Name;
  readonly type?: Type;
  readonly rightSide?: RightSide<Expression>;
}

export interface RightSide<Body> {
  /** Without guards there is one branch, and it has no qualifiers. */
  readonly branches: readonly Branch<Body>[];
  /** The `where` blocks as written. Each is in scope in those before it. */
  readonly wheres: readonly (readonly Binding[])[];
  readonly span: Span;
}

export interface Branch<Body> {
  readonly guards: readonly Qualifier[];
  readonly body: Body;
  readonly span: Span;
}

export interface Alternative<Body> {
  readonly pattern: Pattern;
  readonly rightSide: RightSide<Body>;
  readonly span: Span;
}

export type Qualifier =
  | (Node<'generator'> & { readonly pattern: Pattern; readonly source: Expression })
  | (Node<'let'> & { readonly bindings: readonly Binding[] })
  | (Node<'condition'> & { readonly condition: Expression });

// Types

export type Kind =
  Node<'star'> | Node<'wildcard'> | (Node<'arrow'> & { readonly from: Kind; readonly to: Kind });

export type Type =
  | (Node<'variable'> & { readonly name: Name })
  /** Also `()`, `[]`, `(,)`, `(,,)`…, with that text. */
  | (Node<'constructor'> & { readonly name: Name })
  | Node<'wildcard'>
  | (Node<'application'> & { readonly head: Type; readonly args: readonly Type[] })
  | (Node<'function'> & { readonly from: Type; readonly to: Type })
  | (Node<'list'> & { readonly element: Type })
  | (Node<'tuple'> & { readonly elements: readonly Type[] })
  | (Node<'qualified'> & { readonly type: Type; readonly predicates: readonly Predicate[] })
  /** `{A, B | rest}`. */
  | (Node<'row'> & { readonly abilities: readonly Type[]; readonly rest?: Name });

export type Predicate =
  | (Node<'class'> & { readonly type: Type })
  | (Node<'subtype'> & { readonly sub: Type; readonly sup: Type })
  | (Node<'binder'> & TypeParameter)
  | (Node<'qualified'> & { readonly predicate: Predicate; readonly predicates: readonly Predicate[] });

// Expressions

/** A character's value is its code point. */
export type Literal =
  /** Exact. One in hexadecimal or octal is a bit pattern, and may mean to fill the sign bit. */
  | { readonly kind: 'int'; readonly value: bigint; readonly isBitPattern?: boolean }
  | { readonly kind: 'char'; readonly value: number }
  /** In decimal, as written, so that it is rounded only once. */
  | { readonly kind: 'float'; readonly value: string }
  | { readonly kind: 'string'; readonly value: string };

export interface Field<Value> {
  readonly name: Name;
  readonly value: Value;
  readonly span: Span;
}

/** `{a = x}`, `T {a = x}` or, stuffed, `T {a = x ..}`. */
export interface Braces<Value> extends Node<'struct'> {
  readonly type?: Name;
  readonly fields: readonly Field<Value>[];
  readonly stuffed: boolean;
}

/** `case e of …`, or `match e of …` if checked. */
export interface Case<Body> extends Node<'case'> {
  readonly checked: boolean;
  readonly scrutinee: Expression;
  readonly alternatives: readonly Alternative<Body>[];
}

/** Operands at the even places, operators between them. */
export type Chain = readonly Expression[];

interface Regroupable {
  /** What the node was grouped from, if that has several operators. Their declarations may group it otherwise. */
  readonly chain?: Chain;
}

/** The span of a parenthesised expression includes the parentheses. */
export type Expression = BareExpression & Regroupable & { readonly parenthesised?: boolean };

type BareExpression =
  | Invalid
  /** Operators too, `&&`, `||` and `!` among them. */
  | (Node<'variable'> & { readonly name: Name })
  /** Also `:`, `()`, `(,)`, `(,,)`…, with that text. `[]` is an empty list. */
  | (Node<'constructor'> & { readonly name: Name })
  | Node<'hole'>
  | (Node<'literal'> & { readonly literal: Literal })
  | (Node<'application'> & { readonly head: Expression; readonly args: readonly Expression[] })
  | (Node<'binary'> & {
      readonly operator: Expression;
      readonly left: Expression;
      readonly right: Expression;
    })
  | (Node<'negation'> & { readonly operand: Expression })
  /** `(operand +)` is a left section. */
  | (Node<'left-section' | 'right-section'> & { readonly operator: Expression; readonly operand: Expression })
  | (Node<'selection'> & { readonly target: Expression; readonly selector: Name })
  /** `target {x = 1}`. */
  | (Node<'struct-update'> & { readonly target: Expression; readonly fields: readonly Field<Expression>[] })
  /** `(.x)`. */
  | (Node<'selector'> & { readonly selector: Name })
  | (Node<'index'> & { readonly array: Expression; readonly index: Expression })
  | (Node<'lambda'> & { readonly parameters: readonly Pattern[]; readonly body: Expression })
  | (Node<'lambda-case'> & { readonly alternatives: readonly Alternative<Expression>[] })
  | (Node<'let'> & { readonly bindings: readonly Binding[]; readonly body: Expression })
  | (Node<'if'> & { readonly condition: Expression; readonly then: Expression; readonly else: Expression })
  | Case<Expression>
  | (Node<'tuple' | 'list'> & { readonly elements: readonly Expression[] })
  | (Node<'sequence'> & { readonly from: Expression; readonly then?: Expression; readonly to?: Expression })
  | (Node<'comprehension'> & { readonly element: Expression; readonly qualifiers: readonly Qualifier[] })
  | (Node<'annotation'> & { readonly expression: Expression; readonly type: Type })
  | Braces<Expression>
  | (Node<'struct-block'> & {
      readonly type?: Name;
      readonly bindings: readonly Binding[];
      readonly stuffed: boolean;
    })
  /** `(type T)`. */
  | (Node<'type-value'> & { readonly type: Type })
  | (Node<'handle'> & {
      readonly computation: Expression;
      readonly alternatives: readonly HandlerAlternative[];
    })
  | Command
  /** The body is a `do`, a `class` or a `new`. */
  | (Node<'forall'> & { readonly qualifiers: readonly Qualifier[]; readonly body: Expression })
  /** `new c` and `<- c`. */
  | (Node<'new' | 'run'> & { readonly operand: Expression })
  | (Node<'after' | 'before'> & { readonly time: Expression; readonly action: Expression })
  | Send;

export interface Command extends Node<'do' | 'class' | 'action' | 'request'> {
  /** The name after `@`. */
  readonly self?: Name;
  readonly body: Block;
}

/** `send a` or `after delay send a`. */
export interface Send extends Node<'send'> {
  readonly delay?: Expression;
  readonly action: Expression;
  /** What the same words mean where a variable named `send` is in scope, if they then mean anything. */
  readonly asCall?: Expression;
}

/** `{operation p q -> continuation}`, or `{p}` for the final result. */
export type HandlerPattern =
  | (Node<'operation'> & {
      readonly operation: Name;
      readonly args: readonly Pattern[];
      readonly continuation: Pattern;
    })
  | (Node<'result'> & { readonly pattern: Pattern });

export interface HandlerAlternative {
  readonly pattern: HandlerPattern;
  readonly rightSide: RightSide<Expression>;
  readonly span: Span;
}

// Statements

export type Block = readonly Statement[];

export type Statement =
  | Binding
  | (Node<'let'> & { readonly bindings: readonly Binding[] })
  /** `pattern <- command`. */
  | (Node<'bind'> & { readonly pattern: Pattern; readonly command: Expression })
  | (Node<'assign'> & { readonly pattern: Pattern; readonly value: Expression })
  /** `array!i!j := value`. */
  | (Node<'update'> & {
      readonly array: Name;
      readonly indices: readonly Expression[];
      readonly value: Expression;
    })
  | (Node<'result'> & { readonly value: Expression })
  /** The `if` and each `elsif` is an arm. */
  | (Node<'if'> & { readonly arms: readonly IfArm[]; readonly else?: Block })
  | Case<Block>
  | (Node<'command'> & { readonly command: Expression });

export interface IfArm {
  readonly condition: Expression;
  readonly body: Block;
  readonly span: Span;
}

// Patterns

export type Pattern = BarePattern & Regroupable;

type BarePattern =
  | Invalid
  | (Node<'variable'> & { readonly name: Name })
  | Node<'wildcard'>
  | (Node<'literal'> & { readonly literal: Literal })
  | ConstructorPattern
  | (Node<'tuple' | 'list' | 'array'> & { readonly elements: readonly Pattern[] })
  | Braces<Pattern>
  | (Node<'annotation'> & { readonly pattern: Pattern; readonly type: Type })
  | (Node<'as'> & { readonly name: Name; readonly pattern: Pattern })
  /** `p ++ q`, `p || q` and `p && q`. */
  | (Node<'split' | 'or' | 'and'> & { readonly left: Pattern; readonly right: Pattern })
  | (Node<'predicate'> & { readonly test: Expression })
  | (Node<'view'> & { readonly view: Expression; readonly pattern: Pattern })
  | (Node<'guarded'> & { readonly pattern: Pattern; readonly guards: readonly Qualifier[] })
  | (Node<'range'> & { readonly low?: Literal; readonly high?: Literal })
  /** `_ (pattern :: type)`. */
  | (Node<'payload'> & { readonly pattern: Pattern; readonly type: Type })
  | (Node<'type-value'> & { readonly type: Type })
  | (Node<'mut'> & { readonly name: Name })
  /** `@_ stamp`, which stands only as a whole alternative of a `match`. */
  | (Node<'pinned-default'> & { readonly stamp?: Name });

/** A constructor or named pattern, prefix or infix: also `p : q`, `p :+ q` and `()`. */
export interface ConstructorPattern extends Node<'constructor'> {
  readonly name: Name;
  readonly args: readonly Pattern[];
  /** The same arguments as expressions, for the parameters of a named pattern that take one. */
  readonly written: readonly Expression[];
}
