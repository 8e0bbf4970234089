/**
 * State variables and array elements. An array that a state variable owns is updated in place
 * (`runtime/arrays.ts`), so code must call `share` before it lets such an array be seen anywhere else.
 *
 * `a!i` and `size a` only *borrow* `a`, provided that no effect has happened since it was read. So does a function
 * that `borrowing.ts` has picked, whose parameter then follows the same rule. Any other use shares it.
 * The call of `share` goes just before that use, or, if an effect has come between, just after the read.
 *
 * The common case of each access is written in place. V8 then learns what kind of array each place sees, which a
 * runtime function that all places share would hide from it.
 */
import { usesOf, variableOf } from '../../core/optimise/terms.js';
import type { Expression, Let, Primitive } from '../../core/tree.js';
import { SMALL_ARRAY, STATE_VARIABLE } from '../runtime/arrays.js';
import { evaluate, lookInto, pass } from './expressions.js';
import type { Frame, Variable } from './frame.js';
import { isThunk, MAYBE_DELAYED, ready, READY, type Operand } from './operand.js';
import { slotOf, steadyRows } from './steady-rows.js';

/** An operand that may be an owned array. */
interface MaybeBorrowed {
  readonly operand: Operand;
  /** 0 if it cannot be owned, 1 if it may be, 2 if so may its rows, and so on. */
  readonly ownedLevels: number;
}

export function newObject(frame: Frame, [size, takesRequests]: readonly string[]): Operand {
  const fields = Array.from({ length: Number(size) }, (_, slot) => `${slotName(slot)}: false`);
  const state = `{ ${fields.join(', ')} }`;
  return frame.store(`new ${frame.unit.runtime('TimberObject')}(${state}, ${takesRequests})`, READY);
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
  const { operand, ownedLevels } = readState(frame, node);
  if (ownedLevels > 0) borrow(frame, operand);
  return operand;
}

export function borrow(frame: Frame, variable: Variable): void {
  variable.borrow = { effects: frame.effects, line: frame.lines.push('') - 1 };
}

/** The variable that `node` is, if that still holds a borrowed array. To take it in this way does not share it. */
export function stillBorrowed(frame: Frame, node: Expression): Variable | undefined {
  const variable = node.kind === 'local' ? frame.unit.variables.get(node.name) : undefined;
  return variable?.frame === frame && variable.borrow?.effects === frame.effects ? variable : undefined;
}

function readState(frame: Frame, node: Primitive): MaybeBorrowed & { operand: Variable } {
  const ownedLevels = frame.unit.arraySlots.has(slotOf(node)) ? frame.unit.ownedLevels : 0;
  return { operand: frame.store(place(frame, node), frame.unit.evaluated), ownedLevels };
}

/** State holds evaluated values, so that a long-lived object piles up no delayed work. */
export function setState(frame: Frame, node: Primitive): Operand {
  const target = place(frame, node);
  frame.write(`${target} = ${evaluate(frame, node.args[2]).js};`);
  return ready(frame.unit.runtime('UNIT'));
}

export function ownState(frame: Frame, [object, slot]: readonly string[]): Operand {
  const variable = `${frame.atom(ready(object)).js}.state.${slotName(Number(slot))}`;
  const takeOwnership = `${variable} = ${frame.unit.runtime('ownState')}(${variable})`;
  return owned(frame, variable, `${STATE_VARIABLE}`, takeOwnership);
}

/** Whether this is `v := uniarray n x`, for a variable whose elements are assigned. */
export function isNewStateArray({ unit }: Frame, { name, timing, value, body }: Let): boolean {
  if (timing !== 'strict' || value.kind !== 'primitive' || value.name !== 'uniarray') return false;
  if (body.kind !== 'let' || body.value.kind !== 'primitive') return false;
  if (body.value.name !== 'primSetState' || !unit.arraySlots.has(slotOf(body.value))) return false;
  return variableOf(body.value.args[2]) === name && usesOf(body, name) === 1;
}

export function ownNew(frame: Frame, array: Expression): Variable {
  return frame.store(`${frame.unit.runtime('ownNew')}(${evaluate(frame, array).js})`, READY);
}

/** A large array is left to the runtime, which makes sure that there is room. */
export function push(frame: Frame, operands: readonly string[]): Operand {
  const [array, element] = atoms(frame, operands);
  const checked = `${frame.unit.runtime('push')}(${array}, ${element})`;
  frame.write(
    `if (${array}.length < ${SMALL_ARRAY}) ${array}.length = ${array}.current.push(${element}); else ${checked};`,
  );
  return frame.store(array, READY);
}

/** An owned array is the newest version of its store, so the store has its elements. */
export function ownRow(frame: Frame, [site, ...operands]: readonly string[]): Operand {
  const [rows, index] = atoms(frame, operands);
  checkIndex(frame, site, rows, index);
  return owned(
    frame,
    `${rows}.current[${index}]`,
    `${rows}.token`,
    `${frame.unit.runtime('ownRow')}(${rows}, ${index})`,
  );
}

