/**
 * Lambdas and delayed work become top-level JavaScript functions, and their free variables are copied
 * into the three slots of a `Closure` or `Thunk`. With more than three, the last slot holds a record.
 *
 *     \y -> x + y      function f$(y) { let x = this.a; return x + y | 0; }      new Closure(1, f$, x, 0, 0)
 */
import type { Expression, Lambda } from '../../core/tree.js';
import { MOST_STEPS } from '../runtime/speculation.js';
import { fieldName } from '../runtime/values.js';
import { chunkVariable, writeChunkTurn } from './chunks.js';
import { withEarlyFields } from './early-fields.js';
import { deliver } from './expressions.js';
import { writeReleases } from './input.js';
import { Frame, type CurrentFunction, type Variable } from './frame.js';
import { contextsOf, holesOf, moduloConsVariables, type Contexts } from './modulo-cons.js';
import { MAYBE_DELAYED, ready, type Operand } from './operand.js';
import { declareWithTwin } from './small-stack.js';
import { borrow } from './state.js';
import type { Unit } from './unit.js';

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
  const js = newClosure(frame.unit, arity, code);
  return code.slots.length === 0 ? ready(frame.unit.constant(code.name, js)) : frame.pure(js);
}

export function thunkOf(frame: Frame, node: Expression, whenRun: readonly string[] = []): Operand {
  const code = withEarlyFields(frame, node, () => thunkCode(frame, node, whenRun));
  return frame.pure(newThunk(frame.unit, code), MAYBE_DELAYED);
}

export function newClosure(unit: Unit, arity: number, code: Code): string {
  return `new ${unit.runtime('Closure')}(${arity}, ${code.name}, ${padded(code.slots)})`;
}

export function newThunk(unit: Unit, code: Code): string {
  return `new ${unit.runtime('Thunk')}(${code.name}, ${padded(code.slots)})`;
}

/**
 * `itself` is the variable that a recursive closure is bound to. The code knows it as `this`.
 * `sibling` is a value binding of the same recursive group, given if the group is set up lazily. The code
 * evaluates it first, because a call of this function may be the first use of the group.
 */
export function lambdaCode(
  outer: Frame,
  lambda: Lambda,
  owner: string,
  itself?: Variable,
  sibling?: Variable,
): Code {
  const { unit } = outer;
  const frame = new Frame(unit, owner, lambda.origin ?? outer.origin);
  const name = unit.codes.get(lambda) ?? unit.identifiers.global(owner);
  const parameters = unit.identifiers.inFunction(() => {
    frame.self = currentFunction(frame, lambda, contextsOf(unit, lambda));
    frame.branch(() => {
      if (sibling) frame.evaluated(frame.use(sibling));
      deliver(frame, lambda.body, 'return');
    });
    return frame.self.parameters;
  });

  const knowsItself = itself !== undefined && frame.captured.delete(itself);
  const prologue = knowsItself ? [`const ${itself.js} = this;`] : [];
  return finishMethod(outer, frame, name, parameters, prologue);
}

/** The version of a top-level function that speculative code calls. */
export function writeSpeculativeVersion(unit: Unit, lambda: Lambda, name: string): void {
  const frame = new Frame(unit, name);
  frame.speculating = { exit: 'return;', mayAbort: false, mayDelay: true };
  const contexts = unit.speculation.chunkContextsOf(lambda);
  const writeTurn = (): void => {
    if (unit.speculation.needsFuel(lambda))
      frame.write(`if (++${unit.runtime('speculated')}.steps > ${MOST_STEPS}) ${frame.abortSpeculation()}`);
    writeBody(frame, lambda.body);
  };
  const parameters = unit.identifiers.inFunction(() => {
    frame.self = currentFunction(frame, lambda, contexts);
    if (contexts.size > 0) writeChunkTurn(frame, writeTurn);
    else writeTurn();
    return frame.self.parameters.map(({ js }) => js);
  });
  declare(frame, name, parameters, []);
}

function currentFunction(frame: Frame, lambda: Lambda, contexts: Contexts): CurrentFunction {
  const appends = [...contexts.values()].some(({ kind }) => kind === 'append');
  const parameters = introduceParameters(frame, lambda);
  return { lambda, parameters, loops: false, contexts, holes: holesOf(contexts), appends };
}

