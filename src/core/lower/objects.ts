/**
 * Classes and commands. Each is a function of the object that runs it, and its effects are strict
 * bindings, so they happen in written order in both modes.
 *
 *     do x <- c; result x + 1        \self -> let strict x = c self in x + 1
 */
import type * as Source from '../../resolve/tree.js';
import {
  bind,
  call,
  conditional,
  cons,
  FALSE,
  lambda,
  literal,
  local,
  named,
  NIL,
  primitive,
  TRUE,
} from '../build.js';
import { mapChildren } from '../traverse.js';
import type { Expression, Name } from '../tree.js';
import { lowerGroups } from './bindings.js';
import { matchOne } from './clauses.js';
import { traverse } from './comprehension.js';
import type { Context } from './context.js';
import { lowerExpression } from './expression.js';
import { assign, lowerBlock } from './statements.js';

export function lowerClass(context: Context, node: Source.ClassExpression): Expression {
  const self = context.define(node.self.id);
  context.state.declare(node.self.id, node.state);

  const initialise = (index: number): Expression => {
    const initialiser = node.initialisers.at(index);
    if (!initialiser) return context.state.snapshot(() => lowerExpression(context, node.result));
    return context.state.snapshot(() =>
      lowerGroups(context, initialiser.groups, () =>
        assign(context, initialiser, () => initialise(index + 1)),
      ),
    );
  };
  const body = context.runBy(self, () => lowerGroups(context, node.groups, () => initialise(0)));
  const takesRequests = context.requested.has(node.self.id) ? TRUE : FALSE;
  const object = primitive('primNewObject', [literal(node.state.length), takesRequests]);
  return lambda([context.names.fresh('creator')], bind('strict', self, object, body));
}

export function lowerCommand(context: Context, node: Source.Command): Expression {
  const { id } = node.self;
  const runner = context.names.fresh('self');
  const body = (): Expression =>
    lambda(
      [runner],
      context.runBy(runner, () => lowerBlock(context, node.body)),
    );
  if (node.form === 'do') {
    if (node.bindsSelf) context.alias(id, runner);
    return body();
  }

  // A method is run by its owner, so it need not capture it.
  const owner = context.nameFor(id);
  context.alias(id, runner);
  const method = body();
  context.alias(id, owner);
  if (node.form === 'action') return primitive('primAction', [local(owner), method], siteOf(context, node));
  context.requested.add(id);
  return primitive('primRequest', [local(owner), method], siteOf(context, node));
}

function siteOf(context: Context, { form, span }: Source.Command): Expression {
  return { kind: 'site', span: { ...span, end: span.start + form.length }, callee: context.owner };
}

export function lowerTimed(context: Context, { form, time, action }: Source.Timed): Expression {
  const operands = [time, action].map((operand) => lowerExpression(context, operand));
  return primitive(form === 'after' ? 'primAfter' : 'primBefore', operands);
}

/** `forall` as an expression: each generator collects the results of its iterations in a list. */
export function lowerForall(context: Context, { qualifiers, body }: Source.Forall): Expression {
  const { names } = context;
  const runner = names.fresh('self');
  const from = (index: number, keep: (result: Expression) => Expression, skip: Expression): Expression => {
    const qualifier = qualifiers.at(index);
    if (!qualifier) return keep(call(lowerExpression(context, body), [local(runner)]));
    if (qualifier.kind === 'let')
      return lowerGroups(context, qualifier.groups, () => from(index + 1, keep, skip));
    if (qualifier.kind === 'test') {
      return conditional(lowerExpression(context, qualifier.condition), from(index + 1, keep, skip), skip);
    }
    const step = (item: Expression, next: Expression): Expression => {
      const collect = (result: Expression): Expression =>
        named(names, 'strict', result, (first) =>
          named(names, 'strict', next, (rest) => cons(local(first), local(rest))),
        );
      return matchOne(context, qualifier.pattern, item, () => from(index + 1, collect, next), {
        form: 'statement',
        span: qualifier.span,
      });
    };
    return keep(traverse(context, lowerExpression(context, qualifier.value), NIL, step));
  };
  return lambda(
    [runner],
    from(0, (result) => result, NIL),
  );
}

/** In `left = new player right.hit`, the selection waits until the method is called. */
export function deferSelections(
  context: Context,
  node: Expression,
  uncreated: (name: Name) => boolean,
): Expression {
  if (node.kind === 'lambda') return node;
  let target = node.kind === 'call' ? node.callee : node;
  const isSelection = target.kind === 'select';
  while (target.kind === 'select') target = target.struct;
  if (isSelection && target.kind === 'local' && uncreated(target.name)) {
    return primitive('primLater', [lambda([context.names.fresh('_')], node)]);
  }
  return mapChildren(node, (child) => deferSelections(context, child, uncreated));
}
