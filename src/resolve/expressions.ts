/** Resolves expressions, and spells out the sugar that is only a call or a lambda. */
import type * as Surface from '../parser/tree.js';
import type { Span } from '../source/span.js';
import { resolveLocalBindings } from './bindings.js';
import { extraId, preludeId, UNIT } from './builtins.js';
import { plainClause, resolveAlternatives, resolveGenerators } from './clauses.js';
import type { Context } from './context.js';
import { regroupExpression } from './fixities.js';
import { resolveHandle } from './handlers.js';
import { resolveClass } from './objects/classes.js';
import { resolveCommand, resolveEffect, resolveForall, resolveTimed } from './objects/commands.js';
import type { Barrier } from './objects/lifting.js';
import { readState } from './objects/state.js';
import { resolvePatterns } from './patterns.js';
import { resolveStruct, resolveStructUpdate } from './structs.js';
import { nameOf } from './symbols.js';
import type { Application, Expression, Id } from './tree.js';
import { resolveType } from './types.js';

type Written<Kind> = Extract<Surface.Expression, { kind: Kind }>;

/** Cases that need a closure are functions of their own. With one here, V8 would allocate a scope on every call. */
export function resolveExpression(context: Context, written: Surface.Expression): Expression {
  const expression = written.chain ? regroupExpression(context, written) : written;
  const { span } = expression;
  switch (expression.kind) {
    case 'variable':
      return resolveVariable(context, expression.name, span);
    case 'constructor':
      return resolveConstructor(context, expression.name, span);
    case 'literal':
      return { kind: 'literal', literal: expression.literal, span };
    case 'hole':
      return { kind: 'hole', inScope: context.variablesInScope(), span };
    case 'application':
      return resolveApplication(context, expression);
    case 'binary':
      return resolveBinary(context, expression);
    case 'negation':
      return applyPrelude(context, preludeId('negate'), [expression.operand], 'negation', span);
    case 'index':
      return applyPrelude(context, preludeId('!'), [expression.array, expression.index], 'index', span);
    case 'sequence':
      return resolveSequence(context, expression);
    case 'left-section': {
      const operand = resolveExpression(context, expression.operand);
      return apply(resolveExpression(context, expression.operator), [operand], 'prefix', span);
    }
    case 'right-section':
      return resolveRightSection(context, expression.operator, expression.operand, span);
    case 'selection':
      return resolveSelection(context, expression);
    case 'selector':
      return resolveSelectorFunction(context, expression);
    case 'lambda':
      return resolveLambda(context, expression);
    case 'lambda-case':
      return {
        kind: 'function',
        form: 'lambda-case',
        clauses: resolveAlternatives(context, expression.alternatives),
        span,
      };
    case 'let':
      return resolveLet(context, expression);
    case 'if':
      return {
        kind: 'if',
        condition: resolveExpression(context, expression.condition),
        consequent: resolveBehindBarrier(context, 'branch', expression.then),
        alternative: resolveBehindBarrier(context, 'branch', expression.else),
        span,
      };
    case 'case':
      return {
        kind: 'case',
        form: expression.checked ? 'match' : 'case',
        scrutinee: resolveExpression(context, expression.scrutinee),
        clauses: resolveAlternatives(context, expression.alternatives),
        span,
      };
    case 'tuple':
    case 'list':
      return { kind: expression.kind, elements: resolveExpressions(context, expression.elements), span };
    case 'comprehension':
      return resolveComprehension(context, expression);
    case 'annotation': {
      const value = resolveExpression(context, expression.expression);
      return { kind: 'annotated', value, type: resolveType(context, expression.type), span };
    }
    case 'struct':
    case 'struct-block':
      return resolveStruct(context, expression);
    case 'struct-update':
      return resolveStructUpdate(context, expression);
    case 'type-value':
      return { kind: 'type', type: resolveType(context, expression.type), span };
    case 'handle':
      return resolveHandle(context, expression);
    case 'class':
      return resolveClass(context, expression);
    case 'do':
    case 'action':
    case 'request':
      return resolveCommand(context, { ...expression, kind: expression.kind });
    case 'forall':
      return resolveForall(context, expression);
    case 'after':
    case 'before':
      return resolveTimed(context, expression.kind, expression);
    case 'new':
    case 'run':
    case 'send':
      return resolveEffect(context, expression);
    case 'invalid':
      context.report({ kind: 'syntax', diagnostic: expression.diagnostic });
      return { kind: 'error', span };
  }
}

export function resolveExpressions(
  context: Context,
  expressions: readonly Surface.Expression[],
): Expression[] {
  return expressions.map((expression) => resolveExpression(context, expression));
}

/** Also notes that the bindings being resolved depend on the variable. */
export function resolveVariable(context: Context, name: Surface.Name, span: Span): Expression {
  context.index?.noteScope(name.span, context.scope.innermost);
  context.unknownNames.noteUse(name);
  const local = context.findLocal(name);
  if (local) {
    context.index?.use('value', local.variable.id, name.span);
    local.sequence?.uses.add(local.variable.id);
    context.lifting.noteUse(local);
    if (local.role && local.role.kind !== 'self') return readState(context, local, name, span);
    if (local.shadowed && context.objects.shadowingState.has(local.variable.id))
      return { kind: 'error', span };
    return { kind: 'variable', id: local.variable.id, name: name.text, span };
  }
  const declared = name.qualifier === undefined ? context.scope.find(name.text)?.variable.span : undefined;
  const id = context.lookUp('value', name, declared && { kind: 'outer-state', declared })?.id;
  if (id === undefined) return { kind: 'error', span };
  context.topLevel.uses.add(id);
  return { kind: 'variable', id, name: name.text, span };
}

