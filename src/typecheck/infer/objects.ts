/** Classes and the commands that their objects run. */
import { globalId, localId } from '../../resolve/symbols.js';
import type {
  ClassExpression,
  Command,
  Expression,
  Forall,
  Id,
  Initialiser,
  NewBinding,
  Pattern,
  Timed,
} from '../../resolve/tree.js';
import {
  ACTION,
  CLASS_ID,
  CMD_ID,
  isCommand,
  listType,
  REQUEST_ID,
  STATE_NAME,
  TIME,
  yieldOf,
} from '../builtin-types.js';
import { isWrittenAsIO } from '../scripts.js';
import { INFERRED, type Reason } from '../reason.js';
import { isUnknown } from '../type-operations.js';
import { applyType, monomorphic, namedType, resolve, type Type } from '../types.js';
import type { Expectation } from './application.js';
import { checkGroup, checkGroups, declareGroups } from './bindings.js';
import { choose } from './choices.js';
import { checkQualifiers } from './clauses.js';
import type { Context } from './context.js';
import { check, infer } from './expression.js';
import { checkMatch } from './pattern.js';
import { presetBinder } from './signatures.js';
import { monadOf, procedureOn, Statements, wantMonad, type BlockMonad } from './statements.js';

export function checkClass(context: Context, node: ClassExpression, expected: Type, reason: Reason): void {
  // Each class has a state type of its own, so only its methods can run the procedures inside it.
  const state = namedType(globalId(context.moduleName, localId(STATE_NAME, node.span.start)));
  context.findings.schemes.set(node.self.id, monomorphic(namedType('Ref', [state])));
  for (const variable of node.state) presetBinder(context, variable, false, { kind: 'state', variable });

  checkYielding(context, node, CLASS_ID, expected, reason, (result) => {
    const outer = context.scope();
    declareGroups(context, node.groups);
    checkMembers(context, node);
    check(context, node.result, result.type, result.reason);
    context.leave(outer);
  });
}

/**
 * Checks each initialiser as soon as the bindings that it uses have their types. So a state variable gets
 * its type from its first value, and a method that disagrees is the one to be blamed.
 */
function checkMembers(context: Context, { groups, initialisers }: ClassExpression): void {
  const isReady = ({ uses }: Initialiser): boolean => uses.every((id) => context.findings.schemes.has(id));
  let next = 0;
  for (const group of [...groups, undefined]) {
    for (; next < initialisers.length && (group === undefined || isReady(initialisers[next])); next++) {
      const { groups: lifted, pattern, value } = initialisers[next];
      checkGroups(context, lifted);
      // The bindings are set up before the state, so they cannot rely on what its pattern brings into scope.
      const outer = context.scope();
      checkAssignment(context, pattern, value);
      context.leave(outer);
    }
    if (group !== undefined) checkGroup(context, group);
  }
}

export function checkAssignment(context: Context, pattern: Pattern, value: Expression): void {
  const preset = pattern.kind === 'variable' ? context.presetTypes.get(pattern.id) : undefined;
  if (preset === undefined) return checkMatch(context, pattern, infer(context, value), value);
  context.findings.matchedTypes.set(pattern, preset.type);
  check(context, value, preset.type, preset.reason);
}

export function checkCommand(context: Context, node: Command, expected: Type, reason: Reason): void {
  const { solver } = context;
  if (node.bindsSelf) context.findings.schemes.set(node.self.id, monomorphic(solver.freshInstance('Ref')));
  const state = stateOf(context, node.self.id);
  if (node.form === 'do') return checkDo(context, node, state, expected, reason);
  context.useListeners.get(node.self.id)?.({ kind: 'variable', ...node.self, span: node.span });
  const statements = new Statements(context, state, procedureOn(state));
  if (node.form === 'request') {
    return checkYielding(context, node, REQUEST_ID, expected, reason, (result) =>
      statements.check(node.body, result),
    );
  }
  solver.subtype(ACTION, expected, node, reason);
  statements.check(node.body, { type: solver.fresh(), reason: INFERRED });
}

