import type { Span } from '../source/span.js';

/**
 * What a name refers to, unique within its namespace. There are three forms:
 * `Data.Map.insert` is defined at the top of a module, `total#12` is local, and `Int` is built in.
 */
export type Id = string;

export type Namespace = 'value' | 'constructor' | 'type' | 'selector';

/** A definition or a use of a symbol. */
export interface Name {
  readonly id: Id;
  /** As the user wrote it, without a qualifier. */
  readonly name: string;
  readonly span: Span;
}

const ASCII_QUALIFIER = /^(?:[A-Z][\w']*\.)+(?=.)/;
const BEYOND_ASCII = /[^ -~]/;
const LOCAL_NUMBER = /#\d+$/;

export function globalId(module: string, name: string): Id {
  return `${module}.${name}`;
}

export function localId(name: string, serial: number): Id {
  return `${name}#${serial}`;
}

export function isLocal(id: Id): boolean {
  return LOCAL_NUMBER.test(id);
}

/** A pattern with Unicode classes takes a millisecond to make, so it is made only if it is needed. */
function qualifierPattern(id: Id): RegExp {
  return BEYOND_ASCII.test(id) ? /^(?:[\p{Lu}\p{Lt}][\p{L}\p{M}\p{N}_']*\.)+(?=.)/u : ASCII_QUALIFIER;
}

/** The name to show for an id: `insert` for `Data.Map.insert`. */
export function nameOf(id: Id): string {
  return id.replace(qualifierPattern(id), '').replace(LOCAL_NUMBER, '');
}

/** The module that defines a global id. Local and built-in ids have none. */
export function moduleOf(id: Id): string | undefined {
  return qualifierPattern(id).exec(id)?.[0].slice(0, -1);
}

/** Stands for the name in ids that the compiler makes up. It is a keyword, so no user can write it. */
export const UNNAMED = 'let';

/** The top-level function that holds a class's default for a method. */
export function defaultMethodId(classId: Id, selector: Id): Id {
  return globalId(moduleOf(classId) ?? '', `${UNNAMED}-default-${nameOf(classId)}-${nameOf(selector)}`);
}

/** Whether the compiler made this symbol up, so that a message should not mention it. */
export function isUnnamed(id: Id): boolean {
  return id.includes(UNNAMED) && nameOf(id).split('-')[0] === UNNAMED;
}
