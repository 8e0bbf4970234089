/** What the signatures of bindings promise, before their right sides are looked at. */
import { partsOfType } from '../../resolve/parts.js';
import type { Binder, Binding, Group, Type as WrittenType } from '../../resolve/tree.js';
import type { Given } from '../classes/wanted.js';
import type { Reason } from '../reason.js';
import { ERROR_TYPE, monomorphic, type RigidOrigin, type Scheme, type Type } from '../types.js';
import type { Context } from './context.js';
import { skolemise, someInstance } from './schemes.js';

/** Whether a binding's type is known without inferring anything: it has a signature with no `_` in it. */
export function isFullyStated(binding: Binding): boolean {
  if (binding.kind === 'variable' && binding.defaultOf) return true;
  if (binding.kind !== 'variable' || binding.binder.signature === undefined) return false;
  return binding.isInstance || !hasWildcard(binding.binder.signature);
}

function hasWildcard(type: WrittenType): boolean {
  return type.kind === 'wildcard' || partsOfType(type).some(hasWildcard);
}

/** Gives every fully stated binding its type before any is checked. Returns the instances among them. */
export function declareSignatures(context: Context, groups: readonly Group[]): Given[] {
  const instances: Given[] = [];
  for (const { bindings } of groups) {
    for (const binding of bindings) {
      if (binding.kind !== 'variable' || !binding.binder.signature || !isFullyStated(binding)) continue;
      const { id, signature } = binding.binder;
      const scheme = binding.isInstance
        ? context.environment.instanceSchemeOf(signature)
        : readScheme(context, signature);
      context.findings.schemes.set(id, scheme);
      if (binding.isInstance) instances.push({ reference: id, scheme });
    }
  }
  return instances;
}

/** The scheme that a written type stands for, with a new unknown for each `_`. */
export function readScheme(context: Context, written: WrittenType): Scheme {
  return context.environment.schemeOf(written, () => context.solver.fresh());
}

/** Why a binder's value must have its type. */
export function reasonFor({ name, signature }: Binder): Reason {
  return signature ? { kind: 'signature', name, span: signature.span } : { kind: 'recursion', name };
}

export function originOf({ name, signature, span }: Binder): RigidOrigin {
  return { kind: 'signature', owner: name, span: signature?.span ?? span };
}

/**
 * Gives a variable its type before the pattern or the value that binds it is checked. Where the variable
 * can have only one type, the variables of its signature stand for whatever that turns out to be.
 */
export function presetBinder(
  context: Context,
  binder: Binder,
  isGeneralised: boolean,
  reason: Reason = reasonFor(binder),
): void {
  // Inside `||`, the variable already has the type that the two sides share.
  if (binder.signature === undefined && context.presetTypes.has(binder.id)) return;
  const type = typeToPreset(context, binder, isGeneralised);
  context.findings.schemes.set(binder.id, monomorphic(type));
  context.presetTypes.set(binder.id, { type, reason, isProvisional: isGeneralised && !binder.signature });
}

function typeToPreset(context: Context, binder: Binder, isGeneralised: boolean): Type {
  if (binder.signature === undefined) return context.solver.fresh();
  const scheme = readScheme(context, binder.signature);
  if (scheme.predicates.length > 0) {
    context.report({ kind: 'overloaded-pattern', binder });
    return ERROR_TYPE;
  }
  return isGeneralised ? skolemise(context, scheme, originOf(binder)).type : someInstance(context, scheme);
}
