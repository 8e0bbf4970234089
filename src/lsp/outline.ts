/** The declarations of a module, with the members of its types and the methods of its classes. */
import { isDefaultMethod } from '../resolve/parts.js';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import type { CheckedModule } from '../driver/module.js';
import { isUnnamed, type Namespace } from '../resolve/symbols.js';
import type { Expression, Group, Name, TypeDeclaration } from '../resolve/tree.js';
import type { Span } from '../source/span.js';
import { rangeOf } from './places.js';
import { typeText } from '../driver/symbol-text.js';

export function outlineOf(module: CheckedModule): DocumentSymbol[] {
  function symbol(
    namespace: Namespace,
    { id, name, span }: Name,
    kind: SymbolKind,
    whole: Span = span,
    children?: DocumentSymbol[],
  ): DocumentSymbol {
    const detail = typeText(module, { namespace, id });
    return {
      name: isUnnamed(id) ? `instance ${detail}` : name,
      detail,
      kind,
      range: rangeOf(module.file, {
        start: Math.min(span.start, whole.start),
        end: Math.max(span.end, whole.end),
      }),
      selectionRange: rangeOf(module.file, span),
      children,
    };
  }

  function ofType(type: TypeDeclaration): DocumentSymbol {
    const declared = (kind: SymbolKind, members?: DocumentSymbol[]): DocumentSymbol =>
      symbol('type', type.name, kind, type.span, members);
    switch (type.kind) {
      case 'synonym':
        return declared(SymbolKind.TypeParameter);
      case 'data':
        return declared(
          SymbolKind.Enum,
          type.constructors.map((name) => symbol('constructor', name, SymbolKind.EnumMember)),
        );
      case 'struct':
        return declared(
          type.isClass ? SymbolKind.Interface : SymbolKind.Struct,
          type.fields.map((name) => symbol('selector', name, SymbolKind.Field)),
        );
      case 'ability':
        return declared(
          SymbolKind.Interface,
          type.operations.map((name) => symbol('value', name, SymbolKind.Method)),
        );
    }
  }

  function ofGroups(groups: readonly Group[], functionKind: SymbolKind): DocumentSymbol[] {
    return groups
      .flatMap((group) => group.bindings)
      .filter((binding): boolean => !isDefaultMethod(binding))
      .flatMap((binding) => {
        if (binding.kind === 'named-pattern')
          return symbol('constructor', binding.binder, SymbolKind.Constructor, binding.span);
        if (binding.kind !== 'variable') {
          return binding.binders
            .filter(({ id }) => !isUnnamed(id))
            .map((binder) => symbol('value', binder, SymbolKind.Variable));
        }
        const { binder, value, span } = binding;
        const body = value.kind === 'function' ? value.clauses[0].guards[0].body : value;
        if (body.kind === 'class') return symbol('value', binder, SymbolKind.Class, span, ofClass(body));
        const isCallable = value.kind === 'function' || value.kind === 'command';
        return symbol(
          'value',
          binder,
          binding.isInstance ? SymbolKind.Object : isCallable ? functionKind : SymbolKind.Variable,
          span,
        );
      });
  }

  function ofClass({ state, groups }: Extract<Expression, { kind: 'class' }>): DocumentSymbol[] {
    return inSourceOrder([
      ...state.map((variable) => symbol('value', variable, SymbolKind.Field)),
      ...ofGroups(groups, SymbolKind.Method),
    ]);
  }

  const { types, externs, groups } = module.typed.module;
  const derived = module.typed.module.derived.map((name) => symbol('value', name, SymbolKind.Object));
  const supplied = externs.map((name) => symbol('value', name, SymbolKind.Function));
  return inSourceOrder([
    ...types.map(ofType),
    ...derived,
    ...supplied,
    ...ofGroups(groups, SymbolKind.Function),
  ]);
}

function inSourceOrder(symbols: DocumentSymbol[]): DocumentSymbol[] {
  return symbols.sort(
    ({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.character - b.character,
  );
}
