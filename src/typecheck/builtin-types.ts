/** The types and constructors that no module declares. */
import {
  BUILTIN_TYPES,
  LIST,
  UNIT,
  extraId,
  numbersId,
  preludeId,
  tupleId,
  type BuiltinField,
} from '../resolve/builtins.js';
import type { Id } from '../resolve/symbols.js';
import type { ConstructorInfo, DataInfo, Kind, SubtypeFact, TypeInfo } from './interface.js';
import { boundVariable, namedType, resolve, type NamedType, type Type } from './types.js';

export const ACTION_ID = 'Action';
export const REQUEST_ID = 'Request';
export const CLASS_ID = 'Class';
export const CMD_ID = 'Cmd';
export const EFF_ID = extraId('Eff');
export const TYPED_ID = extraId('Typed');
export const INT_LITERAL_ID = preludeId('IntLiteral');
/** The class behind a literal such as `2.5`. */
export const FLOATING_ID = numbersId('Floating');
export const FRACTIONAL_ID = numbersId('Fractional');

/** What the anonymous state type of a class is called where a type has to be shown. */
export const STATE_NAME = 'Self';

export const INT = namedType('Int');
export const INTEGER = namedType('Integer');
export const FLOAT = namedType('Float');
export const DOUBLE = namedType('Double');
export const CHAR = namedType('Char');
export const BOOL = namedType('Bool');
export const TIME = namedType('Time');
export const ACTION = namedType(ACTION_ID);
export const MSG = namedType('Msg');
export const UNIT_TYPE = namedType(UNIT);
export const STRING_ID = preludeId('String');
export const STRING: Type = { kind: 'synonym', id: STRING_ID, args: [], expansion: listType(CHAR) };

export function listType(element: Type): NamedType {
  return namedType(LIST, [element]);
}

export function isCommand(type: Type): boolean {
  const known = resolve(type);
  return known.kind === 'named' && [CMD_ID, ACTION_ID, REQUEST_ID].includes(known.id);
}

/** What a command or a computation of this type yields, where its form says so. */
export function yieldOf(type: Type): Type | undefined {
  const known = resolve(type);
  return known.kind === 'applied' ? known.argument : known.kind === 'named' ? known.args.at(-1) : undefined;
}

export function arrayType(element: Type): NamedType {
  return namedType('Array', [element]);
}

export function tupleType(elements: readonly Type[]): NamedType {
  return namedType(tupleId(elements.length), elements);
}

export const BUILTIN_TYPE_INFOS: readonly TypeInfo[] = BUILTIN_TYPES.map(
  ({ id, parameters = [], constructors }) =>
    constructors ? data(id, parameters, constructors) : primitive(id, parameters),
);

const [a, s] = ['a', 's'].map(boundVariable);

export const BUILTIN_SUBTYPES: readonly SubtypeFact[] = [
  { variables: ['s'], sub: namedType(ACTION_ID), sup: namedType(CMD_ID, [s, namedType('Msg')]) },
  { variables: ['s', 'a'], sub: namedType(REQUEST_ID, [a]), sup: namedType(CMD_ID, [s, a]) },
  { variables: ['s'], sub: namedType('Ref', [s]), sup: namedType('OID') },
];

export const WORLD = namedType('World');
export const ENV = namedType('POSIX.Env');
/** It holds wherever `Env` is known, and lets a `root` of the 2009 dialect take the world as its environment. */
export const WORLD_IS_ENV: SubtypeFact = { variables: [], sub: WORLD, sup: ENV };

export function tupleInfo(size: number): DataInfo {
  const parameters = Array.from({ length: size }, (_, i) => `t${i + 1}`);
  return data(tupleId(size), parameters, { [tupleId(size)]: parameters });
}

function primitive(id: Id, parameters: readonly string[]): TypeInfo {
  return { form: 'primitive', id, name: id, kind: kindTaking(parameters), parameters };
}

function data(
  id: Id,
  parameters: readonly string[],
  fieldsOf: Record<Id, readonly BuiltinField[]>,
): DataInfo {
  const result = namedType(id, parameters.map(boundVariable));
  const constructors = Object.entries(fieldsOf).map(([name, fields]): ConstructorInfo => ({
    id: name,
    name,
    result,
    parameters,
    existentials: [],
    predicates: [],
    fields: fields.map(fieldType),
  }));
  return { form: 'data', id, name: id, kind: kindTaking(parameters), parameters, parents: [], constructors };
}

function fieldType(field: BuiltinField): Type {
  return typeof field === 'string'
    ? boundVariable(field)
    : namedType(field.id, field.args.map(boundVariable));
}

function kindTaking(parameters: readonly string[]): Kind {
  return parameters.reduce<Kind>((to) => ({ from: '*', to }), '*');
}
