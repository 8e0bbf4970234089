import { PartCounter } from './size-limit.js';
import {
  applyType,
  functionType,
  namedType,
  resolve,
  shallow,
  type BoundVariable,
  type MetaVariable,
  type NamedType,
  type Predicate,
  type ResolvedType,
  type RigidVariable,
  type RowType,
  type Scheme,
  type Type,
} from './types.js';

export type TypeVariable = BoundVariable | RigidVariable | MetaVariable;

/** Gives the type to put in a variable's place, or the variable itself to keep it. */
export type Replacement = (variable: TypeVariable) => Type;

const copied = new PartCounter();
const visited = new PartCounter();

/** A copy of `type` with its variables replaced. Parts that do not change are shared. */
export function replaceVariables(type: Type, replace: Replacement): Type {
  copied.restart();
  return copy(type, replace);
}

export function replaceInNamed(type: NamedType, replace: Replacement): NamedType {
  copied.restart();
  return copyNamed(type, replace);
}

function copy(type: Type, replace: Replacement): Type {
  copied.count();
  const known = type.kind === 'meta' || type.kind === 'applied' ? shallow(type) : type;
  switch (known.kind) {
    case 'bound':
    case 'rigid':
    case 'meta':
      return replace(known);
    case 'named':
      return copyNamed(known, replace);
    case 'function': {
      const parameter = copy(known.parameter, replace);
      const result = copy(known.result, replace);
      return parameter === known.parameter && result === known.result
        ? known
        : functionType(parameter, result);
    }
    case 'applied':
      return applyType(copy(known.head, replace), copy(known.argument, replace));
    case 'synonym': {
      const args = copyAll(known.args, replace);
      if (args === known.args) return known;
      return { kind: 'synonym', id: known.id, args, expansion: copy(known.expansion, replace) };
    }
    case 'polymorphic':
      return { kind: 'polymorphic', scheme: replaceInScheme(known.scheme, replace) };
    case 'row':
      return {
        kind: 'row',
        abilities: known.abilities.map((ability) => copyNamed(ability, replace)),
        rest: known.rest && copy(known.rest, replace),
      };
    case 'error':
      return known;
  }
}

function copyNamed(type: NamedType, replace: Replacement): NamedType {
  if (type.args.length === 0) return type;
  const args = copyAll(type.args, replace);
  return args === type.args ? type : namedType(type.id, args);
}

function copyAll(types: readonly Type[], replace: Replacement): readonly Type[] {
  let changed: Type[] | undefined;
  for (let i = 0; i < types.length; i++) {
    const replaced = copy(types[i], replace);
    if (replaced !== types[i]) (changed ??= types.slice())[i] = replaced;
  }
  return changed ?? types;
}

export function replaceInPredicate(predicate: Predicate, replace: Replacement): Predicate {
  if (predicate.kind === 'named') return replaceInNamed(predicate, replace);
  const { sub, sup } = predicate;
  return { kind: 'subtype', sub: replaceVariables(sub, replace), sup: replaceVariables(sup, replace) };
}

/** Replaces the free variables of a scheme: those that it does not bind itself. */
export function replaceInScheme(scheme: Scheme, replace: Replacement): Scheme {
  const { variables } = scheme;
  const replaceFree: Replacement = (variable) =>
    variable.kind === 'bound' && variables.includes(variable.name) ? variable : replace(variable);
  return {
    variables,
    predicates: scheme.predicates.map((predicate) => replaceInPredicate(predicate, replaceFree)),
    type: replaceVariables(scheme.type, replaceFree),
  };
}

/** The replacement that puts `types[i]` for the bound variable `names[i]`. It does not avoid capture. */
export function substitution(names: readonly string[], types: readonly Type[]): Replacement {
  return (variable) => (variable.kind === 'bound' && types[names.indexOf(variable.name)]) || variable;
}

export function substitute(type: Type, names: readonly string[], types: readonly Type[]): Type {
  return names.length === 0 ? type : replaceVariables(type, substitution(names, types));
}

/** Gets a part resolved, and as it stands, which may be a synonym. */
type PartTest = (part: Type, unresolved: Type) => boolean;

/** Whether `test` holds for some part of `type`, itself included. Parts are met left to right. */
export function somePart(type: Type, test: PartTest): boolean {
  visited.restart();
  return visit(type, test);
}

