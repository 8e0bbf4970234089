/** What the runtime needs to know about declared types. */
import { tupleSize } from '../../resolve/builtins.js';
import type { Id, TypeDeclaration } from '../../resolve/tree.js';
import type { Environment } from '../../typecheck/environment.js';
import type { ConstructorInfo } from '../../typecheck/interface.js';
import { resolve, type Type } from '../../typecheck/types.js';
import type { ConstructorLayout, TypeOutline, StructLayout } from '../tree.js';

/** A failure report shows values no deeper than this, and a type may be exponentially large. */
const SHAPE_DEPTH = 5;

export function constructorLayouts(
  environment: Environment,
  declaration: TypeDeclaration,
): ConstructorLayout[] {
  if (declaration.kind !== 'data') return [];
  return declaration.constructors.map(({ id, name }) => {
    const info = environment.constructorInfo(id)!;
    const fields = info.fields.map((field) => typeOutlineOf(field, info.parameters));
    return { id, name, type: declaration.name.id, dictionaries: storedDictionaryCount(info), fields };
  });
}

export function structLayout(environment: Environment, id: Id, name: string): StructLayout {
  const fields = environment.selectorsOf(id).map((selector) => {
    const parameters = selector.owner.id === id ? selector.parameters : [];
    return {
      selector: selector.id,
      name: selector.name,
      shape: typeOutlineOf(selector.scheme.type, parameters),
    };
  });
  return { id, name, fields };
}

export function arityOf(environment: Environment, constructor: Id): number {
  const size = tupleSize(constructor);
  if (size !== undefined) return size;
  const info = environment.constructorInfo(constructor)!;
  return storedDictionaryCount(info) + info.fields.length;
}

export function storedDictionaryCount({ predicates }: Pick<ConstructorInfo, 'predicates'>): number {
  return predicates.filter(({ kind }) => kind === 'named').length;
}

export function typeOutlineOf(
  type: Type,
  parameters: readonly string[] = [],
  depth: number = SHAPE_DEPTH,
): TypeOutline {
  const known = resolve(type);
  if (known.kind === 'bound' && parameters.includes(known.name)) return parameters.indexOf(known.name);
  if (known.kind !== 'named' || depth === 0) return null;
  return {
    type: known.id,
    args: known.args.map((argument) => typeOutlineOf(argument, parameters, depth - 1)),
  };
}
