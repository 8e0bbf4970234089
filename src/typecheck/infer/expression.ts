/**
 * Bidirectional type inference, as in Peyton Jones, Vytiniotis, Weirich and Shields, "Practical type
 * inference for arbitrary-rank types" (2007). `check` pushes an expected type into an expression, and
 * `infer` reads a type off it. In `f :: Int -> [Bool]; f n = [n]`, the signature travels down to `n`, so
 * that is where the mistake is reported, together with the reason why `Bool` was expected there.
 */
import { LIST, tupleId } from '../../resolve/builtins.js';
import type { Annotated, Comprehension, Expression, If, List, Tuple } from '../../resolve/tree.js';
import { BOOL } from '../builtin-types.js';
import { INFERRED, type PartReason, type Reason } from '../reason.js';
import { ERROR_TYPE, resolve, type RigidOrigin, type Scheme, type Type } from '../types.js';
import { inferApplication, inferReference } from './application.js';
import { checkGroups } from './bindings.js';
import { checkCase, checkFunction, checkQualifiers, checkRightSide } from './clauses.js';
import type { Context } from './context.js';
import { closeGeneralisationScope, openGeneralisationScope, passOutward } from './generalisation-scope.js';
import { checkHandle } from './handlers.js';
import { noteHole } from './holes.js';
import { checkLiteral } from './literals.js';
import { checkClass, checkCommand, checkForall, inferTimed } from './objects.js';
import { instantiate, requireSatisfiable, skolemise } from './schemes.js';
import { Siblings } from './siblings.js';
import { readScheme } from './signatures.js';
import { checkStruct, inferSelection, inferStructUpdate } from './structs.js';
import { inferTypeValue } from './type-patterns.js';

/** Checks that `expression` may stand where a value of type `expected` is needed. */
export function check(context: Context, expression: Expression, expected: Type, reason: Reason): void {
  switch (expression.kind) {
    case 'variable':
    case 'constructor':
    case 'select':
    case 'struct-update':
    case 'annotated':
    case 'type':
    case 'state':
    case 'timed':
    case 'error':
      return context.solver.subtype(infer(context, expression), expected, expression, reason);
    case 'literal':
      return checkLiteral(context, expression, expected, reason);
    case 'apply':
      return void inferApplication(context, expression, { type: expected, reason });
    case 'function':
      return checkFunction(context, expression, expected, reason);
    case 'guarded':
      context.matches.push(expression);
      return checkRightSide(context, expression, new Siblings(context, 'guard', expected, reason).check);
    case 'let': {
      const outer = context.scope();
      checkGroups(context, expression.groups);
      check(context, expression.body, expected, reason);
      return context.leave(outer);
    }
    case 'if':
      return checkIf(context, expression, new Siblings(context, 'if', expected, reason).check);
    case 'case':
      return checkCase(context, expression, new Siblings(context, 'case', expected, reason).check);
    case 'tuple':
      return checkTuple(context, expression, expected, reason);
    case 'list':
    case 'comprehension':
      return checkList(context, expression, expected, reason);
    case 'struct':
      return checkStruct(context, expression, expected, reason);
    case 'class':
      return checkClass(context, expression, expected, reason);
    case 'command':
      return checkCommand(context, expression, expected, reason);
    case 'forall':
      return checkForall(context, expression, expected, reason);
    case 'handle':
      return checkHandle(context, expression, expected, reason);
    case 'hole':
      return noteHole(context, expression, expected);
  }
  return expression satisfies never;
}

