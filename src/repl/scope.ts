/** The names that a session can use, and what `:info`, `:doc` and `:browse` say about them. */
import { docComment } from '../driver/doc-comment.js';
import { withDependencies, type CheckedModule } from '../driver/module.js';
import { sourcesOf } from '../driver/report.js';
import { declarationText, fixityText, schemeOfVariable } from '../driver/symbol-text.js';
import type { Definition } from '../resolve/exports.js';
import { isUnnamed, type Id, type Namespace } from '../resolve/symbols.js';
import type { SourceLookup } from '../source/source-file.js';
import type { Kind } from '../typecheck/interface.js';
import { printScheme } from '../typecheck/print-type.js';
import { somePart } from '../typecheck/type-operations.js';
import type { Scheme } from '../typecheck/types.js';
import { isResultName } from './results.js';

const NAMESPACES: readonly Namespace[] = ['value', 'constructor', 'type', 'selector'];

export class Scope {
  constructor(readonly module: CheckedModule) {}

  /** Plain and qualified. Selectors have their dot in front. */
  get spellings(): string[] {
    const { globals } = this.module.names();
    return [undefined, this.module.name, ...globals.aliases, ...globals.modules.keys()].flatMap((qualifier) =>
      NAMESPACES.flatMap((namespace) => {
        const prefix =
          (namespace === 'selector' ? '.' : '') + (qualifier === undefined ? '' : `${qualifier}.`);
        return globals
          .visible(namespace, qualifier)
          .filter(isWritable)
          .map(({ name }) => prefix + name);
      }),
    );
  }

  /** The type of a variable as it was declared or inferred. Nothing if imports clash over the name. */
  schemeOf(spelling: string): Scheme | undefined {
    const values = this.find('value', spelling);
    return values.length === 1 ? schemeOfVariable(this.module, values[0].id) : undefined;
  }

  kindOf(spelling: string): Kind | undefined {
    const types = this.find('type', spelling);
    return types.length === 1 ? this.module.typed.environment.typeInfo(types[0].id)?.kind : undefined;
  }

  hasModule(qualifier: string): boolean {
    return this.module.names().globals.isQualifier(qualifier);
  }

  /** The declarations of a module: its types, its named patterns and then its variables. */
  browse(qualifier = this.module.name): string[] {
    const { globals } = this.module.names();
    const { environment } = this.module.typed;
    const texts = (namespace: Namespace, definitions: readonly Definition[]): string[] =>
      definitions
        .filter((definition) => definition.span && isWritable(definition))
        .flatMap(({ id }) => declarationText(this.module, { namespace, id }) ?? []);
    // Constructors, methods and operations are shown in the declarations of their types.
    const patterns = globals.visible('constructor', qualifier).filter(({ takes }) => takes);
    const variables = globals
      .visible('value', qualifier)
      .filter(({ id, isInstance }) => !isInstance && !environment.selectorInfo(id));
    return [
      ...texts('type', globals.visible('type', qualifier)),
      ...texts('constructor', patterns).map((text) => `pattern ${text}`),
      ...texts('value', variables),
    ];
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

  /** The comment and the declaration of each thing that the name stands for. `sources` has the inputs too. */
  document(spelling: string, sources: SourceLookup): string[] {
    const isMethod = this.find('value', spelling).some(({ id }) =>
      this.module.typed.environment.selectorInfo(id),
    );
    return NAMESPACES.filter((namespace) => !(isMethod && namespace === 'selector')).flatMap((namespace) =>
      this.find(namespace, spelling).map(({ id }) => {
        const comment = docComment(this.module, { namespace, id }, sources) ?? 'It has no comment.';
        return `${comment.replace(/^/gm, '-- ').replace(/ $/gm, '')}\n${declarationText(this.module, { namespace, id })}`;
      }),
    );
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

function isWritable({ id, name }: Definition): boolean {
  return !isUnnamed(id) && !isResultName(name);
}
