/** Right sides: their `where` blocks, guards and qualifiers, each in scope in what follows it. */
import type * as Surface from '../parser/tree.js';
import type { Span } from '../source/span.js';
import { resolveLocalBindings } from './bindings.js';
import type { Allocate, Context } from './context.js';
import { resolveExpression } from './expressions.js';
import { resolvePattern, resolvePatterns } from './patterns.js';
import { NONE, type Clause, type Expression, type Guard, type Qualifier, type RightSide } from './tree.js';

export function resolveClause(
  context: Context,
  parameters: readonly Surface.Pattern[],
  rightSide: Surface.RightSide<Surface.Expression>,
  span: Span,
): Clause {
  const outer = context.scope.depth;
  const patterns = resolvePatterns(context, parameters);
  const { groups, guards } = resolveRightSide(context, rightSide, (body) => resolveExpression(context, body));
  context.scope.leaveTo(outer);
  return { patterns, groups, guards, span };
}

export function resolveAlternatives(
  context: Context,
  alternatives: readonly Surface.Alternative<Surface.Expression>[],
): Clause[] {
  return context.lifting.behindBarrier('branch', () =>
    alternatives.map(({ pattern, rightSide, span }) => resolveClause(context, [pattern], rightSide, span)),
  );
}

/** The right side of a binding that has no parameters. */
export function resolveValue(
  context: Context,
  rightSide: Surface.RightSide<Surface.Expression>,
  name?: string,
  resolveBody = (body: Surface.Expression): Expression => resolveExpression(context, body),
): Expression {
  const { groups, guards } = context.scope.nested(() => resolveRightSide(context, rightSide, resolveBody));
  const { qualifiers, body } = guards[0];
  if (qualifiers.length > 0) return { kind: 'guarded', name, groups, guards, span: rightSide.span };
  return groups.length > 0 ? { kind: 'let', form: 'where', groups, body, span: body.span } : body;
}

/** The `where` bindings stay in the current scope afterwards. */
export function resolveRightSide<Written, Body>(
  context: Context,
  { wheres, branches }: Surface.RightSide<Written>,
  resolveBody: (body: Written) => Body,
): RightSide<Body> {
  const groups =
    wheres.length === 0 ? NONE : wheres.toReversed().flatMap((block) => resolveLocalBindings(context, block));
  const guards = branches.map(({ guards, body, span }) => {
    if (guards.length === 0) return { qualifiers: NONE, body: resolveBody(body), span };
    const resolve = (): Guard<Body> => ({
      qualifiers: resolveQualifiers(context, guards),
      body: resolveBody(body),
      span,
    });
    return context.lifting.behindBarrier('branch', () => context.scope.nested(resolve));
  });
  return { groups, guards };
}

/** What the qualifiers bind stays in the current scope afterwards. */
export function resolveQualifiers(
  context: Context,
  qualifiers: readonly Surface.Qualifier[],
  allocate?: Allocate,
): Qualifier[] {
  return qualifiers.map((qualifier) => {
    const { span } = qualifier;
    switch (qualifier.kind) {
      case 'condition':
        return { kind: 'test', condition: resolveExpression(context, qualifier.condition), span };
      case 'let':
        return { kind: 'let', groups: resolveLocalBindings(context, qualifier.bindings, allocate), span };
      case 'generator': {
        const value = resolveExpression(context, qualifier.source);
        return {
          kind: 'generator',
          pattern: resolvePattern(context, qualifier.pattern, allocate),
          value,
          span,
        };
      }
    }
  });
}

/** The qualifiers of a comprehension or a loop, and what they govern. Only the first is evaluated just once. */
export function resolveGenerators<Body>(
  context: Context,
  written: readonly Surface.Qualifier[],
  resolveBody: () => Body,
): [Qualifier[], Body] {
  return context.scope.nested(() => {
    const first = resolveQualifiers(context, written.slice(0, 1));
    return context.lifting.behindBarrier('loop', () => [
      [...first, ...resolveQualifiers(context, written.slice(1))],
      resolveBody(),
    ]);
  });
}

/** A clause without guards or `where`. */
export function plainClause(patterns: Clause['patterns'], body: Expression, span: Span): Clause {
  return { patterns, groups: NONE, guards: [{ qualifiers: NONE, body, span: body.span }], span };
}
