import { LIST } from '../../resolve/builtins.js';
import type {
  ConstructorPattern,
  Expression,
  Name,
  Pattern,
  StructPattern,
  Variable,
} from '../../resolve/tree.js';
import { namedAbove, neighboursOf } from '../constraint.js';
import type { PatternReason } from '../reason.js';
import { replaceInPredicate, replaceVariables, substitution } from '../type-operations.js';
import {
  ERROR_TYPE,
  monomorphic,
  resolve,
  rigidVariable,
  type NamedType,
  type Scheme,
  type Type,
} from '../types.js';
import { checkQualifiers } from './clauses.js';
import { checkAlternatives, checkNamedPattern, checkSplit, checkView } from './computed-patterns.js';
import type { Context } from './context.js';
import { repeatedVariables } from './linearity.js';
import { checkLiteralPattern } from './literals.js';
import { bindMutable, inheritPresetTypes, mutablesForWhole, mutablesIn } from './mutable.js';
import { assume, assumeStored, instantiate, skolemise, someInstance } from './schemes.js';
import { fieldScheme } from './structs.js';
import { checkAnnotated, checkPayload, inferTypeValue } from './type-patterns.js';

/**
 * Checks patterns against the types of the values that they will be matched with, and gives their variables
 * types. An existential constructor opens a scope, which the caller leaves after what the patterns govern.
 */
export function checkPatterns(
  context: Context,
  patterns: readonly Pattern[],
  types: readonly Type[],
  source: PatternReason,
): void {
  for (const problem of repeatedVariables(patterns)) context.report(problem);
  for (let i = 0; i < patterns.length; i++)
    checkPattern(context, patterns[i], types[i] ?? ERROR_TYPE, source);
  if (patterns.length === 1) inheritPresetTypes(context, patterns[0]);
}

/** Checks a pattern against the type of `value`. */
export function checkMatch(context: Context, pattern: Pattern, type: Type, value: Expression): void {
  checkPatterns(context, [pattern], [type], { kind: 'pattern', value: { span: value.span, type } });
}

export function checkPattern(context: Context, pattern: Pattern, type: Type, source: PatternReason): void {
  if (type.kind === 'polymorphic') return checkAgainstScheme(context, pattern, type.scheme, source);
  context.findings.matchedTypes.set(pattern, assumedBound(context, type) ?? type);
  switch (pattern.kind) {
    case 'variable':
      return bindVariable(context, pattern, monomorphic(type));
    case 'mut':
      return bindMutable(context, pattern, type);
    case 'wildcard':
      return;
    case 'literal':
    case 'range':
      return checkLiteralPattern(context, pattern, type, source);
    case 'constructor':
      return checkConstructor(context, pattern, type, source);
    case 'list':
    case 'array': {
      const [element] = matchData(
        context,
        pattern,
        pattern.kind === 'list' ? LIST : 'Array',
        type,
        source,
      ).args;
      return checkEach(context, pattern.elements, element, source);
    }
    case 'struct':
      return checkStruct(context, pattern, type, source);
    case 'annotated':
      return checkAnnotated(context, pattern, type, source);
    case 'payload':
      return checkPayload(context, pattern, type, source);
    case 'type':
      return context.solver.subtype(inferTypeValue(context, pattern), type, pattern, source);
    case 'and':
      checkPattern(context, pattern.left, type, source);
      return checkPattern(context, pattern.right, type, source);
    case 'or':
      return checkAlternatives(context, pattern, type, source);
    case 'view':
      return checkView(context, pattern, type);
    case 'guard':
      checkPattern(context, pattern.pattern, type, source);
      return checkQualifiers(context, pattern.qualifiers, 'part');
    case 'split':
      return checkSplit(context, pattern, type, source);
    case 'named':
      return checkNamedPattern(context, pattern, type, source);
    case 'error':
      context.solver.abandon(type);
      return checkEach(context, pattern.parts, ERROR_TYPE, source);
  }
  return pattern satisfies never;
}

/** The named type that an enclosing match has put above a variable. Later phases do not see such assumptions. */
function assumedBound({ solver }: Context, type: Type): Type | undefined {
  const { assumptions } = solver;
  if (assumptions === undefined) return undefined;
  const known = resolve(type);
  return known.kind === 'rigid' ? namedAbove(known, assumptions) : undefined;
}

function checkEach(context: Context, patterns: readonly Pattern[], type: Type, source: PatternReason): void {
  for (const pattern of patterns) checkPattern(context, pattern, type, source);
}

