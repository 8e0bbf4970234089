import type { Name, Selection, Struct } from '../../resolve/tree.js';
import type { Reason } from '../reason.js';
import { replaceInScheme, substitution } from '../type-operations.js';
import { ERROR_TYPE, monomorphic, resolve, type NamedType, type Scheme, type Type } from '../types.js';
import type { Context } from './context.js';
import { check, checkPolymorphic } from './expression.js';
import { instantiate } from './schemes.js';

export function checkStruct(context: Context, node: Struct, expected: Type, reason: Reason): void {
  const { struct } = node;
  const known = resolve(expected);
  const type =
    known.kind === 'named' && known.id === struct.id ? known : context.solver.freshInstance(struct.id);
  context.solver.subtype(type, expected, node, reason);
  for (const { selector, value } of node.fields) {
    const origin = { kind: 'field', owner: selector.name, span: selector.span } as const;
    checkPolymorphic(
      context,
      value,
      fieldScheme(context, type, selector),
      { kind: 'field', struct, selector },
      origin,
    );
  }
}

export function inferSelection(context: Context, node: Selection): Type {
  const { selector, target } = node;
  const owner = context.environment.selectorInfo(selector.id)?.owner;
  const type = owner && context.solver.freshInstance(owner.id);
  const reason = { kind: 'selection', selector } as const;
  check(context, target, type ?? ERROR_TYPE, reason);
  if (type === undefined || context.solver.lastMismatch?.reason === reason) return ERROR_TYPE;
  return instantiate(context, fieldScheme(context, type, selector), node, selector.name);
}

/** The type of a field, own or inherited, in a struct of type `struct`. */
export function fieldScheme(context: Context, struct: NamedType, selector: Name): Scheme {
  const { environment } = context;
  const info = environment.selectorInfo(selector.id);
  const owner = info && environment.viewAs(struct, info.owner.id);
  if (!info || !owner) return monomorphic(ERROR_TYPE);
  return info.parameters.length === 0
    ? info.scheme
    : replaceInScheme(info.scheme, substitution(info.parameters, owner.args));
}
