/** Decides which members of a recursive group are always ready, and which obey the rule for forward references. */
import { andThen, bind, local, select } from '../build.js';
import { isLocalName } from '../names.js';
import { copy } from '../optimise/terms.js';
import { mapBinding, mapChildren } from '../traverse.js';
import type { Binding, Definition, Expression, LetRec, Ordered } from '../tree.js';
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

/**
 * A local group is set up when a member is first needed. A member that is neither a lambda nor a value binding, such
 * as an instance `d`, is a thunk. If evaluating it started the set-up, and the set-up needed it, that would look like a
 * loop. So it is renamed inside the group, and its own name sets the group up first:
 *
 *     letrec x = … d …; d = … x … in e        letrec x = … d2 …; d2 = … x … in let d = (let !_ = x in d2) in e
 */
export function defineGroup(context: Context, parts: RankedParts): Definition[] {
  const { names } = context;
  const bindings = members(context, parts);
  const first = bindings.find(({ ordered }) => ordered)?.name;
  const delayed = bindings.filter(({ value, ordered }) => !ordered && value.kind !== 'lambda');
  if (first === undefined || !isLocalName(first) || delayed.length === 0)
    return [{ kind: 'group', bindings }];

  const inner = new Map(delayed.map(({ name }) => [name, names.like(name)]));
  const rename = (node: Expression): Expression =>
    node.kind === 'local' ? local(inner.get(node.name) ?? node.name) : mapChildren(node, rename);
  const renamed = bindings.map((each) => ({
    ...mapBinding(each, rename),
    name: inner.get(each.name) ?? each.name,
  }));
  const wrappers = [...inner].map(([name, inside]): Definition => {
    return { kind: 'single', timing: 'lazy', name, value: andThen(names, local(first), local(inside)) };
  });
  return [{ kind: 'group', bindings: renamed }, ...wrappers];
}

function members(context: Context, parts: RankedParts): Binding[] {
  const ranks = new Map(parts.flatMap((sameRank, rank) => sameRank.map(({ name }) => [name, rank])));
  const group = new Set(ranks.keys());

  const member = ({ name, value, origin, role }: Part, rank: number): Binding => {
    if (role === 'lambda-with-where') return { name, value: delayWhere(context, value) };
    if (!origin || value.kind === 'lambda') return { name, value };
    if (role === 'creation') {
      const deferred = deferSelections(context, value, (other) => (ranks.get(other) ?? -1) >= rank);
      return { name, value: deferred, ordered: { ...origin, rank, isCreation: true } };
    }
    if (role === 'projection') return { name, value, ordered: { ...origin, rank, isProjection: true } };
    return { name, value, ordered: { ...origin, rank, setUp: setUp(context.names, name, value, group) } };
  };
  return parts.flatMap((sameRank, rank) => sameRank.map((part) => member(part, rank)));
}

/** Delays the `where` of a lambda in both modes, so that it is ready without any work and its calls still share it. */
function delayWhere(context: Context, node: Expression): Expression {
  if (node.kind === 'let') return { ...node, timing: 'lazy', body: delayWhere(context, node.body) };
  if (node.kind !== 'letrec') return node;
  const delayed = { ...node, body: delayWhere(context, node.body) };
  return node.bindings.some(({ ordered }) => ordered) ? delayGroup(context, delayed) : delayed;
}

/** Strict mode evaluates a group on entering its scope, so this moves the group into delayed work of its own. */
function delayGroup({ names }: Context, group: LetRec): Expression {
  const whole = names.fresh('group');
  const fields = group.bindings.map(({ name }, at) => ({ selector: `part${at}`, value: local(name) }));
  const body = fields.reduceRight(
    (rest, { selector, value }) => bind('lazy', value.name, select(local(whole), selector), rest),
    group.body,
  );
  return bind('lazy', whole, copy(names, { ...group, body: { kind: 'struct', id: 'parts', fields } }), body);
}
