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
import { ACTION, CLASS_ID, CMD_ID, REQUEST_ID, STATE_NAME, TIME, listType } from '../builtin-types.js';
import { INFERRED, type Reason } from '../problems/reason.js';
import { monomorphic, namedType, resolve, type NamedType, type Type } from '../types.js';
import { checkGroup, checkGroups, declareGroups } from './bindings.js';
import { checkQualifiers } from './clauses.js';
import type { Context } from './context.js';
import { check, infer } from './expression.js';
import { checkMatch } from './pattern.js';
import { commitBinder } from './signatures.js';
import { Procedure } from './statements.js';

export function checkClass(context: Context, node: ClassExpression, expected: Type, reason: Reason): void {
  // Each class has a state type of its own, so only its methods can run the procedures inside it.
  const state = namedType(globalId(context.moduleName, localId(STATE_NAME, node.span.start)));
  context.findings.schemes.set(node.self.id, monomorphic(namedType('Ref', [state])));
  for (const variable of node.state) commitBinder(context, variable, false, { kind: 'state', variable });

  checkYielding(context, node, CLASS_ID, expected, reason, (result, why) => {
    const outer = context.scope();
    declareGroups(context, node.groups);
    checkMembers(context, node);
    check(context, node.result, result, why);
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
      checkAssignment(context, pattern, value);
    }
    if (group !== undefined) checkGroup(context, group);
  }
}

export function checkAssignment(context: Context, pattern: Pattern, value: Expression): void {
  const commitment = pattern.kind === 'variable' ? context.commitments.get(pattern.id) : undefined;
  if (commitment === undefined) return checkMatch(context, pattern, infer(context, value), value);
  context.findings.matchedTypes.set(pattern, commitment.type);
  check(context, value, commitment.type, commitment.reason);
}

export function checkCommand(context: Context, node: Command, expected: Type, reason: Reason): void {
  const { solver } = context;
  if (node.bindsSelf) context.findings.schemes.set(node.self.id, monomorphic(solver.freshInstance('Ref')));
  const state = stateOf(context, node.self.id);
  const procedure = new Procedure(context, state);
  if (node.form === 'action') {
    solver.subtype(ACTION, expected, node, reason);
    return procedure.check(node.body, solver.fresh(), INFERRED);
  }
  const checkBody = (result: Type, why: Reason): void => procedure.check(node.body, result, why);
  if (node.form === 'request') checkYielding(context, node, REQUEST_ID, expected, reason, checkBody);
  else checkYielding(context, node, CMD_ID, expected, reason, checkBody, state);
}

function stateOf(context: Context, self: Id): Type {
  const reference = resolve(context.schemeOf(self).type);
  return reference.kind === 'named' ? reference.args[0] : reference;
}

/** Checks a command whose type is `id` applied to `leading` and then to the type of its result. */
function checkYielding(
  context: Context,
  node: Expression,
  id: Id,
  expected: Type,
  reason: Reason,
  checkBody: (result: Type, reason: Reason) => void,
  ...leading: Type[]
): void {
  const { solver } = context;
  const known = resolve(expected);
  const wanted =
    known.kind === 'named' && solver.mayReach(namedType(id), known) ? known.args.at(-1) : undefined;
  const result = wanted ?? solver.fresh();
  if (wanted === undefined) checkBody(result, INFERRED);
  solver.subtype(namedType(id, [...leading, result]), expected, node, reason);
  if (wanted !== undefined)
    checkBody(result, { kind: 'part', part: 'yield', whole: expected, outer: reason });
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

export function inferForall(context: Context, { form, qualifiers, body }: Forall): Type {
  const outer = context.scope();
  const single: NamedType = context.solver.freshInstance(form === 'do' ? CMD_ID : CLASS_ID);
  checkQualifiers(context, qualifiers, 'elements');
  check(
    context,
    body,
    single,
    form === 'do' ? { kind: 'statement', binds: false } : { kind: 'keyword', keyword: 'new' },
  );
  context.leave(outer);
  const generators = qualifiers.filter(({ kind }) => kind === 'generator');
  const results = generators.reduce<Type>((inner) => listType(inner), single.args[single.args.length - 1]);
  return namedType(single.id, [...single.args.slice(0, -1), results]);
}
