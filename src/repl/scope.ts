/** The names that a session can use, and what `:info` says about them. */
import { openModules } from '../driver/api.js';
import { withDependencies, type CheckedModule, type CompiledModule } from '../driver/module.js';
import { reportOn } from '../driver/report.js';
import { BUILTIN_CONSTRUCTORS, BUILTIN_TYPES } from '../resolve/builtins.js';
import type { Definition } from '../resolve/exports.js';
import { isUnnamed, type Id, type Namespace } from '../resolve/symbols.js';
import { asPrefix, printDeclaration } from '../typecheck/print-interface.js';
import { TypePrinter } from '../typecheck/print-type.js';
import { somePart, typesOfScheme } from '../typecheck/type-operations.js';
import type { Scheme } from '../typecheck/types.js';

interface Meaning extends Definition {
  readonly namespace: Namespace;
}

export function printScheme(scheme: Scheme): string {
  return new TypePrinter(typesOfScheme(scheme)).scheme(scheme);
}

export class Scope {
  /** By the spelling, plain or qualified. */
  private readonly meanings = new Map<string, Meaning[]>();

  constructor(private readonly module: CheckedModule) {
    const open = openModules(module);
    // Nearer modules come first and hide the others, as in the resolver.
    const modules = withDependencies([module]).reverse();
    const isWeak = ({ exports }: CompiledModule): number => Number(exports.weak.length > 0);
    for (const other of modules.toSorted((a, b) => isWeak(a) - isWeak(b))) {
      const { values, constructors, types, selectors } = other.exports;
      const namespaces = { value: values, constructor: constructors, type: types, selector: selectors };
      for (const [namespace, definitions] of Object.entries(namespaces)) {
        for (const definition of definitions as readonly Definition[]) {
          const meaning = { ...definition, namespace: namespace as Namespace };
          if (open.has(other.name)) this.add(definition.name, meaning);
          this.add(`${other.name}.${definition.name}`, meaning);
        }
      }
    }
    for (const id of BUILTIN_TYPES) this.add(id, { id, name: id, namespace: 'type' });
    for (const [id] of BUILTIN_CONSTRUCTORS) this.add(id, { id, name: id, namespace: 'constructor' });
  }

  /** Selectors have their dot in front. */
  get spellings(): string[] {
    return [...this.meanings].flatMap(([spelling, meanings]) =>
      meanings.map(({ namespace }) => (namespace === 'selector' ? `.${spelling}` : spelling)),
    );
  }

  /** The type of a variable as it was declared or inferred. */
  schemeOf(spelling: string): Scheme | undefined {
    const value = this.meanings.get(spelling)?.find(({ namespace }) => namespace === 'value');
    return value && this.schemeWithId(value.id);
  }

  /** A paragraph for each thing that the name stands for. */
  describe(spelling: string): string[] {
    const paragraphs = (this.meanings.get(spelling) ?? []).map((meaning) => {
      const { lines, id } = this.declarationOf(meaning);
      return [id, [...this.placeOf(meaning), ...lines].join('\n')] as const;
    });
    // A type and its constructor of the same name share one declaration.
    return [...new Map(paragraphs).values()];
  }

  private schemeWithId(id: Id): Scheme | undefined {
    const { findings, environment } = this.module.typed;
    return findings.schemes.get(id) ?? environment.valueScheme(id);
  }

  private add(spelling: string, meaning: Meaning): void {
    const known = this.meanings.get(spelling) ?? [];
    if (!known.some(({ namespace }) => namespace === meaning.namespace))
      this.meanings.set(spelling, [...known, meaning]);
  }

  private declarationOf({ id, name, namespace }: Meaning): { id: Id; lines: string[] } {
    const { environment } = this.module.typed;
    const owner = {
      type: id,
      constructor: environment.constructorInfo(id)?.result.id,
      selector: environment.selectorInfo(id)?.owner.id,
      value: undefined,
    }[namespace];
    const info = owner === undefined ? undefined : environment.typeInfo(owner);
    if (info) {
      const declaration = printDeclaration(
        info,
        environment.isAbstract(info.id) ? 'abstract' : 'public',
        new TypePrinter(),
      );
      return { id: info.id, lines: [declaration, ...(namespace === 'type' ? this.instancesOf(id) : [])] };
    }
    const scheme = this.schemeWithId(id);
    const keyword = namespace === 'constructor' ? 'pattern ' : '';
    return { id, lines: scheme ? [`${keyword}${asPrefix(name)} :: ${printScheme(scheme)}`] : [] };
  }

  /** The instances of a class, or those for a type. */
  private instancesOf(type: Id): string[] {
    const instances = withDependencies([this.module])
      .flatMap((module) => module.interface.instances)
      .filter(({ scheme }) => somePart(scheme.type, (part) => part.kind === 'named' && part.id === type));
    return instances.map(
      ({ id, name, scheme }) =>
        `instance ${name && !isUnnamed(id) ? `${name} :: ` : ''}${printScheme(scheme)}`,
    );
  }

  private placeOf({ span }: Meaning): string[] {
    if (!span) return ['-- built in'];
    const line = reportOn([this.module]).sources(span.file)?.lineAt(span.start);
    return [`-- defined in ${span.file}${line === undefined ? '' : `:${line}`}`];
  }
}