function introduceParameters(frame: Frame, lambda: Lambda): Variable[] {
  const { unit } = frame;
  return lambda.parameters.map((name, position) => {
    const parameter = frame.introduce(name, lambda.evaluated?.includes(name) ? unit.evaluated : unit.passed);
    if (unit.borrowing.borrows(lambda, position)) borrow(frame, parameter);
    return parameter;
  });
}

/** The code of a closure without parameters. Unlike a thunk, it can be run again. */
export function repeatableCode(outer: Frame, node: Expression, owner: string): Code {
  const frame = new Frame(outer.unit, owner, outer.origin);
  writeBody(frame, node);
  return finishMethod(outer, frame, outer.unit.identifiers.global(owner), [], []);
}

export function thunkCode(outer: Frame, node: Expression, whenRun: readonly string[] = []): Code {
  const frame = new Frame(outer.unit, outer.owner, outer.origin);
  writeBody(frame, node);
  const { slots, loads } = packed(outer, frame, '$thunk');
  const clearing = slots.map((_, position) => `$thunk.${SLOTS[position]} = 0;`);
  const name = outer.unit.identifiers.global(outer.owner);
  declare(frame, name, ['$thunk'], [...loads, ...clearing, ...whenRun]);
  if (frame.forcesFirst && frame.forcesFirst.js === slots[0]) outer.unit.links.push(name);
  return { name, slots };
}

/** Moves `node` into a function of its own and calls that. A postponed call unwinds it, which frees its variables. */
export function evaluateOutlined(outer: Frame, node: Expression): Operand {
  const frame = new Frame(outer.unit, outer.owner, outer.origin);
  writeBody(frame, node);
  const variables = freeVariables(outer, frame);
  const name = outer.unit.identifiers.global(outer.owner);
  declare(frame, name, variables, []);
  outer.effects++;
  return outer.store(
    `${name}(${variables.join(', ')}) ?? ${outer.unit.runtime('resume')}()`,
    outer.unit.evaluated,
  );
}

function writeBody(frame: Frame, body: Expression): void {
  frame.unit.identifiers.inFunction(() => frame.branch(() => deliver(frame, body, 'return')));
}

function finishMethod(
  outer: Frame,
  frame: Frame,
  name: string,
  parameters: readonly Variable[],
  prologue: readonly string[],
): Code {
  const { slots, loads } = packed(outer, frame, 'this');
  const names = parameters.map(({ js }) => js);
  declare(frame, name, names, [...prologue, ...loads]);
  return { name, slots };
}

function freeVariables(outer: Frame, frame: Frame): string[] {
  return [...frame.captured].map((variable) => outer.use(variable).js);
}

/** What goes into the slots, and the statements that fetch it from `holder` again. */
function packed(outer: Frame, frame: Frame, holder: string): { slots: string[]; loads: string[] } {
  const names = freeVariables(outer, frame);
  const direct = names.length <= SLOTS.length ? names : names.slice(0, LAST_SLOT);
  const loads = direct.map((js, position) => `let ${js} = ${holder}.${SLOTS[position]};`);
  if (direct === names) return { slots: direct, loads };

  const rest = names.slice(LAST_SLOT);
  const record = `{ ${rest.map((js, position) => `${fieldName(position)}: ${js}`).join(', ')} }`;
  const unpacking = `let ${record} = ${holder}.${SLOTS[LAST_SLOT]};`;
  return { slots: [...direct, record], loads: [...loads, unpacking] };
}

function declare(
  frame: Frame,
  name: string,
  parameters: readonly string[],
  prologue: readonly string[],
): void {
  writeReleases(frame);
  const statements = frame.lines.filter((line) => line !== '').join('\n');
  const start = loopVariables(frame);
  const body = frame.self?.loops ? `for (${start};;) {\n${statements}\n}` : statements;
  const code = [...prologue, body].join('\n');
  frame.unit.functions.push(
    frame.unit.hasSmallStack
      ? declareWithTwin(frame, name, parameters, code)
      : `function ${name}(${parameters.join(', ')}) {\n${code}\n}`,
  );
  if (frame.origin) frame.unit.origins[name] = frame.origin;
}

function loopVariables(frame: Frame): string {
  const { self, unit, speculating } = frame;
  if (self?.holes.length)
    return `let ${moduloConsVariables(unit)}${speculating ? `, ${chunkVariable(frame)}` : ''}`;
  return self && !speculating && unit.calls.walksList(self.lambda) ? 'let $iterations = 0' : '';
}

function padded(slots: readonly string[]): string {
  return SLOTS.map((_, position) => slots[position] ?? '0').join(', ');
}
