/** The names that a session can use, and what `:info` says about them. */
import { withDependencies, type CheckedModule } from '../driver/module.js';
import { sourcesOf } from '../driver/report.js';
import { declarationText, fixityText, schemeOfVariable } from '../driver/symbol-text.js';
import type { Definition } from '../resolve/exports.js';
import type { Id, Namespace } from '../resolve/symbols.js';
import { printScheme } from '../typecheck/print-type.js';
import { somePart } from '../typecheck/type-operations.js';
import type { Scheme } from '../typecheck/types.js';

const NAMESPACES: readonly Namespace[] = ['value', 'constructor', 'type', 'selector'];

export class Scope {
  constructor(private readonly module: CheckedModule) {}

  /** Plain and qualified. Selectors have their dot in front. */
  get spellings(): string[] {
    const { globals } = this.module.names();
    return [undefined, this.module.name, ...globals.aliases, ...globals.modules.keys()].flatMap((qualifier) =>
      NAMESPACES.flatMap((namespace) => {
        const prefix =
          (namespace === 'selector' ? '.' : '') + (qualifier === undefined ? '' : `${qualifier}.`);
        return globals.visible(namespace, qualifier).map(({ name }) => prefix + name);
      }),
    );
  }

  /** The type of a variable as it was declared or inferred. Nothing if imports clash over the name. */
  schemeOf(spelling: string): Scheme | undefined {
    const values = this.find('value', spelling);
    return values.length === 1 ? schemeOfVariable(this.module, values[0].id) : undefined;
  }

  /** A paragraph for each thing that the name stands for. */
  describe(spelling: string): string[] {
    const paragraphs = NAMESPACES.flatMap((namespace) =>
      this.find(namespace, spelling).map((definition) => {
        const { id } = definition;
        const type = this.declaringType(namespace, id);
        const declaration = declarationText(
          this.module,
          type ? { namespace: 'type', id: type } : { namespace, id },
        );
        const fixity = type ? fixityText(this.module, { namespace, id }) : [];
        const instances = namespace === 'type' ? this.instancesOf(id) : [];
        return [
          type ?? id,
          [this.placeOf(definition), declaration, ...fixity, ...instances].join('\n'),
        ] as const;
      }),
    );
    // A type and its constructor of the same name share one declaration.
    return [...new Map(paragraphs).values()];
  }

  private find(namespace: Namespace, spelling: string): readonly Definition[] {
    const [, qualifier, text = spelling] = /^((?:\p{Lu}[^.]*\.)+)(.+)$/u.exec(spelling) ?? [];
    return this.module.names().globals.find(namespace, { text, qualifier: qualifier?.slice(0, -1) });
  }

  private declaringType(namespace: Namespace, id: Id): Id | undefined {
    const { environment } = this.module.typed;
    if (namespace === 'constructor') return environment.constructorInfo(id)?.result.id;
    if (namespace === 'selector') return environment.selectorInfo(id)?.owner.id;
    return namespace === 'type' ? id : undefined;
  }

  /** The instances of a class, or those for a type. */
  private instancesOf(type: Id): string[] {
    return withDependencies([this.module])
      .flatMap((module) => module.interface.instances)
      .filter(({ scheme }) => somePart(scheme.type, (part) => part.kind === 'named' && part.id === type))
      .map(({ name, scheme }) => `instance ${name ? `${name} :: ` : ''}${printScheme(scheme)}`);
  }

  private placeOf({ span }: Definition): string {
    if (!span) return '-- built in';
    const line = sourcesOf([this.module])(span.file)?.lineAt(span.start);
    return `-- defined in ${span.file}${line === undefined ? '' : `:${line}`}`;
  }
}