function checkDo(context: Context, node: Command, state: Type, expected: Type, reason: Reason): void {
  const { solver, useListeners } = context;
  const monad = monadOf(context, expected);
  const procedure = isCommand(expected)
    ? { ...procedureOn(state), isIO: isWrittenAsIO(expected) }
    : undefined;
  const stated = monad ? { monad, isProcedure: false } : procedure;
  const wanted = stated && yieldOf(expected);
  const result = wanted ?? solver.fresh();
  const conclude = (blockMonad: BlockMonad): void =>
    solver.subtype(applyType(blockMonad.monad, result), expected, node, reason);
  const statements = new Statements(context, state, stated, context.environment.isScriptBlock(node));

  if (stated && wanted) conclude(stated);
  if (node.bindsSelf) useListeners.set(node.self.id, ({ span }) => statements.requireObject(span));
  statements.check(node.body, {
    type: result,
    reason: wanted ? { kind: 'part', part: 'yield', whole: expected, outer: reason } : INFERRED,
  });
  if (node.bindsSelf) useListeners.delete(node.self.id);
  statements.finish(expected, (blockMonad) => {
    if (!wanted) conclude(blockMonad);
    if (!blockMonad.isProcedure) wantMonad(context, node, blockMonad.monad);
  });
}

function stateOf(context: Context, self: Id): Type {
  const reference = resolve(context.schemeOf(self).type);
  return reference.kind === 'named' ? reference.args[0] : reference;
}

/** Checks a command whose type is `id` applied to the type of its result. */
function checkYielding(
  context: Context,
  node: Expression,
  id: Id,
  expected: Type,
  reason: Reason,
  checkBody: (result: Expectation) => void,
): void {
  const { solver } = context;
  const known = resolve(expected);
  const wanted =
    known.kind === 'named' && solver.mayBeSubtype(namedType(id), known) ? known.args.at(-1) : undefined;
  const result = wanted ?? solver.fresh();
  if (wanted === undefined) checkBody({ type: result, reason: INFERRED });
  solver.subtype(namedType(id, [result]), expected, node, reason);
  if (wanted !== undefined)
    checkBody({ type: result, reason: { kind: 'part', part: 'yield', whole: expected, outer: reason } });
}

export function checkNew(context: Context, { pattern, value }: NewBinding): void {
  const created = context.solver.fresh();
  check(context, value, namedType(CLASS_ID, [created]), { kind: 'keyword', keyword: 'new' });
  checkMatch(context, pattern, created, value);
}

export function inferTimed(context: Context, { form, time, action }: Timed): Type {
  check(context, time, TIME, { kind: 'time', keyword: form });
  check(context, action, ACTION, { kind: 'keyword', keyword: form });
  return ACTION;
}

export function checkForall(context: Context, node: Forall, expected: Type, reason: Reason): void {
  const { solver } = context;
  const { form, qualifiers, body } = node;
  const outer = context.scope();
  checkQualifiers(context, qualifiers, 'elements');
  const element = solver.fresh();
  const results = qualifiers.reduce<Type>(
    (inner, { kind }) => (kind === 'generator' ? listType(inner) : inner),
    element,
  );
  const conclude = (monad: Type): void => solver.subtype(applyType(monad, results), expected, node, reason);
  if (form === 'do') {
    checkLoopBody(context, node, element, expected, conclude);
  } else {
    check(context, body, namedType(CLASS_ID, [element]), { kind: 'keyword', keyword: 'new' });
    conclude(namedType(CLASS_ID));
  }
  context.leave(outer);
}

/** Gives `conclude` the monad that the loop runs in: the expected one, or else that of its body. */
function checkLoopBody(
  context: Context,
  node: Forall,
  element: Type,
  expected: Type,
  conclude: (monad: Type) => void,
): void {
  const { solver } = context;
  const procedure = namedType(CMD_ID, [solver.fresh()]);
  const stated = (): Type | undefined => (isCommand(expected) ? procedure : monadOf(context, expected));
  const found = stated() ? undefined : infer(context, node.body);
  choose(context, {
    isClear: () => !found || !isUnknown(found) || !isUnknown(expected),
    make: () => {
      const monad = stated() ?? (found && monadOf(context, found)) ?? procedure;
      const reason: Reason =
        monad === procedure ? { kind: 'statement', binds: false } : { kind: 'monadic', monad };
      if (found) solver.subtype(found, applyType(monad, element), node.body, reason);
      else check(context, node.body, applyType(monad, element), reason);
      if (monad !== procedure) wantMonad(context, node, monad);
      conclude(monad);
    },
  });
}
