/** Resolves patterns. Each variable enters the current scope as it is met, from left to right. */
import type * as Surface from '../parser/tree.js';
import { tupleId } from './builtins.js';
import type { Allocate, Context } from './context.js';
import { completeStruct } from './fields.js';
import type { Pattern } from './tree.js';
import { resolveType } from './types.js';

export function resolvePattern(
  context: Context,
  pattern: Surface.Pattern,
  allocate: Allocate = context.fresh,
): Pattern {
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
      return { kind: 'list', elements: resolvePatterns(context, pattern.elements, allocate), span };
    case 'struct':
      return resolveStructPattern(context, pattern, allocate);
    case 'annotation': {
      const inner = resolvePattern(context, pattern.pattern, allocate);
      return { kind: 'annotated', pattern: inner, type: resolveType(context, pattern.type), span };
    }
    case 'invalid':
      context.report({ kind: 'syntax', diagnostic: pattern.diagnostic });
      return {
        kind: 'error',
        parts: pattern.binds.map((name) => bindVariable(context, name, allocate)),
        span,
      };
    default:
      throw new Error(`The parser gave an unexpected ${pattern.kind} pattern.`);
  }
}

export function resolvePatterns(
  context: Context,
  patterns: readonly Surface.Pattern[],
  allocate?: Allocate,
): Pattern[] {
  return patterns.map((pattern) => resolvePattern(context, pattern, allocate));
}

function bindVariable(context: Context, written: Surface.Name, allocate: Allocate): Pattern {
  const variable = allocate(written);
  context.scope.add(variable);
  return { kind: 'variable', id: variable.id, name: written.text, span: written.span };
}

function resolveConstructorPattern(
  context: Context,
  pattern: Surface.ConstructorPattern,
  allocate: Allocate,
): Pattern {
  const { name, span } = pattern;
  const definition = context.lookUp('constructor', name);
  const args = resolvePatterns(context, pattern.args, allocate);
  if (definition?.arity === args.length) {
    return {
      kind: 'constructor',
      constructor: { id: definition.id, name: name.text, span: name.span },
      args,
      span,
    };
  }
  if (definition) context.report({ kind: 'constructor-arity', pattern, arity: definition.arity });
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
  const complete = completeStruct<Pattern>(context, {
    use: 'pattern',
    type,
    fields,
    span,
    stuff: pattern.stuffed ? (name) => bindVariable(context, name, allocate) : undefined,
    placeholder: () => ({ kind: 'error', parts: [], span }),
  });
  const values = new Set(complete?.fields.map((field) => field.value));
  if (complete && fields.every((field) => values.has(field.value)))
    return { kind: 'struct', ...complete, span };
  if (!complete && pattern.stuffed) context.unknownNames.excuseVariables();
  return { kind: 'error', parts: [...new Set([...fields.map((field) => field.value), ...values])], span };
}
