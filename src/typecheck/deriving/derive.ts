/** Writes the instances that a module asks for with `deriving`. They become ordinary bindings. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { extraId, preludeId } from '../../resolve/builtins.js';
import type { Id } from '../../resolve/symbols.js';
import type { DerivedInstance, Group } from '../../resolve/tree.js';
import type { InstanceSolver } from '../classes/instance-solver.js';
import type { Environment } from '../environment.js';
import { CodeBuilder } from '../synthesis/builder.js';
import { containsError, replaceInNamed, substitution } from '../type-operations.js';
import type { TypedModule } from '../typed-tree.js';
import { monomorphic, namedType, resolve, rigidVariable, type NamedType, type Scheme } from '../types.js';
import { Derivation, type Methods } from './derivation.js';
import { deriveGeneric, deriveGenericEnum, inconvertibleMethod } from './generic.js';
import { describeObstacle } from './messages.js';
import type { Obstacle } from './problems.js';
import { deriveEnum, deriveEq, deriveOrd, deriveParse, deriveShow, inheritEq } from './standard.js';

const [EQ, ORD, SHOW, ENUM, PARSE] = ['Eq', 'Ord', 'Show', 'Enum', 'Parse'].map(preludeId);

/** A derived instance of these classes is of a private subclass, which has one more method. */
const SUBCLASSES = new Map([
  [ORD, extraId('ThreeWayOrd')],
  [SHOW, preludeId('WritingShow')],
  [ENUM, preludeId('BoundedEnum')],
]);

export function withDerivedInstances(
  typed: TypedModule,
  instances: InstanceSolver,
  report: (diagnostic: Diagnostic) => void,
): TypedModule {
  const { module, environment, findings } = typed;
  const groups = module.derived.flatMap((declared): Group[] => {
    const scheme = environment.valueScheme(declared.id);
    if (scheme?.type.kind !== 'named' || containsError(scheme.type)) return [];
    const obstacle = obstacleTo(scheme.type, !!declared.isFromClause, environment);
    if (obstacle !== undefined) {
      report(describeObstacle(obstacle, scheme.type, declared.signature.span));
      return [];
    }
    const code = new CodeBuilder(findings, declared.signature.span);
    const group = derive(declared, { ...scheme, type: scheme.type }, code, environment);
    instances.applyDefaults(code.wanteds);
    return [group];
  });
  return { ...typed, module: { ...module, groups: [...groups, ...module.groups] } };
}

function obstacleTo(
  { id: classId, args }: NamedType,
  isFromClause: boolean,
  environment: Environment,
): Obstacle | undefined {
  if (args.length !== 1) return { kind: 'class-parameters', amount: args.length };
  const type = resolve(args[0]);
  const info = type.kind === 'named' ? environment.typeInfo(type.id) : undefined;
  if (info?.form === 'struct')
    return isFromClause ? obstacleInStruct(classId, info.id, environment) : { kind: 'struct-without-clause' };
  if (type.kind !== 'named' || info?.form !== 'data') return { kind: 'not-data' };
  if (type.args.length < info.parameters.length) return { kind: 'higher-kinded' };
  if (environment.isAbstract(info.id)) return { kind: 'abstract' };
  if (classId === SHOW) return undefined;
  if (info.parents.length > 0) return { kind: 'has-parents' };
  for (const { name, existentials, predicates, fields } of info.constructors) {
    const hides =
      existentials.length > 0 || predicates.length > 0 || fields.some(({ kind }) => kind === 'polymorphic');
    if (hides) return { kind: 'polymorphic-constructor', name };
    if (classId === PARSE && fields.length > 0) return { kind: 'not-enumeration', name };
  }
  if (classId === EQ || classId === ORD || classId === PARSE) return undefined;
  if (info.constructors.length === 0) return { kind: 'no-constructors' };
  const method = inconvertibleMethod(classId, environment);
  return method && { kind: 'inconvertible-method', method };
}

function obstacleInStruct(classId: Id, struct: Id, environment: Environment): Obstacle | undefined {
  if (classId === SHOW) return undefined;
  if (classId === PARSE) return { kind: 'struct-to-parse' };
  const field = environment
    .selectorsOf(struct)
    .find(({ scheme }) => scheme.variables.length > 0 || scheme.predicates.length > 0);
  if (field) return { kind: 'polymorphic-field', name: field.name };
  const method = classId === EQ || classId === ORD ? undefined : inconvertibleMethod(classId, environment);
  return method && { kind: 'inconvertible-method', method };
}

function derive(
  { id, name, isFromClause }: DerivedInstance,
  scheme: Scheme & { type: NamedType },
  code: CodeBuilder,
  environment: Environment,
): Group {
  const origin = { kind: 'signature', owner: name, span: code.span } as const;
  const rigids = scheme.variables.map((name) => rigidVariable(name, 0, origin));
  const inside = substitution(scheme.variables, rigids);
  const entries = scheme.predicates
    .filter((predicate) => predicate.kind === 'named')
    .map((predicate) => ({
      reference: code.fresh().id,
      scheme: monomorphic(replaceInNamed(predicate, inside)),
    }));
  const { id: classId, args } = replaceInNamed(scheme.type, inside);
  const derivation = new Derivation(code, environment, resolve(args[0]) as NamedType, {
    entries,
    outer: undefined,
  });

  const struct = code.struct(
    SUBCLASSES.get(classId) ?? classId,
    methodsOf(classId, derivation, !!isFromClause),
  );
  const parameters = entries.map(({ reference }) => reference);
  const value = code.takingDictionaries(parameters, code.letFunctions(derivation.helpers, struct));
  return { isRecursive: false, bindings: [{ ...code.binding(id, value), isInstance: true }] };
}

function methodsOf(classId: Id, derivation: Derivation, isFromClause: boolean): Methods {
  const { environment, type, variants } = derivation;
  if (classId === EQ) return deriveEq(derivation);
  if (classId === ORD) {
    // The constraints written in a `deriving instance` need not be enough for the type's `Eq`.
    const hasEquality = isFromClause && environment.instances.hasDirect(namedType(EQ, [type]));
    return deriveOrd(derivation, hasEquality ? inheritEq(derivation) : deriveEq(derivation));
  }
  if (classId === SHOW) return deriveShow(derivation);
  if (classId === PARSE) return deriveParse(derivation);
  if (classId !== ENUM) return deriveGeneric(derivation, classId);
  const isEnumeration = variants.every(({ fieldTypes }) => fieldTypes.length === 0);
  return isEnumeration ? deriveEnum(derivation) : deriveGenericEnum(derivation);
}
