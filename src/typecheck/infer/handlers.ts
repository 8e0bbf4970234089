import type { Expression, Handle, HandlerClause } from '../../resolve/tree.js';
import { EFF_ID } from '../builtin-types.js';
import { operationParts } from '../interface.js';
import type { Reason } from '../reason.js';
import { replaceInScheme, rowType, substitution } from '../type-operations.js';
import {
  functionType,
  isNamed,
  monomorphic,
  namedType,
  resolve,
  type NamedType,
  type Type,
} from '../types.js';
import { checkClause } from './clauses.js';
import type { Context } from './context.js';
import { check, infer } from './expression.js';
import { skolemise } from './schemes.js';
import { Siblings } from './siblings.js';

/**
 * A handler for `A` turns an `Eff {A | e} a` into a computation that may use at least `e`. The rest of the
 * computation is not yet handled, so a continuation gives an `Eff {A | e} a` again.
 */
export function checkHandle(context: Context, node: Handle, expected: Type, reason: Reason): void {
  const { solver } = context;
  const { computation, clauses } = node;
  const abilities = handledAbilities(context, clauses);
  const [others, value] = [solver.fresh(), solver.fresh()];
  const handled = namedType(EFF_ID, [rowType([...abilities.values()], others), value]);
  const found = infer(context, computation);
  solver.subtype(found, handled, computation, { kind: 'keyword', keyword: 'handle' });

  const known = resolve(expected);
  const whole = known.kind === 'named' && known.id === EFF_ID ? known : solver.freshInstance(EFF_ID);
  solver.subtype(whole, expected, node, reason);
  const isKnown = whole === known;
  solver.subtype(namedType(EFF_ID, [others, whole.args[1]]), whole, computation, reason);

  context.matches.push(node);
  const resumed = isNamed(found, EFF_ID) ? found : handled;
  const bodies = new Siblings(
    context,
    'case',
    isKnown ? expected : whole,
    isKnown ? reason : { kind: 'handler', resumes: false },
  );
  for (const clause of clauses) {
    const outer = context.scope();
    const types = clause.operation ? requestTypes(context, clause, abilities, resumed) : [value];
    checkClause(context, clause, types, { kind: 'pattern' }, (body) => {
      if (resumes(clause, body)) check(context, body, whole, { kind: 'handler', resumes: true });
      else bodies.check(body);
    });
    context.leave(outer);
  }
}

/** Whether `body` is nothing but a call of the clause's continuation. */
function resumes({ operation, patterns }: HandlerClause, body: Expression): boolean {
  const continuation = operation && patterns.at(-1);
  return (
    continuation?.kind === 'variable' &&
    body.kind === 'apply' &&
    body.callee.kind === 'variable' &&
    body.callee.id === continuation.id
  );
}

function handledAbilities(
  { environment, solver }: Context,
  clauses: readonly HandlerClause[],
): Map<string, NamedType> {
  const abilities = new Map<string, NamedType>();
  for (const { operation } of clauses) {
    const id = operation && environment.selectorInfo(operation.id)?.owner.id;
    if (id !== undefined && !abilities.has(id)) abilities.set(id, solver.freshInstance(id));
  }
  return abilities;
}

/** The types of an operation's arguments, and last that of its continuation. Its own variables are hidden types. */
function requestTypes(
  context: Context,
  { operation }: HandlerClause,
  abilities: ReadonlyMap<string, NamedType>,
  resumed: Type,
): Type[] {
  const info = operation && context.environment.selectorInfo(operation.id);
  const ability = info && abilities.get(info.owner.id);
  if (!operation || !info || !ability) return [];
  context.solver.level++;
  const scheme = replaceInScheme(info.scheme, substitution(info.parameters, ability.args));
  const { type } = skolemise(context, scheme, {
    kind: 'operation',
    owner: operation.name,
    span: operation.span,
  });
  const { parameters, result } = operationParts({ ...info, scheme: monomorphic(type) });
  return [...parameters, functionType(result, resumed)];
}
