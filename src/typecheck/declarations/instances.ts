/** Enters a module's top-level instances and `default` declarations into the environment. */
import { preludeId } from '../../resolve/builtins.js';
import { isWeakPrelude } from '../../resolve/preludes.js';
import { Strength } from '../../resolve/strength.js';
import { isUnnamed, nameOf, type Name } from '../../resolve/symbols.js';
import type * as Written from '../../resolve/tree.js';
import type { Environment } from '../environment.js';
import type { InstanceInfo, Preference } from '../interface.js';
import { containsError } from '../type-operations.js';
import type { NamedType, Scheme } from '../types.js';
import { inferContexts, type OpenInstance } from './derived-contexts.js';
import type { ReportProblem } from './problems.js';

/** Programs of the 2009 dialect had to define `Eq Bool` themselves. */
const REPLACEABLE = preludeId('eqBool');

export function declareInstances(
  module: Written.Module,
  environment: Environment,
  schemeOf: (written: Written.Type) => Scheme,
  report: ReportProblem,
): InstanceInfo[] {
  const declared: InstanceInfo[] = [];
  for (const className of module.brokenInstances) environment.instances.addUnreadable(className);
  const open: OpenInstance[] = [];
  const withOpenContext = (scheme: Scheme): Scheme => {
    const context: NamedType[] = [];
    if (scheme.type.kind === 'named') open.push({ head: scheme.type, variables: scheme.variables, context });
    return { ...scheme, predicates: context };
  };
  for (const { id, name, signature, span, isFromClause } of writtenInstances(module)) {
    const scheme = isFromClause ? withOpenContext(schemeOf(signature)) : schemeOf(signature);
    environment.addValue(id, scheme);
    if (scheme.type.kind !== 'named' || containsError(scheme.type)) {
      environment.instances.addUnreadable(scheme.type.kind === 'named' ? nameOf(scheme.type.id) : undefined);
      continue;
    }
    const instance: InstanceInfo = {
      id,
      name: isUnnamed(id) ? undefined : name,
      scheme: { ...scheme, type: scheme.type },
      heads: environment.hierarchy.viewsOf(scheme.type),
      span: isUnnamed(id) ? signature.span : span,
      strength: isWeakPrelude(module.name) || id === REPLACEABLE ? Strength.weak : Strength.strong,
    };
    const first = environment.instances.duplicateOf(instance);
    if (first !== undefined) {
      report({ kind: 'duplicate-instance', first, second: instance, span: instance.span });
    } else {
      environment.instances.add(instance);
      declared.push(instance);
    }
  }
  inferContexts(open, environment);
  return declared;
}

function writtenInstances({ groups, derived }: Written.Module): Written.DerivedInstance[] {
  const found = [...derived];
  for (const { bindings } of groups) {
    for (const binding of bindings) {
      if (binding.kind !== 'variable' || !binding.isInstance) continue;
      const { binder } = binding;
      if (binder.signature) found.push({ ...binder, signature: binder.signature });
    }
  }
  return found.sort((a, b) => a.span.start - b.span.start);
}

/** Returns the preferences that the module exports. */
export function declarePreferences(
  module: Written.Module,
  environment: Environment,
  report: ReportProblem,
): Preference[] {
  const { instances } = environment;
  const hidden = new Set(module.privateValues);
  const instanceNamed = ({ id, name, span }: Name, isPublic: boolean): InstanceInfo | undefined => {
    const instance = instances.byId(id);
    const type = environment.valueScheme(id)?.type;
    const isReported = type !== undefined && containsError(type);
    if (instance === undefined && !isReported) report({ kind: 'default-of-value', name, span });
    if (instance && isPublic && hidden.has(id)) report({ kind: 'default-of-private', name, span });
    return instance;
  };

  const exported: Preference[] = [];
  for (const { isPublic, span, ...names } of module.defaults) {
    const preferred = instanceNamed(names.preferred, isPublic);
    const other = instanceNamed(names.other, isPublic);
    if (!preferred || !other) continue;
    if (preferred.scheme.type.id !== other.scheme.type.id) {
      report({ kind: 'default-across-classes', preferred, other, span });
    } else if (preferred === other || instances.isPreferred(other.id, preferred.id)) {
      report({ kind: 'default-cycle', preferred: names.preferred.name, other: names.other.name, span });
    } else {
      const preference = { preferred: preferred.id, other: other.id };
      instances.prefer(preference);
      if (isPublic) exported.push(preference);
    }
  }
  return exported;
}
