import { preludeId } from '../../resolve/builtins.js';
import {
  NONE,
  type Application,
  type Constructor,
  type Expression,
  type Variable,
} from '../../resolve/tree.js';
import type { Wanted } from '../classes/wanted.js';
import { neighboursOf } from '../constraint.js';
import type { ConstructorInfo } from '../interface.js';
import { INFERRED, type Reason } from '../reason.js';
import { isUnknown } from '../type-operations.js';
import {
  curriedType,
  ERROR_TYPE,
  functionType,
  monomorphic,
  namedType,
  resolve,
  type Scheme,
  type Type,
} from '../types.js';
import type { Context } from './context.js';
import { check, checkPolymorphic, infer } from './expression.js';
import { missedNumberKind } from './number-operands.js';
import { USUAL_TYPES } from './literals.js';
import { instantiate } from './schemes.js';

const MINUS = preludeId('-');
const NUM = preludeId('Num');

export interface Expectation {
  readonly type: Type;
  readonly reason: Reason;
}

export function inferReference(
  context: Context,
  node: Variable | Constructor,
  scheme: Scheme = schemeOfReference(context, node),
): Type {
  if (node.kind === 'variable' && context.useListeners.size > 0) context.useListeners.get(node.id)?.(node);
  return instantiate(context, scheme, node, node.name);
}

function schemeOfReference(context: Context, node: Variable | Constructor): Scheme {
  if (node.kind === 'variable') return context.schemeOf(node.id);
  let scheme = context.constructorSchemes.get(node.id);
  if (scheme === undefined) {
    scheme = schemeOfConstructor(context.environment.constructorInfo(node.id));
    context.constructorSchemes.set(node.id, scheme);
  }
  return scheme;
}

function schemeOfConstructor(info: ConstructorInfo | undefined): Scheme {
  if (info === undefined) return monomorphic(ERROR_TYPE);
  const { parameters, existentials, predicates, fields, result } = info;
  return { variables: [...parameters, ...existentials], predicates, type: curriedType(fields, result) };
}

/**
 * Gives the type of a call, and checks it against what is expected of it. Arguments that are code to be
 * run later come last: by then the others, and the expected type, have said what that code works on.
 */
export function inferApplication(context: Context, call: Application, expected?: Expectation): Type {
  const earlier = context.wanteds.length;
  const { callee, type } = inferCallee(context, call.callee);
  const needs = callee.predicates.length > 0 ? context.wanteds.slice(earlier) : NONE;
  const { parameters, result } = parametersFor(context, call, callee, type);
  const site: CallSite = { call, callee, needs, parameters, mismatched: undefined, isAbandoned: false };
  const hasCode = call.args.some(isDelayedCode);
  const codeComesLast = hasCode && expected !== undefined && mayFit(context, result, expected.type);
  checkArguments(context, site, false);
  if (subtractsFromFunction(context, call, result)) {
    context.report({ kind: 'negative-argument', call });
    context.dropWanteds(result, call.span);
    site.mismatched = result;
  }
  if (hasCode && !codeComesLast) checkArguments(context, site, true);
  // The result of a polymorphic function is not to be trusted after an argument that did not fit.
  const trusted = site.mismatched && callee.variables.length > 0 ? ERROR_TYPE : result;
  if (expected !== undefined) checkResult(context, site, trusted, expected);
  if (codeComesLast) checkArguments(context, site, true);
  return trusted;
}

interface CallSite {
  readonly call: Application;
  readonly callee: Scheme;
  /** The class constraints of this use of the callee. */
  readonly needs: readonly Wanted[];
  readonly parameters: readonly Type[];
  /** The type of an argument that did not fit its parameter. */
  mismatched: Type | undefined;
  /** A mistake has spoilt the types of the parameters that are left. */
  isAbandoned: boolean;
}

