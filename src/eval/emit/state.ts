/**
 * State variables and array elements. An array that a state variable owns is updated in place
 * (`runtime/arrays.ts`), so code must call `share` before it lets such an array be seen anywhere else.
 *
 * `a!i` and `size a` only *borrow* `a`, provided that no effect has happened since it was read. Any other use
 * shares it. The call of `share` goes just before that use, or, if an effect has come between, just after the read.
 *
 * The common case of each access is written in place. V8 then learns what kind of array each place sees, which a
 * runtime function that all places share would hide from it.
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

export function ownState(frame: Frame, [object, slot]: readonly string[]): Operand {
  const { js } = frame.atom(ready(object));
  return owned(
    frame,
    `${js}.state[${slot}]`,
    `${js}.state`,
    `${frame.unit.runtime('ownState')}(${js}, ${slot})`,
  );
}

/** An owned array is the newest version of its store, so the store has its elements. */
export function ownRow(frame: Frame, [site, ...operands]: readonly string[]): Operand {
  const [rows, index] = atoms(frame, operands);
  checkIndex(frame, site, rows, index);
  return owned(
    frame,
    `${rows}.elements[${index}]`,
    `${rows}.token`,
    `${frame.unit.runtime('ownRow')}(${rows}, ${index})`,
  );
}

export function overwrite(frame: Frame, [site, ...operands]: readonly string[]): Operand {
  const [array, index, element] = atoms(frame, operands);
  checkIndex(frame, site, array, index);
  frame.write(
    `if (${array}.log === null) ${array}.elements[${index}] = ${element}; else ${array}.write(${index}, ${element});`,
  );
  return ready(frame.unit.runtime('UNIT'));
}

/** A plain array or a thunk has no `owner`, so one test finds all that is not owned. */
function owned(frame: Frame, current: string, owner: string, takeOwnership: string): Operand {
  const array = frame.store(current, READY);
  frame.write(`if (${array.js}.owner !== ${owner}) ${array.js} = ${takeOwnership};`);
  return array;
}

function atoms(frame: Frame, operands: readonly string[]): string[] {
  return operands.map((js) => frame.atom(ready(js)).js);
}

function checkIndex(frame: Frame, site: string, array: string, index: string): void {
  const failure = frame.failure(`${frame.unit.runtime('badIndex')}(${site}, ${array}, ${index})`);
  frame.write(`if (${index} < 0 || ${index} >= ${array}.length) ${failure}`);
}

function place(frame: Frame, { args: [object, slot] }: Primitive): string {
  return `${lookInto(frame, object, 'object').js}.state[${lookInto(frame, slot, 'scalar').js}]`;
}

function element(frame: Frame, { args, site }: Primitive): MaybeBorrowed {
  const { operand, isBorrowed } = array(frame, args[0]);
  const { js } = frame.atom(operand);
  const index = frame.atom(lookInto(frame, args[1], 'scalar')).js;
  checkIndex(frame, pass(frame, site!).js, js, index);
  const read = `Array.isArray(${js}) ? ${js}[${index}] : ${js}.log === null ? ${js}.elements[${index}] : ${js}.at(${index})`;
  return { operand: frame.store(read, frame.unit.passed), isBorrowed };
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
  if (isBorrowed)
    frame.write(`if (typeof ${operand.js} === 'object') ${frame.unit.runtime('share')}(${operand.js});`);
  return operand;
}
