/** What the checker knows about a symbol, as Timber text. */
import type { CheckedModule } from './module.js';
import type { Mention } from '../resolve/name-index.js';
import { printFixity } from '../parser/fixity.js';
import { isLocal, nameOf, type Id } from '../resolve/symbols.js';
import { prefixForm } from '../resolve/messages/phrases.js';
import { printDeclaration } from '../typecheck/print-interface.js';
import { printScheme, TypePrinter } from '../typecheck/print-type.js';
import { curriedType, type Scheme } from '../typecheck/types.js';

type Entity = Pick<Mention, 'namespace' | 'id'>;

export function schemeOfVariable({ typed }: CheckedModule, id: Id): Scheme | undefined {
  return typed.findings.schemes.get(id) ?? typed.environment.valueScheme(id);
}

export function schemeOf(module: CheckedModule, { namespace, id }: Entity): Scheme | undefined {
  const { environment } = module.typed;
  if (namespace === 'selector') return environment.selectorInfo(id)?.scheme;
  const info = namespace === 'constructor' && environment.constructorInfo(id);
  if (!info) return namespace === 'type' ? undefined : schemeOfVariable(module, id);
  return {
    variables: info.parameters,
    predicates: info.predicates,
    type: curriedType(info.fields, info.result),
  };
}

/** Completion prints every name in scope, and most schemes and constructors outlive an edit. */
const printed = new WeakMap<object, string>();

export function typeText(module: CheckedModule, symbol: Entity): string | undefined {
  const scheme = schemeOf(module, symbol);
  if (!scheme) return undefined;
  const key =
    symbol.namespace === 'constructor' ? module.typed.environment.constructorInfo(symbol.id) : undefined;
  const text = printed.get(key ?? scheme) ?? printScheme(scheme);
  printed.set(key ?? scheme, text);
  return text;
}

/** The declaration of a type, or the signature and declared fixity of anything else. */
export function declarationText(module: CheckedModule, symbol: Entity): string | undefined {
  if (symbol.namespace === 'type') {
    const { environment } = module.typed;
    const info = environment.typeInfo(symbol.id);
    return (
      info &&
      printDeclaration(info, environment.isAbstract(symbol.id) ? 'abstract' : 'public', new TypePrinter())
    );
  }
  const type = typeText(module, symbol);
  return type && [`${prefixForm(nameOf(symbol.id))} :: ${type}`, ...fixityText(module, symbol)].join('\n');
}

export function fixityText(module: CheckedModule, { namespace, id }: Entity): string[] {
  const fixity = isLocal(id) ? undefined : module.names().globals.withId(namespace, id)?.fixity;
  return fixity ? [printFixity(nameOf(id), fixity)] : [];
}
