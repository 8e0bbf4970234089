/** Patterns that do more than take a value apart: they choose, compute, or look at its type. */
import { LIST } from '../../resolve/builtins.js';
import { bindersIn, subpatterns } from '../../resolve/parts.js';
import type {
  BinaryPattern,
  Name,
  NamedPattern,
  NamedPatternBinding,
  Pattern,
  SplitPattern,
  ViewPattern,
} from '../../resolve/tree.js';
import { BOOL } from '../builtin-types.js';
import { INFERRED, type PatternReason } from '../reason.js';
import { curriedType, ERROR_TYPE, functionType, monomorphic, resolve, type Type } from '../types.js';
import type { Context } from './context.js';
import { check } from './expression.js';
import { mutablesIn, typesOfMutable, unifyMutables } from './mutable.js';
import { checkPattern, checkPatterns, matchData } from './pattern.js';
import { instantiate } from './schemes.js';
import { testIfNarrower } from './type-patterns.js';

/** A variable of both sides gets a type that holds what either side binds it to. */
export function checkAlternatives(
  context: Context,
  pattern: BinaryPattern,
  type: Type,
  source: PatternReason,
): void {
  const { presetTypes, findings, solver } = context;
  const outer = context.scope();
  const variables = variablesOf(pattern.left);
  for (const { id } of variables) {
    const preset = presetTypes.get(id);
    if (preset?.isProvisional) presetTypes.set(id, { ...preset, isProvisional: false });
    if (preset) continue;
    const shared = solver.fresh();
    findings.schemes.set(id, monomorphic(shared));
    presetTypes.set(id, { type: shared, reason: INFERRED });
  }
  checkPattern(context, pattern.left, type, source);
  // What one side assumes about a hidden type says nothing when the other side is the one that matched.
  context.leave(outer);
  for (const { id, name, span } of variables) {
    presetTypes.set(id, {
      type: context.schemeOf(id).type,
      reason: { kind: 'same-variable', name, first: span },
    });
  }
  const mutables = new Map(mutablesIn(pattern.left).map((each) => [each.id, typesOfMutable(context, each)]));
  checkPattern(context, pattern.right, type, source);
  context.leave(outer);
  for (const variable of mutables.size > 0 ? mutablesIn(pattern.right) : []) {
    const left = mutables.get(variable.id);
    if (left) unifyMutables(context, left, typesOfMutable(context, variable));
  }
}

function variablesOf(pattern: Pattern): readonly Name[] {
  if (pattern.kind === 'variable') return [pattern];
  if (pattern.kind === 'or') return variablesOf(pattern.right);
  const inGuard = (pattern.kind === 'guard' ? pattern.qualifiers : []).flatMap(
    (qualifier): readonly Name[] => {
      switch (qualifier.kind) {
        case 'let':
          return bindersIn(qualifier.groups);
        case 'generator':
          return variablesOf(qualifier.pattern);
        case 'test':
          return [];
      }
    },
  );
  return [...subpatterns(pattern).flatMap(variablesOf), ...inGuard];
}

export function checkView(context: Context, { form, view, pattern }: ViewPattern, type: Type): void {
  const image = form === 'predicate' ? BOOL : context.solver.fresh();
  check(context, view, functionType(type, image), { kind: 'view', form });
  checkPattern(context, pattern, image, {
    kind: 'pattern',
    value: { span: view.span, type: functionType(type, image) },
  });
}

export function checkSplit(context: Context, pattern: SplitPattern, type: Type, source: PatternReason): void {
  const list = matchData(context, pattern, LIST, type, source);
  checkPattern(context, pattern.left, list, source);
  checkPattern(context, pattern.right, list, source);
}

/** A named pattern has the type of a constructor: from its parameters to what it matches. */
export function checkNamedPattern(
  context: Context,
  pattern: NamedPattern,
  type: Type,
  source: PatternReason,
): void {
  const { name, args } = pattern;
  context.useListeners.get(name.id)?.(pattern);
  let rest = instantiate(context, context.schemeOf(name.id), pattern, name.name);
  const parameters = args.map(() => {
    const known = resolve(rest);
    rest = known.kind === 'function' ? known.result : ERROR_TYPE;
    return known.kind === 'function' ? known.parameter : ERROR_TYPE;
  });
  const matched = resolve(rest);
  if (matched.kind === 'named' && context.environment.typeInfo(matched.id)?.form === 'data') {
    context.solver.equal(matched, matchData(context, pattern, matched.id, type, source), pattern, source);
    testIfNarrower(context, pattern, type, matched);
  } else {
    context.solver.subtype(type, rest, pattern, { kind: 'struct-pattern', source });
  }
  args.forEach((argument, index) => {
    if (argument.takes === 'pattern') checkPattern(context, argument.pattern, parameters[index], source);
    else
      check(context, argument.expression, parameters[index], {
        kind: 'pattern-argument',
        name: name.name,
        index,
      });
  });
}

export function inferNamedPattern(context: Context, { parameters, pattern }: NamedPatternBinding): Type {
  const { solver, findings, presetTypes } = context;
  const types = parameters.map(({ id, takes }) => {
    const type = solver.fresh();
    findings.schemes.set(id, monomorphic(type));
    if (takes === 'pattern') presetTypes.set(id, { type, reason: INFERRED });
    return type;
  });
  const matched = solver.fresh();
  const outer = context.scope();
  checkPatterns(context, [pattern], [matched], { kind: 'pattern' });
  context.leave(outer);
  return curriedType(types, matched);
}
