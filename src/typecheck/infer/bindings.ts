import type {
  Binder,
  Binding,
  Expression,
  Group,
  PatternBinding,
  VariableBinding,
} from '../../resolve/tree.js';
import type { Given } from '../classes/wanted.js';
import type { Reason } from '../problems/reason.js';
import { ERROR_TYPE, monomorphic, type RigidOrigin, type Type } from '../types.js';
import type { Context } from './context.js';
import { check, checkPolymorphic, infer } from './expression.js';
import { generaliseOverloaded, generaliseUnconstrained, type Member } from './generalise.js';
import { checkMatch } from './pattern.js';
import { openRegion } from './region.js';
import { skolemise, someInstance } from './schemes.js';

/** Checks one sequence of local bindings. The caller leaves the scope of its instances. */
export function checkGroups(context: Context, groups: readonly Group[]): void {
  if (groups.length === 0) return;
  const entries = declareSignatures(context, groups);
  if (entries.length > 0) context.givens = { entries, outer: context.givens };
  for (const group of groups) checkGroup(context, group);
}

/** Gives every variable with a signature its type before any is checked. Returns the instances among them. */
export function declareSignatures(context: Context, groups: readonly Group[]): Given[] {
  const { environment, findings, solver } = context;
  const instances: Given[] = [];
  for (const { bindings } of groups) {
    for (const binding of bindings) {
      const isInstance = binding.kind === 'variable' && binding.isInstance;
      for (const { id, signature } of bindersOf(binding)) {
        if (signature === undefined) continue;
        const scheme = isInstance
          ? environment.instanceSchemeOf(signature)
          : environment.schemeOf(signature, () => solver.fresh());
        findings.schemes.set(id, scheme);
        if (isInstance) instances.push({ reference: id, scheme });
      }
    }
  }
  return instances;
}

export function bindersOf(binding: Binding): readonly Binder[] {
  return 'binder' in binding ? [binding.binder] : binding.binders;
}

/** Members without a signature go first. They can use the others at full generality, whose types are known. */
export function checkGroup(context: Context, { bindings, isRecursive }: Group): void {
  const unsigned = bindings.filter(
    (binding) => binding.kind !== 'variable' || binding.binder.signature === undefined,
  );
  if (unsigned.length > 0) inferTogether(context, unsigned, isRecursive);
  for (const binding of bindings) {
    if (binding.kind !== 'variable' || binding.binder.signature === undefined) continue;
    const { reason, origin } = signatureOf(binding.binder);
    checkPolymorphic(context, binding.value, context.schemeOf(binding.binder.id), reason, origin);
  }
}

function signatureOf(binder: Binder): { reason: Reason; origin: RigidOrigin } {
  const { name } = binder;
  const { span } = binder.signature ?? binder;
  return { reason: { kind: 'signature', name, span }, origin: { kind: 'signature', owner: name, span } };
}

function inferTogether(context: Context, bindings: readonly Binding[], isRecursive: boolean): void {
  if (bindings.every(isOpen)) return inferOverloaded(context, bindings, isRecursive);
  const isGeneralised = !isRecursive && bindings[0].kind !== 'new';
  const region = isGeneralised ? openRegion(context) : undefined;
  const binders = bindings.flatMap(bindersOf);
  for (const binding of bindings) {
    if (isRecursive || binding.kind !== 'variable') commitBinders(context, bindersOf(binding), isGeneralised);
  }
  for (const binding of bindings) {
    if (binding.kind === 'variable') inferVariable(context, binding, isRecursive);
    else if (binding.kind === 'pattern') inferPatternBinding(context, binding);
  }
  if (region)
    generaliseUnconstrained(
      context,
      region,
      binders.filter(({ signature }) => signature === undefined),
    );
}

/** Evaluating an open binding does no work that could be shared, so it may take dictionaries. */
function isOpen(binding: Binding): binding is VariableBinding {
  return binding.kind === 'variable' && OPEN_FORMS.has(binding.value.kind) && !isSection(binding.value);
}

const OPEN_FORMS = new Set<Expression['kind']>(['function', 'variable', 'class', 'command']);

function isSection(value: Expression): boolean {
  return value.kind === 'function' && value.form === 'section';
}

function inferOverloaded(context: Context, bindings: readonly VariableBinding[], isRecursive: boolean): void {
  const region = openRegion(context);
  const members = bindings.map((binding): Member => ({ binding, assumptions: [], uses: [] }));
  if (isRecursive) {
    for (const { binding, uses } of members) {
      context.findings.schemes.set(binding.binder.id, monomorphic(context.solver.fresh()));
      context.unfinished.set(binding.binder.id, (variable) =>
        uses.push({ variable, givens: context.givens }),
      );
    }
  }
  for (const { binding, assumptions } of members) {
    context.givens = { entries: assumptions, outer: region.givens };
    inferVariable(context, binding, isRecursive);
  }
  for (const { binder } of bindings) context.unfinished.delete(binder.id);
  generaliseOverloaded(context, region, members);
}

function inferVariable(context: Context, { binder, value }: VariableBinding, isRecursive: boolean): void {
  if (isRecursive)
    check(context, value, context.schemeOf(binder.id).type, { kind: 'recursion', name: binder.name });
  else context.findings.schemes.set(binder.id, monomorphic(infer(context, value)));
}

function inferPatternBinding(context: Context, { pattern, value }: PatternBinding): void {
  const type = infer(context, value);
  const outer = context.scope();
  checkMatch(context, pattern, type, value);
  context.leave(outer);
}

/** Gives variables their types ahead of the pattern or the value that has to live up to them. */
export function commitBinders(context: Context, binders: readonly Binder[], mayBePolymorphic: boolean): void {
  for (const binder of binders) {
    const { id, name, signature } = binder;
    if (signature === undefined) {
      const type = context.solver.fresh();
      context.findings.schemes.set(id, monomorphic(type));
      context.commitments.set(id, { type, reason: { kind: 'recursion', name } });
    } else {
      context.commitments.set(id, {
        type: signedType(context, binder, mayBePolymorphic),
        reason: signatureOf(binder).reason,
      });
    }
  }
}

function signedType(context: Context, binder: Binder, mayBePolymorphic: boolean): Type {
  const scheme = context.schemeOf(binder.id);
  if (scheme.predicates.length > 0) {
    context.report({ kind: 'overloaded-pattern', binder });
    return ERROR_TYPE;
  }
  if (mayBePolymorphic) return skolemise(context, scheme, signatureOf(binder).origin).type;
  const type = someInstance(context, scheme);
  context.findings.schemes.set(binder.id, monomorphic(type));
  return type;
}