function resolveConstructor(context: Context, name: Surface.Name, span: Span): Expression {
  if (name.text === UNIT) return { kind: 'tuple', elements: [], span };
  const definition = context.lookUp('constructor', name);
  if (definition?.takes) context.report({ kind: 'pattern-as-value', name });
  if (!definition || definition.takes) return { kind: 'error', span };
  return { kind: 'constructor', id: definition.id, name: name.text, span };
}

function resolveApplication(context: Context, { head, args, span }: Written<'application'>): Expression {
  const callee = resolveExpression(context, head);
  const resolved = resolveExpressions(context, args);
  // `map f . filter p` reads as `map (f.filter) p`: the types in that call would only confuse.
  for (let at = 0; at < args.length; at++) {
    if (args[at].kind === 'selection' && resolved[at].kind === 'error') return { kind: 'error', span };
  }
  return apply(callee, resolved, 'prefix', span);
}

function resolveBinary(context: Context, { left, operator, right, span }: Written<'binary'>): Expression {
  const first = resolveExpression(context, left);
  const callee = resolveExpression(context, operator);
  const shortCircuits = callee.kind === 'variable' && (callee.name === '&&' || callee.name === '||');
  const second = shortCircuits
    ? resolveBehindBarrier(context, 'short-circuit', right)
    : resolveExpression(context, right);
  return apply(callee, [first, second], 'infix', span);
}

/** Resolves a part that is not evaluated exactly once, so that no effect can be lifted out of it. */
function resolveBehindBarrier(
  context: Context,
  barrier: Barrier,
  expression: Surface.Expression,
): Expression {
  return context.lifting.behindBarrier(barrier, () => resolveExpression(context, expression));
}

function resolveLambda(context: Context, { parameters, body, span }: Written<'lambda'>): Expression {
  return context.scope.nested(() => {
    const patterns = resolvePatterns(context, parameters);
    const clause = plainClause(patterns, resolveBehindBarrier(context, 'function', body), span);
    return { kind: 'function', form: 'lambda', clauses: [clause], span };
  });
}

function resolveLet(context: Context, { bindings, body, span }: Written<'let'>): Expression {
  return context.scope.nested(() => {
    const groups = resolveLocalBindings(context, bindings);
    return { kind: 'let', form: 'let', groups, body: resolveExpression(context, body), span };
  });
}

function resolveComprehension(context: Context, written: Written<'comprehension'>): Expression {
  const [qualifiers, element] = resolveGenerators(context, written.qualifiers, () =>
    resolveExpression(context, written.element),
  );
  return { kind: 'comprehension', qualifiers, element, span: written.span };
}

function resolveRightSection(
  context: Context,
  operator: Surface.Expression,
  operand: Surface.Expression,
  span: Span,
): Expression {
  const callee = resolveExpression(context, operator);
  const right = resolveExpression(context, operand);
  return section(context, span, (argument) => apply(callee, [argument, right], 'infix', span));
}

function resolveSelectorFunction(context: Context, { selector, span }: Written<'selector'>): Expression {
  return section(context, span, (argument) => select(context, argument, selector, span));
}

function resolveSequence(context: Context, { from, then, to, span }: Written<'sequence'>): Expression {
  const name = then ? 'enumFromThen' : 'enumFrom';
  const bounds = [from, then, to].filter((bound) => bound !== undefined);
  return applyPrelude(context, to ? preludeId(`${name}To`) : extraId(name), bounds, 'sequence', span);
}

function resolveSelection(context: Context, { target, selector, span }: Written<'selection'>): Expression {
  const resolved = resolveExpression(context, target);
  if (context.globals.find('selector', selector).length > 0 || !context.hasVariable(selector)) {
    return select(context, resolved, selector, span);
  }
  const dot = { file: span.file, start: target.span.end, end: selector.span.start };
  context.lookUp('selector', selector, { kind: 'composition', dot });
  return { kind: 'error', span };
}

function select(context: Context, target: Expression, selector: Surface.Name, span: Span): Expression {
  const id = context.lookUp('selector', selector)?.id;
  if (id === undefined) return { kind: 'error', span };
  return { kind: 'select', target, selector: { id, name: selector.text, span: selector.span }, span };
}

function apply(
  callee: Expression,
  args: readonly Expression[],
  form: Application['form'],
  span: Span,
): Expression {
  return { kind: 'apply', callee, args, form, span };
}

/** Sugar means the Prelude's function, whatever else has that name here. */
function applyPrelude(
  context: Context,
  id: Id,
  args: readonly Surface.Expression[],
  form: Application['form'],
  span: Span,
): Expression {
  context.topLevel.uses.add(id);
  return apply(
    { kind: 'variable', id, name: nameOf(id), span },
    resolveExpressions(context, args),
    form,
    span,
  );
}

function section(context: Context, span: Span, body: (argument: Expression) => Expression): Expression {
  const parameter = context.temporary(span);
  const clause = plainClause(
    [{ kind: 'variable', ...parameter }],
    body({ kind: 'variable', ...parameter }),
    span,
  );
  return { kind: 'function', form: 'section', clauses: [clause], span };
}
