/** What lowering makes of a module, and linking takes. It is plain JSON data, the same in both modes. */
import { bindingsOf } from './traverse.js';
import type { ConstructorLayout, Definition, Entry, StructLayout } from './tree.js';

export interface CoreModule {
  readonly name: string;
  /** In the dependency order of the source, which knows nothing of the instances that they use. */
  readonly definitions: readonly (Definition | PackedDefinition)[];
  /** The ids of the values that the host supplies. */
  readonly externs: readonly string[];
  readonly constructors: readonly ConstructorLayout[];
  readonly structs: readonly StructLayout[];
  readonly entry?: Entry;
}

/** A definition as JSON text, so that a program pays to parse only the part of a library that it reaches. */
export interface PackedDefinition {
  readonly kind: 'packed';
  readonly names: readonly string[];
  readonly json: string;
}

/** The form in which to store a library. */
export function packModule(module: CoreModule): CoreModule {
  const definitions = module.definitions.map((definition): PackedDefinition => {
    return {
      kind: 'packed',
      names: namesOf(definition),
      json: JSON.stringify(unpackDefinition(definition), omitOrigin),
    };
  });
  return { ...module, definitions };
}

/** A runaway recursion is blamed on one of the user's functions, never on the library's. */
function omitOrigin(key: string, value: unknown): unknown {
  return key === 'origin' ? undefined : value;
}

export function unpackDefinition(definition: Definition | PackedDefinition): Definition {
  return definition.kind === 'packed' ? (JSON.parse(definition.json) as Definition) : definition;
}

export function namesOf(definition: Definition | PackedDefinition): readonly string[] {
  return definition.kind === 'packed' ? definition.names : bindingsOf(definition).map(({ name }) => name);
}
