/** Finds a program's entry point, and adds the binding that a run starts from. */
import { preludeId } from '../resolve/builtins.js';
import { UNNAMED, globalId, type Name } from '../resolve/symbols.js';
import type { Expression, Module } from '../resolve/tree.js';
import { STRING, UNIT_TYPE } from './builtin-types.js';
import type { InstanceSolver } from './classes/instance-solver.js';
import { wanted, type Wanted } from './classes/wanted.js';
import { CodeBuilder } from './synthesis/builder.js';
import { Writers } from './synthesis/writers.js';
import { replaceInNamed, replaceVariables, sameType, somePart, substitution } from './type-operations.js';
import type { TypedModule } from './typed-tree.js';
import { metaVariable, namedType, type NamedType, type Scheme, type Type } from './types.js';

/** The module with its `entry`, or as it is if it defines no `name`. It must be free of errors. */
export function withEntry(typed: TypedModule, instances: InstanceSolver, name = 'main'): TypedModule {
  const { module, findings } = typed;
  const main = topLevelVariable(module, name);
  const scheme = main && findings.schemes.get(main.id);
  if (!main || !scheme) return typed;

  const code = new CodeBuilder(findings, main.span);
  const { value, type } = instantiate(main, scheme, code, instances);
  const showFor = (part: Type): Expression | undefined => {
    const predicate = namedType(preludeId('Show'), [part]);
    const isHidden = somePart(part, ({ kind }) => kind === 'bound');
    if (isHidden || !instances.mayHold(predicate, undefined)) return undefined;
    return code.overloaded(preludeId('show'), [neededBy(main, predicate)]);
  };
  const text = sameType(type, STRING)
    ? value
    : new Writers(code, typed.environment, showFor).text(value, type);
  instances.applyDefaults(code.wanteds);

  const id = globalId(module.name, `${UNNAMED}-entry`);
  const groups = [...module.groups, { isRecursive: false, bindings: [code.binding(id, text, [main.id])] }];
  return { ...typed, module: { ...module, groups }, entry: { form: 'text', id, span: main.span } };
}

function topLevelVariable({ groups }: Module, name: string): Name | undefined {
  const binders = groups.flatMap(({ bindings }) =>
    bindings.flatMap((b) => (b.kind === 'variable' ? b.binder : [])),
  );
  return binders.find((binder) => binder.name === name);
}

/** Picks one type for a polymorphic value: defaults for its constrained variables, and `()` for the others. */
function instantiate(
  main: Name,
  scheme: Scheme,
  code: CodeBuilder,
  instances: InstanceSolver,
): { value: Expression; type: Type } {
  const fresh = substitution(
    scheme.variables,
    scheme.variables.map(() => metaVariable(0)),
  );
  const dictionaries = scheme.predicates.flatMap((predicate) =>
    predicate.kind === 'named' ? neededBy(main, replaceInNamed(predicate, fresh)) : [],
  );
  instances.applyDefaults(dictionaries);
  const type = replaceVariables(replaceVariables(scheme.type, fresh), () => UNIT_TYPE);
  return { value: code.overloaded(main.id, dictionaries), type };
}

function neededBy({ name, span }: Name, predicate: NamedType): Wanted {
  return wanted(predicate, undefined, { kind: 'use', name, span });
}
