/** What lowering makes of a module, and linking takes. It is the same in both modes, and lowering makes plain JSON data. */
import type { ForeignImport } from './foreign/types.js';
import { bindingsOf } from './traverse.js';
import type { ConstructorLayout, Definition, Entry, StructLayout } from './tree.js';

export interface CoreModule {
  readonly name: string;
  /** In the dependency order of the source, which knows nothing of the instances that they use. */
  readonly definitions: readonly (Definition | PackedDefinition)[];
  /** The ids of the values that the host supplies. */
  readonly externs: readonly string[];
  /** The same values, as a foreign file supplies them. A stored module has only primitives, so none. */
  readonly foreign: readonly ForeignImport[];
  readonly constructors: readonly ConstructorLayout[];
  readonly structs: readonly StructLayout[];
  readonly entry?: Entry;
}

/** A definition that is still in its stored form, so that a program pays to parse only the part of a library that it reaches. */
export interface PackedDefinition {
  readonly kind: 'packed';
  readonly names: readonly string[];
  /** Gives a fresh copy each time. */
  readonly unpack: () => Definition;
}

export function unpackDefinition(definition: Definition | PackedDefinition): Definition {
  return definition.kind === 'packed' ? definition.unpack() : definition;
}

export function namesOf(definition: Definition | PackedDefinition): readonly string[] {
  return definition.kind === 'packed' ? definition.names : bindingsOf(definition).map(({ name }) => name);
}
