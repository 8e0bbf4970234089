import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Imported } from '../../resolve/imported.js';
import type { Id } from '../../resolve/symbols.js';
import type * as Written from '../../resolve/tree.js';
import { Environment } from '../environment.js';
import {
  operationScheme,
  type Declarer,
  type InstanceInfo,
  type ModuleInterface,
  type Preference,
  type TypeInfo,
} from '../interface.js';
import { PROCEDURE_ROOT, signaturesOfProcedureRoots } from '../root-types.js';
import { sameType } from '../type-operations.js';
import {
  ERROR_TYPE,
  monomorphic,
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
  private readonly publicPreferences: readonly Preference[];
  /** Several names may share a signature, and its mistakes are reported for the first only. */
  private readonly signaturesRead = new Set<Written.Type>();
  private readonly procedureRoots: ReadonlySet<Written.Type>;

  constructor(
    private readonly module: Written.Module,
    imported: Imported<Declarer>,
    report: (diagnostic: Diagnostic) => void,
  ) {
    super(imported);
    this.procedureRoots = signaturesOfProcedureRoots(module);
    this.report = (problem) => report(describeDeclarationProblem(problem));
    this.ownTypes = readTypeDeclarations(module.types, (id) => this.typeInfo(id), this.report);
    this.addTypes(this.ownTypes);
    for (const declaration of module.types) {
      this.checkAncestors(declaration.name);
      if (declaration.kind === 'struct') this.declareMethods(declaration);
      if (declaration.kind === 'ability') {
        for (const { id } of declaration.operations)
          this.addValue(id, operationScheme(this.selectorInfo(id)!));
      }
    }
    for (const { id, signature } of module.externs) this.addValue(id, this.schemeOf(signature));
    this.ownInstances = declareInstances(
      module,
      this,
      (written) => this.instanceSchemeOf(written),
      this.report,
    );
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

  /** The module's interface, given the types that inference found for its variables. */
  interfaceWith(
    schemes: ReadonlyMap<Id, Scheme>,
    patternSpaces: ModuleInterface['patternSpaces'],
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
