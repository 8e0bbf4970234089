import type { Handle, HandlerClause, Id } from '../../resolve/tree.js';
import { append } from '../../support/collections.js';
import type { Environment } from '../environment.js';
import type { SelectorInfo } from '../interface.js';

/** A handler is several matches in one: one for each operation, and one for the final result. */
export interface HandlerParts {
  readonly matches: readonly (readonly HandlerClause[])[];
  /** The operations that have no clause, although another of their ability has. */
  readonly missing: readonly SelectorInfo[];
  readonly hasResultClause: boolean;
}

export function partsOfHandler({ clauses }: Handle, environment: Environment): HandlerParts {
  const byOperation = new Map<Id | undefined, HandlerClause[]>();
  const abilities = new Set<Id>();
  for (const clause of clauses) {
    const id = clause.operation?.id;
    append(byOperation, id, clause);
    const ability = id && environment.selectorInfo(id)?.owner.id;
    if (ability) abilities.add(ability);
  }
  const operations = [...abilities]
    .map((id) => environment.typeInfo(id))
    .flatMap((info) => (info?.form === 'ability' ? info.operations : []));
  return {
    matches: [...byOperation.values()],
    missing: operations.filter(({ id }) => !byOperation.has(id)),
    hasResultClause: byOperation.has(undefined),
  };
}
