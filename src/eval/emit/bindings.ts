/** `let`, `letrec` and their top-level forms. */
import { isFunction } from '../../core/traverse.js';
import type { Binding, Definition, Expression, Let, Ordered } from '../../core/tree.js';
import type { Member } from '../runtime/groups.js';
import {
  allocateClosure,
  closureOf,
  lambdaCode,
  newClosure,
  newThunk,
  repeatableCode,
  SLOTS,
  thunkCode,
} from './closures.js';
import { delay, evaluate } from './expressions.js';
import { Frame, Variable } from './frame.js';
import { noteInputHolder } from './input.js';
import { EVALUATED, MAYBE_DELAYED, READY, type Readiness } from './operand.js';
import { selectorFor } from './selectors.js';
import { borrowState, isNewStateArray, ownNew, stillBorrowed } from './state.js';
import { dataLiteral } from './syntax.js';

interface ValueMember {
  readonly binding: Binding;
  readonly ordered: Ordered;
  readonly variable: Variable;
}

export function bindLet(frame: Frame, node: Let): void {
  const { name, value, timing } = node;
  if (value.kind === 'primitive' && value.name === 'primGetState') {
    return void frame.unit.variables.set(name, borrowState(frame, value));
  }
  const borrowed = stillBorrowed(frame, value);
  if (borrowed) {
    if (timing === 'strict') frame.evaluated(borrowed);
    return void frame.unit.variables.set(name, borrowed);
  }
  if (isNewStateArray(frame, node)) return void frame.unit.variables.set(name, ownNew(frame, value));
  const operand =
    value.kind === 'lambda'
      ? closureOf(frame, value, name)
      : (selectorFor(frame, node) ?? (timing === 'strict' ? evaluate : delay)(frame, value));
  const variable = operand instanceof Variable ? operand : frame.store(operand.js, operand.readiness, name);
  noteInputHolder(frame, variable, value);
  frame.unit.variables.set(name, variable);
}

export function bindLocalGroup(frame: Frame, bindings: readonly Binding[]): void {
  const variables = bindings.map((binding) => frame.introduce(binding.name, readinessOf(frame, binding)));
  const createsObjects = bindings.some(({ ordered }) => ordered?.isCreation);
  bindGroup(frame, bindings, variables, frame.unit.isStrict || createsObjects);
}

/** Writes a top-level definition into `top`, the frame that loads the program. */
export function define(top: Frame, definition: Definition): void {
  if (definition.kind === 'group') return defineGroup(top, definition.bindings);
  const { name, value, timing } = definition;
  if (value.kind === 'lambda') return defineGroup(top, [{ name, value }]);

  const { unit } = top;
  const frame = new Frame(unit, name);
  const { js, readiness } =
    timing === 'strict'
      ? {
          js: `${thunkCode(frame, value).name}() ?? ${frame.unit.runtime('resume')}()`,
          readiness: unit.evaluated,
        }
      : delay(frame, value);
  for (const line of frame.lines) top.write(line);
  top.write(`const ${introduceGlobal(top, name, readiness).js} = ${js};`);
}

function defineGroup(top: Frame, bindings: readonly Binding[]): void {
  const functions = bindings.filter(isFunction);
  const others = bindings.filter((binding) => !isFunction(binding));

  const { unit } = top;
  for (const { name, value: lambda } of functions) {
    const code = { name: unit.identifiers.global(name), slots: [] };
    unit.codes.set(lambda, code.name);
    unit.declareConstant(
      introduceGlobal(top, name, READY).js,
      newClosure(unit, lambda.parameters.length, code),
    );
  }
  const variables = others.map((binding) => introduceGlobal(top, binding.name, readinessOf(top, binding)));
  for (const { name, value: lambda } of functions) lambdaCode(top, lambda, name);
  bindGroup(top, others, variables, true);
}

function introduceGlobal({ unit }: Frame, name: string, readiness: Readiness): Variable {
  const variable = new Variable(unit.identifiers.variable(name), readiness);
  unit.variables.set(name, variable);
  return variable;
}

function readinessOf({ unit }: Frame, { value, ordered }: Binding): Readiness {
  if (ordered) return unit.isStrict ? EVALUATED : MAYBE_DELAYED;
  return value.kind === 'lambda' ? READY : MAYBE_DELAYED;
}

/** The members mention each other, so all are allocated first and filled in afterwards. */
function bindGroup(
  frame: Frame,
  bindings: readonly Binding[],
  variables: readonly Variable[],
  setsUpNow: boolean,
): void {
  const members: ValueMember[] = [];
  const backpatches: string[] = [];
  const sibling = setsUpNow ? undefined : variables.find((_, index) => bindings[index].ordered);
  bindings.forEach((binding, index) => {
    const variable = variables[index];
    const { name, value, ordered } = binding;
    if (ordered) return void members.push({ binding, ordered, variable });

    const isLambda = value.kind === 'lambda';
    const code = isLambda ? lambdaCode(frame, value, name, variable, sibling) : thunkCode(frame, value);
    const isAlone = isLambda && bindings.length === 1;
    const allocated = isAlone ? code : { name: code.name, slots: [] };
    const js = isLambda
      ? newClosure(frame.unit, value.parameters.length, allocated)
      : newThunk(frame.unit, allocated);
    frame.write(`let ${variable.js} = ${js};`);
    if (!isAlone)
      code.slots.forEach((slot, position) =>
        backpatches.push(`${variable.js}.${SLOTS[position]} = ${slot};`),
      );
  });

  const references = members.length > 0 ? declareReferences(frame, members) : undefined;
  for (const backpatch of backpatches) frame.write(backpatch);
  if (!references) return;
  for (const member of members) defineReference(frame, member);
  if (setsUpNow) frame.write(`${frame.unit.runtime('setUp')}(${references});`);

  // In strict mode every member now has its value, so each variable can hold that in place of a reference.
  if (!frame.unit.isStrict) return;
  for (const { variable, ordered } of members) {
    // A part of a pattern binding may still hold a forward reference of an enclosing group.
    if (ordered.isProjection) continue;
    frame.write(`${variable.js} = ${variable.js}.look();`);
    frame.learn(variable, READY);
  }
}

function declareReferences(frame: Frame, members: readonly ValueMember[]): string {
  const written = members.map(
    ({ binding, ordered: { label, span, rank, isCreation, isProjection } }): Member => ({
      label,
      span,
      rank,
      isCreation,
      isProjection,
      isOnDemand: isProjection && !frame.unit.isStrict,
      isConstructed: isConstructed(binding.value),
    }),
  );
  const references = frame.store(
    `${frame.unit.runtime('newGroup')}(${frame.unit.constant('members', dataLiteral(written))})`,
    READY,
  );
  members.forEach(({ variable }, index) => frame.write(`let ${variable.js} = ${references.js}[${index}];`));
  return references.js;
}

function isConstructed(value: Expression): boolean {
  if (value.kind === 'let' || value.kind === 'letrec') return isConstructed(value.body);
  return value.kind === 'construct' || value.kind === 'list' || value.kind === 'struct';
}

function defineReference(frame: Frame, { binding, ordered, variable }: ValueMember): void {
  const parts: Expression[] = [binding.value];
  if (ordered.setUp && !frame.unit.isStrict) parts.push(ordered.setUp);
  const closures = parts.map(
    (part) => allocateClosure(frame, 0, repeatableCode(frame, part, binding.name)).js,
  );
  frame.write(`${variable.js}.define(${closures.join(', ')});`);
}