export function overwrite(frame: Frame, [site, ...operands]: readonly string[]): Operand {
  const [array, index, element] = atoms(frame, operands);
  checkIndex(frame, site, array, index);
  frame.write(
    `if (${array}.log === null) ${array}.current[${index}] = ${element}; else ${array}.write(${index}, ${element});`,
  );
  return ready(frame.unit.runtime('UNIT'));
}

/** No memo table or thunk has a number as its `owner`, so one test finds all that is not owned. */
function owned(frame: Frame, current: string, owner: string, takeOwnership: string): Operand {
  const array = frame.store(current, READY);
  const kept = new Set([...steadyRows(frame).values()].map(({ js }) => `var ${js} = undefined;`));
  frame.write(
    `if (${array.js}.owner !== ${owner}) { ${array.js} = ${takeOwnership}; ${[...kept].join(' ')}}`,
  );
  return array;
}

function atoms(frame: Frame, operands: readonly string[]): string[] {
  return operands.map((js) => frame.atom(ready(js)).js);
}

function checkIndex(frame: Frame, site: string, array: string, index: string): void {
  frame.write(indexCheck(frame, site, array, index));
}

function indexCheck(frame: Frame, site: string, array: string, index: string): string {
  const failure = frame.failure(`${frame.unit.runtime('badIndex')}(${site}, ${array}, ${index})`);
  return `if (${index} >>> 0 >= ${array}.length) ${failure}`;
}

function place(frame: Frame, node: Primitive): string {
  return `${lookInto(frame, node.args[0], 'object').js}.state.${slotName(slotOf(node))}`;
}

function slotName(slot: number): string {
  return `v${slot}`;
}

function element(frame: Frame, { args, site }: Primitive): MaybeBorrowed {
  const { operand, ownedLevels } = array(frame, args[0]);
  const { js } = frame.atom(operand);
  const index = frame.atom(lookInto(frame, args[1], 'scalar')).js;
  const check = indexCheck(frame, pass(frame, site!).js, js, index);
  // One load out of bounds slows down all the later ones at that place, and speculation would live to make them.
  if (frame.speculating) frame.write(check);
  const found = frame.store(`${js}.current[${index}]`, frame.unit.passed);
  // An old version has no current elements, and a memo table lacks those that are yet to be computed.
  if (!frame.unit.hasMemoTables) {
    frame.write(`if (${found.js} === undefined) { ${check} ${found.js} = ${js}.at(${index}); }`);
  } else {
    const computing = `{ ${check} ${found.js} = ${js}.compute(${index}); }`;
    const isMissing = `${found.js} === undefined || ${found.js} === null`;
    frame.write(`if (${isMissing}) ${frame.speculating ? frame.abortSpeculation() : computing}`);
  }
  if (found.readiness === MAYBE_DELAYED && !frame.speculating)
    forceElement(frame, found, `${js}.current`, index);
  return { operand: found, ownedLevels: Math.max(0, ownedLevels - 1) };
}

/** An element is read in order to be used, and its value takes the thunk's place, unless the version is an old one. */
function forceElement(frame: Frame, element: Variable, elements: string, index: string): void {
  const { js } = element;
  const keep = `if (${index} < ${elements}.length) ${elements}[${index}] = ${js};`;
  frame.write(`if (${isThunk(js, 'object')}) { ${js} = ${js}.force(); ${keep} }`);
  frame.learn(element, frame.unit.evaluated);
}

function array(frame: Frame, node: Expression): MaybeBorrowed {
  const found =
    node.kind === 'primitive' && node.name === '!' ? row(frame, node) : borrowedVariable(frame, node);
  if (!found) return { operand: lookInto(frame, node, 'object'), ownedLevels: 0 };
  return { ...found, operand: frame.lookedInto(found.operand, 'object') };
}

/** A `var` keeps its value from one turn of a loop to the next. */
function row(frame: Frame, node: Primitive): MaybeBorrowed {
  const steady = steadyRows(frame).get(node);
  const [rows, index] = node.args;
  // An array that was read before an update is not the one that the state has now.
  const isUpdated = steady && frame.unit.arraySlots.has(steady.slot);
  if (!steady || (isUpdated && !stillBorrowed(frame, rows))) return element(frame, node);

  const { ownedLevels } = array(frame, rows);
  lookInto(frame, index, 'scalar');
  frame.write(`if (${steady.js} === undefined) {`);
  frame.branch(() =>
    frame.write(`var ${steady.js} = ${frame.lookedInto(element(frame, node).operand, 'object').js};`),
  );
  frame.write('}');
  return { operand: frame.store(steady.js, READY), ownedLevels: Math.max(0, ownedLevels - 1) };
}

function borrowedVariable(frame: Frame, node: Expression): MaybeBorrowed | undefined {
  const operand = stillBorrowed(frame, node);
  return operand && { operand, ownedLevels: frame.unit.ownedLevels };
}

function shared(frame: Frame, { operand, ownedLevels }: MaybeBorrowed): Operand {
  if (ownedLevels > 0)
    frame.write(`if (typeof ${operand.js} === 'object') ${frame.unit.runtime('share')}(${operand.js});`);
  return operand;
}
