/** `handle computation of {operation p -> k} -> …` */
import type * as Surface from '../parser/tree.js';
import { resolveClause } from './clauses.js';
import type { Context } from './context.js';
import { resolveExpression } from './expressions.js';
import type { Expression, HandlerClause, Name } from './tree.js';

export function resolveHandle(
  context: Context,
  handle: Extract<Surface.Expression, { kind: 'handle' }>,
): Expression {
  const computation = resolveExpression(context, handle.computation);
  const clauses = context.lifting.behindBarrier('branch', () =>
    handle.alternatives.map((alternative) => resolveHandlerClause(context, alternative)),
  );
  if (!clauses.every((clause) => clause !== undefined)) return { kind: 'error', span: handle.span };
  return { kind: 'handle', computation, clauses, span: handle.span };
}

function resolveHandlerClause(
  context: Context,
  { pattern, rightSide, span }: Surface.HandlerAlternative,
): HandlerClause | undefined {
  if (pattern.kind === 'result') return resolveClause(context, [pattern.pattern], rightSide, span);
  const operation = resolveOperation(context, pattern);
  const clause = resolveClause(context, [...pattern.args, pattern.continuation], rightSide, span);
  return operation && { ...clause, operation };
}

/** Only an operation can stand here, so no local variable hides one. */
function resolveOperation(
  context: Context,
  { operation: name, args, span }: Extract<Surface.HandlerPattern, { kind: 'operation' }>,
): Name | undefined {
  const [definition, ...others] = context.globals.find('value', name);
  const arity = definition?.operationArity;
  if (definition) context.index?.mention('value', definition.id, name.span);
  if (others.length > 0) context.lookUp('value', name);
  else if (arity === args.length) return { id: definition.id, name: name.text, span: name.span };
  else if (arity !== undefined)
    context.report({ kind: 'operation-arity', name, span, arity, given: args.length });
  else if (!context.globals.isErrorSuppressed('value', name.text)) {
    const operations = context.globals
      .visible('value')
      .filter((value) => value.operationArity !== undefined)
      .map((value) => value.name);
    context.report({
      kind: 'unknown-operation',
      name,
      operations,
      near: context.unknownNames.near(name.text, () => operations),
    });
  }
  return undefined;
}
