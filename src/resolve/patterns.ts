/** Resolves patterns. Each variable enters the current scope as it is met, from left to right. */
import type * as Surface from '../parser/tree.js';
import { tupleId } from './builtins.js';
import { resolveQualifiers } from './clauses.js';
import type { Allocate, Context } from './context.js';
import { resolveExpression } from './expressions.js';
import { completeStruct } from './fields.js';
import { regroupPattern } from './fixities.js';
import { resolveNamedPatternUse } from './named-patterns.js';
import { resolveOr, resolveRange, splitPattern } from './rich-patterns.js';
import { NONE, type Expression, type MutablePattern, type Pattern } from './tree.js';
import { resolveType } from './types.js';

/** `front :+ last` splits off the end of a list, unless the program has such a constructor. */
const SNOC = ':+';

export function resolvePattern(
  context: Context,
  written: Surface.Pattern,
  allocate: Allocate = context.fresh,
): Pattern {
  const pattern = written.chain ? regroupPattern(context, written) : written;
  const { span } = pattern;
  switch (pattern.kind) {
    case 'variable':
      return bindVariable(context, pattern.name, allocate);
    case 'wildcard':
      return { kind: 'wildcard', span };
    case 'literal':
      return { kind: 'literal', literal: pattern.literal, span };
    case 'constructor':
      return resolveConstructorPattern(context, pattern, allocate);
    case 'tuple': {
      const id = tupleId(pattern.elements.length);
      const args = resolvePatterns(context, pattern.elements, allocate);
      return { kind: 'constructor', constructor: { id, name: id, span }, args, span };
    }
    case 'list':
    case 'array':
      return { kind: pattern.kind, elements: resolvePatterns(context, pattern.elements, allocate), span };
    case 'struct':
      return resolveStructPattern(context, pattern, allocate);
    case 'annotation': {
      const inner = resolvePattern(context, pattern.pattern, allocate);
      return { kind: 'annotated', pattern: inner, type: resolveType(context, pattern.type), span };
    }
    case 'payload': {
      const inner = resolvePattern(context, pattern.pattern, allocate);
      return { kind: 'payload', pattern: inner, type: resolveType(context, pattern.type), span };
    }
    case 'type-value':
      return { kind: 'type', type: resolveType(context, pattern.type), span };
    case 'as': {
      const left = bindVariable(context, pattern.name, allocate);
      return { kind: 'and', left, right: resolvePattern(context, pattern.pattern, allocate), span };
    }
    case 'and':
    case 'split': {
      const [left, right] = resolvePatterns(context, [pattern.left, pattern.right], allocate);
      return pattern.kind === 'and'
        ? { kind: 'and', left, right, span }
        : splitPattern(context, left, right, span);
    }
    case 'or':
      return resolveOr(context, pattern, allocate);
    case 'predicate': {
      const holds: Pattern = {
        kind: 'constructor',
        constructor: { id: 'True', name: 'True', span },
        args: [],
        span,
      };
      return {
        kind: 'view',
        form: 'predicate',
        view: resolveEmbedded(context, pattern.test),
        pattern: holds,
        span,
      };
    }
    case 'view': {
      const view = resolveEmbedded(context, pattern.view);
      return {
        kind: 'view',
        form: 'view',
        view,
        pattern: resolvePattern(context, pattern.pattern, allocate),
        span,
      };
    }
    case 'guarded':
      return resolveGuarded(context, pattern, allocate);
    case 'range':
      return resolveRange(context, pattern);
    case 'pinned-default':
      return { kind: 'wildcard', stamp: pattern.stamp?.text ?? '', span };
    case 'invalid':
      return resolveInvalid(context, pattern, allocate);
    case 'mut': {
      // The `case` statement that it belongs in will claim it, and tell it its owner.
      const variable = allocate(pattern.name);
      const mutable: MutablePattern = {
        kind: 'mut',
        id: variable.id,
        name: variable.name,
        owner: variable.id,
        span,
      };
      context.scope.add(variable);
      context.objects.unclaimedMuts.add(mutable);
      return mutable;
    }
  }
}

