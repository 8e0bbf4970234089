/** Turns binding groups, local or top-level, into definitions. */
import { bindersOf } from '../../resolve/parts.js';
import { isUnnamed } from '../../resolve/symbols.js';
import type * as Source from '../../resolve/tree.js';
import { enclose, local, named, select } from '../build.js';
import { regroup } from '../regroup.js';
import type { Binding, Definition, Expression, Name, Ordered } from '../tree.js';
import { matchOne } from './clauses.js';
import type { Context } from './context.js';
import { shareSelf } from './dictionaries.js';
import { lowerExpression } from './expression.js';
import { lowerNamedPattern } from './named-pattern.js';
import { deferSelections } from './objects.js';
import { setUp } from './set-up.js';

/** One name and its value, before it is known whether they belong to a recursive group. */
interface Part {
  readonly name: string;
  readonly value: Expression;
  /** How the user knows it. An instance has none: it is evaluated when first needed, and in no order. */
  readonly origin?: Pick<Ordered, 'label' | 'span'>;
  /** It runs `new`, so it cannot wait until it is needed. */
  readonly isCreation?: true;
}

export function lowerGroups(
  context: Context,
  groups: readonly Source.Group[],
  body: () => Expression,
): Expression {
  if (groups.length === 0) return body();
  return enclose(lowerLocalDefinitions(context, groups), body());
}

function lowerLocalDefinitions(context: Context, groups: readonly Source.Group[]): Definition[] {
  const definitions = lowerDefinitions(context, groups);
  const hasInstance = groups.some(({ bindings }) =>
    bindings.some((each) => each.kind === 'variable' && each.isInstance),
  );
  return hasInstance ? regroup(definitions) : definitions;
}

export function lowerDefinitions(context: Context, groups: readonly Source.Group[]): Definition[] {
  // All are named first, because an instance may be used before the group that defines it.
  const names = groups.map(({ bindings }) =>
    bindings.map((each) => bindersOf(each).map(({ id }) => context.define(id))),
  );
  return groups.flatMap(({ isRecursive, bindings }, at): Definition[] => {
    const parts = bindings.map((binding, index) => {
      const outer = context.isInRecursiveValue;
      context.isInRecursiveValue ||= isRecursive && !hasParameters(binding);
      const lowered = lowerBinding(context, binding, names[at][index]);
      context.isInRecursiveValue = outer;
      return lowered;
    });
    if (isRecursive) return [{ kind: 'group', bindings: members(context, parts) }];
    return parts.flat().map(({ name, value, origin, isCreation }) => {
      return { kind: 'single', timing: isCreation ? 'strict' : origin ? 'by-mode' : 'lazy', name, value };
    });
  });
}

function hasParameters(binding: Source.Binding): boolean {
  return binding.kind === 'variable' && binding.value.kind === 'function' && binding.value.form !== 'section';
}

/** The parts at each index share a rank. */
function members(context: Context, parts: readonly (readonly Part[])[]): Binding[] {
  const ranks = new Map(parts.flatMap((sameRank, rank) => sameRank.map(({ name }) => [name, rank])));
  const group = new Set(ranks.keys());
  return parts.flatMap((sameRank, rank) =>
    sameRank.map(({ name, value, origin, isCreation }) => {
      if (origin && isCreation) {
        const deferred = deferSelections(context, value, (other) => (ranks.get(other) ?? -1) >= rank);
        return { name, value: deferred, ordered: { ...origin, rank, isCreation } };
      }
      if (!origin || value.kind === 'lambda') return { name, value };
      return { name, value, ordered: { ...origin, rank, setUp: setUp(context.names, name, value, group) } };
    }),
  );
}

function lowerBinding(context: Context, binding: Source.Binding, names: readonly string[]): Part[] {
  switch (binding.kind) {
    case 'variable':
      return [lowerVariableBinding(context, binding, names[0])];
    case 'pattern':
      return destructure(context, binding, lowerExpression(context, binding.value), names);
    case 'named-pattern':
      return [
        {
          name: names[0],
          value: context.within(binding.binder.name, () => lowerNamedPattern(context, binding)),
        },
      ];
    case 'new': {
      const creation = context.sequencing.run(lowerExpression(context, binding.value));
      const [whole, ...shares] = destructure(context, binding, creation, names);
      return [{ ...whole, isCreation: true }, ...shares];
    }
  }
}

function lowerVariableBinding(context: Context, binding: Source.VariableBinding, name: string): Part {
  const { binder, isInstance } = binding;
  const owner = isUnnamed(binder.id) ? context.owner : binder.name;
  const lowered = context.within(owner, () => lowerExpression(context, binding.value));
  const origin = isInstance ? undefined : { label: binder.name, span: binder.span };
  const value = origin ? withOrigin(lowered, origin) : asInstance(lowered);
  if (value.kind !== 'lambda' || !value.overloaded || value.body.kind === 'lambda')
    return { name, value, origin };

  const self = context.names.fresh('self');
  const shared = shareSelf(name, value, self);
  if (!shared) return { name, value, origin };
  const bindings = members(context, [[{ name: self, value: shared, origin }]]);
  return { name, value: { ...value, body: { kind: 'letrec', bindings, body: local(self) } }, origin };
}

function withOrigin(value: Expression, origin: Part['origin']): Expression {
  if (value.kind !== 'lambda') return value;
  return { ...value, origin, body: value.overloaded ? withOrigin(value.body, origin) : value.body };
}

/** Instances may refer to each other in any order, so even strict mode delays their methods. */
function asInstance(value: Expression): Expression {
  if (value.kind === 'struct') return { ...value, lazy: true };
  if (value.kind === 'lambda') return { ...value, instance: true, body: asInstance(value.body) };
  return value.kind === 'let' || value.kind === 'letrec' ? { ...value, body: asInstance(value.body) } : value;
}

/**
 * A pattern binding matches once, and each variable takes its share of the outcome.
 *
 *     x : xs = e        parts = case e of x : xs -> {part0 = x, part1 = xs};  x = parts.part0;  xs = parts.part1
 */
function destructure(
  context: Context,
  { kind, pattern, binders, span }: Source.PatternBinding | Source.NewBinding,
  value: Expression,
  names: readonly Name[],
): Part[] {
  const outcome = (): Expression => {
    const fields = binders.map(({ id }, index) => ({
      selector: `part${index}`,
      value: local(context.nameFor(id)),
    }));
    return fields.length === 1 ? fields[0].value : { kind: 'struct', id: 'parts', fields };
  };
  const match = (subject: Expression): Expression =>
    matchOne(context, pattern, subject, outcome, { form: 'binding', span });
  const matched =
    kind === 'new' ? named(context.names, 'strict', value, (object) => match(local(object))) : match(value);
  binders.forEach(({ id }, index) => context.alias(id, names[index]));

  const origin = { label: binders.map(({ name }) => name).join(', '), span: pattern.span };
  if (names.length === 1) return [{ name: names[0], value: matched, origin }];
  const whole = context.names.fresh('parts');
  const shares = binders.map(({ name: label, span }, index) => {
    return { name: names[index], value: select(local(whole), `part${index}`), origin: { label, span } };
  });
  return [{ name: whole, value: matched, origin }, ...shares];
}
