import { bindersOf } from '../../resolve/parts.js';
import type { Binding, Expression, Group } from '../../resolve/tree.js';
import { checkTypedInstance } from '../classes/typed-instances.js';
import type { Given } from '../classes/wanted.js';
import { monomorphic } from '../types.js';
import { inferNamedPattern } from './computed-patterns.js';
import type { Context } from './context.js';
import { check, checkPolymorphic, infer } from './expression.js';
import { openGeneralisationScope } from './generalisation-scope.js';
import {
  generaliseOverloaded,
  generaliseUnconstrained,
  type Member,
  type OpenBinding,
} from './generalise.js';
import { checkNew } from './objects.js';
import { checkMatch } from './pattern.js';
import { requireSatisfiable, skolemise } from './schemes.js';
import {
  declareSignatures,
  isFullyStated,
  originOf,
  presetBinder,
  readScheme,
  reasonFor,
} from './signatures.js';

/** Checks one sequence of local bindings. The caller leaves the scope of its instances. */
export function checkGroups(context: Context, groups: readonly Group[]): void {
  if (groups.length === 0) return;
  declareGroups(context, groups);
  for (const group of groups) checkGroup(context, group);
}

export function declareGroups(context: Context, groups: readonly Group[]): void {
  const entries = declareSignatures(context, groups);
  if (entries.length > 0) context.givens = { entries, outer: context.givens };
}

/** Members without a signature go first. They can use the others at full generality, whose types are known. */
export function checkGroup(context: Context, { bindings, isRecursive }: Group): void {
  const { rowConditions } = context.solver;
  const { places } = rowConditions;
  const inferred = bindings.filter((binding) => !isFullyStated(binding));
  if (inferred.length > 0) {
    if (inferred.every(isOpen)) inferOverloaded(context, inferred, isRecursive);
    else inferRestricted(context, inferred, isRecursive);
  }
  for (const binding of bindings) {
    if (binding.kind !== 'variable' || !isFullyStated(binding)) continue;
    const { binder, value } = binding;
    const scheme = context.schemeOf(binder.id);
    if (binding.defaultOf) {
      const origin = { kind: 'field', owner: binder.name, span: binder.span } as const;
      checkPolymorphic(context, value, scheme, { kind: 'field', ...binding.defaultOf }, origin);
      continue;
    }
    checkPolymorphic(context, value, scheme, reasonFor(binder), originOf(binder), !binding.isInstance);
    if (!binding.isInstance) continue;
    const instance = { scheme, span: originOf(binder).span, value };
    checkTypedInstance(context, instance).forEach(context.emit);
  }
  if (rowConditions.places > places)
    for (const { id } of bindings.flatMap(bindersOf)) rowConditions.expectOn(context.schemeOf(id));
}

const OPEN_FORMS = new Set<Expression['kind']>(['function', 'variable', 'class', 'command']);

/** Evaluating an open binding does no work that could be shared, so it may take dictionaries. */
function isOpen(binding: Binding): binding is OpenBinding {
  if (binding.kind !== 'variable') return binding.kind === 'named-pattern';
  const { binder, value } = binding;
  const isSection = value.kind === 'function' && value.form === 'section';
  return binder.signature?.kind === 'qualified' || (OPEN_FORMS.has(value.kind) && !isSection);
}

function inferOverloaded(context: Context, bindings: readonly OpenBinding[], isRecursive: boolean): void {
  const scope = openGeneralisationScope(context);
  const members = bindings.map((binding): Member => {
    const { id, signature } = binding.binder;
    const assumptions: Given[] = [];
    const uses: Member['uses'] = [];
    context.givens = { entries: assumptions, outer: scope.givens };
    const scheme = signature && readScheme(context, signature);
    if (scheme && binding.kind === 'variable')
      requireSatisfiable(context, scheme, binding.value, binding.binder.name);
    const stated = scheme && skolemise(context, scheme, originOf(binding.binder));
    if (stated || isRecursive)
      context.findings.schemes.set(id, monomorphic(stated?.type ?? context.solver.fresh()));
    if (isRecursive) context.useListeners.set(id, (node) => uses.push({ node, givens: context.givens }));
    return { binding, stated, givens: context.givens, assumptions, uses };
  });
  for (const { binding, givens } of members) {
    context.givens = givens;
    inferBinding(context, binding);
  }
  for (const { binder } of bindings) context.useListeners.delete(binder.id);
  generaliseOverloaded(context, scope, members);
}

function inferRestricted(context: Context, bindings: readonly Binding[], isRecursive: boolean): void {
  const isGeneralised = !isRecursive && bindings[0].kind !== 'new';
  const scope = isGeneralised ? openGeneralisationScope(context) : undefined;
  const binders = bindings.flatMap(bindersOf);
  for (const binder of binders) {
    if (isRecursive || binder.signature || bindings[0].kind === 'pattern')
      presetBinder(context, binder, isGeneralised);
  }
  for (const binding of bindings) inferBinding(context, binding);
  if (scope) generaliseUnconstrained(context, scope, binders);
}

function inferBinding(context: Context, binding: Binding): void {
  switch (binding.kind) {
    case 'new':
      return checkNew(context, binding);
    case 'pattern': {
      context.matches.push(binding);
      const outer = context.scope();
      checkMatch(context, binding.pattern, infer(context, binding.value), binding.value);
      return context.leave(outer);
    }
    case 'variable':
    case 'named-pattern':
      return inferDefinition(context, binding);
  }
  return binding satisfies never;
}

function inferDefinition(context: Context, binding: OpenBinding): void {
  const { schemes } = context.findings;
  const { binder } = binding;
  const preset = schemes.get(binder.id)?.type;
  if (binding.kind === 'variable' && preset) return check(context, binding.value, preset, reasonFor(binder));
  const type =
    binding.kind === 'variable' ? infer(context, binding.value) : inferNamedPattern(context, binding);
  if (preset) context.solver.subtype(type, preset, { kind: 'variable', ...binder }, reasonFor(binder));
  else schemes.set(binder.id, monomorphic(type));
}
