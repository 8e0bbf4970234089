import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Imported } from '../../resolve/imported.js';
import { defaultMethodsOf } from '../../resolve/parts.js';
import { defaultMethodId, type Id } from '../../resolve/symbols.js';
import type * as Written from '../../resolve/tree.js';
import { Environment } from '../environment.js';
import {
  operationScheme,
  type Declarer,
  type DefaultMethod,
  type InstanceInfo,
  type ModuleInterface,
  type Preference,
  type TypeInfo,
} from '../interface.js';
import { bodiesOfRoots, PROCEDURE_ROOT, signaturesOfProcedureRoots } from '../root-types.js';
import { isScript } from '../scripts.js';
import { replaceInScheme, sameType, substitution } from '../type-operations.js';
import {
  boundVariable,
  ERROR_TYPE,
  monomorphic,
  namedType,
  type NamedType,
  type RowCondition,
  type Scheme,
  type Type,
} from '../types.js';
import { exportedValues, reportPrivateTypes } from './exports.js';
import { declareInstances, declarePreferences } from './instances.js';
import { describeDeclarationProblem } from './messages.js';
import type { ReportProblem } from './problems.js';
import { readTypeDeclarations } from './type-declarations.js';
import { TypeReader } from './type-reader.js';

/** The environment inside one module. It also reads that module's signatures, and makes its interface. */
export class ModuleEnvironment extends Environment {
  private readonly report: ReportProblem;
  private readonly ownTypes: readonly TypeInfo[];
  private readonly ownInstances: readonly InstanceInfo[];
  /** Those of its own instances that importers cannot see. */
  readonly privateInstances: readonly InstanceInfo[];
  private readonly publicPreferences: readonly Preference[];
  /** Several names may share a signature, and its mistakes are reported for the first only. */
  private readonly signaturesRead = new Set<Written.Type>();
  private readonly procedureRoots: ReadonlySet<Written.Type>;
  private readonly rootBodies: readonly Written.Command[];

  constructor(
    private readonly module: Written.Module,
    imported: Imported<Declarer>,
    report: (diagnostic: Diagnostic) => void,
    knownTypes?: readonly TypeInfo[],
  ) {
    super(imported);
    this.procedureRoots = signaturesOfProcedureRoots(module);
    this.rootBodies = bodiesOfRoots(module);
    this.report = (problem) => report(describeDeclarationProblem(problem));
    this.ownTypes = knownTypes ?? readTypeDeclarations(module.types, (id) => this.typeInfo(id), this.report);
    this.addTypes(this.ownTypes);
    for (const declaration of module.types) {
      this.checkAncestors(declaration.name);
      if (declaration.kind === 'struct') this.declareMethods(declaration);
      if (declaration.kind === 'ability') {
        for (const { id } of declaration.operations)
          this.addValue(id, operationScheme(this.selectorInfo(id)!));
      }
    }
    for (const { binder, defaultOf } of defaultMethodsOf(module))
      this.addValue(binder.id, this.defaultScheme(defaultOf.struct.id, defaultOf.selector.id));
    for (const { id, signature } of module.externs) this.addValue(id, this.schemeOf(signature));
    this.ownInstances = declareInstances(
      module,
      this,
      (written) => this.instanceSchemeOf(written),
      this.report,
    );
    const hidden = new Set(module.privateValues);
    this.privateInstances = this.ownInstances.filter(({ id }) => hidden.has(id));
    this.publicPreferences = declarePreferences(module, this, this.report);
  }

  /** What a signature says. Its wrong parts are reported, and read as the error type. */
  schemeOf(written: Written.Type, wildcard?: () => Type): Scheme {
    if (this.procedureRoots.has(written)) return monomorphic(PROCEDURE_ROOT);
    return this.readerFor(written, wildcard).scheme(written);
  }

  /** The same for the signature of an instance, whose type must be a class. */
  instanceSchemeOf(written: Written.Type): Scheme {
    const reader = this.readerFor(written);
    const scheme = reader.scheme(written);
    const { span } = written.kind === 'qualified' ? written.type : written;
    const head = reader.asClass(scheme.type, 'instance', span);
    return head ? { ...scheme, type: head } : monomorphic(ERROR_TYPE);
  }

