/** The two ways to open a scheme: with unknowns to use a value, and with rigid variables to define one. */
import type { Id } from '../../resolve/symbols.js';
import type { Expression, Pattern } from '../../resolve/tree.js';
import { wanted, type Given } from '../classes/wanted.js';
import { INFERRED } from '../reason.js';
import { replaceInPredicate, replaceVariables, substitute, substitution } from '../type-operations.js';
import type { Dictionary } from '../typed-tree.js';
import {
  monomorphic,
  resolve,
  rigidVariable,
  type Predicate,
  type RigidOrigin,
  type RigidVariable,
  type Scheme,
  type SubtypePredicate,
  type Type,
} from '../types.js';
import type { Context } from './context.js';
import { withoutLocalInstances } from './usual-numbers.js';

/** The type of one use of a value. Its constraints become wanted, and their dictionaries arguments of `use`. */
export function instantiate(context: Context, scheme: Scheme, use: Expression | Pattern, name: string): Type {
  const { variables, predicates, type } = scheme;
  if (variables.length === 0 && predicates.length === 0) return type;
  const { solver } = context;
  const types = solver.freshFor(variables);
  solver.rowConditions.noteUse({ scheme, types, level: solver.level, name, span: use.span });
  const replace = substitution(variables, types);
  const dictionaries: Dictionary[] = [];
  for (let at = 0; at < predicates.length; at++) {
    const predicate = replaceInPredicate(predicates[at], replace);
    if (predicate.kind === 'named') {
      const isGlobal = scheme.globalPredicates?.includes(at);
      const givens = isGlobal ? withoutLocalInstances(context, context.givens) : context.givens;
      const constraint = wanted(predicate, givens, { kind: 'use', name, span: use.span });
      context.wanteds.push(constraint);
      dictionaries.push(constraint);
    } else {
      context.solver.subtype(predicate.sub, predicate.sup, use, { kind: 'assumption', name, scheme });
    }
  }
  if (dictionaries.length > 0) context.findings.dictionaryArguments.set(use, dictionaries);
  return replaceVariables(type, replace);
}

/**
 * A value that takes no argument and no dictionary may be evaluated though nothing uses it. It relies on its
 * subtype constraints then, so some types must meet them.
 */
export function requireSatisfiable(context: Context, scheme: Scheme, value: Expression, name: string): void {
  const { predicates } = scheme;
  if (
    predicates.length > 0 &&
    value.kind !== 'function' &&
    predicates.every(({ kind }) => kind === 'subtype')
  )
    instantiate(context, scheme, value, name);
}

/** A scheme's type with unknowns for its variables, and its constraints left aside. */
export function someInstance(context: Context, { variables, type }: Scheme): Type {
  return substitute(type, variables, context.solver.freshFor(variables));
}

/** A scheme as its definition sees it, with rigid variables (skolems) in place of the bound ones. */
export interface Skolemised {
  readonly variables: readonly RigidVariable[];
  readonly type: Type;
  readonly predicates: readonly Predicate[];
  /** The hidden parameters that hold the dictionaries of its class constraints. */
  readonly dictionaries: readonly Id[];
}

/** Makes the variables of a scheme rigid at the present level, and assumes its constraints. */
export function skolemise(context: Context, scheme: Scheme, origin: RigidOrigin): Skolemised {
  const rigids = scheme.variables.map((name) => rigidVariable(name, context.solver.level, origin));
  const replace = substitution(scheme.variables, rigids);
  const predicates = scheme.predicates.map((predicate) => replaceInPredicate(predicate, replace));
  return {
    variables: rigids,
    type: replaceVariables(scheme.type, replace),
    predicates,
    dictionaries: assume(context, predicates, rigids, ({ sub, sup }) =>
      context.solver.subtype(sub, sup, { kind: 'error', span: origin.span }, INFERRED),
    ),
  };
}

/**
 * Takes constraints as given until the scope is left. Gives the ids of their dictionaries. A subtype
 * constraint on one of the `introduced` variables becomes its bound. `assumeOther` is given the rest.
 */
export function assume(
  context: Context,
  predicates: readonly Predicate[],
  introduced: readonly Type[],
  assumeOther: (predicate: SubtypePredicate) => void,
): Id[] {
  const entries: Given[] = [];
  const isNew = (type: Type): type is RigidVariable => introduced.includes(type);
  for (const predicate of predicates) {
    if (predicate.kind === 'named') {
      entries.push({ reference: context.newDictionaryId(), scheme: monomorphic(predicate) });
      continue;
    }
    const [sub, sup] = [resolve(predicate.sub), resolve(predicate.sup)];
    // An assumption that is already known adds nothing, and one that closes a cycle would make search endless.
    if (
      sub === sup ||
      (sub.kind === 'rigid' && sup.kind === 'rigid' && context.solver.mayBeSubtype(sup, sub))
    )
      continue;
    if (isNew(sub)) sub.supertypes.push(predicate.sup);
    if (isNew(sup)) sup.subtypes.push(predicate.sub);
    if (!isNew(sub) && !isNew(sup)) assumeOther(predicate);
  }
  if (entries.length > 0) context.givens = { entries, outer: context.givens };
  return entries.map(({ reference }) => reference);
}

/** A matched constructor's constraint on older variables holds until the scope is left. On other types it has to be proved. */
export function assumeStored(context: Context, { sub, sup }: SubtypePredicate, pattern: Pattern): void {
  const { solver } = context;
  const kinds = [resolve(sub).kind, resolve(sup).kind];
  if (!kinds.includes('rigid') || kinds.includes('meta')) return solver.subtype(sub, sup, pattern, INFERRED);
  solver.assumptions = { sub, sup, outer: solver.assumptions };
  context.givens = { entries: [], outer: context.givens, assumptions: solver.assumptions };
}
