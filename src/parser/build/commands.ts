/** Builders of commands and their statements. */
import { spanOf, type Token } from '../../lexer/token.js';
import type { Span } from '../../source/span.js';
import type { Chain } from '../fixity.js';
import { blockPassingOnResult, bindingWithWideNew } from '../legacy.js';
import type {
  Binding,
  Block,
  Command,
  Expression,
  IfArm,
  Name,
  Pattern,
  Qualifier,
  Statement,
} from '../tree.js';
import { applied, name, spineOf, type BuildContext } from './common.js';
import { groupPattern, toPattern } from './patterns.js';

export function command(
  this: BuildContext,
  span: Span,
  keyword: Token,
  self: Name | undefined,
  block: Block,
): Command {
  const kind = keyword.type as Command['kind'];
  const legacyBlock = kind === 'do' || kind === 'request' ? blockPassingOnResult(block) : block;
  return { kind, span, self, body: chooseReading(this, block, legacyBlock) };
}

export function binding(this: BuildContext, _: Span, written: Binding): Statement {
  return chooseReading(this, written, bindingWithWideNew(written));
}

function chooseReading<Tree>(context: BuildContext, current: Tree, legacy: Tree): Tree {
  if (legacy !== current) context.hasLegacyReading = true;
  return context.legacy ? legacy : current;
}

export function forall(span: Span, qualifiers: Qualifier[], body: Expression): Expression {
  return { kind: 'forall', span, qualifiers, body };
}

export function creation(span: Span, operand: Expression): Expression {
  return { kind: 'new', span, operand };
}

export function run(span: Span, operand: Expression): Expression {
  return { kind: 'run', span, operand };
}

export function after(span: Span, time: Expression, action: Expression): Expression {
  return { kind: 'after', span, time, action };
}

export function before(span: Span, time: Expression, action: Expression): Expression {
  return { kind: 'before', span, time, action };
}

export function send(span: Span, action: Expression): Expression {
  return { kind: 'send', span, action };
}

/** Where `send` is a variable, `after t send x` means `after t (send x)`. */
export function delayedSend(span: Span, delay: Expression, word: Token, action: Expression): Expression {
  const variable: Expression = { kind: 'variable', span: spanOf(word), name: name(spanOf(word), word) };
  const [time, ...rest] = spineOf(delay);
  const isAtom = time.parenthesised || time.kind !== 'binary';
  const asCall = isAtom ? after(span, time, applied([...rest, variable, ...spineOf(action)])) : undefined;
  return { kind: 'send', span, delay, action, asCall };
}

export function bind(span: Span, pattern: Pattern, command: Expression): Statement {
  return { kind: 'bind', span, pattern, command };
}

export function assignment(span: Span, chain: Chain, value: Expression): Statement {
  const target = groupPattern(chain);
  const indices: Expression[] = [];
  let array: Expression = target;
  for (; array.kind === 'index'; array = array.array) indices.unshift(array.index);
  if (indices.length > 0 && array.kind === 'variable')
    return { kind: 'update', span, array: array.name, indices, value };
  return { kind: 'assign', span, pattern: toPattern(target), value };
}

export function result(span: Span, value: Expression): Statement {
  return { kind: 'result', span, value };
}

export function ifStatement(span: Span, arms: IfArm[], otherwise?: Block): Statement {
  return { kind: 'if', span, arms, else: otherwise };
}

export function arm(span: Span, condition: Expression, body: Block): IfArm {
  return { condition, body, span };
}

export function execution(span: Span, command: Expression): Statement {
  return { kind: 'command', span, command };
}
