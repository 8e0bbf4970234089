/** Turns binding groups, local or top-level, into definitions. */
import { bindersOf } from '../../resolve/parts.js';
import { isUnnamed } from '../../resolve/symbols.js';
import type * as Source from '../../resolve/tree.js';
import { stronglyConnectedComponents } from '../../support/strongly-connected-components.js';
import { enclose, local, named, select } from '../build.js';
import { mentionsOf } from '../regroup.js';
import type { Definition, Expression, Name } from '../tree.js';
import { matchOne } from './clauses.js';
import type { Context } from './context.js';
import { shareSelf } from './dictionaries.js';
import { lowerExpression } from './expression.js';
import { lowerNamedPattern } from './named-pattern.js';
import { lowerCreation } from './objects.js';
import { shareOverloadedValues } from './overloaded-values.js';
import { defineGroup, type Part } from './recursive-group.js';

export interface LoweredBinding {
  readonly source: Source.Binding;
  /** Those of its variables. */
  readonly names: readonly string[];
  readonly parts: readonly Part[];
}

export interface LoweredGroup {
  readonly isRecursive: boolean;
  readonly bindings: readonly LoweredBinding[];
}

export function lowerGroups(
  context: Context,
  groups: readonly Source.Group[],
  body: () => Expression,
): Expression {
  if (groups.length === 0) return body();
  return enclose(lowerDefinitions(context, groups), body());
}

export function lowerDefinitions(context: Context, groups: readonly Source.Group[]): Definition[] {
  // All are named first, because an instance may be used before the group that defines it.
  const names = groups.map(({ bindings }) =>
    bindings.map((each) => bindersOf(each).map(({ id }) => context.define(id))),
  );
  for (const each of groups.flatMap(({ bindings }) => bindings)) {
    if (each.kind === 'variable' && (isLambda(each.value) || each.value.kind === 'command'))
      context.functions.add(each.binder.id);
  }
  const lowered = groups.map(({ isRecursive, bindings }, at) => ({
    isRecursive,
    bindings: bindings.map((each, index) => lowerBinding(context, each, names[at][index], isRecursive)),
  }));
  const hasInstance = groups.some(({ bindings }) => bindings.some(isInstance));
  const joined = hasInstance ? joinThroughInstances(context, lowered) : lowered;
  context.options.loweredGroups?.set(groups, joined);
  return joined.flatMap((group) => define(context, group));
}

/**
 * A binding that uses an instance depends on what that instance depends on. Only the lowered code shows
 * such uses, so the groups are sorted again, and those that turn out to form a cycle become one.
 */
function joinThroughInstances(context: Context, groups: readonly LoweredGroup[]): LoweredGroup[] {
  const parts = groups.map(({ bindings }) => bindings.flatMap((binding) => binding.parts));
  const homes = new Map(parts.flatMap((own, at) => own.map(({ name }) => [name, at])));
  const needs = (at: number): number[] => [...mentionsOf(parts[at])].flatMap((name) => homes.get(name) ?? []);

  const asRecursive = ({ isRecursive, bindings }: LoweredGroup): LoweredBinding[] =>
    bindings.map((each) => {
      const staysAsItIs = isRecursive || isInstance(each.source) || isFunctionBinding(each.source);
      return staysAsItIs ? each : lowerBinding(context, each.source, each.names, true);
    });
  return stronglyConnectedComponents(groups.keys(), needs, (at) => at).map(
    ({ members: [first, ...others], isCyclic }) => {
      const isRecursiveInstance = isCyclic && isInstance(groups[first].bindings[0].source);
      if (others.length === 0 && !isRecursiveInstance) return groups[first];
      const bindings = [first, ...others].flatMap((at) => asRecursive(groups[at]));
      return {
        isRecursive: true,
        bindings: bindings.sort((a, b) => a.source.span.start - b.source.span.start),
      };
    },
  );
}

function define(context: Context, { isRecursive, bindings }: LoweredGroup): Definition[] {
  const parts = bindings.map((binding) => binding.parts);
  if (isRecursive) return defineGroup(context, shareOverloadedValues(context, parts));
  return parts.flat().map(({ name, value, origin, role }) => {
    return {
      kind: 'single',
      timing: role === 'creation' ? 'strict' : origin ? 'by-mode' : 'lazy',
      name,
      value,
    };
  });
}

function isInstance(binding: Source.Binding): boolean {
  return binding.kind === 'variable' && binding.isInstance;
}

export function isFunctionBinding(binding: Source.Binding): boolean {
  return binding.kind === 'variable' && (isLambda(binding.value) || isLambdaWithWhere(binding.value));
}

function isLambda(value: Source.Expression): boolean {
  return value.kind === 'function' && value.form !== 'section';
}

function isLambdaWithWhere(value: Source.Expression): boolean {
  return value.kind === 'let' && value.form === 'where' && isLambda(value.body);
}

function lowerBinding(
  context: Context,
  source: Source.Binding,
  names: readonly string[],
  isRecursive: boolean,
): LoweredBinding {
  const outer = context.isInRecursiveValue;
  context.isInRecursiveValue ||= isRecursive && !isFunctionBinding(source);
  const parts = partsOf(context, source, names, isRecursive);
  context.isInRecursiveValue = outer;
  return { source, names, parts };
}

function partsOf(
  context: Context,
  binding: Source.Binding,
  names: readonly string[],
  isRecursive: boolean,
): Part[] {
  switch (binding.kind) {
    case 'variable':
      return [lowerVariableBinding(context, binding, names[0])];
    case 'pattern': {
      const value = lowerExpression(context, binding.value);
      return (isRecursive ? destructureOnDemand : destructure)(context, binding, value, names);
    }
    case 'named-pattern':
      return [
        {
          name: names[0],
          value: context.within(binding.binder.name, () => lowerNamedPattern(context, binding)),
        },
      ];
    case 'new': {
      const creation = lowerCreation(context, binding);
      const [whole, ...selections] = destructure(context, binding, creation, names);
      return [{ ...whole, role: 'creation' }, ...selections];
    }
  }
}

function lowerVariableBinding(context: Context, binding: Source.VariableBinding, name: string): Part {
  const { binder } = binding;
  const owner = isUnnamed(binder.id) ? context.owner : binder.name;
  const value = context.within(owner, () => lowerExpression(context, binding.value));
  if (binding.isInstance) return { name, value: shareSelf(context.names, name, asInstance(value)) };
  const origin = { label: binder.name, span: binder.span };
  const role = isLambdaWithWhere(binding.value) ? 'lambda-with-where' : undefined;
  return { name, value: withOrigin(value, origin), origin, role };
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
 * A pattern binding matches once, and each variable selects its part of the result.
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
  const selections = binders.map(({ name: label, span }, index) => {
    return { name: names[index], value: select(local(whole), `part${index}`), origin: { label, span } };
  });
  return [{ name: whole, value: matched, origin }, ...selections];
}

/** In a recursive group, the right side is the value that is set up. The match and the variables follow from it. */
function destructureOnDemand(
  context: Context,
  binding: Source.PatternBinding,
  value: Expression,
  names: readonly Name[],
): Part[] {
  const name = context.names.fresh('value');
  const parts = destructure(context, binding, local(name), names);
  return [
    { name, value, origin: parts[0].origin },
    ...parts.map((part): Part => ({ ...part, role: 'projection' })),
  ];
}
