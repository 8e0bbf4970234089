import type { Environment } from './environment.js';
import type { ConstructorInfo } from './interface.js';
import { substitute } from './type-operations.js';
import type { NamedType, Type } from './types.js';

/** One form that the values of a type take: a constructor of a data type, or the whole of a struct. */
export interface Variant {
  readonly name: string;
  /** Absent for a struct. */
  readonly dataConstructor?: ConstructorInfo;
  readonly fieldTypes: readonly Type[];
}

/** Inherited constructors and fields come first. */
export function variantsOf(type: NamedType, environment: Environment): Variant[] {
  const inherited = (field: Type, parameters: readonly string[], owner: NamedType): Type =>
    substitute(field, parameters, (environment.viewAs(type, owner.id) ?? type).args);
  const info = environment.typeInfo(type.id);
  if (info?.form === 'struct') {
    const fieldTypes = environment
      .selectorsOf(type.id)
      .map(({ scheme, parameters, owner }) => inherited(scheme.type, parameters, owner));
    return [{ name: info.name, fieldTypes }];
  }
  return environment.constructorsOf(type.id).map((dataConstructor) => {
    const { name, fields, parameters, result } = dataConstructor;
    return { name, dataConstructor, fieldTypes: fields.map((field) => inherited(field, parameters, result)) };
  });
}
