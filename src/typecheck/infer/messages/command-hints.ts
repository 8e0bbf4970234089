/** Hints for mixing up commands and values. */
import { quote } from '../../../diagnostics/english.js';
import { LIST, PRELUDE, preludeId, UNIT } from '../../../resolve/builtins.js';
import { moduleOf, nameOf } from '../../../resolve/symbols.js';
import type { Expression } from '../../../resolve/tree.js';
import { ACTION_ID, CLASS_ID, EFF_ID, isCommand, STATE_NAME, yieldOf } from '../../builtin-types.js';
import { isUnknown } from '../../type-operations.js';
import { isNamed, resolve, type ResolvedType } from '../../types.js';
import { fits, inside, type HintRule } from './hint-rule.js';
import { spelling } from './subject.js';

function isReturn(command: Expression): boolean {
  return command.kind === 'apply' && spelling(command.callee) === 'return';
}

const missingMethod: HintRule = ({ subsumption: { reason, subject } }) =>
  reason.kind === 'field' &&
  subject.kind === 'variable' &&
  subject.name === reason.selector.name &&
  moduleOf(subject.id)?.startsWith(PRELUDE)
    ? `Nothing here defines ${quote(subject.name)}, so the field gets the Prelude's. Define your own ${quote(subject.name)}.`
    : undefined;

const noResult: HintRule = ({ subsumption: { subject } }) => {
  if (subject.kind !== 'block-end') return undefined;
  if (subject.last === undefined)
    return '`result` is not an early return: it gives the value of its own block. Put what follows under an `else`, and end that with `result` too.';
  return subject.last.kind === 'run' && subject.last.target === undefined
    ? isReturn(subject.last.command)
      ? 'A block gives its value with `result`. `return` is an ordinary function, whose value is dropped here.'
      : 'The value of a final call is dropped. To pass it on, write `result <- …`.'
    : 'End the block with `result …`.';
};

const yieldsNothing: HintRule = ({ found, inner }) => {
  let result = found;
  while (result.kind === 'function') result = resolve(result.result);
  return isCommand(result) && isNamed(inner.found, UNIT) && fits(yieldOf(result), inner.found)
    ? 'A block that does not end in `result` yields `()`, even if it ends in `return`. To pass on the value of a final call, write `result <- …`.'
    : undefined;
};

const notAComputation: HintRule = ({ subsumption: { reason }, found, expected }) => {
  const value = reason.kind === 'monadic' || isNamed(expected, EFF_ID) ? yieldOf(expected) : undefined;
  const looksPlain = found.kind !== 'function' && yieldOf(found) === undefined;
  if (value !== undefined && (isUnknown(value) ? looksPlain : fits(found, value))) {
    return reason.kind === 'monadic'
      ? 'For a plain value, write `x = …`, or end the block with `result …`.'
      : '`return` makes a computation of a plain value.';
  }
  const isRunnable = isNamed(found, EFF_ID) && !isNamed(expected, EFF_ID);
  return isRunnable
    ? 'A computation gives its value to `x <- …` in another one, or to `runEff` once its abilities are handled.'
    : undefined;
};

const operatorOnCommand: HintRule = ({ subsumption: { reason }, found }) =>
  reason.kind === 'argument' &&
  reason.call.form === 'infix' &&
  reason.index === 0 &&
  isCommand(found) &&
  reason.call.args[0].kind === 'apply'
    ? 'A call binds tighter than any operator. Put its whole argument in parentheses: `f (a ++ b)`.'
    : undefined;

