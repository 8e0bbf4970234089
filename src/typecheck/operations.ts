/** The operations of an ability, seen as functions. */
import { EFF_ID } from './builtin-types.js';
import type { SelectorInfo } from './interface.js';
import { curriedType, namedType, type Scheme, type Type } from './types.js';

/** An operation has as many parameters as its type has arrows, not counting those inside a synonym. */
export function operationParts({ scheme }: SelectorInfo): { parameters: Type[]; result: Type } {
  const parameters: Type[] = [];
  let result = scheme.type;
  for (; result.kind === 'function'; result = result.result) parameters.push(result.parameter);
  return { parameters, result };
}

/** `put :: v -> ()` of the ability `Store v` is the variable `put :: v -> Eff {Store v} ()`. */
export function operationScheme(operation: SelectorInfo): Scheme {
  const { owner, scheme } = operation;
  const { parameters, result } = operationParts(operation);
  const type = curriedType(parameters, namedType(EFF_ID, [{ kind: 'row', abilities: [owner] }, result]));
  return { variables: [...operation.parameters, ...scheme.variables], predicates: scheme.predicates, type };
}
