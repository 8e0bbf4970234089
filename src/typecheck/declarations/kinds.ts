/**
 * Kinds, and their unification. Kind inference is type inference one level up, without polymorphism
 * (Jones, "A system of constructor classes", 1993): in `data Wrap f a = Wrap (f a)`, the field makes
 * `f :: k -> *` where `a :: k`, and a `k` that nothing decides is `*`.
 */
import type { WrittenKind } from '../../resolve/tree.js';
import type { Kind } from '../interface.js';

/** A kind that may still have unknown parts. Every `Kind` is one. */
export type OpenKind = Extract<Kind, string> | ArrowKind | UnknownKind;

interface ArrowKind {
  readonly from: OpenKind;
  readonly to: OpenKind;
}

interface UnknownKind {
  solution: OpenKind | undefined;
}

export function unknownKind(): OpenKind {
  return { solution: undefined };
}

export function arrowKind(parameters: readonly OpenKind[], result: OpenKind): OpenKind {
  return parameters.reduceRight((to, from) => ({ from, to }), result);
}

/** The kind that the program wrote, with unknowns for what it left out. */
export function readKind(written: WrittenKind | undefined): OpenKind {
  if (written === undefined || written.kind === 'wildcard') return unknownKind();
  return written.kind === 'star' ? '*' : { from: readKind(written.parameter), to: readKind(written.result) };
}

export function unifyKinds(first: OpenKind, second: OpenKind): boolean {
  const [a, b] = [known(first), known(second)];
  if (a === b) return true;
  if (isUnknown(a)) return solve(a, b);
  if (isUnknown(b)) return solve(b, a);
  if (typeof a === 'string' || typeof b === 'string') return false;
  return unifyKinds(a.from, b.from) && unifyKinds(a.to, b.to);
}

/** The kinds of the first `amount` parameters, if `kind` is already known to take them and give `result`. */
export function parameterKinds(kind: OpenKind, amount: number, result: OpenKind): OpenKind[] | undefined {
  const parameters: OpenKind[] = [];
  let rest = known(kind);
  for (; parameters.length < amount; rest = known(rest.to)) {
    if (typeof rest === 'string' || isUnknown(rest)) return undefined;
    parameters.push(rest.from);
  }
  return rest === known(result) ? parameters : undefined;
}

/** What is known of a kind so far, with `*` for the rest. */
export function closeKind(kind: OpenKind): Kind {
  const outer = known(kind);
  if (isUnknown(outer)) return '*';
  return typeof outer === 'string' ? outer : { from: closeKind(outer.from), to: closeKind(outer.to) };
}

/** How many arguments a type of this kind takes. */
export function arityOfKind(kind: Kind): number {
  return typeof kind === 'string' ? 0 : 1 + arityOfKind(kind.to);
}

export function printKind(kind: Kind): string {
  if (typeof kind === 'string') return kind;
  const from = printKind(kind.from);
  return `${typeof kind.from === 'string' ? from : `(${from})`} -> ${printKind(kind.to)}`;
}

function isUnknown(kind: OpenKind): kind is UnknownKind {
  return typeof kind !== 'string' && 'solution' in kind;
}

function known(kind: OpenKind): OpenKind {
  return isUnknown(kind) && kind.solution !== undefined ? known(kind.solution) : kind;
}

function solve(unknown: UnknownKind, kind: OpenKind): boolean {
  if (occurs(unknown, kind)) return false;
  unknown.solution = kind;
  return true;
}

function occurs(unknown: UnknownKind, kind: OpenKind): boolean {
  const outer = known(kind);
  if (typeof outer === 'string' || isUnknown(outer)) return outer === unknown;
  return occurs(unknown, outer.from) || occurs(unknown, outer.to);
}
