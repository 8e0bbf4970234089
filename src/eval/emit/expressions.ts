/**
 * The four things that can be asked of an expression: to evaluate it, to look into it, to pass it, and
 * to deliver its value somewhere. Each writes the statements that this takes into the frame.
 */
import { alwaysFails } from '../../core/optimise/terms.js';
import type { Construct, Expression, List, Struct } from '../../core/tree.js';
import { CONS, LIST } from '../../resolve/builtins.js';
import { bindLet, bindLocalGroup } from './bindings.js';
import { speculativeCall, evaluateCall, returnCall, consumesLazyList } from './calls.js';
import { continueChunk } from './chunks.js';
import { closureOf, evaluateOutlined, thunkOf } from './closures.js';
import { bindWalk } from './continuations.js';
import { deliverCase, deliverJoin, enterOnlyAlternative, writeJump } from './control.js';
import { booleanOf } from './data.js';
import type { Frame } from './frame.js';
import { consumesInput, evaluateReleasing } from './input.js';
import { openContext, writeReturn } from './modulo-cons.js';
import {
  MAYBE_DELAYED,
  ready,
  READY,
  type Assignment,
  type Destination,
  type Operand,
  type Representation,
} from './operand.js';
import { evaluatePrimitive, writeThrow } from './primitives.js';
import { speculate } from './speculation.js';
import { dataLiteral, numberLiteral } from './syntax.js';

export function evaluate(frame: Frame, node: Expression): Operand {
  return frame.evaluated(computeAndWait(frame, node));
}

export function lookInto(frame: Frame, node: Expression, representation: Representation): Operand {
  return frame.lookedInto(computeAndWait(frame, node), representation);
}

/** A loop over a lazy list is outlined. Otherwise this function's variables would keep the whole list alive. */
function computeAndWait(frame: Frame, node: Expression): Operand {
  if (consumesInput(frame, node)) return evaluateReleasing(frame, node);
  return !frame.speculating && consumesLazyList(frame, node)
    ? evaluateOutlined(frame, node)
    : compute(frame, node);
}

export function pass(frame: Frame, node: Expression): Operand {
  return frame.unit.isStrict ? evaluate(frame, node) : delay(frame, node);
}

export function passAll(frame: Frame, nodes: readonly Expression[]): string[] {
  return nodes.map((node) => pass(frame, node).js);
}

export function delay(frame: Frame, node: Expression): Operand {
  const { isStrict } = frame.unit;
  if (!frame.mayDelay || needsNoWork(node, isStrict)) return compute(frame, node);
  return isStrict ? thunkOf(frame, node) : speculate(frame, node, () => compute(frame, node));
}

/** Building such a value costs no more than building a thunk for it, and evaluates nothing. */
function needsNoWork(node: Expression, isStrict: boolean): boolean {
  switch (node.kind) {
    case 'local':
    case 'global':
    case 'literal':
    case 'string':
    case 'site':
    case 'lambda':
      return true;
    case 'construct':
      return !isStrict || node.args.length === 0;
    case 'list':
      return !isStrict;
    case 'struct':
      return !isStrict || node.lazy === true;
    case 'primitive':
      return node.name === 'primEffResult';
    case 'call':
    case 'select':
    case 'let':
    case 'letrec':
    case 'case':
    case 'join':
    case 'jump':
    case 'fail':
      return false;
  }
}

/** Evaluates `node` and sends its value to `destination`. Control never runs on past what this writes. */
export function deliver(frame: Frame, node: Expression, destination: Destination): void {
  const { self } = frame;
  const context = destination === 'return' ? self?.contexts.get(node) : undefined;
  if (context) {
    openContext(frame, context);
    return frame.speculating ? continueChunk(frame, context.rest) : deliver(frame, context.rest, destination);
  }
  switch (node.kind) {
    case 'let':
      if (destination !== 'return' || !bindWalk(frame, node)) bindLet(frame, node);
      return deliver(frame, node.body, destination);
    case 'letrec':
      bindLocalGroup(frame, node.bindings);
      return deliver(frame, node.body, destination);
    case 'case':
      return deliverCase(frame, node, destination);
    case 'join':
      return deliverJoin(frame, node, destination);
    case 'jump':
      return writeJump(frame, node);
    case 'fail':
      return void compute(frame, node);
    case 'local':
    case 'global':
    case 'literal':
    case 'string':
    case 'site':
    case 'lambda':
    case 'call':
    case 'primitive':
    case 'construct':
    case 'list':
    case 'struct':
    case 'select':
      return deliverValue(frame, node, destination);
  }
}