export function infer(context: Context, expression: Expression): Type {
  switch (expression.kind) {
    case 'variable':
    case 'constructor':
      return inferReference(context, expression);
    case 'apply':
      return inferApplication(context, expression);
    case 'select':
      return inferSelection(context, expression);
    case 'struct-update':
      return inferStructUpdate(context, expression);
    case 'annotated':
      return inferAnnotated(context, expression);
    case 'type':
      return inferTypeValue(context, expression);
    case 'state':
      return instantiate(context, context.schemeOf(expression.id), expression, expression.name);
    case 'timed':
      return inferTimed(context, expression);
    case 'error':
      return ERROR_TYPE;
    case 'case':
    case 'class':
    case 'command':
    case 'comprehension':
    case 'forall':
    case 'function':
    case 'guarded':
    case 'handle':
    case 'hole':
    case 'if':
    case 'let':
    case 'list':
    case 'literal':
    case 'struct':
    case 'tuple': {
      const type = context.solver.fresh();
      check(context, expression, type, INFERRED);
      return type;
    }
  }
}

/**
 * Checks that `value` has the type of `scheme` whatever its variables stand for. If `areUsesSeen`, every use
 * instantiates this very scheme, so it may have hidden predicates. That is not so for a field or an instance.
 */
export function checkPolymorphic(
  context: Context,
  value: Expression,
  scheme: Scheme,
  reason: Reason,
  origin: RigidOrigin,
  areUsesSeen = false,
): void {
  if (scheme.variables.length === 0 && scheme.predicates.length === 0 && origin.kind !== 'signature') {
    return check(context, value, scheme.type, reason);
  }
  const scope = openGeneralisationScope(context);
  requireSatisfiable(context, scheme, value, origin.owner || 'this value');
  const { variables, type, dictionaries } = skolemise(context, scheme, origin);
  if (dictionaries.length > 0) context.findings.dictionaryParameters.set(value, dictionaries);
  check(context, value, type, reason);
  passOutward(context, closeGeneralisationScope(context, scope, []));
  if (areUsesSeen) context.solver.rowConditions.noteDefinition([{ scheme, variables }], scope.level + 1);
}

export function checkIf<Body>(context: Context, node: If<Body>, checkBranch: (body: Body) => void): void {
  check(context, node.condition, BOOL, { kind: 'condition', of: 'if' });
  checkBranch(node.consequent);
  checkBranch(node.alternative);
}

function inferAnnotated(context: Context, node: Annotated): Type {
  const { span } = node.type;
  const scheme = readScheme(context, node.type);
  const { rowConditions } = context.solver;
  const { places } = rowConditions;
  checkPolymorphic(
    context,
    node.value,
    scheme,
    { kind: 'annotation', span },
    { kind: 'annotation', owner: '', span },
    true,
  );
  if (rowConditions.places > places) rowConditions.expectOn(scheme);
  return instantiate(context, scheme, node, '::');
}

function checkTuple(context: Context, tuple: Tuple, expected: Type, reason: Reason): void {
  const { elements } = tuple;
  checkBuilt(context, tuple, tupleId(elements.length), expected, reason, (types, why) =>
    elements.forEach((element, i) => check(context, element, types[i], why)),
  );
}

function checkList(context: Context, list: List | Comprehension, expected: Type, reason: Reason): void {
  checkBuilt(context, list, LIST, expected, reason, ([type], why) => {
    if (list.kind === 'list') {
      context.findings.elementTypes.set(list, type);
      return list.elements.forEach(new Siblings(context, 'list', type, why).check);
    }
    const outer = context.scope();
    checkQualifiers(context, list.qualifiers, 'elements');
    check(context, list.element, type, why);
    context.leave(outer);
  });
}

/**
 * Checks a tuple or a list, whose type is `id` applied to the types of its parts. If something else is
 * expected, the parts go first, so that the message can show their types.
 */
function checkBuilt(
  context: Context,
  node: Expression,
  id: string,
  expected: Type,
  reason: Reason,
  checkParts: (types: readonly Type[], reason: Reason) => void,
): void {
  const known = resolve(expected);
  if (known.kind === 'named' && known.id === id) {
    const part: PartReason['part'] = id === LIST ? 'element' : 'component';
    return checkParts(known.args, { kind: 'part', part, whole: expected, outer: reason });
  }
  const built = context.solver.freshInstance(id);
  checkParts(built.args, INFERRED);
  context.solver.subtype(built, expected, node, reason);
}