/** Checks either the arguments that are code, or the others. */
function checkArguments(context: Context, site: CallSite, areCode: boolean): void {
  const { solver } = context;
  const { call, callee, parameters } = site;
  for (let index = 0; index < parameters.length; index++) {
    const argument = call.args[index];
    if (isDelayedCode(argument) !== areCode) continue;
    // If an earlier, wrong argument would fit here, the two were probably swapped. That is reported once.
    const isSwapped =
      site.mismatched !== undefined && solver.mayBeSubtype(site.mismatched, parameters[index]);
    const reason = { kind: 'argument', call, index, callee, parameters } as const;
    checkArgument(context, argument, isSwapped || site.isAbandoned ? ERROR_TYPE : parameters[index], reason);
    if (solver.lastMismatch?.reason === reason) site.mismatched = solver.lastMismatch.found;
    const missed = !site.mismatched && missedNumberKind(context, site.needs, parameters[index]);
    if (!missed) continue;
    solver.subtype(parameters[index], missed.usual, argument, { ...reason, alternative: missed.wide });
    context.dropWanteds(parameters[index], call.span);
    site.mismatched = parameters[index];
    site.isAbandoned = true;
  }
}

function checkResult(
  context: Context,
  { call, needs }: CallSite,
  result: Type,
  { type, reason }: Expectation,
): void {
  const wasUnknown = isUnknown(result);
  context.solver.subtype(result, type, call, reason);
  const missed = wasUnknown && missedNumberKind(context, needs, result);
  if (!missed) return;
  context.solver.subtype(missed.usual, result, call, reason);
  context.dropWanteds(result, call.span);
}

/** `f -1` is a subtraction, which is a mistake unless the program has made functions into numbers. */
function subtractsFromFunction(context: Context, { form, callee }: Application, result: Type): boolean {
  if (form !== 'infix' || callee.kind !== 'variable' || callee.id !== MINUS) return false;
  return (
    resolve(result).kind === 'function' &&
    !context.instances.mayHold(namedType(NUM, [result]), context.givens)
  );
}

function isDelayedCode(argument: Expression): boolean {
  return argument.kind === 'function' || argument.kind === 'command' || argument.kind === 'forall';
}

/** False if the result is plainly wrong. The message is then clearer if all the arguments are checked first. */
function mayFit(context: Context, result: Type, expected: Type): boolean {
  return isUnknown(result) || isUnknown(expected) || context.solver.mayBeSubtype(result, expected);
}

function inferCallee(context: Context, node: Expression): { callee: Scheme; type: Type } {
  if (node.kind === 'variable' || node.kind === 'constructor') {
    const callee = schemeOfReference(context, node);
    return { callee, type: inferReference(context, node, callee) };
  }
  // `2 x` is far more likely a lost operator than a wish for functions to be numbers.
  const type = node.kind === 'literal' ? USUAL_TYPES[node.literal.kind] : infer(context, node);
  return { callee: monomorphic(type), type };
}

/** Splits the type of a callee into one parameter for each argument, and the rest. */
function parametersFor(
  context: Context,
  call: Application,
  callee: Scheme,
  type: Type,
): { parameters: Type[]; result: Type } {
  const { solver } = context;
  const parameters: Type[] = [];
  let result = type;
  while (parameters.length < call.args.length) {
    const known = resolve(result);
    if (known.kind === 'function') {
      parameters.push(known.parameter);
      result = known.result;
    } else if (known.kind === 'error') {
      parameters.push(known);
    } else if (
      known.kind === 'meta' ||
      (known.kind === 'rigid' && neighboursOf(known, 'above', solver.assumptions).length > 0)
    ) {
      const needed = functionType(solver.fresh(), solver.fresh());
      if (known.kind === 'meta') solver.equal(result, needed, call.callee, INFERRED);
      else solver.subtype(result, needed, call.callee, INFERRED);
      result = needed;
    } else {
      context.report({ kind: 'too-many-arguments', call, callee, takes: parameters.length });
      // In `f g x` for `f (g x)`, `g` does not fit either. So no argument is compared with its parameter.
      for (const parameter of parameters) solver.abandon(parameter);
      return { parameters: call.args.map(() => ERROR_TYPE), result: ERROR_TYPE };
    }
  }
  return { parameters, result };
}

function checkArgument(context: Context, argument: Expression, parameter: Type, reason: Reason): void {
  if (parameter.kind !== 'polymorphic') return check(context, argument, parameter, reason);
  checkPolymorphic(context, argument, parameter.scheme, reason, {
    kind: 'argument',
    owner: '',
    span: argument.span,
  });
}
