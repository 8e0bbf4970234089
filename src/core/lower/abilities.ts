/**
 * A request is data: a constructor for the operation, applied to its arguments. So a handler is two
 * ordinary functions, made by the match compiler, and the runtime only has to find the right handler.
 *
 *     put = \t -> request Store (put t)        handle m of {put t -> k} -> A; {r} -> B
 *                                              handle [Store] m (\r -> B) (\(put t) k -> A)
 */
import type * as Source from '../../resolve/tree.js';
import { operationParts } from '../../typecheck/interface.js';
import type { Environment } from '../../typecheck/environment.js';
import { construct, consList, lambda, local, primitive } from '../build.js';
import type { Clause } from '../match/compile.js';
import { type Pattern, WILDCARD } from '../match/pattern.js';
import type { ConstructorLayout, Definition, Expression } from '../tree.js';
import { lowerClause, matchOrStop } from './clauses.js';
import type { Context } from './context.js';
import { lowerExpression } from './expression.js';
import { typeOutlineOf, storedDictionaryCount } from './layouts.js';

export function operationsOf(context: Context, ability: Source.AbilityDeclaration): Definition[] {
  return ability.operations.map(({ id }) => {
    const { dictionaries, fields } = requestLayout(context.environment, id);
    const parameters = Array.from({ length: dictionaries + fields.length }, () => context.names.fresh('x'));
    const request = primitive('primEffRequest', [
      construct(markerId(ability.name.id)),
      construct(id, parameters.map(local)),
    ]);
    return { kind: 'single', timing: 'lazy', name: id, value: lambda(parameters, request) };
  });
}

export function abilityLayouts(
  environment: Environment,
  { name, operations }: Source.AbilityDeclaration,
): ConstructorLayout[] {
  const id = markerId(name.id);
  const marker = { id, name: name.name, type: id, dictionaries: 0, fields: [] };
  return [marker, ...operations.map((operation) => requestLayout(environment, operation.id))];
}

export function lowerHandle(context: Context, node: Source.Handle): Expression {
  const { environment, names } = context;
  const abilities = new Set<Source.Id>();
  const onResult: Clause[] = [];
  const onRequest: Clause[] = [];
  for (const written of node.clauses) {
    const clause = lowerClause(context, written, (body) => lowerExpression(context, body));
    if (!written.operation) {
      onResult.push(clause);
      continue;
    }
    const { id, type, dictionaries } = requestLayout(environment, written.operation.id);
    abilities.add(type);
    const args = [...new Array<Pattern>(dictionaries).fill(WILDCARD), ...clause.patterns.slice(0, -1)];
    const request: Pattern = { kind: 'tagged', tag: id, args, variants: Infinity };
    onRequest.push({ ...clause, patterns: [request, ...clause.patterns.slice(-1)] });
  }

  const matcher = (hints: readonly string[], clauses: readonly Clause[]): Expression => {
    const parameters = hints.map((hint) => names.fresh(hint));
    return lambda(
      parameters,
      matchOrStop(context, parameters, clauses, [], { form: 'case', span: node.span }),
    );
  };
  return primitive('primEffHandle', [
    consList(Array.from(abilities, (id) => construct(markerId(id)))),
    lowerExpression(context, node.computation),
    matcher(['result'], onResult),
    matcher(['request', 'k'], onRequest),
  ]);
}

function requestLayout(environment: Environment, id: Source.Id): ConstructorLayout {
  const info = environment.selectorInfo(id)!;
  const fields = operationParts(info).parameters.map((type) => typeOutlineOf(type));
  return {
    id,
    name: info.name,
    type: info.owner.id,
    dictionaries: storedDictionaryCount(info.scheme),
    fields,
  };
}

/** The constructor that stands for an ability at run time. No program can write this name. */
function markerId(ability: Source.Id): string {
  return `{${ability}}`;
}
