/** The types that the root of a reactive program has had in Timber's history. All are accepted. */
import type * as Written from '../resolve/tree.js';
import { ACTION_ID, CLASS_ID, CMD_ID, ENV, REQUEST_ID, UNIT_TYPE, WORLD } from './builtin-types.js';
import type { Environment } from './environment.js';
import { matchType } from './matching.js';
import { substitute } from './type-operations.js';
import { functionType, namedType, resolve, type Scheme, type Type } from './types.js';

const PROCEDURE = namedType(CMD_ID, [UNIT_TYPE, UNIT_TYPE]);
export const PROCEDURE_ROOT = functionType(WORLD, PROCEDURE);

const RESULTS = [
  { yields: 'class', type: namedType(CLASS_ID, [namedType(ACTION_ID)]) },
  { yields: 'procedure', type: PROCEDURE },
  { yields: 'procedure', type: namedType(REQUEST_ID, [UNIT_TYPE]) },
] as const;

export interface Root {
  readonly yields: 'class' | 'procedure';
  /** For those of the scheme's variables that this decides. */
  readonly types: readonly Type[];
}

/** How a value of this type serves as a root, if it can. */
export function asRoot({ variables, predicates, type }: Scheme, environment: Environment): Root | undefined {
  const known = resolve(type);
  if (known.kind !== 'function' || resolve(known.result).kind === 'bound') return undefined;
  const isBelow = (types: readonly Type[], ...pair: Type[]): boolean => {
    const [sub, sup] = pair.map((side) => resolve(substitute(side, variables, types)));
    return (
      sub.kind !== 'named' ||
      sup.kind !== 'named' ||
      sub.id === sup.id ||
      environment.supertypesOf(sub.id).has(sup.id)
    );
  };
  for (const parameter of [WORLD, ENV]) {
    for (const { yields, type: result } of RESULTS) {
      const types = matchType(type, variables, functionType(parameter, result));
      if (types && predicates.every((p) => p.kind === 'named' || isBelow(types, p.sub, p.sup)))
        return { yields, types };
    }
  }
  return undefined;
}

/** The signatures `RootType` of functions whose body is a `do`. For a year, that synonym meant `PROCEDURE_ROOT`. */
export function signaturesOfProcedureRoots({ groups }: Written.Module): Set<Written.Type> {
  const signatures = new Set<Written.Type>();
  for (const binding of groups.flatMap(({ bindings }) => bindings)) {
    if (binding.kind !== 'variable') continue;
    const { signature } = binding.binder;
    if (signature?.kind === 'named' && signature.id === 'POSIX.RootType' && finalDo(binding.value))
      signatures.add(signature);
  }
  return signatures;
}

/** The blocks that are the body of a function called `root` or `main`. */
export function bodiesOfRoots({ groups }: Written.Module): Written.Command[] {
  return groups
    .flatMap(({ bindings }) => bindings)
    .flatMap((binding) => {
      const isCandidate = binding.kind === 'variable' && ['root', 'main'].includes(binding.binder.name);
      return (isCandidate && binding.value.kind === 'function' && finalDo(binding.value)) || [];
    });
}

function finalDo(expression: Written.Expression): Written.Command | undefined {
  if (expression.kind === 'function') return finalDo(expression.clauses[0].guards[0].body);
  if (expression.kind === 'let') return finalDo(expression.body);
  return expression.kind === 'command' && expression.form === 'do' ? expression : undefined;
}
