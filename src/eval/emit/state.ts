/**
 * State variables and array elements. An array that a state variable owns is updated in place
 * (`runtime/arrays.ts`), so code must call `share` before it lets such an array be seen anywhere else.
 *
 * `a!i` and `size a` only *borrow* `a`, provided that no effect has happened since it was read. Any other use
 * shares it. The call of `share` goes just before that use, or, if an effect has come between, just after the read.
 */
import type { Expression, Primitive } from '../../core/tree.js';
import { evaluate, lookInto, pass } from './expressions.js';
import type { Frame, Variable } from './frame.js';
import { ready, READY, type Operand } from './operand.js';

/** An operand that may be an owned array. */
interface MaybeBorrowed {
  readonly operand: Operand;
  readonly isBorrowed: boolean;
}

export function getState(frame: Frame, node: Primitive): Operand {
  return shared(frame, readState(frame, node));
}

export function arrayElement(frame: Frame, node: Primitive): Operand {
  return shared(frame, element(frame, node));
}

export function arraySize(frame: Frame, { args }: Primitive): Operand {
  return frame.store(`${array(frame, args[0]).operand.js}.length`, READY);
}

/** Reads a state variable into a variable whose uses decide whether it is shared. */
export function borrowState(frame: Frame, node: Primitive): Variable {
  const { operand, isBorrowed } = readState(frame, node);
  if (isBorrowed) operand.borrow = { effects: frame.effects, line: frame.lines.push('') - 1 };
  return operand;
}

function readState(frame: Frame, node: Primitive): MaybeBorrowed & { operand: Variable } {
  const [, slot] = node.args;
  const isBorrowed = slot.kind !== 'literal' || frame.unit.arraySlots.has(Number(slot.value));
  return { operand: frame.store(place(frame, node), frame.unit.evaluated), isBorrowed };
}

/** State holds evaluated values, so that a long-lived object piles up no delayed work. */
export function setState(frame: Frame, node: Primitive): Operand {
  const target = place(frame, node);
  frame.write(`${target} = ${evaluate(frame, node.args[2]).js};`);
  return ready(frame.unit.runtime('UNIT'));
}

function place(frame: Frame, { args: [object, slot] }: Primitive): string {
  return `${lookInto(frame, object, 'object').js}.state[${lookInto(frame, slot, 'scalar').js}]`;
}

function element(frame: Frame, { args, site }: Primitive): MaybeBorrowed {
  const { operand, isBorrowed } = array(frame, args[0]);
  const { js } = frame.atom(operand);
  const index = frame.atom(lookInto(frame, args[1], 'scalar')).js;
  const failure = frame.failure(
    `${frame.unit.runtime('badIndex')}(${pass(frame, site!).js}, ${js}, ${index})`,
  );
  frame.write(`if (${index} < 0 || ${index} >= ${js}.length) ${failure}`);
  return {
    operand: frame.store(`${frame.unit.runtime('elementAt')}(${js}, ${index})`, frame.unit.passed),
    isBorrowed,
  };
}

function array(frame: Frame, node: Expression): MaybeBorrowed {
  const found =
    node.kind === 'primitive' && node.name === '!' ? element(frame, node) : borrowedVariable(frame, node);
  if (!found) return { operand: lookInto(frame, node, 'object'), isBorrowed: false };
  return { ...found, operand: frame.lookedInto(found.operand, 'object') };
}

function borrowedVariable(frame: Frame, node: Expression): MaybeBorrowed | undefined {
  const variable = node.kind === 'local' ? frame.unit.variables.get(node.name) : undefined;
  const isStillBorrowed = variable?.frame === frame && variable.borrow?.effects === frame.effects;
  return isStillBorrowed ? { operand: variable, isBorrowed: true } : undefined;
}

function shared(frame: Frame, { operand, isBorrowed }: MaybeBorrowed): Operand {
  if (isBorrowed) frame.write(`${frame.unit.runtime('share')}(${operand.js});`);
  return operand;
}
