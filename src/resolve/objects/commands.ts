/** The expressions that describe effects: methods, procedures, `forall`, timing and the lifted forms. */
import type * as Surface from '../../parser/tree.js';
import type { Span } from '../../source/span.js';
import { resolveGenerators } from '../clauses.js';
import type { Context } from '../context.js';
import { resolveExpression } from '../expressions.js';
import type { Expression, Name } from '../tree.js';
import type { Owner } from './owners.js';
import { operandOfNew } from './statement-bindings.js';
import { resolveBlock } from './statements.js';

const SELF = 'self';

/** Makes an object, and brings its name into scope. */
export function introduceOwner(context: Context, { kind, self: written, span }: Surface.Command): Owner {
  const keyword = { ...span, end: span.start + kind.length };
  const owner = {
    self: context.freshUnchecked(written ?? { text: SELF, span: keyword }),
    isClass: kind === 'class',
  };
  context.scope.add(owner.self, undefined, { kind: 'self', owner });
  return owner;
}

/** `do`, `action` and `request`. */
export function resolveCommand(
  context: Context,
  command: Surface.Command & { kind: 'do' | 'action' | 'request' },
): Expression {
  const { kind: form, span } = command;
  return context.scope.nested(() => {
    const existing = existingOwner(context, command);
    const owner = existing ?? introduceOwner(context, command);
    const body = context.objects.within({ owner, readable: 'all' }, () =>
      resolveBlock(context, command.body, span),
    );
    if (!existing && form !== 'do') return { kind: 'error', span };
    const self: Name = { ...owner.self, span: command.self?.span ?? owner.self.span };
    return { kind: 'command', form, self, bindsSelf: !existing, body, span };
  });
}

/** Only a `do` outside all classes has no owner yet; for a method, that is a mistake. */
function existingOwner(context: Context, { kind, self, span }: Surface.Command): Owner | undefined {
  const { owner } = context.objects.place;
  if (kind === 'do') {
    if (!owner?.isClass) return undefined;
    if (self) context.scope.add({ ...owner.self, name: self.text }, undefined, { kind: 'self', owner });
    return owner;
  }
  const role = self && context.scope.find(self.text)?.role;
  if (role?.kind === 'self') return role.owner;
  if (!owner)
    context.report({
      kind: 'method-outside-class',
      form: kind,
      span: { ...span, end: span.start + kind.length },
    });
  else if (self) context.report({ kind: 'unknown-owner', name: self, current: owner.self.name });
  return owner;
}

export function resolveForall(
  context: Context,
  forall: Extract<Surface.Expression, { kind: 'forall' }>,
): Expression {
  const { span } = forall;
  const created = operandOfNew(forall);
  if (created) return context.lifting.lift('new', span, () => resolveExpression(context, created));
  const [qualifiers, body] = resolveGenerators(context, forall.qualifiers, () =>
    resolveExpression(context, forall.body),
  );
  return { kind: 'forall', form: forall.body.kind === 'do' ? 'do' : 'class', qualifiers, body, span };
}

export function resolveTimed(
  context: Context,
  form: 'after' | 'before',
  { time, action, span }: { time: Surface.Expression; action: Surface.Expression; span: Span },
): Expression {
  return {
    kind: 'timed',
    form,
    time: resolveExpression(context, time),
    action: resolveExpression(context, action),
    span,
  };
}

/** `new c`, `<- c` or `send a` inside an expression. */
export function resolveEffect(
  context: Context,
  effect: Extract<Surface.Expression, { kind: 'new' | 'run' | 'send' }>,
): Expression {
  const { lifting } = context;
  if (effect.kind !== 'send')
    return lifting.lift(effect.kind, effect.span, () => resolveExpression(context, effect.operand));
  const call = callInsteadOfSend(context, effect);
  return call
    ? resolveExpression(context, call)
    : lifting.lift('send', effect.span, () => resolveSentAction(context, effect));
}

/** `send` is an ordinary name wherever a variable has it. */
export function callInsteadOfSend(
  context: Context,
  { asCall, span }: Surface.Send,
): Surface.Expression | undefined {
  return asCall && context.hasVariable({ text: 'send', span }) ? asCall : undefined;
}

export function resolveSentAction(context: Context, { delay, action, span }: Surface.Send): Expression {
  return delay
    ? resolveTimed(context, 'after', { time: delay, action, span })
    : resolveExpression(context, action);
}