const notACommand: HintRule = ({ subsumption: { reason, subject }, found }) => {
  if (reason.kind !== 'statement' || isCommand(found) || found.kind === 'function') return undefined;
  if (isNamed(found, CLASS_ID)) return 'A class is run only by `new`: write `x = new …`.';
  if (isNamed(found, 'Msg'))
    return '`send` has already happened when it yields. Write `m = send a`, or `m <- a`.';
  if (isCommand(resolve(inside(found, LIST) ?? found)))
    return 'To run a command for each element, write `forall x <- xs do …`.';

  if (reason.binds) return '`<-` runs a command. To name a plain value, write `x = …`.';
  const isComparison = subject.kind === 'apply' && spelling(subject.callee) === '==';
  return isComparison
    ? 'To assign a state variable, write `:=`.'
    : 'To make it the value of the block, write `result …`. To see it, write `print …`.';
};

const notRun: HintRule = ({ subsumption: { subject }, found, expected }) => {
  const name = spelling(subject) ?? '…';
  if (isCommand(expected) || isNamed(expected, CLASS_ID) || !fits(yieldOf(found), expected)) return undefined;
  if (isNamed(found, CLASS_ID))
    return `A class only describes objects. Make one first: ${quote(`x = new ${name}`)}.`;
  return isCommand(found)
    ? `A command gives its value only when a statement runs it: ${quote(`x <- ${name}`)}.`
    : undefined;
};

const mayYieldNothing: HintRule = ({ subsumption: { subject }, found, expected }) => {
  const yielded = isCommand(found) ? yieldOf(found) : undefined;
  const value = yielded && inside(resolve(yielded), preludeId('Maybe'));
  return !isCommand(expected) && fits(value, expected)
    ? `Run it first, with ${quote(`x <- ${spelling(subject) ?? '…'}`)}. That may give \`Nothing\`, so take \`x\` apart with \`case\`, or give a default with \`fromMaybe\`.`
    : undefined;
};

const selectedFromClass: HintRule = ({ subsumption: { reason, subject }, found }) => {
  if (reason.kind !== 'selection' || found.kind !== 'function') return undefined;
  let result: ResolvedType = found;
  while (result.kind === 'function') result = resolve(result.result);
  if (!isNamed(result, CLASS_ID)) return undefined;
  const [creation, selection] = [`x = new ${spelling(subject) ?? '…'} …`, `x.${reason.selector.name}`];
  return `A class only describes objects. Make one with ${quote(creation)}, and use ${quote(selection)}.`;
};

const wrongKind: HintRule = ({ subsumption: { reason }, inner: { found, expected } }) => {
  if (reason.kind === 'keyword' && reason.keyword === 'new') {
    return isCommand(found) ? 'A command is run with `<-`, not with `new`.' : undefined;
  }
  if (!isCommand(found) || !isCommand(expected) || (found.kind === 'named' && isNamed(expected, found.id)))
    return undefined;
  if (reason.kind === 'keyword')
    return 'Only an action can be sent or delayed. Wrap the call in one: `action …`.';
  return isNamed(expected, ACTION_ID)
    ? 'An `Action` is written with `action`. It runs later, and its caller does not wait for it.'
    : 'A `Request` is written with `request`. Its caller waits for the result.';
};

const statelessInClass: HintRule = ({ found, inner: { found: own, expected } }) =>
  isCommand(found) && [own, expected].some(isState) && [own, expected].some((type) => isNamed(type, UNIT))
    ? '`IO a` is `Cmd () a`, a procedure without state. For one that a class can run, write `Cmd s a`.'
    : undefined;

function isState(type: ResolvedType): boolean {
  return type.kind === 'named' && nameOf(type.id) === STATE_NAME;
}

const foreignState: HintRule = ({ inner }) =>
  [inner.found, inner.expected].some(isState)
    ? `${quote(STATE_NAME)} is the state of a class. A \`do\` inside a class can be run only by the methods of that class: write its type as \`Cmd _ …\`, and offer it to others as an \`action\` or a \`request\`.`
    : undefined;

export const COMMAND_RULES = [
  missingMethod,
  noResult,
  statelessInClass,
  yieldsNothing,
  notAComputation,
  operatorOnCommand,
  notACommand,
  notRun,
  mayYieldNothing,
  selectedFromClass,
  wrongKind,
  foreignState,
];
