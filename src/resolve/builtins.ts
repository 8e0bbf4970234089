import { globalId, type Id } from './symbols.js';

export const PRELUDE = 'Prelude';
/** The additions to the Prelude. Its names and instances yield to any others. */
export const PRELUDE_EXTRA = 'Prelude.Extra';
export const PRELUDE_NUMBERS = 'Prelude.Numbers';

/** The list type, and the empty list. */
export const LIST: Id = '[]';
export const CONS: Id = ':';
/** The unit type, and its value. It is the tuple of no elements. */
export const UNIT: Id = '()';

/** A type that no module declares. Its id is its name, and so are those of its constructors. */
export interface BuiltinType {
  readonly id: Id;
  readonly parameters?: readonly string[];
  /** The fields of each constructor. A primitive type has no constructors. */
  readonly constructors?: Readonly<Record<Id, readonly BuiltinField[]>>;
}

/** A parameter of the type, or a type applied to some of them. */
export type BuiltinField = string | { readonly id: Id; readonly args: readonly string[] };

/** The resolver takes its names from this list, and the checker its types. For tuples, see `tupleId`. */
export const BUILTIN_TYPES: readonly BuiltinType[] = [
  { id: 'Int' },
  { id: 'Integer' },
  { id: 'Float' },
  { id: 'Double' },
  { id: 'Char' },
  { id: 'Bool', constructors: { False: [], True: [] } },
  { id: 'Either', parameters: ['a', 'b'], constructors: { Left: ['a'], Right: ['b'] } },
  { id: 'Array', parameters: ['a'] },
  { id: 'Time' },
  { id: 'BITS8' },
  { id: 'BITS16' },
  { id: 'BITS32' },
  { id: 'Action' },
  { id: 'Request', parameters: ['a'] },
  { id: 'Class', parameters: ['a'] },
  { id: 'Cmd', parameters: ['s', 'a'] },
  { id: 'Msg' },
  { id: 'Ref', parameters: ['s'] },
  { id: 'OID' },
  { id: 'World' },
  { id: LIST, parameters: ['a'], constructors: { [LIST]: [], [CONS]: ['a', { id: LIST, args: ['a'] }] } },
];

/** The id of a tuple type and of its constructor: `()`, `(,)`, `(,,)`. */
export function tupleId(size: number): Id {
  return `(${','.repeat(Math.max(0, size - 1))})`;
}

/** The size of the tuple that `id` names, if it names one. */
export function tupleSize(id: Id): number | undefined {
  if (!id.startsWith('(')) return undefined;
  return id === UNIT ? 0 : id.length - 1;
}

export function preludeId(name: string): Id {
  return globalId(PRELUDE, name);
}

export function extraId(name: string): Id {
  return globalId(PRELUDE_EXTRA, name);
}

export function numbersId(name: string): Id {
  return globalId(PRELUDE_NUMBERS, name);
}
