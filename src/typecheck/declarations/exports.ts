/** The values that a module's interface lists, and the rule that nothing public shows a private type. */
import { bindersIn } from '../../resolve/parts.js';
import { isUnnamed, type Id, type Name } from '../../resolve/symbols.js';
import type { Module } from '../../resolve/tree.js';
import type { Environment } from '../environment.js';
import type { TypeInfo } from '../interface.js';
import { replaceInScheme, somePart, typesOfScheme } from '../type-operations.js';
import { ERROR_TYPE, type RowCondition, type Scheme, type Type } from '../types.js';
import type { ReportProblem } from './problems.js';

export interface ExportedValue {
  readonly name: Name;
  readonly scheme: Scheme;
}

export function exportedValues(
  module: Module,
  schemeOf: (id: Id) => Scheme | undefined,
  conditionsOf: (scheme: Scheme) => readonly RowCondition[],
): ExportedValue[] {
  const hidden = new Set(module.privateValues);
  return topLevelValues(module).flatMap((name) => {
    const scheme = hidden.has(name.id) ? undefined : schemeOf(name.id);
    return scheme ? [{ name, scheme: asData(scheme, conditionsOf(scheme)) }] : [];
  });
}

export function topLevelValues({ types, externs, derived, groups }: Module): Name[] {
  const members = types.flatMap((type): readonly Name[] => {
    if (type.visibility !== 'public') return [];
    if (type.kind === 'ability') return type.operations;
    return type.kind === 'struct' ? type.fields.filter((field) => field.isMethod) : [];
  });
  return [...members, ...externs, ...derived, ...bindersIn(groups)];
}

/** Copying drops the solved unknowns. An unsolved one is left only where a mistake has been reported. */
function asData(scheme: Scheme, rowConditions: readonly RowCondition[]): Scheme {
  const data = {
    ...scheme,
    ...replaceInScheme(scheme, (variable) => (variable.kind === 'bound' ? variable : ERROR_TYPE)),
  };
  return rowConditions.length === 0 ? data : { ...data, rowConditions };
}

export function reportPrivateTypes(
  module: Module,
  values: readonly ExportedValue[],
  environment: Environment,
  report: ReportProblem,
): void {
  const hidden = new Map(
    module.types.filter((type) => type.visibility === 'private').map(({ name }) => [name.id, name]),
  );
  if (hidden.size === 0) return;
  const check = ({ id, name, span }: Name, types: readonly Type[]): void => {
    const reportIfHidden = (part: Type): boolean => {
      const type = part.kind === 'named' && hidden.get(part.id);
      if (type) report({ kind: 'private-type', user: isUnnamed(id) ? undefined : name, type, span });
      return !!type;
    };
    types.some((type) => somePart(type, reportIfHidden));
  };
  for (const { name, scheme } of values) check(name, typesOfScheme(scheme));
  for (const { name, visibility } of module.types) {
    if (visibility === 'public') check(name, typesShownBy(environment.typeInfo(name.id)));
  }
}

/** The types of a declaration's constructors and fields. A method is checked as a value. */
function typesShownBy(info: TypeInfo | undefined): readonly Type[] {
  if (info?.form === 'data') return [...info.parents, ...info.constructors.flatMap(({ fields }) => fields)];
  if (info?.form !== 'struct') return [];
  return info.isClass ? info.parents : [...info.parents, ...info.selectors.map(({ scheme }) => scheme.type)];
}
