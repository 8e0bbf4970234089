/** Finds a program's entry point, and adds the binding that a run starts from. */
import { extraId, preludeId } from '../../resolve/builtins.js';
import { globalId, UNNAMED, type Name } from '../../resolve/symbols.js';
import type { Expression, Module } from '../../resolve/tree.js';
import { CMD_ID, ENV, STRING, UNIT_TYPE } from '../builtin-types.js';
import type { InstanceSolver } from '../classes/instance-solver.js';
import { wanted, type Wanted } from '../classes/wanted.js';
import type { Environment } from '../environment.js';
import { asRoot } from '../root-types.js';
import { scriptId } from '../scripts.js';
import { replaceInNamed, replaceVariables, sameType, somePart, substitution } from '../type-operations.js';
import type { EntryPoint, TypedModule } from '../typed-tree.js';
import { metaVariable, namedType, resolve, type NamedType, type Scheme, type Type } from '../types.js';
import { CodeBuilder } from './builder.js';
import { Writers } from './writers.js';

export interface EntryOptions {
  /** The value to start from, if it is neither `root` nor `main`. */
  readonly name?: string;
  /** If it is a procedure, its result is written too, unless that is `()`. */
  readonly showsResult?: boolean;
}

interface Start {
  readonly form: EntryPoint['form'];
  readonly value: Expression;
}

/**
 * The module with its `entry`, or as it is if it has none. That is the value `name` if one is asked for,
 * else `root` if it has a root type, else `main`, which may have one too. The module must be free of errors.
 */
export function withEntry(
  typed: TypedModule,
  instances: InstanceSolver,
  { name, showsResult }: EntryOptions,
): TypedModule {
  const { module, findings } = typed;
  for (const [candidate, starter] of [
    [name ?? 'root', reactiveStart],
    [name ?? 'main', (main: EntryCandidate) => reactiveStart(main) ?? mainStart(main, showsResult)],
  ] as const) {
    const variable = topLevelVariable(module, candidate);
    const scheme = variable && findings.schemes.get(variable.id);
    if (!variable || !scheme) continue;
    const code = new CodeBuilder(findings, variable.span);
    const start = starter({ variable, scheme, code, instances, environment: typed.environment });
    if (!start) continue;
    instances.applyDefaults(code.wanteds);
    const id = globalId(module.name, `${UNNAMED}-entry`);
    const groups = [
      ...module.groups,
      { isRecursive: false, bindings: [code.binding(id, start.value, [variable.id])] },
    ];
    return { ...typed, module: { ...module, groups }, entry: { form: start.form, id, span: variable.span } };
  }
  return typed;
}

/** A value that might start the program, and the tools to write the code that does so. */
interface EntryCandidate {
  readonly variable: Name;
  readonly scheme: Scheme;
  readonly code: CodeBuilder;
  readonly instances: InstanceSolver;
  readonly environment: Environment;
}

function reactiveStart(candidate: EntryCandidate): Start | undefined {
  const { scheme, code, environment } = candidate;
  const root = asRoot(scheme, environment);
  if (!root) return undefined;
  const world = code.variable(environment.typeInfo(ENV.id) ? 'POSIX.world' : extraId('noWorld'));
  const starter = extraId(root.yields === 'class' ? 'startClass' : 'startProcedure');
  return { form: 'reactive', value: code.call(starter, world, instantiate(candidate, root.types).value) };
}

/** A procedure is run, and any other value is written. */
function mainStart(candidate: EntryCandidate, showsResult = false): Start {
  const { code } = candidate;
  const { value, type } = instantiate(candidate, []);
  const known = resolve(type);
  if (known.kind !== 'named' || known.id !== CMD_ID)
    return { form: 'text', value: asText(candidate, value, type) };

  const [, yielded] = known.args;
  if (!showsResult || sameType(yielded, UNIT_TYPE)) return { form: 'reactive', value };
  const result = code.fresh();
  const describe = code.lambda([result], asText(candidate, result, yielded));
  return { form: 'reactive', value: code.call(scriptId('startShowing'), describe, value) };
}

function asText(candidate: EntryCandidate, value: Expression, type: Type): Expression {
  const { variable, code, instances, environment } = candidate;
  const showFor = (part: Type): Wanted | undefined => {
    const predicate = namedType(preludeId('Show'), [part]);
    const isHidden = somePart(part, ({ kind }) => kind === 'bound');
    if (isHidden || !instances.mayHold(predicate, undefined)) return undefined;
    return neededBy(variable, predicate);
  };
  return sameType(type, STRING) ? value : new Writers(code, environment, showFor).text(value, type);
}

function topLevelVariable({ groups }: Module, name: string): Name | undefined {
  const binders = groups.flatMap(({ bindings }) =>
    bindings.flatMap((b) => (b.kind === 'variable' ? b.binder : [])),
  );
  return binders.find((binder) => binder.name === name);
}

/** Picks one type for a polymorphic value. A variable that `known` leaves open gets a default if it is constrained, else `()`. */
function instantiate(
  { variable, scheme, code, instances }: EntryCandidate,
  known: readonly Type[],
): { value: Expression; type: Type } {
  const fresh = substitution(
    scheme.variables,
    scheme.variables.map((_, i) => known[i] ?? metaVariable(0)),
  );
  const dictionaries = scheme.predicates.flatMap((predicate) =>
    predicate.kind === 'named' ? neededBy(variable, replaceInNamed(predicate, fresh)) : [],
  );
  instances.defaultToProcedure(replaceVariables(scheme.type, fresh), dictionaries);
  instances.applyDefaults(dictionaries);
  const type = replaceVariables(replaceVariables(scheme.type, fresh), () => UNIT_TYPE);
  return { value: code.overloaded(variable.id, dictionaries), type };
}

function neededBy({ name, span }: Name, predicate: NamedType): Wanted {
  return wanted(predicate, undefined, { kind: 'use', name, span });
}
