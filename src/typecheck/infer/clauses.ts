/** Functions, `case` and guards: everything that matches patterns and then chooses a body. */
import type { Case, Clause, FunctionExpression, Qualifier, RightSide } from '../../resolve/tree.js';
import { BOOL, listType } from '../builtin-types.js';
import { INFERRED, type PatternReason, type Reason } from '../reason.js';
import { curriedType, ERROR_TYPE, functionType, resolve, type Type } from '../types.js';
import { checkGroups } from './bindings.js';
import type { Context } from './context.js';
import { check, infer } from './expression.js';
import { checkPattern, checkPatterns } from './pattern.js';
import { Siblings } from './siblings.js';

export function checkFunction(
  context: Context,
  definition: FunctionExpression,
  expected: Type,
  reason: Reason,
): void {
  const { solver } = context;
  const arity = definition.clauses[0].patterns.length;
  const parameters: Type[] = [];
  let result = expected;
  while (parameters.length < arity) {
    const known = resolve(result);
    if (known.kind === 'function') {
      parameters.push(known.parameter);
      result = known.result;
    } else if (known.kind === 'meta') {
      const form = functionType(solver.fresh(), solver.fresh());
      solver.equal(form, result, definition, reason);
      result = form;
    } else if (known.kind === 'error') {
      parameters.push(known);
    } else if (definition.form === 'equations') {
      context.report({ kind: 'too-many-parameters', definition, expected, takes: parameters.length, reason });
      return checkEquations(context, definition, Array<Type>(arity).fill(ERROR_TYPE), ERROR_TYPE, INFERRED);
    } else {
      return solver.subtype(infer(context, definition), expected, definition, reason);
    }
  }
  checkEquations(context, definition, parameters, result, reason);
}

function checkEquations(
  context: Context,
  definition: FunctionExpression,
  parameters: readonly Type[],
  result: Type,
  outer: Reason,
): void {
  context.matches.push(definition);
  const whole = curriedType(parameters, result);
  const of =
    definition.clauses.length === 1 ? 'guard' : definition.form === 'equations' ? 'equation' : 'case';
  const bodies = new Siblings(context, of, result, { kind: 'part', part: 'result', whole, outer });
  const source: PatternReason = { kind: 'pattern', outer };
  for (const clause of definition.clauses) checkClause(context, clause, parameters, source, bodies.check);
}

export function checkCase<Body>(context: Context, node: Case<Body>, checkBody: (body: Body) => void): void {
  context.matches.push(node);
  const type = infer(context, node.scrutinee);
  const source: PatternReason = { kind: 'pattern', value: { span: node.scrutinee.span, type } };
  for (const clause of node.clauses) checkClause(context, clause, [type], source, checkBody);
}

export function checkClause<Body>(
  context: Context,
  clause: Clause<Body>,
  types: readonly Type[],
  source: PatternReason,
  checkBody: (body: Body) => void,
): void {
  const outer = context.scope();
  checkPatterns(context, clause.patterns, types, source);
  checkRightSide(context, clause, checkBody);
  context.leave(outer);
}

export function checkRightSide<Body>(
  context: Context,
  side: RightSide<Body>,
  checkBody: (body: Body) => void,
): void {
  const outer = context.scope();
  checkGroups(context, side.groups);
  const shared = context.scope();
  for (const guard of side.guards) {
    checkQualifiers(context, guard.qualifiers, 'value');
    checkBody(guard.body);
    context.leave(shared);
  }
  context.leave(outer);
}

/**
 * A generator's pattern matches the `value` in a guard and its `elements` in a comprehension. In a nested guard
 * it matches the value too, as a `part` of the pattern around it. The caller leaves the scope that they open.
 */
export function checkQualifiers(
  context: Context,
  qualifiers: readonly Qualifier[],
  matches: 'value' | 'elements' | 'part',
): void {
  for (const qualifier of qualifiers) {
    switch (qualifier.kind) {
      case 'test':
        check(context, qualifier.condition, BOOL, { kind: 'condition', of: 'guard' });
        break;
      case 'let':
        checkGroups(context, qualifier.groups);
        break;
      case 'generator': {
        const { pattern, value } = qualifier;
        const matched = matches === 'elements' ? context.solver.fresh() : infer(context, value);
        const type = matches === 'elements' ? listType(matched) : matched;
        if (matches === 'elements') check(context, value, type, { kind: 'generator' });
        const source: PatternReason = { kind: 'pattern', value: { span: value.span, type } };
        if (matches === 'part') checkPattern(context, pattern, matched, source);
        else checkPatterns(context, [pattern], [matched], source);
      }
    }
  }
}
