/** The statements of a `do` or a method. A block becomes one step, in the sense of `sequencing.ts`. */
import type * as Source from '../../resolve/tree.js';
import { andThen, bind, conditional, literal, local, named, primitive, UNIT } from '../build.js';
import type { PrimitiveName } from '../primitives.js';
import type { Expression, Name } from '../tree.js';
import { lowerGroups } from './bindings.js';
import { lowerCase, matchOne } from './clauses.js';
import { loopOver } from './comprehension.js';
import type { Context } from './context.js';
import { lowerExpression } from './expression.js';
import { findMutables } from './mutable.js';
import { variablesOf } from './pattern.js';

type Rest = () => Expression;

export function lowerBlock(context: Context, { statements }: Source.Block): Expression {
  const from = (index: number): Expression => {
    if (index === statements.length) return context.sequencing.result(UNIT);
    const statement = statements[index];
    const isLast = index === statements.length - 1 || passesOn(statement, statements[index + 1]);
    return context.sequencing.statement(() =>
      lowerStatement(context, statement, isLast, () => from(index + 1)),
    );
  };
  return from(0);
}

/** Whether the two are `x <- c; result x`, which is how `result <- c` arrives. */
function passesOn(first: Source.Statement, second: Source.Statement): boolean {
  if (first.kind !== 'run' || second.kind !== 'result' || second.value.kind !== 'variable') return false;
  return first.target?.pattern.kind === 'variable' && first.target.pattern.id === second.value.id;
}

/**
 * A last statement is in tail position, so that recursive procedures loop in constant space. Where the
 * block should yield `()` it may thus yield anything, which is harmless: nothing tests a value of that type.
 */
function lowerStatement(context: Context, node: Source.Statement, isLast: boolean, rest: Rest): Expression {
  const { names, sequencing } = context;
  const lower = (expression: Source.Expression): Expression => lowerExpression(context, expression);
  const block = (body: Source.Block): Expression => lowerBlock(context, body);
  const perform = (effect: Expression): Expression => (isLast ? effect : sequencing.bind(effect, rest));

  switch (node.kind) {
    case 'result':
      return sequencing.result(lower(node.value));
    case 'bindings':
      return lowerGroups(context, node.groups, rest);
    case 'run': {
      const { target, span } = node;
      const effect = sequencing.run(lower(node.command));
      if (!target || (isLast && target.pattern.kind === 'variable')) return perform(effect);
      return sequencing.bind(effect, (value) =>
        matchOne(context, target.pattern, value, rest, { form: 'statement', span }),
      );
    }
    case 'send': {
      const effect = sequencing.run(primitive('primAfter', [literal(0), lower(node.action)]));
      return node.message ? bind('strict', context.define(node.message.id), effect, rest()) : perform(effect);
    }
    case 'assign':
      return assign(context, node, rest);
    case 'update':
      return andThen(names, update(context, node), rest());
    case 'if':
      return perform(conditional(lower(node.condition), block(node.consequent), block(node.alternative)));
    case 'case':
      for (const { patterns } of node.clauses) findMutables(context, patterns[0]);
      return perform(lowerCase(context, node, block));
    case 'loop':
      return perform(loop(context, node, 0));
  }
}

export function assign(
  context: Context,
  { pattern, value, span }: Source.Assignment | Source.Initialiser,
  rest: Rest,
): Expression {
  const { names, state } = context;
  const store = (): Expression => {
    // The pattern also binds the dictionaries that its constructors store.
    const assigned = variablesOf(context, pattern).filter((id) => state.has(id));
    const writes = assigned.map((id) => state.write(id, local(context.nameFor(id))));
    return writes.reduceRight((next, write) => andThen(names, write, next), rest());
  };
  return named(names, 'strict', lowerExpression(context, value), (whole) =>
    matchOne(context, pattern, local(whole), store, { form: 'statement', span }),
  );
}

/** `v!i!j := e` is `v := update v i (update (v!i) j e)`. Arrays are values, and each update is O(1). */
function update(context: Context, { array, indices, value }: Source.Update): Expression {
  const { names, state } = context;
  const operands = [...indices, value].map((each) => ({
    name: names.fresh('v'),
    value: lowerExpression(context, each),
  }));
  const element = local(operands[indices.length].name);
  const at = (name: PrimitiveName, row: Name, level: number, ...more: Expression[]): Expression => {
    const site: Expression = { kind: 'site', span: { ...array.span, end: indices[level].span.end } };
    return primitive(name, [local(row), local(operands[level].name), ...more], site);
  };
  const isLast = (level: number): boolean => level === indices.length - 1;

  const overwrite = (owned: Expression, level: number): Expression =>
    named(names, 'strict', owned, (row) =>
      isLast(level)
        ? at('primOverwrite', row, level, element)
        : overwrite(at('primOwnRow', row, level), level + 1),
    );
  const copy = (old: Expression, level: number): Expression =>
    named(names, 'strict', old, (row) =>
      named(names, 'strict', isLast(level) ? element : copy(at('!', row, level), level + 1), (part) =>
        at('primUpdateArray', row, level, local(part)),
      ),
    );

  const owned = state.own(array.id);
  const write = owned
    ? overwrite(owned, 0)
    : named(names, 'strict', copy(state.read(array.id), 0), (whole) => state.write(array.id, local(whole)));
  return operands.reduceRight((body, { name, value }) => bind('strict', name, value, body), write);
}

function loop(context: Context, node: Source.Loop, index: number): Expression {
  const { sequencing } = context;
  const done = sequencing.result(UNIT);
  const qualifier = node.qualifiers.at(index);
  const inside = (): Expression => loop(context, node, index + 1);
  switch (qualifier?.kind) {
    case undefined:
      return lowerBlock(context, node.body);
    case 'let':
      return lowerGroups(context, qualifier.groups, inside);
    case 'test':
      return conditional(lowerExpression(context, qualifier.condition), inside(), done);
    case 'generator':
      return loopOver(context, lowerExpression(context, qualifier.value), done, (item, next) => {
        const body = matchOne(context, qualifier.pattern, item, inside, {
          form: 'statement',
          span: qualifier.span,
        });
        return sequencing.bind(body, () => next);
      });
  }
}
