/** The part of the resolved tree that holds type declarations and written types. `tree.ts` exports it too. */
import type { Span } from '../source/span.js';
import type { Id, Name } from './symbols.js';

export interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

// Type declarations

export interface DeclaredValue extends Name {
  readonly signature: Type;
}

export type TypeDeclaration = DataDeclaration | StructDeclaration | SynonymDeclaration | AbilityDeclaration;

interface DeclaredType<Kind extends string> extends Node<Kind> {
  readonly name: Name;
  readonly parameters: readonly TypeParameter[];
  readonly kindSignature?: WrittenKind;
  /** An abstract type is exported without its constructors or selectors. */
  readonly visibility: 'public' | 'abstract' | 'private';
}

export interface TypeParameter {
  readonly name: string;
  readonly annotation?: WrittenKind;
  readonly span: Span;
}

export interface DataDeclaration extends DeclaredType<'data'> {
  /** The types after `>`, whose constructors this one includes. */
  readonly subtypes: readonly Type[];
  readonly constructors: readonly ConstructorDeclaration[];
}

export interface ConstructorDeclaration extends Name {
  readonly fields: readonly Type[];
  readonly predicates: readonly Predicate[];
}

export interface StructDeclaration extends DeclaredType<'struct'> {
  /** Declared with `typeclass`, or promoted by it. */
  readonly isClass: boolean;
  readonly parents: readonly Type[];
  /** Its own fields, not the inherited ones. */
  readonly fields: readonly FieldDeclaration[];
}

export interface FieldDeclaration extends DeclaredValue {
  /** Whether the selector is also an overloaded variable, which has the same id. */
  readonly isMethod: boolean;
}

export interface SynonymDeclaration extends DeclaredType<'synonym'> {
  readonly type: Type;
}

export interface AbilityDeclaration extends DeclaredType<'ability'> {
  /** Each is a variable too. */
  readonly operations: readonly DeclaredValue[];
}

// Types as written. Type variables stay plain names: the checker quantifies them and reports unbound ones.

export type WrittenKind =
  | Node<'star'>
  | Node<'wildcard'>
  | (Node<'function'> & { readonly parameter: WrittenKind; readonly result: WrittenKind });

export type Type =
  NamedType | VariableType | FunctionType | QualifiedType | RowType | Node<'wildcard'> | Node<'error'>;

/** Lists and tuples too. The span covers the arguments. */
export interface NamedType extends Node<'named'> {
  readonly id: Id;
  readonly name: string;
  readonly args: readonly Type[];
}

export interface VariableType extends Node<'variable'> {
  readonly name: string;
  readonly args: readonly Type[];
}

export interface FunctionType extends Node<'function'> {
  readonly parameter: Type;
  readonly result: Type;
}

/** `type \\ predicates` */
export interface QualifiedType extends Node<'qualified'> {
  readonly type: Type;
  readonly predicates: readonly Predicate[];
}

/** `{Store Int, Fail | rest}` */
export interface RowType extends Node<'row'> {
  readonly abilities: readonly Type[];
  readonly rest?: Type;
}

export type Predicate =
  | (Node<'class'> & { readonly type: Type })
  | (Node<'subtype'> & { readonly sub: Type; readonly sup: Type })
  | (Node<'binder'> & TypeParameter);