  /** The default for a method in an instance of `classId`. That of a subclass overrides that of its superclass. */
  defaultFor(classId: Id, selector: Id): Id | undefined {
    const givers = [...this.hierarchy.ancestorsOf(classId).keys(), classId];
    return givers
      .map((giver) => defaultMethodId(giver, selector))
      .findLast((id) => this.valueScheme(id) ?? this.importedDefault(id));
  }

  /** Whether the final call of `block` gives its value. That of a root cannot, since a root yields `()`. */
  isScriptBlock(block: Written.Command): boolean {
    return isScript(this.module) && !this.rootBodies.includes(block);
  }

  /** Whether an instance is one of this module's, and not derived. */
  isWrittenHere(instance: Id): boolean {
    const isIt = ({ id }: { id: Id }): boolean => id === instance;
    return this.ownInstances.some(isIt) && !this.module.derived.some(isIt);
  }

  /** The module's interface, given the types that inference found for its variables. */
  interfaceWith(
    schemes: ReadonlyMap<Id, Scheme>,
    patternSpaces: ModuleInterface['patternSpaces'],
    defaultMethods: readonly DefaultMethod[],
    conditionsOf: (scheme: Scheme) => readonly RowCondition[],
  ): ModuleInterface {
    const values = exportedValues(this.module, (id) => schemes.get(id) ?? this.valueScheme(id), conditionsOf);
    reportPrivateTypes(this.module, values, this, this.report);
    const hidden = new Set(this.module.privateValues);
    return {
      types: this.ownTypes,
      abstractTypes: this.module.types
        .filter(({ visibility }) => visibility !== 'public')
        .map(({ name }) => name.id),
      values: values.map(({ name, scheme }) => [name.id, scheme]),
      instances: this.ownInstances.filter(({ id }) => !hidden.has(id)),
      patternSpaces,
      preferences: this.publicPreferences,
      defaultMethods,
      subtypings: this.hierarchy.ownFacts,
    };
  }

  private readerFor(written: Written.Type, wildcard?: () => Type): TypeReader {
    const report = this.signaturesRead.has(written) ? () => {} : this.report;
    this.signaturesRead.add(written);
    return new TypeReader({ headerOf: (id) => this.typeInfo(id), report, wildcard });
  }

  /** A diamond shares its top, so both ways up must give it the same arguments. */
  private checkAncestors({ id, name, span }: Written.Name): void {
    const seen = new Map<Id, NamedType>();
    for (const second of this.hierarchy.routesToAncestors(id)) {
      const first = seen.get(second.id) ?? second;
      if (!sameType(first, second))
        return this.report({ kind: 'conflicting-parents', name, first, second, span });
      seen.set(second.id, first);
    }
  }

  /** The type of a method, own or inherited, with `classId` as its first constraint. */
  private defaultScheme(classId: Id, selectorId: Id): Scheme {
    const selector = this.selectorInfo(selectorId);
    const own = selector?.scheme.variables ?? [];
    // An inherited method may have a variable of its own that is named like a parameter of this class.
    const parameters = this.parameters(classId).map((name) => (own.includes(name) ? `${name}'` : name));
    const head = namedType(classId, parameters.map(boundVariable));
    const owner = selector && this.viewAs(head, selector.owner.id);
    if (!selector || !owner) return monomorphic(ERROR_TYPE);
    const { predicates, type } = replaceInScheme(
      selector.scheme,
      substitution(selector.parameters, owner.args),
    );
    return { variables: [...parameters, ...own], predicates: [head, ...predicates], type };
  }

  /** The field `show :: a -> String` of `Show a` is also the variable `show :: a -> String \\ Show a`. */
  private declareMethods({ fields }: Written.StructDeclaration): void {
    for (const { id, isMethod } of fields) {
      const selector = this.selectorInfo(id);
      if (!isMethod || selector === undefined) continue;
      const { owner, parameters, scheme } = selector;
      const variables = [...parameters, ...scheme.variables];
      this.addValue(id, { variables, predicates: [owner, ...scheme.predicates], type: scheme.type });
    }
  }
}