export function resolvePatterns(
  context: Context,
  patterns: readonly Surface.Pattern[],
  allocate?: Allocate,
): readonly Pattern[] {
  if (patterns.length === 0) return NONE;
  return patterns.map((pattern) => resolvePattern(context, pattern, allocate));
}

/** An expression that is part of a pattern. */
export function resolveEmbedded(context: Context, expression: Surface.Expression): Expression {
  return context.unknownNames.inPattern(() => resolveExpression(context, expression));
}

function resolveGuarded(
  context: Context,
  { pattern, guards, span }: Extract<Surface.Pattern, { kind: 'guarded' }>,
  allocate: Allocate,
): Pattern {
  const inner = resolvePattern(context, pattern, allocate);
  const qualifiers = context.unknownNames.inPattern(() => resolveQualifiers(context, guards, allocate));
  return { kind: 'guard', pattern: inner, qualifiers, span };
}

function resolveInvalid(
  context: Context,
  { diagnostic, binds, span }: Surface.Invalid,
  allocate: Allocate,
): Pattern {
  context.report({ kind: 'syntax', diagnostic });
  context.unknownNames.expectUnbound(1);
  return { kind: 'error', parts: binds.map((name) => bindVariable(context, name, allocate)), span };
}

function bindVariable(context: Context, written: Surface.Name, allocate: Allocate): Pattern {
  const variable = allocate(written);
  context.index?.mention('value', variable.id, written.span);
  context.scope.add(variable);
  return { kind: 'variable', id: variable.id, name: written.text, span: written.span };
}

function resolveConstructorPattern(
  context: Context,
  pattern: Surface.ConstructorPattern,
  allocate: Allocate,
): Pattern {
  const { name, span } = pattern;
  if (
    name.text === SNOC &&
    pattern.args.length === 2 &&
    context.globals.find('constructor', name).length === 0
  ) {
    const [front, last] = resolvePatterns(context, pattern.args, allocate);
    return {
      kind: 'split',
      left: front,
      right: { kind: 'list', elements: [last], span: last.span },
      fixed: 'right',
      length: 1,
      span,
    };
  }
  const definition = context.lookUp('constructor', name);
  if (definition?.takes) return resolveNamedPatternUse(context, pattern, definition, allocate);
  const args = resolvePatterns(context, pattern.args, allocate);
  if (definition?.arity === args.length) {
    return {
      kind: 'constructor',
      constructor: { id: definition.id, name: name.text, span: name.span },
      args,
      span,
    };
  }
  if (definition) {
    context.report({ kind: 'constructor-arity', pattern, arity: definition.arity });
    context.unknownNames.expectUnbound(definition.arity - args.length);
  }
  return { kind: 'error', parts: args, span };
}

function resolveStructPattern(
  context: Context,
  pattern: Surface.Braces<Surface.Pattern>,
  allocate: Allocate,
): Pattern {
  const { type, span } = pattern;
  const fields = pattern.fields.map(({ name, value }) => ({
    name,
    value: resolvePattern(context, value, allocate),
  }));
  const stuff = (name: Surface.Name, isShadowed: boolean): Pattern =>
    isShadowed ? { kind: 'wildcard', span: name.span } : bindVariable(context, name, allocate);
  const complete = completeStruct<Pattern>(context, {
    use: 'pattern',
    type,
    fields,
    span,
    stuff: pattern.stuffed ? stuff : undefined,
    placeholder: () => ({ kind: 'error', parts: [], span }),
  });
  const values = new Set(complete?.fields.map((field) => field.value));
  if (complete && fields.every((field) => values.has(field.value)))
    return { kind: 'struct', ...complete, span };
  if (!complete && pattern.stuffed) context.unknownNames.suppressUnknownVariables();
  return { kind: 'error', parts: [...new Set([...fields.map((field) => field.value), ...values])], span };
}
