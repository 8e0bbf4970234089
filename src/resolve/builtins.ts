import { globalId, type Id } from './symbols.js';

export const PRELUDE = 'Prelude';
/** The additions to the Prelude. Its names and instances yield to any others. */
export const PRELUDE_EXTRA = 'Prelude.Extra';

/** Types that no module declares. The id of each is its name. Lists and tuples have syntax instead. */
export const BUILTIN_TYPES = [
  ...['Int', 'Float', 'Char', 'Bool', 'Either', 'Array', 'Time', 'BITS8', 'BITS16', 'BITS32'],
  ...['Action', 'Request', 'Class', 'Cmd', 'Msg', 'Ref', 'OID', 'World'],
] as const;

/** The list type, and the empty list. */
export const LIST: Id = '[]';
export const CONS: Id = ':';
/** The unit type, and its value. It is the tuple of no elements. */
export const UNIT: Id = '()';

/** Constructors that no module declares, with their arities. The id of each is its name. */
export const BUILTIN_CONSTRUCTORS = [
  ['False', 0],
  ['True', 0],
  ['Left', 1],
  ['Right', 1],
  [LIST, 0],
  [CONS, 2],
] as const;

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
