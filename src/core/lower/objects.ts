/**
 * Classes and commands. Each is a function of the object that runs it, and its effects are strict
 * bindings, so they happen in written order in both modes.
 *
 *     do x <- c; result x + 1        \self -> let !x = c self in x + 1
 */
import { isUnnamed } from '../../resolve/symbols.js';
import type * as Source from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import { bind, conditional, cons, FALSE, lambda, literal, local, NIL, primitive, TRUE } from '../build.js';
import { mapChildren } from '../traverse.js';
import type { Expression, Name } from '../tree.js';
import { lowerGroups } from './bindings.js';
import { matchOne } from './clauses.js';
import { loopOver } from './comprehension.js';
import type { Context } from './context.js';
import { lowerExpression } from './expression.js';
import { lowerSequence, onObject, procedure } from './sequencing.js';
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
  const body = context.sequencedBy(onObject(context, self), () =>
    lowerGroups(context, node.groups, () => initialise(0)),
  );
  const takesRequests = context.requested.has(node.self.id) ? TRUE : FALSE;
  const object = primitive('primNewObject', [literal(node.state.length), takesRequests]);
  return lambda([context.names.fresh('creator')], bind('strict', self, object, body));
}

export function lowerCreation(context: Context, binding: Source.NewBinding): Expression {
  const template = lowerExpression(context, binding.value);
  if (!context.options.namesObjects) return context.sequencing.run(template);
  const site: Expression = { kind: 'site', span: binding.pattern.span, callee: objectName(binding) };
  return context.sequencing.run(primitive('primNameObjects', [site, template]));
}

/** Its variable, or else its class. */
function objectName({ pattern, value }: Source.NewBinding): string {
  if (pattern.kind === 'variable' && !isUnnamed(pattern.id)) return pattern.name;
  return headName(value.kind === 'forall' ? value.body : value) ?? 'object';
}

export function lowerCommand(context: Context, node: Source.Command): Expression {
  const { id } = node.self;
  if (node.form === 'do') {
    return lowerSequence(context, node, (runner) => {
      if (node.bindsSelf && runner) context.alias(id, runner);
      return lowerBlock(context, node.body);
    });
  }

  // A method is run by its owner, so it need not capture it.
  const owner = context.nameFor(id);
  const method = procedure(context, (runner) => {
    context.alias(id, runner);
    return lowerBlock(context, node.body);
  });
  context.alias(id, owner);
  if (node.form === 'request') context.requested.add(id);
  const operation = node.form === 'action' ? 'primSend' : 'primRequest';
  return procedure(context, () => primitive(operation, [local(owner), method], siteOf(context, node)));
}

function siteOf(context: Context, { form, span, body }: Source.Command): Expression {
  const keyword = { ...span, end: span.start + form.length };
  return { kind: 'site', span: keyword, callee: context.owner, commands: commandsIn(body) };
}

function commandsIn({ statements }: Source.Block): { span: Span; callee?: string }[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'run')
      return { span: statement.command.span, callee: headName(statement.command) };
    if (statement.kind === 'if') return [statement.consequent, statement.alternative].flatMap(commandsIn);
    if (statement.kind === 'loop') return commandsIn(statement.body);
    if (statement.kind !== 'case') return [];
    return statement.clauses.flatMap(({ guards }) => guards.flatMap(({ body }) => commandsIn(body)));
  });
}

/** `deposit`, for `account.deposit 5`. */
function headName(command: Source.Expression): string | undefined {
  if (command.kind === 'apply') return headName(command.callee);
  if (command.kind === 'select') return command.selector.name;
  return command.kind === 'variable' ? command.name : undefined;
}

export function lowerTimed(context: Context, { form, time, action }: Source.Timed): Expression {
  const operands = [time, action].map((operand) => lowerExpression(context, operand));
  return primitive(form === 'after' ? 'primAfter' : 'primBefore', operands);
}

/** `forall` as an expression: each generator collects the results of its iterations in a list. */
export function lowerForall(context: Context, node: Source.Forall): Expression {
  const from = (index: number, keep: (step: Expression) => Expression, skip: Expression): Expression => {
    const { sequencing } = context;
    const qualifier = node.qualifiers.at(index);
    if (!qualifier) return keep(sequencing.run(lowerExpression(context, node.body)));
    switch (qualifier.kind) {
      case 'let':
        return lowerGroups(context, qualifier.groups, () => from(index + 1, keep, skip));
      case 'test':
        return conditional(lowerExpression(context, qualifier.condition), from(index + 1, keep, skip), skip);
      case 'generator': {
        const iterate = (item: Expression, next: Expression): Expression => {
          const collect = (step: Expression): Expression =>
            sequencing.bind(step, (first) =>
              sequencing.bind(next, (rest) => sequencing.result(cons(first, rest))),
            );
          const mismatch = { form: 'statement', span: qualifier.span } as const;
          return matchOne(context, qualifier.pattern, item, () => from(index + 1, collect, next), mismatch);
        };
        return keep(
          loopOver(context, lowerExpression(context, qualifier.value), sequencing.result(NIL), iterate),
        );
      }
    }
  };
  return lowerSequence(context, node, () => from(0, (step) => step, context.sequencing.result(NIL)));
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
