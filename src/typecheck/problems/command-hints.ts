/** Cures for mixing up commands and values. */
import { quote } from '../../diagnostics/wording.js';
import { UNIT } from '../../resolve/builtins.js';
import { nameOf } from '../../resolve/symbols.js';
import { ACTION_ID, CLASS_ID, CMD_ID, REQUEST_ID, STATE_NAME } from '../builtin-types.js';
import { resolve, type ResolvedType, type Type } from '../types.js';
import { fits, is, type Rule } from './situation.js';
import { spelling } from './subject.js';

function isCommand(type: ResolvedType): boolean {
  return [ACTION_ID, REQUEST_ID, CMD_ID].some((id) => is(type, id));
}

function yielded(type: ResolvedType): Type | undefined {
  return type.kind === 'named' ? type.args.at(-1) : undefined;
}

const noResult: Rule = ({ demand: { subject } }) => {
  if (subject.kind !== 'block-end') return undefined;
  if (subject.last === undefined) return 'Give every branch a `result`, the `else` too.';
  return subject.last.kind === 'run' && subject.last.target === undefined
    ? 'The value of a final call is dropped. To pass it on, write `result <- …`.'
    : 'End the block with `result …`.';
};

const yieldsNothing: Rule = ({ found, inner }) => {
  let result = found;
  while (result.kind === 'function') result = resolve(result.result);
  return isCommand(result) && is(inner.found, UNIT) && fits(yielded(result), inner.found)
    ? 'A block that does not end in `result` yields `()`. To pass on the value of a final call, write `result <- …`.'
    : undefined;
};

const notACommand: Rule = ({ demand: { reason, subject }, found }) => {
  if (reason.kind !== 'statement' || isCommand(found) || found.kind === 'function') return undefined;
  if (is(found, CLASS_ID)) return 'A class is run only by `new`: write `x = new …`.';
  if (is(found, 'Msg')) return '`send` has already happened when it yields. Write `m = send a`, or `m <- a`.';
  if (reason.binds) return '`<-` runs a command. To name a plain value, write `x = …`.';
  const isComparison = subject.kind === 'apply' && spelling(subject.callee) === '==';
  return isComparison
    ? 'To assign a state variable, write `:=`.'
    : 'To make it the value of the block, write `result …`.';
};

const notRun: Rule = ({ demand: { subject }, found, expected }) => {
  const name = spelling(subject) ?? '…';
  if (isCommand(expected) || is(expected, CLASS_ID) || !fits(yielded(found), expected)) return undefined;
  if (is(found, CLASS_ID))
    return `A class only describes objects. Make one first: ${quote(`x = new ${name}`)}.`;
  return isCommand(found)
    ? `A command gives its value only when a statement runs it: ${quote(`x <- ${name}`)}.`
    : undefined;
};

const wrongKind: Rule = ({ demand: { reason }, inner: { found, expected } }) => {
  if (reason.kind === 'keyword' && reason.keyword === 'new') {
    return isCommand(found) ? 'A command is run with `<-`, not with `new`.' : undefined;
  }
  if (!isCommand(found) || !isCommand(expected) || (found.kind === 'named' && is(expected, found.id)))
    return undefined;
  if (reason.kind === 'keyword')
    return 'Only an action can be sent or delayed. Wrap the call in one: `action …`.';
  return is(expected, ACTION_ID)
    ? 'An `Action` is written with `action`. It runs later, and its caller does not wait for it.'
    : 'A `Request` is written with `request`. Its caller waits for the result.';
};

const foreignState: Rule = ({ inner }) =>
  [inner.found, inner.expected].some((type) => type.kind === 'named' && nameOf(type.id) === STATE_NAME)
    ? `${quote(STATE_NAME)} is the state of a class. A \`do\` inside a class can be run only by the methods of that class: write its type as \`Cmd _ …\`, and offer it to others as an \`action\` or a \`request\`.`
    : undefined;

export const COMMAND_RULES = [noResult, yieldsNothing, notACommand, notRun, wrongKind, foreignState];
