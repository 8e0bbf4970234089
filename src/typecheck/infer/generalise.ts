/**
 * Generalisation, as in Damas and Milner, "Principal type-schemes for functional programs" (1982). The unknowns
 * of a level deeper than the binding occur nowhere outside it, so they become the variables of its scheme, and
 * the class constraints on them become its context. `same x y = x == y` gets `a -> a -> Bool \\ Eq a`.
 */
import type {
  Binder,
  NamedPattern,
  NamedPatternBinding,
  Variable,
  VariableBinding,
} from '../../resolve/tree.js';
import { memoise } from '../../support/collections.js';
import { wanted, type Given, type Givens, type Wanted } from '../classes/wanted.js';
import { variableName } from '../print-type.js';
import type { DefinedScheme } from '../solve/row-conditions.js';
import { replaceInScheme, somePart, typesOfScheme } from '../type-operations.js';
import {
  boundVariable,
  monomorphic,
  rigidVariable,
  type MetaVariable,
  type NamedType,
  type Predicate,
  type RigidVariable,
  type Scheme,
  type Type,
} from '../types.js';
import type { Context } from './context.js';
import { closeGeneralisationScope, passOutward, type GeneralisationScope } from './generalisation-scope.js';
import type { Skolemised } from './schemes.js';
import { originOf } from './signatures.js';
import { aboutUsualNumbers } from './usual-numbers.js';

export type OpenBinding = VariableBinding | NamedPatternBinding;

/** One of a group of bindings that are inferred together and take the same dictionaries. */
export interface Member {
  readonly binding: OpenBinding;
  /** What its signature says, if it has one with `_` in it. */
  readonly stated: Skolemised | undefined;
  readonly givens: Givens;
  /** Among its givens. They are filled in once it is known which constraints the group has. */
  readonly assumptions: Given[];
  /** Its uses inside the group, which have to pass the dictionaries on. */
  readonly uses: { readonly node: Variable | NamedPattern; readonly givens: Givens | undefined }[];
}

/** The monomorphism restriction: unknowns under a class constraint are left for later uses to fix. */
export function generaliseUnconstrained(
  context: Context,
  scope: GeneralisationScope,
  binders: readonly Binder[],
): void {
  const waiting = closeGeneralisationScope(context, scope, typesOf(context, binders));
  for (const constraint of binders.length === 1 ? waiting : [])
    if (belongsTo(scope, constraint)) constraint.restricts ??= binders[0].name;
  passOutward(context, waiting);
  quantify(context, binders, () => [], []);
}

export function generaliseOverloaded(
  context: Context,
  scope: GeneralisationScope,
  members: readonly Member[],
): void {
  const binders = members.map(({ binding }) => binding.binder);
  const waiting = closeGeneralisationScope(context, scope, typesOf(context, binders));
  const isOwn = (constraint: Wanted): boolean => belongsTo(scope, constraint);
  const own = waiting.filter(isOwn);
  passOutward(
    context,
    waiting.filter((constraint) => !isOwn(constraint)),
  );
  const shared = reduceContext(context, own);
  // Members use each other at the variables of their signatures, so each relies on the bounds of all.
  const bounds = members.flatMap(
    ({ stated }) => stated?.predicates.filter(({ kind }) => kind === 'subtype') ?? [],
  );
  const predicatesOf = (i: number): Predicate[] => [
    ...new Set([...(members[i].stated?.predicates ?? []), ...shared, ...bounds]),
  ];
  quantify(context, binders, predicatesOf, shared);

  const { dictionaryArguments, dictionaryParameters } = context.findings;
  members.forEach(({ binding, stated, assumptions, uses }, i) => {
    const predicates = predicatesOf(i).filter((predicate) => predicate.kind === 'named');
    if (predicates.length === 0) return;
    for (const predicate of shared)
      assumptions.push({ reference: context.newDictionaryId(), scheme: monomorphic(predicate) });
    dictionaryParameters.set(binding.kind === 'variable' ? binding.value : binding, [
      ...(stated?.dictionaries ?? []),
      ...assumptions.map(({ reference }) => reference),
    ]);
    for (const { node, givens } of uses) {
      const origin = { kind: 'use', name: binding.binder.name, span: node.span } as const;
      const passed = predicates.map((predicate) => wanted(predicate, givens, origin));
      dictionaryArguments.set(node, passed);
      own.push(...passed);
    }
  });
  if (own.length > 0) passOutward(context, context.instances.simplify(own));
}

function belongsTo(scope: GeneralisationScope, { predicate }: Wanted): boolean {
  return somePart(predicate, (part) => part.kind === 'meta' && part.level > scope.level);
}

function typesOf(context: Context, binders: readonly Binder[]): Type[] {
  return binders.map(({ id }) => context.schemeOf(id).type);
}

/** The predicates of `constraints`, without repeats and without those that a subclass implies. */
function reduceContext({ instances }: Context, constraints: readonly Wanted[]): NamedType[] {
  let kept: NamedType[] = [];
  for (const { predicate } of constraints) {
    if (kept.some((other) => instances.entails(other, predicate))) continue;
    kept = [...kept.filter((other) => !instances.entails(predicate, other)), predicate];
  }
  return kept;
}

/** Inside the bindings the unknowns become rigid, just as if the inferred schemes had been written. */
function quantify(
  context: Context,
  binders: readonly Binder[],
  predicatesOf: (index: number) => Predicate[],
  inferred: readonly NamedType[],
): void {
  const { level } = context.solver;
  const { schemes } = context.findings;
  const inside = binders.map(({ id }, i): Scheme => {
    const { variables, predicates, type } = context.schemeOf(id);
    return { variables, predicates: [...predicates, ...predicatesOf(i)], type };
  });
  const unknowns = new Set<MetaVariable>();
  const taken = new Set<string>();
  const note = (part: Type): boolean => {
    if (part.kind === 'meta' && part.level > level) unknowns.add(part);
    else if (part.kind === 'bound' || part.kind === 'rigid') taken.add(part.name);
    return false;
  };
  for (const scheme of inside) for (const type of typesOfScheme(scheme)) somePart(type, note);
  let next = 0;
  for (const unknown of unknowns) {
    while (taken.has(variableName(next))) next++;
    unknown.solution = rigidVariable(variableName(next++), level + 1, originOf(binders[0]));
  }
  const members = inside.map((scheme): DefinedScheme => {
    const member = bindDeeperThan(level, scheme);
    const globalPredicates = aboutUsualNumbers(scheme.predicates, inferred);
    return globalPredicates.length === 0
      ? member
      : { ...member, scheme: { ...member.scheme, globalPredicates } };
  });
  binders.forEach(({ id }, i) => schemes.set(id, members[i].scheme));
  context.solver.rowConditions.noteDefinition(members, level + 1);
}

function bindDeeperThan(level: number, inside: Scheme): DefinedScheme {
  const variables = new Set(inside.variables);
  const names = new Map<Type, Type>();
  // Two signatures in a group may use one name for different variables.
  const bind = ({ name }: RigidVariable): Type => {
    while (variables.has(name)) name += "'";
    variables.add(name);
    return boundVariable(name);
  };
  const { type, predicates } = replaceInScheme(inside, (variable) =>
    variable.kind === 'rigid' && variable.level > level
      ? memoise(names, variable, () => bind(variable))
      : variable,
  );
  const isMonomorphic = variables.size === 0 && predicates.length === 0;
  return {
    scheme: isMonomorphic ? inside : { variables: [...variables], predicates, type },
    variables: [...inside.variables.map(boundVariable), ...names.keys()],
  };
}
