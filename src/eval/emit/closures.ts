/**
 * Lambdas and delayed work become top-level JavaScript functions, and their free variables are copied
 * into the three slots of a `Closure` or `Thunk`. With more than three, the last slot holds a record.
 *
 *     \y -> x + y      function f(y) { let x = this.a; return x + y | 0; }      new Closure(1, f, x, 0, 0)
 */
import type { Expression, Lambda } from '../../core/tree.js';
import { fieldName } from '../runtime/values.js';
import { deliver, passAll } from './expressions.js';
import { Frame, type Variable } from './frame.js';
import { MAYBE_DELAYED, ready, type Operand } from './operand.js';

export const SLOTS = ['a', 'b', 'c'] as const;
const LAST_SLOT = SLOTS.length - 1;

/** A function that has been written, and what has to go into the slots. */
export interface Code {
  readonly name: string;
  readonly slots: readonly string[];
}

export function closureOf(frame: Frame, lambda: Lambda, owner: string): Operand {
  return allocateClosure(frame, lambda.parameters.length, lambdaCode(frame, lambda, owner));
}

export function allocateClosure(frame: Frame, arity: number, code: Code): Operand {
  const js = newClosure(arity, code);
  return code.slots.length === 0 ? ready(frame.unit.constant(code.name, js)) : frame.pure(js);
}

export function thunkOf(frame: Frame, node: Expression): Operand {
  return frame.pure(newThunk(directCall(frame, node) ?? thunkCode(frame, node)), MAYBE_DELAYED);
}

export function newClosure(arity: number, code: Code): string {
  return `new Closure(${arity}, ${code.name}, ${padded(code.slots)})`;
}

export function newThunk(code: Code): string {
  return `new Thunk(${code.name}, ${padded(code.slots)})`;
}

/** A delayed call of a top-level function on variables needs no code of its own. */
function directCall(frame: Frame, node: Expression): Code | undefined {
  if (node.kind !== 'call' || frame.unit.isStrict || node.args.length > SLOTS.length) return undefined;
  const lambda = frame.unit.calls.calleeOf(node);
  const name = lambda && frame.unit.codes.get(lambda);
  if (!name || lambda.parameters.length !== node.args.length || lambda.evaluated?.length) return undefined;
  const areAtoms = node.args.every(({ kind }) => kind === 'local' || kind === 'global' || kind === 'literal');
  return areAtoms ? { name, slots: passAll(frame, node.args) } : undefined;
}

/** `itself` is the variable that a recursive closure is bound to. The code knows it as `this`. */
export function lambdaCode(outer: Frame, lambda: Lambda, owner: string, itself?: Variable): Code {
  const { unit } = outer;
  const frame = new Frame(unit, owner, lambda.origin ?? outer.origin);
  const parameters = lambda.parameters.map((name) =>
    frame.introduce(name, lambda.evaluated?.includes(name) ? unit.evaluated : unit.passed),
  );
  frame.self = { lambda, parameters, loops: false };
  writeBody(frame, lambda.body);

  const name = unit.codes.get(lambda) ?? unit.identifiers.fresh(owner);
  const knowsItself = itself !== undefined && frame.captured.delete(itself);
  const prologue = knowsItself ? [`const ${itself.js} = this;`] : [];
  return finishMethod(outer, frame, name, parameters, prologue);
}

/** The code of a closure without parameters. Unlike a thunk, it can be run again. */
export function repeatableCode(outer: Frame, node: Expression, owner: string): Code {
  const frame = new Frame(outer.unit, owner, outer.origin);
  writeBody(frame, node);
  return finishMethod(outer, frame, outer.unit.identifiers.fresh(owner), [], []);
}

/** A thunk's code receives the slots as its arguments. */
export function thunkCode(outer: Frame, node: Expression): Code {
  const frame = new Frame(outer.unit, outer.owner, outer.origin);
  writeBody(frame, node);
  const { slots, direct, loadsFromRecord } = packed(outer, frame);
  const name = outer.unit.identifiers.fresh(outer.owner);
  const parameters = loadsFromRecord.length > 0 ? [...direct, 'record'] : direct;
  declare(frame, name, parameters, loadsFromRecord);
  return { name, slots };
}

function writeBody(frame: Frame, body: Expression): void {
  frame.branch(() => deliver(frame, body, 'return'));
}

function finishMethod(
  outer: Frame,
  frame: Frame,
  name: string,
  parameters: readonly Variable[],
  prologue: readonly string[],
): Code {
  const { slots, direct, loadsFromRecord } = packed(outer, frame);
  const loads = direct.map((js, position) => `let ${js} = this.${SLOTS[position]};`);
  if (loadsFromRecord.length > 0) loads.push(`const record = this.${SLOTS[LAST_SLOT]};`);
  const names = parameters.map(({ js }) => js);
  declare(frame, name, names, [...prologue, ...loads, ...loadsFromRecord]);
  return { name, slots };
}

/** Shares out the free variables of `frame` between the slots and the record. */
function packed(
  outer: Frame,
  frame: Frame,
): { slots: string[]; direct: string[]; loadsFromRecord: string[] } {
  const names = [...frame.captured].map((variable) => outer.use(variable).js);
  if (names.length <= SLOTS.length) return { slots: names, direct: names, loadsFromRecord: [] };
  const direct = names.slice(0, LAST_SLOT);
  const rest = names.slice(LAST_SLOT);
  return {
    slots: [...direct, `{ ${rest.map((js, position) => `${fieldName(position)}: ${js}`).join(', ')} }`],
    direct,
    loadsFromRecord: rest.map((js, position) => `let ${js} = record.${fieldName(position)};`),
  };
}

function declare(
  frame: Frame,
  name: string,
  parameters: readonly string[],
  prologue: readonly string[],
): void {
  const statements = frame.lines.filter((line) => line !== '').join('\n');
  const body = frame.self?.loops ? `for (;;) {\n${statements}\n}` : statements;
  frame.unit.functions.push(
    [`function ${name}(${parameters.join(', ')}) {`, ...prologue, body, '}'].join('\n'),
  );
  if (frame.origin) frame.unit.origins[name] = frame.origin;
}

function padded(slots: readonly string[]): string {
  return SLOTS.map((_, position) => slots[position] ?? '0').join(', ');
}
