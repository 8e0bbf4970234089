/** Resolves the names in written types. Type variables are left to the checker. */
import type * as Surface from '../parser/tree.js';
import { LIST, tupleId } from './builtins.js';
import type { Context } from './context.js';
import { NONE, type Predicate, type Type, type TypeParameter, type WrittenKind } from './tree.js';

export function resolveType(context: Context, type: Surface.Type): Type {
  const { span } = type;
  switch (type.kind) {
    case 'variable':
      return { kind: 'variable', name: type.name.text, args: NONE, span };
    case 'constructor': {
      const id = context.lookUp('type', type.name)?.id;
      return id ? { kind: 'named', id, name: type.name.text, args: NONE, span } : { kind: 'error', span };
    }
    case 'wildcard':
      return type;
    case 'application': {
      const head = resolveType(context, type.head);
      const args = resolveTypes(context, type.args);
      if (head.kind === 'named')
        return { kind: 'named', id: head.id, name: head.name, args: head.args.concat(args), span };
      if (head.kind === 'variable')
        return { kind: 'variable', name: head.name, args: head.args.concat(args), span };
      if (head.kind !== 'error') context.report({ kind: 'type-not-applicable', span: head.span });
      return { kind: 'error', span };
    }
    case 'function':
      return {
        kind: 'function',
        parameter: resolveType(context, type.from),
        result: resolveType(context, type.to),
        span,
      };
    case 'list':
      return { kind: 'named', id: LIST, name: LIST, args: [resolveType(context, type.element)], span };
    case 'tuple': {
      const id = tupleId(type.elements.length);
      return { kind: 'named', id, name: id, args: resolveTypes(context, type.elements), span };
    }
    case 'qualified':
      return {
        kind: 'qualified',
        type: resolveType(context, type.type),
        predicates: resolvePredicates(context, type.predicates),
        span,
      };
    case 'row': {
      const rest =
        type.rest && resolveType(context, { kind: 'variable', name: type.rest, span: type.rest.span });
      return { kind: 'row', abilities: resolveTypes(context, type.abilities), rest, span };
    }
  }
}

export function resolveTypes(context: Context, types: readonly Surface.Type[]): Type[] {
  return types.map((type) => resolveType(context, type));
}

export function resolvePredicates(
  context: Context,
  predicates: readonly Surface.Predicate[],
): readonly Predicate[] {
  if (predicates.length === 0) return NONE;
  return predicates.flatMap((predicate): Predicate | readonly Predicate[] => {
    const { span } = predicate;
    switch (predicate.kind) {
      case 'class':
        return { kind: 'class', type: resolveType(context, predicate.type), span };
      case 'subtype':
        return {
          kind: 'subtype',
          sub: resolveType(context, predicate.sub),
          sup: resolveType(context, predicate.sup),
          span,
        };
      case 'binder':
        return { kind: 'binder', ...resolveTypeParameter(predicate) };
      case 'qualified': {
        const { predicate: inner, predicates } = predicate;
        if (inner.kind !== 'class') return resolvePredicates(context, [inner, ...predicates]);
        const type = resolveType(context, { kind: 'qualified', type: inner.type, predicates, span });
        return { kind: 'class', type, span };
      }
    }
  });
}

export function resolveTypeParameter({ name, declared }: Surface.TypeParameter): TypeParameter {
  return { name: name.text, annotation: declared && resolveKind(declared), span: name.span };
}

export function resolveKind(kind: Surface.Kind): WrittenKind {
  if (kind.kind !== 'arrow') return kind;
  return {
    kind: 'function',
    parameter: resolveKind(kind.from),
    result: resolveKind(kind.to),
    span: kind.span,
  };
}