/** A variable keeps the polymorphism of a rank-N argument or a field. Any other pattern sees one instance of it. */
function checkAgainstScheme(
  context: Context,
  pattern: Pattern,
  scheme: Scheme,
  source: PatternReason,
  field?: Name,
): void {
  const { variables, predicates } = scheme;
  if (variables.length === 0 && predicates.length === 0)
    return checkPattern(context, pattern, scheme.type, source);
  if (pattern.kind === 'variable' && !context.presetTypes.has(pattern.id)) {
    context.findings.matchedTypes.set(pattern, scheme.type);
    return bindVariable(context, pattern, scheme);
  }
  if (pattern.kind !== 'wildcard' && predicates.some(({ kind }) => kind === 'named')) {
    context.report({ kind: 'overloaded-match', pattern, scheme });
    return checkPattern(context, pattern, ERROR_TYPE, source);
  }
  if (pattern.kind === 'wildcard')
    return checkPattern(context, pattern, someInstance(context, scheme), source);
  const name = field?.name ?? 'this value';
  if (mutablesIn(pattern).length > 0) return checkWritable(context, pattern, scheme, source, name);
  if (
    pattern.kind === 'variable' &&
    predicates.length > 0 &&
    context.presetTypes.get(pattern.id)?.isProvisional
  ) {
    // Generalising an instance would lose the bounds. It still shows whether a hidden type escapes.
    checkPattern(context, pattern, someInstance(context, scheme), source);
    return void context.findings.schemes.set(pattern.id, scheme);
  }
  checkPattern(context, pattern, instantiate(context, scheme, pattern, name), source);
}

/** What `mut` writes into a polymorphic field must be as polymorphic, so the field's variables are rigid. */
function checkWritable(
  context: Context,
  pattern: Pattern,
  scheme: Scheme,
  source: PatternReason,
  owner: string,
): void {
  context.solver.level++;
  const { type } = skolemise(context, scheme, { kind: 'field', owner, span: pattern.span });
  checkPattern(context, pattern, type, source);
  // A function has no parts to write to, so it can safely be read at any instance.
  if (resolve(type).kind !== 'function') return;
  for (const { id } of mutablesForWhole(context, pattern)) context.findings.schemes.set(id, scheme);
}

function bindVariable(context: Context, variable: Variable, scheme: Scheme): void {
  const preset = context.presetTypes.get(variable.id);
  if (preset === undefined) context.findings.schemes.set(variable.id, scheme);
  else context.solver.subtype(scheme.type, preset.type, variable, preset.reason);
}

/** The data type `id` at the instance that a pattern of it sees in a value of type `type`. */
export function matchData(
  context: Context,
  pattern: Pattern,
  id: string,
  type: Type,
  source: PatternReason,
): NamedType {
  const { solver } = context;
  const known = resolve(type);
  if (known.kind === 'named' && known.id === id) return known;
  const instance = solver.freshInstance(id);
  const common = known.kind === 'meta' ? undefined : typeHoldingBoth(context, known, instance);
  if (common !== undefined) solver.subtype(type, common, pattern, source);
  solver.subtype(instance, common ?? type, pattern, source);
  return instance;
}

/** A match takes any type that holds all its constructors, so the value may be upcast to meet a pattern. */
function typeHoldingBoth(
  { solver, environment }: Context,
  value: Type,
  pattern: NamedType,
): Type | undefined {
  const ids = value.kind === 'named' ? [value.id, ...environment.supertypesOf(value.id)] : [];
  const above =
    value.kind === 'rigid'
      ? neighboursOf(value, 'above', solver.assumptions)
      : ids.map((id) => solver.freshInstance(id));
  return [...above, namedAbove(value, solver.assumptions)].find(
    (type) => type && solver.mayBeSubtype(pattern, type),
  );
}

function checkConstructor(
  context: Context,
  pattern: ConstructorPattern,
  type: Type,
  source: PatternReason,
): void {
  const { constructor, args, span } = pattern;
  const info = context.environment.constructorInfo(constructor.id);
  if (info === undefined) return checkPattern(context, { kind: 'error', parts: args, span }, type, source);
  const instance = matchData(context, pattern, info.result.id, type, source);

  const hidden = info.existentials.length === 0 ? [] : openHiddenTypes(context, pattern, info.existentials);
  const replace =
    info.existentials.length === 0
      ? substitution(info.parameters, instance.args)
      : substitution([...info.parameters, ...info.existentials], [...instance.args, ...hidden]);
  if (info.predicates.length > 0) {
    const predicates = info.predicates.map((predicate) => replaceInPredicate(predicate, replace));
    const stored = assume(context, predicates, hidden, (other) => assumeStored(context, other, pattern));
    context.findings.storedDictionaries.set(pattern, stored);
  }
  for (let i = 0; i < args.length; i++) {
    const part = args[i];
    if (part.kind === 'wildcard') continue;
    const field = replaceVariables(info.fields[i] ?? ERROR_TYPE, replace);
    if (field.kind === 'polymorphic') checkAgainstScheme(context, part, field.scheme, source, constructor);
    else if (part.kind === 'variable') bindVariable(context, part, monomorphic(field));
    else checkPattern(context, part, field, source);
  }
}

function openHiddenTypes(
  context: Context,
  { constructor, span }: ConstructorPattern,
  names: readonly string[],
): Type[] {
  const level = ++context.solver.level;
  return names.map((name) =>
    rigidVariable(name, level, { kind: 'existential', owner: constructor.name, span }),
  );
}

function checkStruct(context: Context, pattern: StructPattern, type: Type, source: PatternReason): void {
  const instance = context.solver.freshInstance(pattern.struct.id);
  context.solver.subtype(type, instance, pattern, { kind: 'struct-pattern', source });
  for (const { selector, value } of pattern.fields) {
    checkAgainstScheme(context, value, fieldScheme(context, instance, selector), source, selector);
  }
}
