/** Decides which members of a recursive group are always ready, and which obey the rule for forward references. */
import { andThen, local } from '../build.js';
import { isLocalName } from '../names.js';
import type { Binding, Expression, Ordered } from '../tree.js';
import type { Context } from './context.js';
import { deferSelections } from './objects.js';
import { setUp } from './set-up.js';

/** One name and its value, before it is known whether they belong to a recursive group. */
export interface Part {
  readonly name: string;
  readonly value: Expression;
  /** How the user knows it. An instance has none: it is evaluated when first needed, and in no order. */
  readonly origin?: Pick<Ordered, 'label' | 'span'>;
  /** `creation` runs `new`, so it cannot wait until it is needed. `projection` is explained at `Ordered`. */
  readonly role?: 'creation' | 'projection' | 'lambda-with-where';
}

/** The parts of each binding of a group, in declared order. Those of one binding share a rank. */
export type RankedParts = readonly (readonly Part[])[];

export function members(context: Context, parts: RankedParts): Binding[] {
  const ranks = new Map(parts.flatMap((sameRank, rank) => sameRank.map(({ name }) => [name, rank])));
  const group = new Set(ranks.keys());
  const firstValue = parts.flat().find(isValue)?.name;

  const member = (part: Part, rank: number): Binding => {
    const { name, value, origin, role } = part;
    if (role === 'lambda-with-where' && value.kind !== 'lambda')
      return { name, value: alwaysReady(context, value, firstValue) };
    if (!origin || !isValue(part)) return { name, value };
    if (role === 'creation') {
      const deferred = deferSelections(context, value, (other) => (ranks.get(other) ?? -1) >= rank);
      return { name, value: deferred, ordered: { ...origin, rank, isCreation: true } };
    }
    if (role === 'projection') return { name, value, ordered: { ...origin, rank, isProjection: true } };
    return { name, value, ordered: { ...origin, rank, setUp: setUp(context.names, name, value, group) } };
  };
  return parts.flatMap((sameRank, rank) => sameRank.map((part) => member(part, rank)));
}

function isValue({ origin, value, role }: Part): boolean {
  return origin !== undefined && value.kind !== 'lambda' && role !== 'lambda-with-where';
}

/**
 * Delays the `where` of a lambda in both modes, so that the function can be had without any work and its
 * calls still share those bindings. A call may be the first to need a local group, so it evaluates
 * `sibling`, a value of the group, which sets that up.
 */
function alwaysReady(context: Context, node: Expression, sibling: string | undefined): Expression {
  if (node.kind === 'let') return { ...node, timing: 'lazy', body: alwaysReady(context, node.body, sibling) };
  if (node.kind === 'letrec') return { ...node, body: alwaysReady(context, node.body, sibling) };
  if (node.kind !== 'lambda' || sibling === undefined || !isLocalName(sibling)) return node;
  return { ...node, body: andThen(context.names, local(sibling), node.body) };
}
