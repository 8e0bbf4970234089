/** Reading and assigning state variables, and the `(mut v)` variables that write through to them. */
import type * as Surface from '../../parser/tree.js';
import type { Span } from '../../source/span.js';
import type { Context } from '../context.js';
import { subpatterns } from '../parts.js';
import { resolvePattern } from '../patterns.js';
import type { Local } from '../scope.js';
import type { Expression, Id, MutablePattern, Name, Pattern } from '../tree.js';

export function readState(context: Context, { variable }: Local, name: Surface.Name, span: Span): Expression {
  const { readable } = context.objects.place;
  if (readable === 'all' || (readable !== 'none' && readable.has(variable.id))) {
    return { kind: 'state', id: variable.id, name: name.text, span };
  }
  context.report({
    kind: readable === 'none' ? 'state-outside-method' : 'state-not-initialised',
    name,
    declared: variable.span,
  });
  return { kind: 'error', span };
}

/** The state variable that `name :=` assigns, or nothing if that is a mistake. */
export function assignedVariable(context: Context, name: Surface.Name): Name | undefined {
  const { objects } = context;
  const nearest = context.scope.find(name.text);
  let local = nearest;
  // If an ordinary variable hides a state variable, that has been reported.
  while (local && !local.role) local = local.shadowed;
  const role = local?.role;
  if (!local || !role || role.kind === 'self' || objects.hides(role)) {
    if (nearest && [...objects.unclaimedMuts].some(({ id }) => id === nearest.variable.id)) return undefined;
    const near = nearest ? [] : context.unknownNames.near(name.text, () => stateInScope(context));
    const reason = objects.hides(role)
      ? 'other-class'
      : objects.place.owner?.isClass
        ? 'not-state'
        : 'no-class';
    context.report({ kind: 'not-a-state-variable', name, reason, declared: nearest?.variable.span, near });
    return undefined;
  }
  context.index?.use('value', local.variable.id, name.span);
  const aliasedAt = objects.aliasedState.get(local.variable.id);
  if (aliasedAt)
    context.report({
      kind: 'illegal-mut',
      reason: 'owner-assigned',
      name: name.text,
      span: name.span,
      mut: aliasedAt,
    });
  else if (role.kind === 'mut' && role.method !== objects.place) {
    context.report({
      kind: 'illegal-mut',
      reason: 'other-method',
      name: name.text,
      span: name.span,
      mut: local.variable.span,
    });
  }
  return { id: local.variable.id, name: name.text, span: name.span };
}

function stateInScope({ scope }: Context): string[] {
  return scope
    .variables()
    .map(({ name }) => name)
    .filter((name) => scope.find(name)?.role?.kind === 'state');
}

export function resolveAssignedPattern(context: Context, written: Surface.Pattern): Pattern {
  let isSound = true;
  const assigned = new Map<string, Name>();
  const pattern = context.scope.nested(() =>
    resolvePattern(context, written, (name) => {
      const variable = assigned.get(name.text) ?? assignedVariable(context, name);
      isSound &&= variable !== undefined;
      assigned.set(name.text, variable ?? context.freshUnchecked(name));
      return assigned.get(name.text)!;
    }),
  );
  return isSound ? pattern : { kind: 'error', parts: [], span: written.span };
}

/** Resolves the rest of an alternative of a `case` statement, with its `(mut v)` variables assignable. */
export function withMutables<Result>(
  context: Context,
  scrutinee: Expression,
  pattern: Pattern,
  resolve: () => Result,
): Result {
  const { objects } = context;
  const { owner } = objects.place;
  const mutables = scrutinee.kind === 'state' && objects.unclaimedMuts.size > 0 ? writableIn(pattern) : [];
  if (scrutinee.kind !== 'state' || !owner || mutables.length === 0) return resolve();
  for (const mutable of mutables) {
    objects.unclaimedMuts.delete(mutable);
    Object.assign(mutable, { owner: scrutinee.id });
    context.scope.add(mutable, undefined, { kind: 'mut', owner, method: objects.place });
  }
  const outer = objects.aliasedState.get(scrutinee.id);
  if (outer)
    context.report({
      kind: 'illegal-mut',
      reason: 'owner-assigned',
      name: scrutinee.name,
      span: mutables[0].span,
      mut: outer,
    });
  objects.aliasedState.set(scrutinee.id, outer ?? mutables[0].span);
  const result = resolve();
  if (!outer) objects.aliasedState.delete(scrutinee.id);
  return result;
}

/** The `(mut v)` patterns that stand for a part of the value, whichever side of an `||` matches. */
function writableIn(root: Pattern): MutablePattern[] {
  const mutables: MutablePattern[] = [];
  const plain = new Set<Id>();
  function visit(pattern: Pattern, isPart: boolean): void {
    if (pattern.kind === 'mut' && isPart) mutables.push(pattern);
    else if (pattern.kind === 'variable') plain.add(pattern.id);
    for (const inner of subpatterns(pattern))
      visit(inner, isPart && pattern.kind !== 'view' && pattern.kind !== 'named');
  }
  visit(root, true);
  return mutables.filter(({ id }) => !plain.has(id));
}
