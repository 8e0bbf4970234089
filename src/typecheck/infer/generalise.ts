/** Turns the unknowns that are a binding's own into the variables of its scheme. */
import type { Binder, Variable, VariableBinding } from '../../resolve/tree.js';
import { wanted, type Given, type Givens, type Wanted } from '../classes/wanted.js';
import { variableName } from '../print-type.js';
import {
  collectMetas,
  replaceInNamed,
  replaceVariables,
  somePart,
  type Replacement,
} from '../type-operations.js';
import {
  boundVariable,
  monomorphic,
  type MetaVariable,
  type NamedType,
  type Scheme,
  type Type,
} from '../types.js';
import type { Context } from './context.js';
import { closeRegion, passOutward, type Region } from './region.js';
import { rigidVariable } from './schemes.js';

/** One of a group of bindings that are inferred together and take the same dictionaries. */
export interface Member {
  readonly binding: VariableBinding;
  /** The givens of its right side. They are filled in once it is known which constraints the group has. */
  readonly assumptions: Given[];
  /** Its uses inside the group, which have to pass the dictionaries on. */
  readonly uses: { readonly variable: Variable; readonly givens: Givens | undefined }[];
}

/** The monomorphism restriction: unknowns under a class constraint are left for later uses to fix. */
export function generaliseUnconstrained(context: Context, region: Region, binders: readonly Binder[]): void {
  passOutward(context, closeRegion(context, region, typesOf(context, binders)));
  quantify(context, binders, []);
}

export function generaliseOverloaded(context: Context, region: Region, members: readonly Member[]): void {
  const binders = members.map(({ binding }) => binding.binder);
  const waiting = closeRegion(context, region, typesOf(context, binders));
  const isOwn = ({ predicate }: Wanted): boolean =>
    somePart(predicate, (part) => part.kind === 'meta' && part.level > region.level);
  const own = waiting.filter(isOwn);
  passOutward(
    context,
    waiting.filter((constraint) => !isOwn(constraint)),
  );
  const predicates = weakestSufficient(context, own);
  quantify(context, binders, predicates);
  if (predicates.length === 0) return;

  const { dictionaryArguments, dictionaryParameters } = context.findings;
  for (const { binding, assumptions, uses } of members) {
    for (const predicate of predicates)
      assumptions.push({ reference: context.newDictionaryId(), scheme: monomorphic(predicate) });
    dictionaryParameters.set(
      binding.value,
      assumptions.map(({ reference }) => reference),
    );
    for (const { variable, givens } of uses) {
      const passed = predicates.map((predicate) =>
        wanted(predicate, givens, { kind: 'use', name: variable.name, span: variable.span }),
      );
      dictionaryArguments.set(variable, passed);
      own.push(...passed);
    }
  }
  passOutward(context, context.instances.simplify(own));
}

function typesOf(context: Context, binders: readonly Binder[]): Type[] {
  return binders.map(({ id }) => context.schemeOf(id).type);
}

/** The predicates of `constraints`, without repeats and without those that a subclass implies. */
function weakestSufficient({ instances }: Context, constraints: readonly Wanted[]): NamedType[] {
  let kept: NamedType[] = [];
  for (const { predicate } of constraints) {
    if (kept.some((other) => instances.entails(other, predicate))) continue;
    kept = [...kept.filter((other) => !instances.entails(predicate, other)), predicate];
  }
  return kept;
}

/** Inside the bindings the unknowns become rigid, just as if the inferred schemes had been written. */
function quantify(context: Context, binders: readonly Binder[], predicates: readonly NamedType[]): void {
  const { level } = context.solver;
  const types = typesOf(context, binders);
  const unknowns = new Set<MetaVariable>();
  for (const type of [...types, ...predicates]) collectMetas(type, unknowns);
  const names = new Map<Type, string>();
  const freeNames = namesNotIn(types);
  for (const unknown of unknowns) {
    if (unknown.level <= level) continue;
    const [{ name: owner, span }] = binders;
    const variable = rigidVariable(freeNames.next().value, level + 1, { kind: 'signature', owner, span });
    unknown.solution = variable;
    names.set(variable, variable.name);
  }
  if (names.size === 0) return;
  binders.forEach(({ id }, i) => context.findings.schemes.set(id, schemeOver(names, predicates, types[i])));
}

function schemeOver(names: ReadonlyMap<Type, string>, predicates: readonly NamedType[], type: Type): Scheme {
  const used = new Set<string>();
  const bind: Replacement = (variable) => {
    const name = names.get(variable);
    if (name === undefined) return variable;
    used.add(name);
    return boundVariable(name);
  };
  const general = {
    type: replaceVariables(type, bind),
    predicates: predicates.map((p) => replaceInNamed(p, bind)),
  };
  return { variables: [...used], ...general };
}

/** Names for type variables, skipping those that `types` already use. */
function* namesNotIn(types: readonly Type[]): Generator<string, never> {
  const taken = new Set<string>();
  for (const type of types) {
    somePart(type, (part) => {
      if (part.kind === 'bound' || part.kind === 'rigid') taken.add(part.name);
      return false;
    });
  }
  for (let i = 0; ; i++) if (!taken.has(variableName(i))) yield variableName(i);
}
