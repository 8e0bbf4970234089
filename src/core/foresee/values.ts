/** What a trial computes with. Thunks and references follow those of `eval/runtime`. */
import { CONS, LIST } from '../../resolve/builtins.js';
import type { Binding, Expression, Lambda, Ordered } from '../tree.js';

export type Value =
  | { readonly kind: 'literal'; readonly value: number | string }
  | { readonly kind: 'data'; readonly id: string; readonly fields: readonly Slot[] }
  | { readonly kind: 'struct'; readonly fields: ReadonlyMap<string, Slot> }
  | Closure
  | { readonly kind: 'unknown' };

/** Its scope holds the first `given` arguments. */
export interface Closure {
  readonly kind: 'closure';
  readonly lambda: Lambda;
  readonly scope: Scope;
  readonly given: number;
}

export type Slot = Value | Thunk | Reference;

export interface Thunk {
  readonly kind: 'thunk';
  readonly code: Expression;
  readonly scope: Scope;
  /** The binding whose work this is. */
  readonly owner: Reference | undefined;
  isRunning?: boolean;
  value?: Value | Reference;
}

/** A value binding of a recursive group. */
export interface Reference {
  readonly kind: 'reference';
  readonly code: Expression;
  readonly ordered: Ordered;
  readonly rank: number;
  readonly group: Group;
  isRunning?: boolean;
  value?: Value | Reference;
}

/** One evaluation of a recursive group. */
export interface Group {
  readonly bindings: readonly Binding[];
  readonly members: Reference[];
  /** The work during which the group came into being. */
  readonly outer: Reference | undefined;
  scope: Scope;
  isStarted?: boolean;
  settingUp?: Reference;
}

export type Scope = { readonly name: string; slot: Slot; readonly outer: Scope } | undefined;

export const NIL = data(LIST);

/** Each unknown is the same as itself alone. */
export function unknown(): Value {
  return { kind: 'unknown' };
}

export function data(id: string, fields: readonly Slot[] = []): Value {
  return { kind: 'data', id, fields };
}

export function listOf(elements: readonly Slot[]): Value {
  return elements.reduceRight<Value>((tail, head) => data(CONS, [head, tail]), NIL);
}

export function textOf(text: string): Value {
  return listOf([...text].map((character) => ({ kind: 'literal', value: character.codePointAt(0)! })));
}

export function extend(scope: Scope, names: readonly string[], slots: readonly Slot[]): Scope {
  return slots.reduce<Scope>((outer, slot, at) => ({ name: names[at], slot, outer }), scope);
}

const MOST_COMPARISONS = 50;

/** Whether two scopes surely hold the same values. It evaluates nothing. */
export function isSameScope(first: Scope, second: Scope): boolean {
  let left = MOST_COMPARISONS;
  const sameScope = (a: Scope, b: Scope): boolean =>
    a === b || (!!a && !!b && a.name === b.name && sameSlot(a.slot, b.slot) && sameScope(a.outer, b.outer));
  const sameSlot = (one: Slot, other: Slot): boolean => {
    const [a, b] = [one, other].map((slot) => (slot.kind === 'thunk' && slot.value) || slot);
    if (left-- <= 0) return false;
    if (a === b) return true;
    if (a.kind === 'literal') return b.kind === 'literal' && Object.is(a.value, b.value);
    if (a.kind !== 'data' || b.kind !== 'data') return false;
    return a.id === b.id && a.fields.every((field, at) => sameSlot(field, b.fields[at]));
  };
  return sameScope(first, second);
}