function visit(type: Type, test: PartTest): boolean {
  visited.count();
  const known = resolve(type);
  if (test(known, type)) return true;
  switch (known.kind) {
    case 'named':
      for (let i = 0; i < known.args.length; i++) if (visit(known.args[i], test)) return true;
      return false;
    case 'function':
      return visit(known.parameter, test) || visit(known.result, test);
    case 'applied':
      return visit(known.head, test) || visit(known.argument, test);
    case 'polymorphic':
      return typesOfScheme(known.scheme).some((part) => visit(part, test));
    case 'row':
      return known.abilities.some((part) => visit(part, test)) || (!!known.rest && visit(known.rest, test));
    case 'bound':
    case 'error':
    case 'meta':
    case 'rigid':
      return false;
  }
}

/** A scheme's type, followed by the types in its predicates. */
export function typesOfScheme({ type, predicates }: Scheme): Type[] {
  if (predicates.length === 0) return [type];
  return [type, ...predicates.flatMap((p) => (p.kind === 'named' ? [p] : [p.sub, p.sup]))];
}

/** Adds the unknowns of `type` to `found`, in order of appearance. */
export function collectMetas(type: Type, found: Set<MetaVariable> = new Set()): Set<MetaVariable> {
  somePart(type, (part) => {
    if (part.kind === 'meta') found.add(part);
    return false;
  });
  return found;
}

/** Whether the outermost form of a type is still open: `a` or `m Int`, for unknown `a` and `m`. */
export function isUnknown(type: Type): boolean {
  const known = resolve(type);
  return known.kind === 'applied' ? isUnknown(known.head) : known.kind === 'meta';
}

export function containsUnknown(type: Type): boolean {
  return somePart(type, (part) => part.kind === 'meta');
}

/** It stops counting at `limit`, so it is safe on a type that doubles at every level. */
export function hasMoreParts(type: Type, limit: number): boolean {
  let parts = 0;
  return somePart(type, () => ++parts > limit);
}

export function containsError(type: Type): boolean {
  return somePart(type, (part) => part.kind === 'error');
}

/** A row with every solved `rest` merged into it. */
export function flattenRow(row: RowType): RowType {
  const rest = row.rest && resolve(row.rest);
  if (rest?.kind !== 'row') return { kind: 'row', abilities: row.abilities, rest };
  const tail = flattenRow(rest);
  return { kind: 'row', abilities: [...row.abilities, ...tail.abilities], rest: tail.rest };
}

/** Whether two types are already the same, with no unknown solved to make them so. */
export function sameType(first: Type, second: Type): boolean {
  const a = resolve(first);
  const b = resolve(second);
  if (a === b) return true;
  switch (a.kind) {
    case 'named':
      return b.kind === 'named' && a.id === b.id && sameTypes(a.args, b.args);
    case 'function':
      return b.kind === 'function' && sameType(a.parameter, b.parameter) && sameType(a.result, b.result);
    case 'applied':
      return b.kind === 'applied' && sameType(a.head, b.head) && sameType(a.argument, b.argument);
    case 'bound':
      return b.kind === 'bound' && a.name === b.name;
    case 'polymorphic':
      return b.kind === 'polymorphic' && sameTypes(typesOfScheme(a.scheme), typesOfScheme(b.scheme));
    case 'row':
      return b.kind === 'row' && sameRow(flattenRow(a), flattenRow(b));
    case 'error':
    case 'meta':
    case 'rigid':
      return false;
  }
}

function sameTypes(first: readonly Type[], second: readonly Type[]): boolean {
  return first.length === second.length && first.every((type, i) => sameType(type, second[i]));
}

function sameRow(first: RowType, second: RowType): boolean {
  const sorted = (row: RowType): Type[] => [
    ...row.abilities.toSorted((a, b) => a.id.localeCompare(b.id)),
    ...(row.rest ? [row.rest] : []),
  ];
  return sameTypes(sorted(first), sorted(second));
}

export interface Row {
  readonly abilities: readonly NamedType[];
  /** The variable or unknown that stands for any others. A closed row has none. */
  readonly rest: ResolvedType | undefined;
}

/** Any type of kind row: a bare variable is a row with no abilities of its own. */
export function asRow(type: Type): Row {
  const known = resolve(type);
  if (known.kind !== 'row') return { abilities: [], rest: known };
  const { abilities, rest } = flattenRow(known);
  return { abilities, rest: rest && resolve(rest) };
}

export function rowType(abilities: readonly NamedType[], rest: Type | undefined): Type {
  return abilities.length === 0 && rest !== undefined ? rest : { kind: 'row', abilities, rest };
}
