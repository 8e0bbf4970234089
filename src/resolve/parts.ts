/** Small questions about the resolved tree that several phases ask. */
import { preludeId } from './builtins.js';
import type { Binder, Binding, Group, Module, Pattern, Qualifier, Type, VariableBinding } from './tree.js';

export function bindersOf(binding: Binding): readonly Binder[] {
  return 'binder' in binding ? [binding.binder] : binding.binders;
}

/** The types directly inside a written type. */
export function partsOfType(written: Type): readonly Type[] {
  switch (written.kind) {
    case 'named':
    case 'variable':
      return written.args;
    case 'function':
      return [written.parameter, written.result];
    case 'qualified':
      return [written.type, ...written.predicates.flatMap((p) => (p.kind === 'class' ? [p.type] : []))];
    case 'row':
      return written.rest ? [...written.abilities, written.rest] : written.abilities;
    case 'wildcard':
    case 'error':
      return [];
  }
}

/** The patterns directly inside a pattern, from left to right. Those in a nested guard are not among them. */
export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'constructor':
      return pattern.args;
    case 'list':
    case 'array':
      return pattern.elements;
    case 'struct':
      return pattern.fields.map((field) => field.value);
    case 'annotated':
    case 'view':
    case 'guard':
    case 'payload':
      return [pattern.pattern];
    case 'and':
    case 'or':
    case 'split':
      return [pattern.left, pattern.right];
    case 'named':
      return pattern.args.flatMap((arg) => (arg.takes === 'pattern' ? [arg.pattern] : []));
    case 'error':
      return pattern.parts;
    case 'variable':
    case 'wildcard':
    case 'literal':
    case 'range':
    case 'type':
    case 'mut':
      return [];
  }
}

/** `a || b || c` has three sides, however it is bracketed. */
export function sidesOf(pattern: Pattern, sides: Pattern[] = []): Pattern[] {
  if (pattern.kind !== 'or') sides.push(pattern);
  else for (const side of [pattern.left, pattern.right]) sidesOf(side, sides);
  return sides;
}

const ALWAYS_TRUE = new Set(['True', preludeId('otherwise')]);

/** Whether a qualifier is a `let`, `True` or `otherwise`. */
export function isAlwaysTrue(qualifier: Qualifier): boolean {
  switch (qualifier.kind) {
    case 'let':
      return true;
    case 'generator':
      return false;
    case 'test':
      return 'id' in qualifier.condition && ALWAYS_TRUE.has(qualifier.condition.id);
  }
}

type DefaultBinding = VariableBinding & Required<Pick<VariableBinding, 'defaultOf'>>;

export function isDefaultMethod(binding: Binding): binding is DefaultBinding {
  return binding.kind === 'variable' && binding.defaultOf !== undefined;
}

export function defaultMethodsOf({ groups }: Module): DefaultBinding[] {
  return groups.flatMap(({ bindings }) => bindings.filter(isDefaultMethod));
}

/** The variables that some groups bind. */
export function bindersIn(groups: readonly Group[]): Binder[] {
  const binders: Binder[] = [];
  for (const { bindings } of groups) {
    for (const binding of bindings) for (const binder of bindersOf(binding)) binders.push(binder);
  }
  return binders;
}