/** Delivers an expression that has no branches or bindings around its value. */
function deliverValue(frame: Frame, node: Expression, destination: Destination): void {
  if (destination === 'return') {
    if (node.kind === 'call') returnCall(frame, node);
    else writeReturn(frame, evaluate(frame, node).js);
    return;
  }
  const { js, readiness } = evaluate(frame, node);
  if (readiness < destination.readiness) destination.readiness = readiness;
  frame.write(`${destination.variable} = ${js}; break ${destination.label};`);
}

/** Computes `node`. If its result is a variable or a field, that is not forced, and may still be a thunk. */
function compute(frame: Frame, node: Expression): Operand {
  const { unit } = frame;
  if (frame.speculating && alwaysFails(node)) {
    frame.write(frame.abortSpeculation());
    return ready('0');
  }
  switch (node.kind) {
    case 'local':
      return frame.lookUp(node.name);
    case 'global':
      return frame.lookUp(node.id);
    case 'literal':
      return ready(numberLiteral(node.value));
    case 'string':
      if (node.value === '') return ready(unit.runtime('NIL'));
      return ready(unit.constant('text', `${unit.runtime('listOfText')}(${dataLiteral(node.value)})`));
    case 'site':
      return ready(
        unit.constant('site', dataLiteral({ span: node.span, callee: node.callee, commands: node.commands })),
      );
    case 'lambda':
      return closureOf(frame, node, frame.owner);
    case 'call':
      return frame.speculating ? speculativeCall(frame, node) : evaluateCall(frame, node);
    case 'primitive':
      return alwaysFails(node)
        ? unit.speculation.suspended(() => evaluatePrimitive(frame, node))
        : evaluatePrimitive(frame, node);
    case 'construct':
      return construct(frame, node);
    case 'list':
      return list(frame, node);
    case 'struct':
      return struct(frame, node);
    case 'select': {
      const early = unit.earlyFields.get(node);
      if (early) return frame.use(early);
      const { js } = frame.atom(lookInto(frame, node.struct, 'object'));
      const field = `${js}.${unit.data.property(node.selector)}`;
      const readiness = unit.selected(node.selector);
      if (readiness !== MAYBE_DELAYED) return frame.pure(field, readiness);
      return Object.assign(frame.store(field, readiness), { field });
    }
    case 'let':
      bindLet(frame, node);
      return compute(frame, node.body);
    case 'letrec':
      bindLocalGroup(frame, node.bindings);
      return compute(frame, node.body);
    case 'case':
      if (node.alternatives.length + (node.fallback ? 1 : 0) > 1) return throughVariable(frame, node);
      return enterOnlyAlternative(frame, node, (body) => compute(frame, body));
    case 'join':
    case 'jump':
      return throughVariable(frame, node);
    case 'fail': {
      const match = unit.constant('match', dataLiteral({ ...node.subject, shapes: node.shapes }));
      const values = node.values.map((value) => delay(frame, value).js);
      return writeThrow(
        frame,
        `${frame.unit.runtime('noMatch')}(${pass(frame, node.site).js}, ${match}, [${values.join(', ')}])`,
      );
    }
  }
}

/** Computes an expression that branches. Each branch sets a variable and leaves a labelled block. */
function throughVariable(frame: Frame, node: Expression): Operand {
  if (frame.isDeep && !frame.speculating) return evaluateOutlined(frame, node);
  const result = frame.store('0', READY);
  const label = frame.unit.identifiers.temporary('done');
  const assignment: Assignment = { variable: result.js, label, readiness: READY };
  frame.write(`${label}: {`);
  frame.branch(() => deliver(frame, node, assignment));
  frame.write('}');
  result.readiness = assignment.readiness;
  return result;
}

function construct(frame: Frame, { id, args }: Construct): Operand {
  const { unit } = frame;
  if (args.length > 0) return frame.pure(unit.data.construct(id, passAll(frame, args)));
  if (id === LIST) return ready(frame.unit.runtime('NIL'));
  return ready(booleanOf(id)?.toString() ?? unit.constant(id, unit.data.constant(id)));
}

const LONGEST_INLINE_LIST = 4;

function list(frame: Frame, node: List): Operand {
  const elements = passAll(frame, node.elements);
  if (elements.length > LONGEST_INLINE_LIST)
    return frame.pure(`${frame.unit.runtime('listOf')}([${elements.join(', ')}])`);
  return frame.pure(
    elements.reduceRight(
      (rest, first) => frame.unit.data.construct(CONS, [first, rest]),
      frame.unit.runtime('NIL'),
    ),
  );
}

function struct(frame: Frame, node: Struct): Operand {
  const build = node.lazy ? delay : pass;
  const fields = node.fields.map(({ selector, value }) => ({ selector, js: build(frame, value).js }));
  return frame.pure(frame.unit.data.struct(fields));
}
